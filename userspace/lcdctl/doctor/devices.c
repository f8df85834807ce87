// SPDX-License-Identifier: GPL-2.0-only
/* Finding devices in sysfs. */

#include <glob.h>

#include "../common/files.h"
#include "../hardware/boards.h"
#include "devices.h"
#include "module.h"

bool folder_has(const char *folder, const char *name)
{
	return exists(format("%s/%s", folder, name));
}

/* The folders in sysfs of all that may be a display, or a helper of one. */
static glob_t all_devices(void)
{
	glob_t found = {};

	glob("/sys/bus/platform/devices/*", 0, NULL, &found);
	glob("/sys/bus/i2c/devices/*", GLOB_APPEND, NULL, &found);
	return found;
}

static bool is_unbound(const char *device, const char *kind)
{
	return strstr(read_line(format("%s/modalias", device)) ?: "", kind) &&
	       !folder_has(device, "driver");
}

/* The first device of this kind that has no driver, or NULL. */
char *find_unbound(const char *kind)
{
	glob_t found = all_devices();

	for (size_t i = 0; i < found.gl_pathc; i++)
		if (is_unbound(found.gl_pathv[i], kind))
			return found.gl_pathv[i];
	return NULL;
}

/* It is described, by a node or an I2C id, and has no driver. */
static bool is_unbound_display(const char *device)
{
	for (const struct board *board = boards; board->name; board++)
		for (const struct i2c_id *id = board->ids; id && id->name; id++)
			if (is_unbound(device, id->name))
				return true;
	return is_unbound(device, "hd44780");
}

static bool is_bound_display(const char *device)
{
	return folder_has(GPIO_DRIVER, last_part(device)) ||
	       folder_has(I2C_DRIVER, last_part(device));
}

/* The folders of the displays' devices, with a driver or without, up to a NULL. */
char **find_displays(void)
{
	glob_t found = all_devices();
	char **devices = calloc(found.gl_pathc + 1, sizeof(*devices));
	int count = 0;

	if (!devices)
		err(EXIT_TROUBLE, NULL);
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (is_bound_display(found.gl_pathv[i]) || is_unbound_display(found.gl_pathv[i]))
			devices[count++] = found.gl_pathv[i];
	return devices;
}

/* The first, or NULL. */
char *find_unbound_display(void)
{
	char **device = find_displays();

	while (*device && folder_has(*device, "driver"))
		device++;
	return *device;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Searching sysfs for displays, and for devices that no driver has bound to. A device is named
 * by the path of its folder in sysfs.
 */

#include <glob.h>

#include "../common/files.h"
#include "../overlay/boards.h"
#include "devices.h"
#include "module.h"

bool folder_has(const char *folder, const char *name)
{
	return exists(format("%s/%s", folder, name));
}

/*
 * List all platform and I2C devices. A display, and any device that it depends on, is one of
 * them.
 */
static glob_t all_devices(void)
{
	glob_t found = {};

	glob("/sys/bus/platform/devices/*", 0, NULL, &found);
	glob("/sys/bus/i2c/devices/*", GLOB_APPEND, NULL, &found);
	return found;
}

/* Return whether @device has no driver, and has a modalias that contains @alias. */
static bool is_unbound(const char *device, const char *alias)
{
	return strstr(read_line(format("%s/modalias", device)) ?: "", alias) &&
	       !folder_has(device, "driver");
}

/* Return the first device that has no driver and whose modalias contains @alias, or NULL. */
char *find_unbound_device(const char *alias)
{
	glob_t found = all_devices();

	for (size_t i = 0; i < found.gl_pathc; i++)
		if (is_unbound(found.gl_pathv[i], alias))
			return found.gl_pathv[i];
	return NULL;
}

/* Return whether @device is a display, by its I2C id or its compatible, and has no driver. */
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

/* Return the devices of all displays, bound to a driver or not. The list ends with NULL. */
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

/* Return the device of the first display that has no driver, or NULL. */
char *find_unbound_display(void)
{
	char **device = find_displays();

	while (*device && folder_has(*device, "driver"))
		device++;
	return *device;
}

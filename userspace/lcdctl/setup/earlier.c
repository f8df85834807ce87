// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading back what an earlier run of "lcdctl setup" has saved about a display, and finding
 * the device in sysfs that the display has at present.
 */

#include <glob.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../config/config.h"
#include "../doctor/diagnosis.h"
#include "../doctor/module.h"
#include "../hardware/i2c-bus.h"
#include "bus.h"
#include "earlier.h"
#include "rule.h"

/*
 * Fill in the board, the parameters and the bus of @saved from its overlay in the config.txt
 * at @config. With @by_user, look for an overlay that the user wrote, and otherwise for one
 * that setup wrote. Returns whether there is such an overlay.
 */
static bool read_overlay(struct saved_display *saved, const char *config, bool by_user)
{
	const struct config_line *line = read_config_or_die(config);

	for (; line && !saved->board; line = line->next) {
		bool line_is_by_user = !line->block;

		if (!begins_display(line, saved->second) || line_is_by_user != by_user)
			continue;
		saved->board = board_of_overlay(line->overlay);
		if (saved->board)
			read_overlay_parameters(line, &saved->parameters);
	}
	if (!saved->board)
		return false;

	if (saved->board != bare_module) {
		int usual = saved->board->usual_addresses[0];

		set_number(&saved->parameters, ADDR, number_or(&saved->parameters, ADDR, usual));
		saved->bus = bus_of_parameters(&saved->parameters);
	}
	return true;
}

/* Return the folder in sysfs of the I2C device of @saved, or NULL. */
static char *i2c_device_of(const struct saved_display *saved)
{
	int address = saved->parameters.numbers[ADDR];
	glob_t found = {};

	if (saved->bus >= 0)
		return realpath(client_folder(saved->bus, address), NULL);
	/*
	 * The bus is not known if this is no Raspberry Pi. Accept a display at that address on
	 * any bus, provided that there is only one.
	 */
	glob(format(I2C_DRIVER "/*-%04x", address), 0, NULL, &found);
	return found.gl_pathc == 1 ? realpath(found.gl_pathv[0], NULL) : NULL;
}

/*
 * Return the folder in sysfs of the platform device of @saved, or NULL. A bare module is found
 * by the name of its overlay's node, which works even if no driver is bound. Otherwise the
 * device is the one behind @first_path or /dev/lcd1, unless that is an I2C device.
 */
static char *platform_device_of(const struct saved_display *saved, const char *first_path)
{
	char *folder = display_folder(saved->second ? "/dev/lcd1" : first_path), *device;
	const char *node = saved->second ? "auxdisplay-1" : "auxdisplay";
	int bus, address;

	device = realpath(format("/sys/bus/platform/devices/%s", node), NULL);
	if (device)
		return device;

	device = folder ? realpath(format("%s/device", folder), NULL) : NULL;
	return device && !locate_client(device, &bus, &address) ? device : NULL;
}

/*
 * Return what is saved about the first display or, if @second, about the second. Look in the
 * config.txt at @config unless that is NULL, and then in the udev rules if @search_rules.
 * @first_path is the device node of the first display, such as /dev/lcd. Exits if one of those
 * files cannot be read.
 */
struct saved_display find_saved_display(const char *config, bool search_rules, bool second,
					const char *first_path)
{
	struct saved_display saved = { .second = second, .bus = -1 };

	saved.exists = (config && read_overlay(&saved, config, false)) ||
		       (search_rules && read_rule_or_die(&saved));
	if (!saved.exists) {
		/*
		 * A new display must also avoid the pins and the address of the user's own
		 * overlay.
		 */
		if (config)
			read_overlay(&saved, config, true);
		return saved;
	}

	if (saved.board == bare_module)
		saved.device = platform_device_of(&saved, first_path);
	else if (!saved.in_rule || saved.bus >= 0)
		saved.device = i2c_device_of(&saved);
	return saved;
}

/*
 * Fill in how the device of @saved was created. Returns false if it has no device, or one that
 * cannot be removed.
 */
bool find_recipe(const struct saved_display *saved, struct recipe *recipe)
{
	*recipe = (struct recipe){};
	if (!saved->device)
		return false;

	if (!saved->in_rule && overlay_is_listed(saved->board, saved->second)) {
		recipe->board = saved->board;
		recipe->parameters = &saved->parameters;
		return true;
	}
	if (!locate_client(saved->device, &recipe->bus, &recipe->address))
		return false;
	recipe->id = client_name(recipe->bus, recipe->address);
	return !exists(format("%s/of_node", saved->device));
}

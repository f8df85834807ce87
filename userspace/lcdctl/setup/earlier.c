// SPDX-License-Identifier: GPL-2.0-only
/* What an earlier run has saved of a display, and which device that display is now. */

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

static bool read_overlay(struct saved_display *saved, const char *config, bool users_own)
{
	const struct config_line *line = read_config_or_die(config);

	for (; line && !saved->board; line = line->next) {
		if (!begins_display(line, saved->second) || users_own != !line->block)
			continue;
		saved->board = board_of_overlay(line->overlay);
		if (saved->board)
			read_parameters(line, &saved->parameters);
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

static char *i2c_device_of(const struct saved_display *saved)
{
	int address = saved->parameters.numbers[ADDR];
	glob_t found = {};

	if (saved->bus >= 0)
		return realpath(client_folder(saved->bus, address), NULL);
	/* The config.txt of a machine that is no Raspberry Pi does not say which bus. */
	glob(format(I2C_DRIVER "/*-%04x", address), 0, NULL, &found);
	return found.gl_pathc == 1 ? realpath(found.gl_pathv[0], NULL) : NULL;
}

/* By the name of the overlay's node, which is there with no driver too; or else by its number. */
static char *platform_device_of(const struct saved_display *saved, const char *first_device)
{
	char *folder = display_folder(saved->second ? "/dev/lcd1" : first_device), *device;
	const char *node = saved->second ? "auxdisplay-1" : "auxdisplay";
	int bus, address;

	device = realpath(format("/sys/bus/platform/devices/%s", node), NULL);
	if (device && saved->board == bare_module)
		return device;

	device = folder ? realpath(format("%s/device", folder), NULL) : NULL;
	return device && !locate_client(device, &bus, &address) ? device : NULL;
}

/* In @config, which may be NULL, and with @rule_too in the udev rule. */
struct saved_display find_saved_display(const char *config, bool rule_too, bool second,
					const char *first_device)
{
	struct saved_display saved = { .second = second, .bus = -1 };

	saved.exists = (config && read_overlay(&saved, config, false)) ||
		       (rule_too && read_rule(&saved));
	if (!saved.exists) {
		/* So that the other display keeps off its pins and its address. */
		if (config)
			read_overlay(&saved, config, true);
		return saved;
	}

	if (saved.board == bare_module || saved.board->kernel_driven)
		saved.device = platform_device_of(&saved, first_device);
	else if (!saved.in_rule || saved.bus >= 0)
		saved.device = i2c_device_of(&saved);
	return saved;
}

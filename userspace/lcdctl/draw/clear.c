// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl clear: blank the display, through the device or else through its attribute. */

#include "commands.h"
#include "output.h"
#include "popup.h"

static int run_clear(const char *device, char **words)
{
	if (*words)
		usage_error("clear takes no argument");
	if (!try_device_or_die(device, "\f", 1) && !try_attribute_or_die(device, "clear", "1\n", 2))
		fail_both_ways(device);
	return finish_drawing(device);
}

const struct command clear_command = {
	.name = "clear",
	.synopsis = "",
	.purpose = "Blank the display. Glyphs and settings stay.",
	.example = "",
	.run = run_clear,
};

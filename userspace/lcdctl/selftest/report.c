// SPDX-License-Identifier: GPL-2.0-only
/*
 * The lines of the self-test's report that describe the machine and the display.
 *
 * People paste the report in public. So it has no host name and no user name, which rules
 * out the kernel's build line. It has no text from the screen either, which rules out the
 * boot and shutdown messages.
 */

#include <glob.h>
#include <sys/utsname.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../doctor/module.h"
#include "../hardware/i2c-bus.h"
#include "../hardware/node.h"
#include "report.h"

#define DMI	"/sys/class/dmi/id"

/* These parameters have lines of their own in the report. */
#define OWN_LINES	(PARAMETER(WIDTH) | PARAMETER(HEIGHT) | PARAMETER(CHARSET) | \
			 PARAMETER(OSCILLATOR))

char *report_line(const char *name, const char *value)
{
	return format("%-15s%s\n", format("%s:", name), value);
}

/* Return the computer's model, from the device tree or else from DMI. */
static const char *board_name(void)
{
	const char *model = read_line("/sys/firmware/devicetree/base/model");

	if (model || !exists(DMI "/product_name"))
		return model ?: "not known";
	return format("%s %s", read_line(DMI "/sys_vendor") ?: "",
		      read_line(DMI "/product_name") ?: "");
}

char *describe_machine(void)
{
	struct utsname system;

	uname(&system);
	return format("%s%s%s%s", report_line("driver", loaded_version()),
		      report_line("lcdctl", VERSION),
		      report_line("kernel", format("%s %s", system.release, system.machine)),
		      report_line("board", board_name()));
}

static char *describe_client(int bus, int address)
{
	return format("%s at 0x%02x on I2C bus %d (%s)", client_name(bus, address), address, bus,
		      read_line(format("%s/name", bus_folder(bus))) ?: "");
}

/*
 * Say how the display is connected. If its GPIO lines belong to an I2C expander, sysfs lists
 * that expander as a supplier of @device.
 */
static char *describe_connection(const char *device)
{
	glob_t found = {};
	int bus, address;

	if (locate_client(device, &bus, &address))
		return describe_client(bus, address);

	glob(format("%s/supplier:i2c:*/supplier", device), 0, NULL, &found);
	if (found.gl_pathc && locate_client(found.gl_pathv[0], &bus, &address))
		return format("the lines of %s", describe_client(bus, address));
	return "GPIO lines";
}

/* Return the parameters that have no line of their own, separated by spaces, or "none". */
static const char *list_words(const struct parameters *parameters)
{
	struct string words = EMPTY_STRING;

	for (int i = 0; i < PARAMETERS; i++)
		if (!(PARAMETER(i) & OWN_LINES) && overlay_word(parameters, i))
			append(&words, " %s", overlay_word(parameters, i));
	return words.length ? words.text + 1 : "none";
}

char *describe_display(const struct panel *panel)
{
	struct parameters parameters = {};
	const struct hd44780_controller *controller = read_description(panel->device, &parameters);

	if (!controller)
		controller = &hd44780_controllers[HD44780_HITACHI];
	return format("%s%s%s%s%s%s", report_line("connection", describe_connection(panel->device)),
		      report_line("parameters", list_words(&parameters)),
		      report_line("size", format("%dx%d", panel->geometry.columns,
						 panel->geometry.rows)),
		      report_line("controller", controller->compatible),
		      report_line("charset", panel->charset),
		      report_line("oscillator_hz",
				  get_attribute_or_die(panel->path, "oscillator_hz")));
}

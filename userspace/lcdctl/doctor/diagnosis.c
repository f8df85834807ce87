// SPDX-License-Identifier: GPL-2.0-only
/* Why a display is not there, or does not answer. For doctor, and for setup when it fails. */

#include <fcntl.h>
#include <glob.h>
#include <sys/klog.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../common/files.h"
#include "../hardware/i2c-bus.h"
#include "../hardware/i2c-probe.h"
#include "../hardware/pi.h"
#include "devices.h"
#include "diagnosis.h"
#include "module.h"

#define LOG_READ_ALL	3
#define LOG_SIZE	(1024 * 1024)

/* The last that the kernel said of a device, but for the driver core's summary; or NULL. */
static char *last_complaint(const char *device)
{
	char *log = calloc(1, LOG_SIZE), *line, *complaint = NULL;
	char *prefix = format(" %s: ", real_name(device));

	if (!log || klogctl(LOG_READ_ALL, log, LOG_SIZE - 1) < 0)
		return NULL;
	while ((line = strsep(&log, "\n")))
		if (strstr(line, prefix) && !strstr(line, "failed with error"))
			complaint = strstr(line, prefix) + strlen(prefix);
	return complaint;
}

/* A line for each board that answers on the bus, but for at @silent. */
static char *other_boards(int bus, int silent)
{
	struct answer answers[I2C_ADDRESSES];
	int count = bus < 0 ? 0 : probe_bus(bus, answers);
	char *lines = "";

	for (const struct answer *answer = answers; answer < answers + count; answer++)
		if (answer->address != silent)
			lines = format("%s\nSomething answers at 0x%02x. Add addr=0x%02x to the overlay %s.",
				       lines, answer->address, answer->address,
				       answer->board->overlay);
	return lines;
}

/* For a board that does not answer. A display that works proves the bus's own wires. */
const char *advice_on_silence(int bus)
{
	glob_t found = {};

	glob(format("/sys/bus/i2c/devices/%d-*/misc/lcd*", bus), 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *path = format("/dev/%s", last_part(found.gl_pathv[i]));
		int fd = open(path, O_RDONLY);
		bool works = !fsync(fd);

		close(fd);
		if (works)
			return format("%s works on that bus, so look at this board alone: its address jumpers, A0 to A2, and its own plug.",
				      path);
	}
	return "Check SDA, SCL and the power.";
}

static const char *advice_on_other_addresses(int bus, int silent)
{
	char *others = other_boards(bus, silent);

	if (open_i2c(bus) < 0)
		return "To try other addresses: \"sudo modprobe i2c-dev; sudo lcdctl doctor\".";
	if (*others)
		return others + 1;
	return format("Nothing answers at 0x%02x either, nor at any other free address. %s",
		      silent == 0x3f ? 0x27 : 0x3f, advice_on_silence(bus));
}

int explain_no_answer(const char *device, const char *error)
{
	int bus, address;

	if (!locate_client(device, &bus, &address))
		return problem(format("the lines cannot be set: %s.", error),
			       "Check the wires to the GPIO expander.");
	return problem(format("no answer at address 0x%02x on I2C bus %d.", address, bus),
		       advice_on_other_addresses(bus, address));
}

static int explain_failed_probe(const char *device)
{
	char *complaint = last_complaint(device), *expander = find_unbound("pcf8574");

	if (expander && strcmp(expander, device))
		return explain_no_answer(expander, "no driver");
	if (!complaint && !geteuid())
		return problem(format("the driver has not taken %s.", real_name(device)),
			       "If the driver was upgraded since the last boot, reboot and try again.");
	if (!complaint)
		return problem(format("the driver has not taken %s.", real_name(device)),
			       "Run this command with sudo, so that lcdctl can read the reason in the kernel's log.");
	if (strstr(complaint, "-gpios") &&
	    (strstr(complaint, "-EBUSY") || strstr(complaint, "-16")))
		return problem(format("a pin is in use (%s).", complaint),
			       "\"gpioinfo\" shows what uses the pin. Use another pin, or remove the overlay that has the pin.");
	return problem(format("the driver refused %s (%s).", real_name(device), complaint),
		       "Correct that parameter.");
}

/* A driver of the kernel's own that our overlays count on. A list ends with an empty one. */
struct helper {
	const char *kind;	/* a part of its device's modalias */
	const char *module;
	const char *driver;	/* its folder, below /sys/bus */
	const char *purpose;
	const char *cure;	/* for when it is loaded, and does not start */
};

/* Without these, there is no display. */
static const struct helper vital_helpers[] = {
	{ "mcp23017", "pinctrl-mcp23s08_i2c", "i2c/drivers/mcp230xx", "the plate's expander",
	  "Check the wires, and the overlay's addr." },
	{ "pwm-backlight", "pwm_bl", "platform/drivers/pwm-backlight", "the dimmer",
	  "Another overlay may have the PWM or GPIO 12." },
	{ }
};

static const struct helper light_helpers[] = {
	{ "pca963", "leds-pca963x", "i2c/drivers/leds-pca963x", "the RGB light",
	  "Try rgb_addr=0x60 or 0x62; or rgb=off for a module with another light." },
	{ "gpio-leds", "leds-gpio", "platform/drivers/leds-gpio", "the RGB light",
	  "Another driver may be using the light's pins." },
	{ }
};

static bool check_helpers(const struct helper *helper)
{
	for (; helper->kind; helper++) {
		char *device = find_unbound(helper->kind);

		if (!device)
			continue;
		if (folder_has("/sys/bus", helper->driver))
			return failed_check(format("%s (%s) does not start.", helper->purpose,
						   real_name(device)), helper->cure);
		return failed_check(format("there is no driver %s for %s.", helper->module,
					   helper->purpose),
				    format("Try \"sudo modprobe %s\". Not every kernel has that module.",
					   helper->module));
	}
	return true;
}

bool check_light(const char *folder)
{
	if (!folder_has(folder, "device/of_node/hit,backlight-trigger"))
		return true;
	return check_helpers(light_helpers);
}

bool check_no_plain_file(const char *path)
{
	struct stat status;

	if (stat(path, &status) || !S_ISREG(status.st_mode))
		return true;
	return failed_check(format("%s is not a display, but a plain file, made by a write with no driver loaded.",
				   path),
			    format("It is in the display's way. Run \"sudo rm %s\", and try again.",
				   path));
}

/* For when a display is described, or was just asked for, and has not come. */
int explain_unbound_display(void)
{
	char *device = find_unbound_display();

	if (!exists("/sys/module/hd44780") && !check_headers())
		return EXIT_TROUBLE;
	if (device && !exists("/sys/module/hd44780"))
		return problem("the device tree has a display, but the hd44780 module is not loaded.",
			       "Run \"sudo modprobe hd44780\". If that fails, see \"dkms status\".");
	if (in_tree_driver_is_loaded())
		return explain_wrong_driver();
	if (!check_helpers(vital_helpers))
		return EXIT_TROUBLE;
	if (!device)
		return problem("the kernel has made no device for the display.",
			       "\"sudo dmesg\" may say why.");
	return explain_failed_probe(device);
}

/* For when there is nothing at @path. */
int explain_absence(const char *path)
{
	char *numbers = read_line(format("/sys/class/misc/%s/dev", last_part(path)));
	int bus = is_raspberry_pi() ? header_bus() : only_bus();

	if (numbers)
		return problem(format("the driver has the display, but %s has been removed, or is not shared with this container.",
				      path),
			       format("Run \"sudo mknod -m 660 %s c %d %s && sudo chgrp video %s\", or give the container --device %s.",
				      path, atoi(numbers), strchr(numbers, ':') + 1, path, path));
	if (!check_not_built_in())
		return EXIT_TROUBLE;
	if (find_unbound_display())
		return explain_unbound_display();
	if (strcmp(path, "/dev/lcd") && exists("/dev/lcd"))
		return problem(format("there is no %s, but there is a /dev/lcd.", path),
			       "To add a display, run \"sudo lcdctl setup second\".");
	return problem(format("there is no %s: no overlay describes a display.", path),
		       format("Add dtoverlay=hd44780 or another to config.txt, or let \"sudo lcdctl setup\" do that.%s",
			      other_boards(bus, 0)));
}

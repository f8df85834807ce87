// SPDX-License-Identifier: GPL-2.0-only
/*
 * Working out why a display is missing or does not answer. "lcdctl doctor" prints this
 * diagnosis, and so do "lcdctl setup" and "lcdctl selftest" when they fail.
 *
 * In this file, @path is a device node such as /dev/lcd, @folder is the display's folder in
 * sysfs, and @device is the folder of its I2C or platform device.
 */

#include <fcntl.h>
#include <glob.h>
#include <sys/klog.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../common/files.h"
#include "../common/program.h"
#include "../hardware/i2c-bus.h"
#include "../hardware/i2c-probe.h"
#include "../overlay/pi.h"
#include "../hardware/node.h"
#include "devices.h"
#include "diagnosis.h"
#include "module.h"

#define SYSLOG_ACTION_READ_ALL	3
#define LOG_SIZE	(1024 * 1024)

/*
 * Return the last message about @device in the kernel's log, or NULL if there is none or the
 * log cannot be read. The driver core's "probe failed with error" is skipped, because the
 * driver's own message before it names the cause.
 */
static char *last_kernel_message(const char *device)
{
	char *log = calloc(1, LOG_SIZE), *line, *message = NULL;
	char *prefix = format(" %s: ", real_name(device));

	if (!log || klogctl(SYSLOG_ACTION_READ_ALL, log, LOG_SIZE - 1) < 0)
		return NULL;
	while ((line = strsep(&log, "\n")))
		if (strstr(line, prefix) && !strstr(line, "failed with error"))
			message = strstr(line, prefix) + strlen(prefix);
	return message;
}

/*
 * Probe @bus, and return a line of advice for each board that answers, except at
 * @silent_address. Each line begins with a newline. Returns "" if there is no such board.
 */
static char *list_other_boards(int bus, int silent_address)
{
	struct answer answers[I2C_ADDRESSES];
	int count = bus < 0 ? 0 : probe_bus(bus, 0, answers);
	struct string lines = EMPTY_STRING;

	for (const struct answer *answer = answers; answer < answers + count; answer++)
		if (answer->address != silent_address)
			append(&lines,
			       "\nSomething answers at 0x%02x. Add addr=0x%02x to the overlay %s.",
			       answer->address, answer->address, answer->board->overlay);
	return lines.text;
}

/*
 * Return advice for a board on @bus that does not answer. If another display works on the same
 * bus, SDA and SCL are fine, and the advice is about the board alone.
 */
const char *advice_on_silence(int bus)
{
	glob_t found = {};

	glob(format("/sys/bus/i2c/devices/%d-*/misc/lcd*", bus), 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *path = format("/dev/%s", last_part(found.gl_pathv[i]));
		int fd = open(path, O_RDONLY);
		/* fsync() waits until the panel is up to date, and fails if a transfer does. */
		bool works = !fsync(fd);

		close(fd);
		if (works)
			return format("%s works on that bus, so look at this board alone: its address jumpers, A0 to A2, and its own plug.",
				      path);
	}
	return "Check SDA, SCL and the power.";
}

/* Return advice for a display that is not at @silent_address, after looking for it at others. */
static const char *advice_on_other_addresses(int bus, int silent_address)
{
	char *others = list_other_boards(bus, silent_address);

	if (open_i2c(bus) < 0)
		return "To try other addresses: \"sudo modprobe i2c-dev; sudo lcdctl doctor\".";
	if (*others)
		return others + strlen("\n");
	return format("Nothing answers at 0x%02x either, nor at any other free address. %s",
		      silent_address == 0x3f ? 0x27 : 0x3f, advice_on_silence(bus));
}

/* Explain that transfers to @device fail. @error is the text of the error that they fail with. */
int explain_no_answer(const char *device, const char *error)
{
	int bus, address;

	if (!locate_client(device, &bus, &address))
		return problem(format("the lines cannot be set: %s.", error),
			       "Check the wires to the GPIO expander.");
	return problem(format("no answer at address 0x%02x on I2C bus %d.", address, bus),
		       advice_on_other_addresses(bus, address));
}

/*
 * Check that @device is no I2C device that was made through "new_device" with a name that no
 * driver knows. The pages of other drivers give names such as "hd44780".
 */
bool check_device_name(const char *device)
{
	struct hd44780_geometry usual = { .columns = 16, .rows = 2 };
	struct parameters size = {};
	int bus, address;

	if (!locate_client(device, &bus, &address) || folder_has(device, "driver") ||
	    folder_has(device, "of_node"))
		return true;
	/* The name hd44780-pcf8574 is in no board's row, since it gives no size. */
	if (board_of_i2c_id(client_name(bus, address), &size) ||
	    !strcmp(client_name(bus, address), "hd44780-pcf8574"))
		return true;

	return failed_check(format("the I2C device %s has the name \"%s\", which this driver does not know. It keeps address 0x%02x from the display.",
				   real_name(device), client_name(bus, address), address),
			    format("Remove it with \"echo 0x%02x | sudo tee %s/delete_device\", and from any script that makes it at boot. Then run \"sudo lcdctl setup\", or write to new_device again with the name %s for a 16x2.",
				   address, bus_folder(bus),
				   i2c_id_of(likeliest_board_at(address), &usual)));
}

/* Explain why the driver, although it is loaded, has not bound to the display @device. */
static int explain_failed_probe(const char *device)
{
	char *message = last_kernel_message(device), *expander = find_unbound_device("pcf8574");

	/* A display on the GPIO lines of a PCF8574 cannot probe until that chip has. */
	if (expander && strcmp(expander, device))
		return explain_no_answer(expander, "no driver");
	if (!message && !geteuid())
		return problem(format("the driver has not taken %s.", real_name(device)),
			       "If the driver was upgraded since the last boot, reboot and try again.");
	if (!message)
		return problem(format("the driver has not taken %s.", real_name(device)),
			       "Run this command with sudo, so that lcdctl can read the reason in the kernel's log.");
	if (strstr(message, "-gpios") &&
	    (strstr(message, "-EBUSY") || strstr(message, "-16")))
		return problem(format("a pin is in use (%s).", message),
			       "\"gpioinfo\" shows what uses the pin. Use another pin, or remove the overlay that has the pin.");
	return problem(format("the driver refused %s (%s).", real_name(device), message),
		       "Correct that parameter.");
}

/* A display with the overlay's parameter pwm_bl does not probe until its dimmer has. */
static bool check_dimmer(void)
{
	char *device = find_unbound_device("pwm-backlight");

	if (!device)
		return true;
	if (exists("/sys/bus/platform/drivers/pwm-backlight"))
		return failed_check(format("the dimmer (%s) does not start.", real_name(device)),
				    "Another overlay may have the PWM or GPIO 12.");
	return failed_check("there is no driver pwm_bl for the dimmer.",
			    "Try \"sudo modprobe pwm_bl\". Not every kernel has that module.");
}

/* The driver registers the LEDs of an RGB backlight only if their chip answers at its start. */
bool check_rgb_chip(const char *folder)
{
	int address = rgb_address_of(format("%s/device", folder));

	if (!address || folder_has(folder, "device/leds"))
		return true;
	return failed_check(format("the RGB light's chip did not answer at 0x%02x.", address),
			    "Try rgb_addr=0x60 or 0x62; or rgb=off for a module with another light.");
}

/*
 * Check that @path is no regular file. "echo hello >/dev/lcd" creates one if the driver is not
 * loaded, and the device node can then not be made.
 */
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

/* Load this project's module. Returns whether it is loaded now, and prints the cause if not. */
static bool load_driver(void)
{
	struct outcome modprobe = run_program((const char *[]){ "modprobe", "hd44780", NULL });

	if (!check_not_built_in())
		return false;
	if (in_tree_driver_is_loaded()) {
		explain_wrong_driver();
		return false;
	}
	if (modprobe.ok || exists("/sys/module/hd44780"))
		return true;

	if (strstr(modprobe.said, "Key was rejected") || strstr(modprobe.said, "Required key")) {
		explain_rejected_key();
		return false;
	}
	if (!check_module_is_built())
		return false;
	problem(format("the hd44780 module cannot be loaded: %s", modprobe.said),
		"\"dkms status\" should list hd44780 for this kernel. If not, install the driver again.");
	return false;
}

/*
 * Load the driver, and check that no regular file is in the way of the device node. Returns
 * whether a display could start now, and prints the cause if not.
 */
bool prepare_to_start(bool second)
{
	if (!check_no_plain_file("/dev/lcd") || (second && !check_no_plain_file("/dev/lcd1")))
		return false;
	return load_driver();
}

/* Explain why a display that has been described to the kernel has not appeared. */
int explain_unbound_display(void)
{
	char *device = find_unbound_display();

	if (device && !check_device_name(device))
		return EXIT_TROUBLE;
	if (!exists("/sys/module/hd44780") && !check_module_is_built())
		return EXIT_TROUBLE;
	if (!check_signing_key(device))
		return EXIT_TROUBLE;
	if (device && !exists("/sys/module/hd44780"))
		return problem("the device tree has a display, but the hd44780 module is not loaded.",
			       "Run \"sudo modprobe hd44780\". If that fails, see \"dkms status\".");
	if (in_tree_driver_is_loaded())
		return explain_wrong_driver();
	if (!check_dimmer())
		return EXIT_TROUBLE;
	if (!device)
		return problem("the kernel has made no device for the display.",
			       "\"sudo dmesg\" may say why.");
	return explain_failed_probe(device);
}

/* Explain why the device node @path does not exist. */
int explain_absence(const char *path)
{
	char *major_minor = read_line(format("/sys/class/misc/%s/dev", last_part(path)));
	int bus = is_raspberry_pi() ? header_bus() : only_bus();

	if (major_minor)
		return problem(format("the driver has the display, but %s has been removed, or is not shared with this container.",
				      path),
			       format("Run \"sudo mknod -m 660 %s c %d %s && sudo chgrp video %s\", or give the container --device %s.",
				      path, atoi(major_minor), strchr(major_minor, ':') + 1, path,
				      path));
	if (!check_not_built_in())
		return EXIT_TROUBLE;
	if (find_unbound_display())
		return explain_unbound_display();
	if (!check_no_failed_build() || !check_signing_key(false))
		return EXIT_TROUBLE;
	if (strcmp(path, "/dev/lcd") && exists("/dev/lcd"))
		return problem(format("there is no %s, but there is a /dev/lcd.", path),
			       "To add a display, run \"sudo lcdctl setup second\".");
	return problem(format("there is no %s: no overlay describes a display.", path),
		       format("Add dtoverlay=hd44780 or another to config.txt, or let \"sudo lcdctl setup\" do that.%s",
			      list_other_boards(bus, 0)));
}

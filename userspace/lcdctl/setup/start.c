// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starting and stopping a display without a reboot. A display is started by applying its
 * overlay with Raspberry Pi's program dtoverlay or, failing that, by creating an I2C device
 * through the bus's file "new_device".
 */

#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../common/program.h"
#include "../common/question.h"
#include "../doctor/diagnosis.h"
#include "../doctor/module.h"
#include "../hardware/i2c-bus.h"
#include "../overlay/pi.h"
#include "rule.h"
#include "start.h"

/* A new display gets this long to appear in /dev. */
#define APPEAR_TIMEOUT_MS	5000
/* lcdctl never has this many files open. */
#define OPEN_FILES_MAX	1024

/* These are the folders in sysfs of the device that was unbound, and of its driver. */
static const char *unbound_device, *unbound_driver;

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

	if (!check_headers())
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

/* Give the unbound device back to its driver. This runs when the program exits. */
static void rebind_display(void)
{
	/* lcdctl may still hold the display's GPIO lines, and closing its files releases them. */
	for (int fd = STDERR_FILENO + 1; fd < OPEN_FILES_MAX; fd++)
		close(fd);
	write_to(unbound_driver, "bind", last_part(unbound_device));
}

/*
 * Unbind a display from its driver until this program exits, so that lcdctl can drive the
 * panel itself. @device is the device's folder in sysfs. Nothing happens if it is NULL.
 */
void unbind_until_exit(const char *device)
{
	unbound_device = device;
	unbound_driver = device ? realpath(format("%s/driver", device), NULL) : NULL;
	if (!unbound_driver || !write_to(unbound_driver, "unbind", last_part(device)))
		return;

	atexit(rebind_display);
	/* A signal must not kill the program before it has bound the device again. */
	catch_signals();
}

static void delete_client(int bus, int address)
{
	write_to(bus_folder(bus), "delete_device", format("0x%02x", address));
}

/* Remove the overlay of @board. If it was applied twice, dtoverlay removes the later one. */
static void remove_overlay(const struct board *board)
{
	run_program((const char *[]){ "dtoverlay", "-r", board->overlay, NULL });
}

/*
 * Remove the device of @saved from the running system. A device whose overlay the firmware
 * applied at boot cannot be removed, and stays.
 */
void try_to_remove_display(const struct saved_display *saved)
{
	int bus, address;

	if (!saved->device)
		return;
	if (locate_client(saved->device, &bus, &address))
		delete_client(bus, address);
	if (!saved->in_rule && exists(saved->device))
		remove_overlay(saved->board);
}

/*
 * Return whether the last display overlay that dtoverlay has applied is the other display's.
 * This display's overlay must then stay: to remove an overlay, dtoverlay also removes all
 * later ones and applies them again, which would restart the other display.
 */
static bool other_overlay_came_later(const struct setup *setup)
{
	char *list, *line, *last = NULL;
	bool last_is_second;

	if (!setup->other.exists || setup->other.in_rule)
		return false;

	list = format("%s", run_program((const char *[]){ "dtoverlay", "-l", NULL }).said);
	while ((line = strsep(&list, "\n")))
		if (strstr(line, " hd44780"))
			last = line;
	if (!last)
		return false;
	last_is_second = strstr(last, " second=");
	return last_is_second == setup->other.second;
}

/* Try to remove the display that this run replaces. Returns whether it is gone. */
static bool remove_earlier_display(const struct setup *setup)
{
	const char *device = setup->earlier.device;

	if (!device)
		return true;
	if (!other_overlay_came_later(setup))
		try_to_remove_display(&setup->earlier);
	return !exists(device);
}

/* Run "dtoverlay OVERLAY PARAMETER...". */
static struct outcome apply_overlay(const struct setup *setup)
{
	const char *words[PARAMETERS + 3] = { "dtoverlay", setup->board->overlay };

	for (int i = 0, count = 2; i < PARAMETERS; i++) {
		words[count] = overlay_word(&setup->parameters, i);
		if (words[count])
			count++;
	}
	return run_program(words);
}

static char *display_path(int number)
{
	return number ? format("/dev/lcd%d", number) : "/dev/lcd";
}

/* Return a mask with bit N set if display number N exists. */
static int displays_present(void)
{
	int mask = 0;

	for (int number = 0; number < 16; number++)
		if (display_folder(display_path(number)))
			mask |= BIT(number);
	return mask;
}

/*
 * Wait for a display that is not in the mask @old_displays. Returns its device node, or NULL
 * if none appears in time.
 */
static const char *wait_for_new_display(int old_displays)
{
	for (int ms = 0; ms <= APPEAR_TIMEOUT_MS; ms += 50) {
		int new_displays = displays_present() & ~old_displays;

		if (new_displays)
			return display_path(ffs(new_displays) - 1);
		usleep(50 * 1000);
	}
	return NULL;
}

/*
 * Set an attribute of the display @path. Returns whether that worked, and prints the cause if
 * not.
 */
static bool set_attribute(const char *path, const char *name, const char *value)
{
	char *folder = display_folder(path);

	if (write_to(folder, name, format("%s\n", value)))
		return true;

	if (errno == EINVAL)
		problem(format("the display does not take %s=%s.", name, value),
			"Correct that parameter.");
	else
		explain_no_answer(format("%s/device", folder), strerror(errno));
	return false;
}

/*
 * Wait for the display that was just created, make sure that its panel answers, draw the test
 * picture if that is wanted, and set the attributes. @old_displays is the mask of displays
 * from before. Returns the device node, or prints the cause of a failure and returns NULL.
 */
static const char *prepare_new_display(const struct setup *setup, int old_displays)
{
	struct hd44780_geometry geometry = geometry_or_die(&setup->parameters);
	const char *path = wait_for_new_display(old_displays);

	if (!path) {
		explain_unbound_display();
		return NULL;
	}

	/* The display is on already, but the write waits for the panel and reports its errors. */
	if (!set_attribute(path, "display", "1"))
		return NULL;
	for (int row = 0; setup->leaves_test_picture && row < geometry.rows; row++)
		if (!set_attribute(path, format("row%d", row), pattern_row(&geometry, row)))
			return NULL;
	for (int i = 0; i < PARAMETERS; i++)
		if (attribute_value(setup, i) &&
		    !set_attribute(path, parameter_name(i), attribute_value(setup, i)))
			return NULL;
	return path;
}

/* Start the display by applying its overlay. If it does not work, the overlay is removed again. */
static enum start_result start_by_overlay(const struct setup *setup, const char **path)
{
	int old_displays = displays_present();
	struct outcome dtoverlay = apply_overlay(setup);

	/* Only Raspberry Pi's own kernel accepts overlays at run time, through configfs. */
	if (!dtoverlay.found || (!dtoverlay.ok && strstr(dtoverlay.said, "configfs")))
		return STARTS_AT_BOOT;
	if (!dtoverlay.ok) {
		problem(format("dtoverlay %s failed: %s", setup->board->overlay, dtoverlay.said),
			"\"sudo dmesg\" may say more.");
		return FAILED;
	}

	*path = prepare_new_display(setup, old_displays);
	if (*path)
		return STARTED;
	remove_overlay(setup->board);
	return FAILED;
}

/* Start the display through "new_device". If it does not work, the device is deleted again. */
static enum start_result start_by_i2c_id(const struct setup *setup, const char **path)
{
	int old_displays = displays_present();

	if (setup->bus < 0 || what_needs_device_tree(setup, false))
		return STARTS_AT_BOOT;
	if (!write_to(bus_folder(setup->bus), "new_device", new_device_line(setup))) {
		problem(format("I2C bus %d does not take the device \"%s\": %s.", setup->bus,
			       new_device_line(setup), strerror(errno)),
			"The kernel may have another device at that address.");
		return FAILED;
	}

	*path = prepare_new_display(setup, old_displays);
	if (*path)
		return STARTED;
	delete_client(setup->bus, setup->parameters.numbers[ADDR]);
	return FAILED;
}

/*
 * Start the display that @setup describes, in place of the one that it replaces. If the result
 * is STARTED, *@path is the display's device node.
 */
enum start_result start_display(const struct setup *setup, const char **path)
{
	enum start_result result = STARTS_AT_BOOT;

	/* With no hardware here to start, the file from --config must be another machine's. */
	if (!is_raspberry_pi() && setup->bus < 0 && !setup->chip)
		return STARTS_AT_BOOT;

	if (!prepare_to_start(setup->parameters.numbers[SECOND]))
		return FAILED;
	if (!remove_earlier_display(setup))
		return STARTS_AT_BOOT;
	if (setup->config)
		result = start_by_overlay(setup, path);
	if (result == STARTS_AT_BOOT)
		result = start_by_i2c_id(setup, path);
	return result;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Starting and stopping a display in the running system. */

#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../common/program.h"
#include "../common/question.h"
#include "../doctor/diagnosis.h"
#include "../doctor/module.h"
#include "../hardware/i2c-bus.h"
#include "../hardware/pi.h"
#include "rule.h"
#include "start.h"

#define PATIENCE_MS	5000
/* More than this program ever has. */
#define OPEN_FILES_MAX	1024

/* The device that pause_display() took from its driver, and that driver's folder. */
static const char *paused, *paused_driver;

/* Returns whether this driver is loaded now. If not, says why. */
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

/* Returns whether a display could come now. If not, says why. */
bool prepare_to_start(bool second)
{
	if (!check_no_plain_file("/dev/lcd") || (second && !check_no_plain_file("/dev/lcd1")))
		return false;
	return load_driver();
}

static void resume_display(void)
{
	/* A trial may still have its lines. */
	for (int fd = STDERR_FILENO + 1; fd < OPEN_FILES_MAX; fd++)
		close(fd);
	write_to(paused_driver, "bind", last_part(paused));
}

/* Take a device from its driver until this program ends. @device is its folder, or NULL. */
void pause_display(const char *device)
{
	paused = device;
	paused_driver = device ? realpath(format("%s/driver", device), NULL) : NULL;
	if (!paused_driver || !write_to(paused_driver, "unbind", last_part(device)))
		return;

	atexit(resume_display);
	catch_signals();
}

static void delete_client(int bus, int address)
{
	write_to(bus_folder(bus), "delete_device", format("0x%02x", address));
}

/* This takes the last one of that name. */
static void remove_overlay(const struct board *board)
{
	run_program((const char *[]){ "dtoverlay", "-r", board->overlay, NULL });
}

/* As far as it can be: a device that came with the boot stays. */
void remove_display(const struct saved_display *saved)
{
	int bus, address;

	if (!saved->device)
		return;
	if (locate_client(saved->device, &bus, &address))
		delete_client(bus, address);
	if (!saved->in_rule && exists(saved->device))
		remove_overlay(saved->board);
}

/* To remove an overlay, dtoverlay removes all later ones too, and then applies them again. */
static bool other_overlay_came_later(const struct setup *setup)
{
	char *list, *line, *last = NULL;

	if (!setup->other.exists || setup->other.in_rule)
		return false;

	list = format("%s", run_program((const char *[]){ "dtoverlay", "-l", NULL }).said);
	while ((line = strsep(&list, "\n")))
		if (strstr(line, " hd44780"))
			last = line;
	if (!last)
		return false;
	return strstr(last, " second=") ? setup->other.second : !setup->other.second;
}

/* Returns whether the display that is being replaced is gone. */
static bool remove_earlier_display(const struct setup *setup)
{
	const char *device = setup->earlier.device;

	if (!device)
		return true;
	if (!other_overlay_came_later(setup))
		remove_display(&setup->earlier);
	return !exists(device);
}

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

/* A bit for the number of each display that is there. */
static int displays_present(void)
{
	int present = 0;

	for (int number = 0; number < 16; number++)
		if (display_folder(display_path(number)))
			present |= BIT(number);
	return present;
}

/* The device of a display that is not among those @before, or NULL if none comes. */
static const char *wait_for_new_display(int before)
{
	for (int ms = 0; ms <= PATIENCE_MS; ms += 50) {
		int fresh = displays_present() & ~before;

		if (fresh)
			return display_path(ffs(fresh) - 1);
		usleep(50 * 1000);
	}
	return NULL;
}

static bool try_to_set(const char *device, const char *name, const char *value)
{
	char *folder = display_folder(device);

	if (write_to(folder, name, format("%s\n", value)))
		return true;

	if (errno == EINVAL)
		problem(format("the display does not take %s=%s.", name, value),
			"Correct that parameter.");
	else
		explain_no_answer(format("%s/device", folder), strerror(errno));
	return false;
}

/* Returns the new display's device once it has been drawn on. If it has not, says why. */
static const char *show_on_new_display(const struct setup *setup, int before)
{
	struct hd44780_geometry geometry = geometry_or_die(&setup->parameters);
	const char *device = wait_for_new_display(before);

	if (!device) {
		explain_unbound_display();
		return NULL;
	}

	/* This changes nothing, but waits for the panel. */
	if (!try_to_set(device, "display", "1"))
		return NULL;
	for (int row = 0; setup->leaves_pattern && row < geometry.rows; row++)
		if (!try_to_set(device, format("row%d", row), pattern_row(&geometry, row)))
			return NULL;
	for (int i = 0; i < PARAMETERS; i++)
		if (attribute_value(setup, i) &&
		    !try_to_set(device, parameter_name(i), attribute_value(setup, i)))
			return NULL;
	return device;
}

static enum start_result start_by_overlay(const struct setup *setup, const char **device)
{
	int before = displays_present();
	struct outcome dtoverlay = apply_overlay(setup);

	/* Only Raspberry Pi's own kernel takes overlays while it runs, by way of configfs. */
	if (!dtoverlay.found || (!dtoverlay.ok && strstr(dtoverlay.said, "configfs")))
		return STARTS_AT_BOOT;
	if (!dtoverlay.ok) {
		problem(format("dtoverlay %s failed: %s", setup->board->overlay, dtoverlay.said),
			"\"sudo dmesg\" may say more.");
		return FAILED;
	}

	*device = show_on_new_display(setup, before);
	if (*device)
		return STARTED;
	remove_overlay(setup->board);
	return FAILED;
}

static enum start_result start_by_i2c_id(const struct setup *setup, const char **device)
{
	int before = displays_present();

	if (setup->bus < 0 || what_needs_a_tree(setup, false))
		return STARTS_AT_BOOT;
	if (!write_to(bus_folder(setup->bus), "new_device", new_device_line(setup))) {
		problem(format("I2C bus %d does not take the device \"%s\": %s.", setup->bus,
			       new_device_line(setup), strerror(errno)),
			"The kernel may have another device at that address.");
		return FAILED;
	}

	*device = show_on_new_display(setup, before);
	if (*device)
		return STARTED;
	delete_client(setup->bus, setup->parameters.numbers[ADDR]);
	return FAILED;
}

/* Once it has STARTED, @device is its device. If it has FAILED, the cause has been printed. */
enum start_result start_display(const struct setup *setup, const char **device)
{
	enum start_result result = STARTS_AT_BOOT;

	/* Then the config.txt that was named is another machine's. */
	if (!is_raspberry_pi() && setup->bus < 0 && !setup->chip)
		return STARTS_AT_BOOT;

	if (!prepare_to_start(setup->parameters.numbers[SECOND]))
		return FAILED;
	if (!remove_earlier_display(setup))
		return STARTS_AT_BOOT;
	if (setup->config)
		result = start_by_overlay(setup, device);
	if (result == STARTS_AT_BOOT)
		result = start_by_i2c_id(setup, device);
	return result;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command "lcdctl doctor". It checks each thing that a working display needs, in order:
 * config.txt, the driver, the device node and its permissions, the bus, the chip, the
 * backlight and the display's settings. It stops at the first problem, and says how to cure
 * it.
 *
 * In this file, @path is the device node, such as /dev/lcd, and @folder is the display's
 * folder in sysfs.
 */

#include <endian.h>
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <linux/hd44780.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../config/check.h"
#include "../config/config.h"
#include "../config/pins.h"
#include "../hardware/i2c-bus.h"
#include "../hardware/i2c-probe.h"
#include "applied.h"
#include "charset/decode.h"
#include "commands.h"
#include "devices.h"
#include "diagnosis.h"
#include "module.h"

static const char *config_option;

/* Check that the user may read and write @path, which here may also be an attribute. */
static bool check_permissions(const char *path)
{
	struct group *group;
	struct stat status;

	if (!access(path, R_OK | W_OK))
		return true;
	if (errno == EROFS) {
		puts("Note: /sys is read-only here, as in most containers. Writing to the device works, but no attribute can be set.");
		return true;
	}
	if (stat(path, &status))
		return true;

	group = status.st_gid ? getgrgid(status.st_gid) : NULL;
	if (!group)
		return failed_check(format("only root may use %s, so the udev rule has not run.",
					   path),
				    "Install the driver again, or use sudo.");
	return failed_check(format("you may not use %s.", path),
			    format("Run \"sudo adduser $USER %s\", and log in again.",
				   group->gr_name));
}

/*
 * Check that transfers to the panel succeed, which fsync() reports. The device is opened for
 * reading only, so that the boot message stays on the screen.
 */
static bool check_bus(const char *path, const char *folder)
{
	int fd = open(path, O_RDONLY);

	if (fd < 0)
		return failed_check(format("%s cannot be opened: %s.", path, strerror(errno)),
				    "Another program may have the display to itself; \"fuser\" shows which.");
	if (fsync(fd)) {
		explain_no_answer(format("%s/device", folder), strerror(errno));
		return false;
	}
	return true;
}

/*
 * Return the folder in sysfs of the PCF8574 that the display is wired to, or NULL if there is
 * none. An I2C display is that chip itself, if its name says so. A display on GPIO lines may
 * be behind the kernel's pcf857x driver, which is assumed if that has exactly one chip.
 */
static char *find_pcf8574(const char *folder)
{
	char *name = read_line(format("%s/device/name", folder));
	glob_t found = {};

	if (name)
		return strstr(name, "pcf8574") || strstr(name, "lcd") || strstr(name, "ws0010") ?
		       format("%s/device", folder) : NULL;
	glob("/sys/bus/i2c/drivers/pcf857x/*-002[0-7]", 0, NULL, &found);
	return found.gl_pathc == 1 ? found.gl_pathv[0] : NULL;
}

/* Return the HD44780_GLASS_* bits for what the panel shows, or 0 if they cannot be had. */
static u8 glass_flags(const char *path)
{
	struct hd44780_glass glass = {};
	int fd = open(path, O_RDONLY);

	ioctl(fd, HD44780_GET_GLASS, &glass);
	close(fd);
	return glass.flags;
}

/* Return the level that the driver gives the expander's backlight pin at present. */
static bool backlight_pin_is_high(const char *path, const char *folder)
{
	int fd = open(format("%s/device/of_node/backlight-gpios", folder), O_RDONLY);
	bool active_low = folder_has(folder, "device/of_node/hit,backlight-active-low");
	bool on = glass_flags(path) & HD44780_GLASS_BACKLIGHT;
	u32 gpio[3];

	/* The cells are a phandle, a line and the flags, of which bit 0 is GPIO_ACTIVE_LOW. */
	if (read(fd, gpio, sizeof(gpio)) == sizeof(gpio))
		active_low = be32toh(gpio[2]) & 1;
	return on != active_low;
}

/* The property "hit,pin-map" gives the expander's pin for each signal, in this order. */
enum { MAP_RS, MAP_RW, MAP_E, MAP_BACKLIGHT, MAP_DB4, MAP_DB5, MAP_DB6, MAP_DB7, MAP_SIZE };

/* Read the pin map of the PCF8574 @device. Without the property, signal N is on pin N. */
static void read_pin_map(const char *device, u8 pins[MAP_SIZE])
{
	int fd = open(format("%s/of_node/hit,pin-map", device), O_RDONLY);
	u32 cells[MAP_SIZE];
	bool has_map = read(fd, cells, sizeof(cells)) == sizeof(cells);

	for (u32 i = 0; i < MAP_SIZE; i++)
		pins[i] = has_map ? be32toh(cells[i]) : i;
}

/*
 * Check that a chip which is driven as a PCF8574 really is one. An MCP230xx has the same
 * addresses, 0x20 to 0x27, and acknowledges the same bytes, but the panel stays blank.
 * The test needs i2c-dev. If it is needed and cannot be made, the check passes with
 * *@verified set to false.
 */
static bool check_chip(const char *path, const char *folder, bool *verified)
{
	char *device = find_pcf8574(folder);
	u8 pins[MAP_SIZE], data_pins = 0, control_pins, high_pins;
	int bus, address, fd;

	*verified = true;
	if (!device || !locate_client(device, &bus, &address) || address > 0x27)
		return true;

	fd = open_i2c(bus);
	if (fd < 0) {
		*verified = false;
		return true;
	}

	read_pin_map(device, pins);
	for (int i = MAP_DB4; i <= MAP_DB7; i++)
		data_pins |= BIT(pins[i]);
	control_pins = BIT(pins[MAP_RW]) | BIT(pins[MAP_E]);
	high_pins = backlight_pin_is_high(path, folder) ? BIT(pins[MAP_BACKLIGHT]) : 0;
	if (acts_as_pcf8574(fd, address, data_pins, control_pins, high_pins))
		return true;
	return failed_check(format("the chip at 0x%02x is driven as a PCF8574, but is none.",
				   address),
			    "An MCP230xx needs the overlay hd44780-mcp23008 or hd44780-mcp23017.");
}

/* Return whether a shift by @shift cells moves out of view any text that would be in view. */
static bool shift_hides_text(const char *path, int shift)
{
	int columns = get_number_or_die(path, "columns"), rows = get_number_or_die(path, "rows");
	/* A shift turns each line of DDRAM as a ring. */
	int ring = rows > 1 ? HD44780_LINE_SIZE : HD44780_DDRAM_SIZE;
	u16 cells[HD44780_LINE_SIZE];

	for (int row = 0; row < rows; row++) {
		const char *text = get_attribute_or_die(path, format("row%d", row));
		int length = hd44780_decode_line(HD44780_CHARSET_A02, (const u8 *)text,
						 strlen(text), cells, columns);

		for (int column = 0; column < min(length, columns); column++)
			if (cells[column] != ' ' && (column - shift + 2 * ring) % ring >= columns)
				return true;
	}
	return false;
}

/*
 * Look for a setting that makes a working display appear blank. If there is none, list what
 * only the user can check. @verified is check_chip()'s. Returns the exit status.
 */
static int diagnose_screen(const char *path, const char *folder, bool verified)
{
	int shift = get_number_or_die(path, "shift");
	bool blank = true;

	if (glass_flags(path) & HD44780_GLASS_POPUP)
		return problem("a pop-up covers the display, and hides what other programs write.",
			       format("It goes when its program ends. \"sudo fuser -v %s\" lists the programs that have the display open.",
				      path));
	if (!get_number_or_die(path, "display"))
		return problem("the display is switched off.",
			       format("echo 1 >%s/display", folder));
	if (!get_number_or_die(path, "backlight"))
		return problem("the backlight is off, and some panels show nothing without it.",
			       format("echo 1 >%s/backlight", folder));
	if (shift_hides_text(path, shift))
		return problem(format("the display's shift is %d, which moves text out of view.",
				      shift),
			       format("echo 0 >%s/shift", folder));

	for (int row = 0; row < get_number_or_die(path, "rows"); row++)
		blank &= !*get_attribute_or_die(path, format("row%d", row));
	if (verified)
		printf("%s is working, as far as can be told from here.\n", path);
	else
		printf("%s answers. To check that its chip is a PCF8574 and no MCP230xx:\n\"sudo modprobe i2c-dev; sudo lcdctl doctor\".\n",
		       path);
	if (blank)
		puts("There is no text on it. Try \"lcdctl print hello\".");
	puts("If the screen is blank or all blocks, turn the contrast trimmer (pin 3, V0).");
	puts("If one row is blocks, no signal reaches the display: check E, RS and R/W.");
	return 0;
}

/*
 * Run all checks of the config.txt at @config, and return whether they pass. Exits if a file
 * cannot be read as text.
 */
static bool run_config_checks_or_die(const char *config, const char *path)
{
	const struct config_line *lines = read_config_or_die(config);

	if (!check_config(config, lines, false))
		return false;
	warn_of_all_pin_conflicts(lines);
	if (!check_config_is_applied(lines, path))
		return false;

	/* If the kernel knows of a display but @path is missing, the cause lies further on. */
	if (*find_displays() && !exists(path))
		return true;
	if (!strcmp(config, OLD_CONFIG) || access(OLD_CONFIG, R_OK))
		return true;
	return check_old_config(config, lines, read_config_or_die(OLD_CONFIG), path);
}

/*
 * Judge the file from --config, which may be another machine's. @has_display says that this
 * machine has a display, so that a file without one is no problem.
 */
static bool check_named_config_or_die(bool has_display)
{
	const struct config_line *lines = read_config_or_die(config_option);

	if (!check_config(config_option, lines, true))
		return false;
	if (warn_of_all_pin_conflicts(lines))
		return true;
	if (has_display_line(lines))
		printf("%s is sound: no mistake is found in its lines for a display.\n",
		       config_option);
	else if (!has_display)
		return failed_check(format("%s has no display's overlay that this machine would read.",
					   config_option),
				    "Add dtoverlay=hd44780 or another under [all], or let \"lcdctl setup --config\" do that.");
	return true;
}

static int run_doctor(const char *path, char **words)
{
	bool verified, has_display = exists(path) || *find_displays();
	const char *config = config_path(NULL);
	char *folder;

	if (*words)
		usage_error("doctor takes no argument");
	note_other_module_installed();
	note_failed_builds();
	if (config_option) {
		if (!check_named_config_or_die(has_display))
			return EXIT_TROUBLE;
		if (!has_display)
			return 0;
	} else if (config && !access(config, R_OK) && !run_config_checks_or_die(config, path)) {
		return EXIT_TROUBLE;
	}
	if (starts_with(path, "/dev/lcd") && !check_no_plain_file(path))
		return EXIT_TROUBLE;

	folder = display_folder(path);
	if (!folder && errno == ENOENT)
		return explain_absence(path);
	if (!folder || strncmp(real_name(folder), "lcd", 3))
		return problem(format("%s is not a display.", path),
			       "Name /dev/lcd, /dev/lcd1 or the like with --device.");
	folder = format("/sys/class/misc/%s", real_name(folder));
	/* The kernel's own driver also makes /dev/lcd, but has no such attribute. */
	if (!folder_has(folder, "charset"))
		return explain_wrong_driver();

	if (!check_permissions(path) || !check_permissions(format("%s/row0", folder)))
		return EXIT_TROUBLE;
	if (!check_bus(path, folder) || !check_chip(path, folder, &verified) ||
	    !check_rgb_chip(folder))
		return EXIT_TROUBLE;
	return diagnose_screen(path, folder, verified);
}

static const struct command_option options[] = {
	{ "config", .value = &config_option,
	  .help = "Check this config.txt, which may be another machine's." },
	{ }
};

const struct command doctor_command = {
	.name = "doctor",
	.synopsis = "[--config FILE]",
	.purpose = "Say why there is no display, or why it is blank.",
	.example = "",
	.options = options,
	.run = run_doctor,
};

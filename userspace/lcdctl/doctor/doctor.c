// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: follows the chain from device tree to glass, and stops at the first break. */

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
#include "../hardware/i2c-bus.h"
#include "../hardware/i2c-probe.h"
#include "applied.h"
#include "commands.h"
#include "devices.h"
#include "diagnosis.h"
#include "module.h"

#define PLATE_BUTTONS	"/sys/bus/platform/devices/lcd-buttons"

static const char *config_option;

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
			    format("Run \"sudo adduser $USER %s\", and log in again.", group->gr_name));
}

/* For reading only, which leaves the boot message up. */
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

/* The PCF8574 that a display is on, by its own driver or the kernel's; or NULL. */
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

static bool light_pin_is_high(const char *path, const char *folder)
{
	int fd = open(format("%s/device/of_node/backlight-gpios", folder), O_RDONLY);
	bool low = folder_has(folder, "device/of_node/hit,backlight-active-low");
	struct hd44780_glass glass = {};
	u8 cells[3][4];

	if (read(fd, cells, sizeof(cells)) == sizeof(cells))
		low = cells[2][3] & 1;
	ioctl(open(path, O_RDONLY), HD44780_GET_GLASS, &glass);
	return low != !!(glass.flags & HD44780_GLASS_BACKLIGHT);
}

/* An MCP230xx has a PCF8574's addresses and takes its bytes, but shows nothing. */
static bool check_chip(const char *path, const char *folder, bool *sure)
{
	char *device = find_pcf8574(folder);
	u8 map[8][4] = {}, data = 0;
	int bus, address, fd;

	*sure = !device || !locate_client(device, &bus, &address) || address > 0x27;
	if (*sure)
		return true;

	/* RS, R/W, E, the light and DB4 to DB7, as big-endian cells. */
	fd = open(format("%s/of_node/hit,pin-map", device), O_RDONLY);
	if (read(fd, map, sizeof(map)) != sizeof(map))
		for (int i = 0; i < 8; i++)
			map[i][3] = i;
	for (int i = 4; i < 8; i++)
		data |= BIT(map[i][3]);

	fd = open_i2c(bus);
	*sure = fd >= 0;
	if (!*sure || acts_as_pcf8574(fd, address, data, BIT(map[1][3]) | BIT(map[2][3]),
				      light_pin_is_high(path, folder) << map[3][3]))
		return true;
	return failed_check(format("the chip at 0x%02x is driven as a PCF8574, but is none.",
				   address),
			    "An MCP230xx needs the overlay hd44780-mcp23008 or hd44780-mcp23017.");
}

/* The text works without them, and some kernels will never have their driver. */
static void note_missing_buttons(void)
{
	if (exists(PLATE_BUTTONS) && !folder_has(PLATE_BUTTONS, "driver"))
		puts("Note: the plate's buttons do nothing, since the driver gpio_keys_polled is not loaded. Raspberry Pi OS does not have that driver.");
}

static int diagnose_screen(const char *path, const char *folder, bool sure)
{
	bool blank = true;

	if (!get_number_or_die(path, "display"))
		return problem("the display is switched off.",
			       format("echo 1 >%s/display", folder));
	if (!get_number_or_die(path, "backlight"))
		return problem("the backlight is off, and some panels show nothing without it.",
			       format("echo 1 >%s/backlight", folder));

	for (int row = 0; row < get_number_or_die(path, "rows"); row++)
		blank &= !*get_attribute_or_die(path, format("row%d", row));
	if (sure)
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

static int run_doctor(const char *path, char **words)
{
	const char *config = config_path(config_option);
	char *folder;
	bool sure;

	if (*words)
		usage_error("doctor takes no argument");
	note_other_module_installed();
	if (config && !config_option && access(config, R_OK))
		config = NULL;
	if (config && !check_config(config))
		return EXIT_TROUBLE;
	/* A file that was named may be another machine's. */
	if (config && !config_option && !check_config_is_applied(config, path))
		return EXIT_TROUBLE;
	if (starts_with(path, "/dev/lcd") && !check_no_plain_file(path))
		return EXIT_TROUBLE;

	folder = display_folder(path);
	if (!folder && errno == ENOENT)
		return explain_absence(path);
	if (!folder || strncmp(real_name(folder), "lcd", 3))
		return problem(format("%s is not a display.", path),
			       "Name /dev/lcd, /dev/lcd1 or the like with --device.");
	folder = format("/sys/class/misc/%s", real_name(folder));
	if (!folder_has(folder, "charset"))
		return explain_wrong_driver();

	/* Each says what it finds. */
	if (!check_permissions(path) || !check_permissions(format("%s/row0", folder)))
		return EXIT_TROUBLE;
	if (!check_bus(path, folder) || !check_chip(path, folder, &sure) || !check_light(folder))
		return EXIT_TROUBLE;
	note_missing_buttons();
	return diagnose_screen(path, folder, sure);
}

static const struct command_option options[] = {
	{ "config", .value = &config_option },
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

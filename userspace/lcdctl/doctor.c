// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: follows the chain from device tree to glass, and stops at the first break. */

#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <sys/klog.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lcdctl.h"

#define LOG_READ_ALL	3
#define LOG_SIZE	(1024 * 1024)

static int problem(const char *what, const char *cure)
{
	printf("Problem: %s\n%s\n", what, cure);
	return EXIT_TROUBLE;
}

static bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

static const char *name_of(const char *device)
{
	return strrchr(realpath(device, NULL) ?: "/?", '/') + 1;
}

/* The first device in sysfs of this kind that has no driver, or NULL. */
static char *find_unbound(const char *kind)
{
	glob_t found = {};

	glob("/sys/bus/platform/devices/*", 0, NULL, &found);
	glob("/sys/bus/i2c/devices/*", GLOB_APPEND, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *alias = read_line(format("%s/modalias", found.gl_pathv[i]));

		if (alias && strstr(alias, kind) && !exists(found.gl_pathv[i], "driver"))
			return found.gl_pathv[i];
	}
	return NULL;
}

/* The last that the kernel said of a device, but for the driver core's summary; or NULL. */
static char *last_complaint(const char *device)
{
	char *log = calloc(1, LOG_SIZE), *line, *complaint = NULL;
	char *prefix = format(" %s: ", name_of(device));

	if (!log || klogctl(LOG_READ_ALL, log, LOG_SIZE - 1) < 0)
		return NULL;
	while ((line = strsep(&log, "\n")))
		if (strstr(line, prefix) && !strstr(line, "failed with error"))
			complaint = strstr(line, prefix) + strlen(prefix);
	return complaint;
}

/* Reading a byte is harmless to a PCF8574. */
static const char *knock(int bus, int address)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data read_byte = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };
	int fd = open(format("/dev/i2c-%d", bus), O_RDWR);

	if (fd < 0)
		return format("To try 0x%02x: \"sudo modprobe i2c-dev\", then this as root.",
			      address);
	if (ioctl(fd, I2C_SLAVE, address))
		return format("0x%02x belongs to another driver. Check the wires.", address);
	if (ioctl(fd, I2C_SMBUS, &read_byte))
		return format("Nothing answers at 0x%02x either. Check SDA, SCL and the power.",
			      address);
	return format("Something answers at 0x%02x. Add addr=0x%02x to the overlay.", address,
		      address);
}

static int no_answer(const char *device, const char *error)
{
	unsigned int address;
	int bus;

	if (sscanf(name_of(device), "%d-%x", &bus, &address) != 2)
		return problem(format("the lines cannot be set: %s.", error),
			       "Check the wires to the GPIO expander.");
	return problem(format("no answer at address 0x%02x on I2C bus %d.", address, bus),
		       knock(bus, address == 0x3f ? 0x27 : 0x3f));
}

static int explain_failed_probe(const char *device)
{
	char *complaint = last_complaint(device), *expander = find_unbound("pcf8574");

	if (expander && strcmp(expander, device))
		return no_answer(expander, "no driver");
	if (!complaint)
		return problem(format("the driver has not taken %s.", name_of(device)),
			       "Run this as root, so that it can read why in the kernel's log.");
	if (strstr(complaint, "-gpios") &&
	    (strstr(complaint, "-EBUSY") || strstr(complaint, "-16")))
		return problem(format("a pin is in use (%s).", complaint),
			       "\"gpioinfo\" says by whom. Use another pin, or drop that overlay.");
	return problem(format("the driver refused %s (%s).", name_of(device), complaint),
		       "Mend that parameter in config.txt, and reboot.");
}

/* The kernel's own drivers that our overlays count on. */
static const struct helper {
	const char *kind, *module, *driver, *purpose, *cure;
} helpers[] = {
	{ "mcp23017", "pinctrl-mcp23s08_i2c", "i2c/drivers/mcp230xx", "the plate's expander",
	  "Check the wires, and the overlay's addr." },
	{ "pwm-backlight", "pwm_bl", "platform/drivers/pwm-backlight", "the dimmer",
	  "Another overlay may have the PWM or GPIO 12." },
	{ "pca963", "leds-pca963x", "i2c/drivers/leds-pca963x", "the RGB light",
	  "Try rgb_addr=0x60 or 0x62; or rgb=off for a module with another light." },
	{ "gpio-leds", "leds-gpio", "platform/drivers/leds-gpio", "the RGB light",
	  "Another driver may have its pins." },
};

/* The first so many stand between the display and its driver. */
#define VITAL_HELPERS	2

static int check_helpers(int first, int end)
{
	for (const struct helper *helper = helpers + first; helper < helpers + end; helper++) {
		char *device = find_unbound(helper->kind);

		if (!device)
			continue;
		if (exists("/sys/bus", helper->driver))
			return problem(format("%s (%s) does not start.", helper->purpose,
					      name_of(device)), helper->cure);
		return problem(format("there is no driver %s for %s.", helper->module,
				      helper->purpose),
			       format("Try \"sudo modprobe %s\". Not every kernel has it.",
				      helper->module));
	}
	return 0;
}

static int check_light(const char *folder)
{
	return exists(folder, "device/of_node/hit,backlight-trigger") ?
	       check_helpers(VITAL_HELPERS, ARRAY_SIZE(helpers)) : 0;
}

static int wrong_driver(void)
{
	return problem("the kernel's own hd44780 module is loaded, not this driver.",
		       "\"dkms status\" should list hd44780 for this kernel. Then reboot.");
}

static int explain_absence(const char *path)
{
	char *device = find_unbound("hd44780") ?: find_unbound("i2c:lcd") ?:
		       find_unbound("aip31068") ?: find_unbound("st7032");

	if (!device && strcmp(path, "/dev/lcd") && !access("/dev/lcd", F_OK))
		return problem(format("there is no %s, but there is a /dev/lcd.", path),
			       "Each display needs its own dtoverlay line in config.txt.");
	if (!device)
		return problem(format("there is no %s: no overlay describes a display.", path),
			       "Add dtoverlay=hd44780 or hd44780-i2c to config.txt, and reboot.");
	if (!exists("/sys/module", "hd44780"))
		return problem("a display is described, but the hd44780 module is not loaded.",
			       "Run \"sudo modprobe hd44780\". If that fails, see \"dkms status\".");
	if (exists("/sys/module", "hd44780_common") &&
	    !exists("/sys/bus/i2c/drivers", "hd44780-pcf8574"))
		return wrong_driver();
	return check_helpers(0, VITAL_HELPERS) ?: explain_failed_probe(device);
}

static int check_permissions(const char *path)
{
	struct group *group;
	struct stat status;

	if (!access(path, R_OK | W_OK) || stat(path, &status))
		return 0;

	group = status.st_gid ? getgrgid(status.st_gid) : NULL;
	if (!group)
		return problem(format("%s is root's alone, so the udev rule has not run.", path),
			       "Install the driver again, or use sudo.");
	return problem(format("you may not use %s.", path),
		       format("Run \"sudo adduser $USER %s\", and log in again.", group->gr_name));
}

/* For reading only, which leaves the boot message up. */
static int check_bus(const char *path, const char *folder)
{
	int fd = open(path, O_RDONLY);

	if (fd < 0)
		return problem(format("%s cannot be opened: %s.", path, strerror(errno)),
			       "A program may have it to itself; \"fuser\" shows which.");
	return fsync(fd) ? no_answer(format("%s/device", folder), strerror(errno)) : 0;
}

static int check_screen(const struct options *options, const char *folder)
{
	bool blank = true;

	if (!get_number(options, "display"))
		return problem("the display is switched off.",
			       format("echo 1 >%s/display", folder));
	if (!get_number(options, "backlight"))
		return problem("the backlight is off, and some panels show nothing without it.",
			       format("echo 1 >%s/backlight", folder));

	for (int row = 0; row < get_number(options, "rows"); row++)
		blank &= !*get_attribute(options, format("row%d", row));
	printf("%s is working, as far as can be told from here.\n", options->device);
	if (blank)
		puts("There is no text on it. Try \"lcdctl print hello\".");
	puts("If the glass is blank or all blocks, turn the contrast trimmer (pin 3, V0).");
	puts("If one row is blocks, the panel hears nothing: check E, RS and R/W.");
	return 0;
}

int doctor_command(const struct options *options)
{
	char *folder = display_folder(options->device);

	if (*options->words)
		usage_error("doctor takes no argument");

	if (!folder && errno == ENOENT)
		return explain_absence(options->device);
	if (!folder || strncmp(name_of(folder), "lcd", 3))
		return problem(format("%s is not a display.", options->device),
			       "If it is a file, made by a write with no driver there, remove it.");
	folder = format("/sys/class/misc/%s", name_of(folder));
	if (!exists(folder, "charset"))
		return wrong_driver();

	return check_permissions(options->device) ?: check_permissions(format("%s/row0", folder)) ?:
	       check_bus(options->device, folder) ?: check_light(folder) ?:
	       check_screen(options, folder);
}

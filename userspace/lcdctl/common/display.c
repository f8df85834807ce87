// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display that the driver is running, reading its attributes, and opening it. */

#include <fcntl.h>
#include <limits.h>
#include <linux/hd44780.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"
#include "files.h"
#include "screen/parse.h"
#include "screen/settings.h"

/* Return the sysfs folder of the character device @device in new memory, or NULL with errno set. */
char *display_folder(const char *device)
{
	struct stat status;

	if (stat(device, &status))
		return NULL;
	errno = ENOTTY;
	if (!S_ISCHR(status.st_mode))
		return NULL;
	return format("/sys/dev/char/%u:%u", major(status.st_rdev), minor(status.st_rdev));
}

/*
 * Return the path of the sysfs attribute @name, or exit if @device is not a display of this
 * driver. The folder is looked up once, so all calls must name the same device. The next
 * call overwrites the path: "print" may follow a pipe for months, and must not leak.
 */
const char *attribute_path_or_die(const char *device, const char *name)
{
	static char path[PATH_MAX], *folder;

	if (!folder) {
		folder = display_folder(device);
		if (!folder && errno != ENOTTY)
			errx(EXIT_TROUBLE, "%s: %s" DOCTOR_HINT, device, strerror(errno));
		if (!folder || !exists(format("%s/charset", folder)))
			errx(EXIT_TROUBLE, "%s is no display of this driver" DOCTOR_HINT, device);
	}
	snprintf(path, sizeof(path), "%s/%s", folder, name);
	return path;
}

/* Return the first line of the attribute @name, in new memory. */
char *get_attribute_or_die(const char *device, const char *name)
{
	char *value = read_line(attribute_path_or_die(device, name));

	if (!value)
		errx(EXIT_TROUBLE, "cannot read the %s of %s: %s" DOCTOR_HINT, name,
		     device, strerror(errno));
	return value;
}

bool attribute_is(const char *device, const char *name, const char *value)
{
	char *actual = get_attribute_or_die(device, name);
	bool same = !strcmp(actual, value);

	free(actual);
	return same;
}

int get_number_or_die(const char *device, const char *name)
{
	char *value = get_attribute_or_die(device, name);
	int number = atoi(value);

	free(value);
	return number;
}

/* Return the attribute @name in @folder until the next call, or "" if it cannot be read. */
static const char *read_value(const char *folder, const char *name)
{
	static char value[64];
	char path[PATH_MAX];
	ssize_t length = -1;
	int fd;

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	fd = open(path, O_RDONLY);
	if (fd >= 0) {
		length = read(fd, value, sizeof(value) - 1);
		close(fd);
	}
	value[max_t(ssize_t, length, 0)] = '\0';
	return value;
}

/* Return the attribute @name of @device as a number, or 0 if it cannot be read. */
int read_number_attribute(const char *device, const char *name)
{
	char *folder = display_folder(device);
	int number = folder ? atoi(read_value(folder, name)) : 0;

	free(folder);
	return number;
}

/* Fill @display from the attributes of @device. Return false with errno set if that fails. */
bool read_display(struct display *display, const char *device)
{
	char *folder = display_folder(device);
	int overflow, charset;

	if (!folder)
		return false;

	display->device = device;
	display->columns = atoi(read_value(folder, "columns"));
	display->rows = atoi(read_value(folder, "rows"));
	display->shift = atoi(read_value(folder, "shift"));
	display->autoshift = atoi(read_value(folder, "autoshift"));
	display->leftward = hd44780_is_keyword(read_value(folder, "direction"), "left");
	display->has_glyph_0 = !hd44780_is_keyword(read_value(folder, "glyph0"), "auto");
	overflow = hd44780_parse_keyword(read_value(folder, "overflow"), hd44780_overflow_names,
					 HD44780_OVERFLOWS);
	charset = hd44780_parse_keyword(read_value(folder, "charset"), hd44780_charset_names,
					HD44780_CHARSETS);
	display->overflow = max(overflow, 0);
	display->charset = max(charset, 0);
	free(folder);
	/* If the display has come or gone meanwhile, the first or the last read has failed. */
	return display->columns > 0 && charset >= 0;
}

struct display read_display_or_die(const char *device)
{
	struct display display;

	require_display(device);
	if (!read_display(&display, device))
		errx(EXIT_TROUBLE, "cannot read the attributes of %s: %s" DOCTOR_HINT, device,
		     strerror(errno));
	return display;
}

/* Exit unless @device is a display of this driver. */
void require_display(const char *device)
{
	attribute_path_or_die(device, "");
}

/* Open the device, which is the only way to a @feature such as "pop-ups". Exit if that fails. */
int open_for_or_die(const char *device, int access, const char *feature)
{
	int fd;

	require_display(device);
	fd = open(device, access | O_NOCTTY);
	if (fd < 0 && errno == EBUSY)
		errx(EXIT_TROUBLE,
		     "another program has opened %s with O_EXCL, which keeps %s out. \"fuser %s\" shows which",
		     device, feature, device);
	if (fd < 0)
		errx(EXIT_TROUBLE, "cannot open %s: %s" DOCTOR_HINT, device, strerror(errno));
	return fd;
}

/* Return a file descriptor that has a new pop-up of the display. */
int open_popup_or_die(const char *device)
{
	int fd = open_for_or_die(device, O_WRONLY, "pop-ups");

	if (!ioctl(fd, HD44780_BEGIN_POPUP))
		return fd;
	if (errno == ENOSPC)
		errx(EXIT_TROUBLE, "%s has as many pop-ups as it can hold. \"fuser %s\" shows whose",
		     device, device);
	errx(EXIT_TROUBLE, "cannot begin a pop-up on %s: %s" DOCTOR_HINT, device, strerror(errno));
}

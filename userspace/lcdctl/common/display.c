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

/*
 * Return the attribute @name in @folder as a number, or as its index among the @count @keywords
 * if those are given. Return -1 with errno set if it cannot be read.
 */
static int read_value(const char *folder, const char *name, const char * const *keywords, int count)
{
	char *path = format("%s/%s", folder, name), *text = read_line(path);
	int value = -1;

	if (text && keywords)
		value = max(hd44780_parse_keyword(text, keywords, count), 0);
	else if (text)
		value = atoi(text);
	free(text);
	free(path);
	return value;
}

/* Fill @display from the attributes of @device. Return false with errno set if that fails. */
bool read_display(struct display *display, const char *device)
{
	static const char * const directions[] = { "right", "left" };
	char *folder = display_folder(device);
	int charset;

	if (!folder)
		return false;

	*display = (struct display){
		.device = device,
		.columns = read_value(folder, "columns", NULL, 0),
		.rows = read_value(folder, "rows", NULL, 0),
		.shift = read_value(folder, "shift", NULL, 0),
		.overflow = read_value(folder, "overflow", hd44780_overflow_names,
				       HD44780_OVERFLOWS),
		.leftward = read_value(folder, "direction", directions, ARRAY_SIZE(directions)),
		.autoshift = read_value(folder, "autoshift", NULL, 0),
	};
	/* If the display has gone meanwhile, the last of these reads fails too. */
	charset = read_value(folder, "charset", hd44780_charset_names, HD44780_CHARSETS);
	display->charset = charset;
	free(folder);
	return charset >= 0 && display->columns > 0 && display->rows > 0;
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

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading and changing a display that the driver is running. A change can go through the
 * device or through a sysfs attribute, and either way may be closed: another program can
 * hold the device with O_EXCL, and a container can only read the attributes.
 */

#include <fcntl.h>
#include <limits.h>
#include <linux/hd44780.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"
#include "files.h"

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

/* Open @path and write to it with a single write(). On failure, return false with errno set. */
static bool write_once(const char *path, const char *bytes, size_t count)
{
	int fd = open(path, O_WRONLY | O_NOCTTY), error;

	if (fd < 0)
		return false;
	error = write(fd, bytes, count) < 0 ? errno : 0;
	close(fd);
	errno = error;
	return !error;
}

/* Exit unless @device is a display of this driver. */
void require_display(const char *device)
{
	attribute_path_or_die(device, "");
}

/*
 * Write @bytes to the device as one change. Return false if another program has the device
 * to itself, and exit on any other error.
 */
bool try_device_or_die(const char *device, const char *bytes, size_t count)
{
	/* Any other kind of file must not be written to. */
	require_display(device);
	if (write_once(device, bytes, count))
		return true;
	if (errno != EBUSY)
		errx(EXIT_TROUBLE, "cannot write to %s: %s" DOCTOR_HINT, device, strerror(errno));
	return false;
}

/*
 * Write @bytes to the attribute @name. Return false if the attribute is read-only, as in a
 * container, and exit on any other error.
 */
bool try_attribute_or_die(const char *device, const char *name, const char *bytes, size_t count)
{
	if (write_once(attribute_path_or_die(device, name), bytes, count))
		return true;
	if (errno != EROFS && errno != EACCES)
		errx(EXIT_TROUBLE, "cannot set the %s of %s: %s" DOCTOR_HINT, name, device,
		     strerror(errno));
	return false;
}

/* Open the device, which is the only way to a @feature such as "pop-ups". Exit if that fails. */
static int open_for_or_die(const char *device, int access, const char *feature)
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

/*
 * Exit unless the device is free, and its driver has the @feature "pop-ups" or "scrolling rows".
 * Both came in one release, so the ioctl tells for both. A read-only file gets no pop-up, and
 * leaves the boot message alone.
 */
void require_feature(const char *device, const char *feature)
{
	int fd = open_for_or_die(device, O_RDONLY, feature);

	if (ioctl(fd, HD44780_BEGIN_POPUP) && errno == ENOTTY)
		errx(EXIT_TROUBLE,
		     "the loaded hd44780 module is too old for %s, which came with 0.5.0. After an upgrade, reboot to load the new one",
		     feature);
	close(fd);
}

/* Return a file descriptor that has a new pop-up of the display. */
int open_popup_or_die(const char *device)
{
	int fd;

	require_feature(device, "pop-ups");
	fd = open_for_or_die(device, O_WRONLY, "pop-ups");
	if (!ioctl(fd, HD44780_BEGIN_POPUP))
		return fd;
	if (errno == ENOSPC)
		errx(EXIT_TROUBLE, "%s has as many pop-ups as it can hold. \"fuser %s\" shows whose",
		     device, device);
	errx(EXIT_TROUBLE, "cannot begin a pop-up on %s: %s", device, strerror(errno));
}

/* Exit, and say that neither the device nor the attributes can be written. */
void fail_both_ways(const char *device)
{
	errx(EXIT_TROUBLE,
	     "another program has %s to itself, and its attributes cannot be written from here",
	     device);
}

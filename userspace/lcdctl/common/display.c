// SPDX-License-Identifier: GPL-2.0-only
/*
 * A working display. There are two ways to change it, and either may be shut: a program
 * can hold the device with O_EXCL, and a container can only read the attributes.
 */

#include <fcntl.h>
#include <limits.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"
#include "files.h"

/* Its folder in sysfs, or NULL with errno set. */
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

/* Valid until the next call: "print" may follow a pipe for months, and must not grow. */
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

/* Returns false, with errno set. */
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

/* As one change. Returns false if another program has the device to itself. */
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

/* Returns false if the attribute may only be read, as in a container. */
bool try_attribute_or_die(const char *device, const char *name, const char *bytes, size_t count)
{
	if (write_once(attribute_path_or_die(device, name), bytes, count))
		return true;
	if (errno != EROFS && errno != EACCES)
		errx(EXIT_TROUBLE, "cannot set the %s of %s: %s" DOCTOR_HINT, name, device,
		     strerror(errno));
	return false;
}

void fail_both_ways(const char *device)
{
	errx(EXIT_TROUBLE,
	     "another program has %s to itself, and its attributes cannot be written from here",
	     device);
}

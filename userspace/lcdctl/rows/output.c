// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sending bytes to a display. A change can go through the device or through a sysfs attribute,
 * and either way may be closed: another program can hold the device with O_EXCL, and a container
 * can only read the attributes.
 *
 * A fault of the bus ends no command, since the driver keeps the text and draws it as soon as it
 * can. A command fails only if its last text has not reached the panel by the end.
 */

#include <fcntl.h>
#include <unistd.h>

#include "../common/clock.h"
#include "../common/files.h"
#include "output.h"

#define RETRY_MS	50

/* This is the bus's error for the last bytes that were sent, or 0 if the panel has them. */
static int bus_error;

/* Write @bytes to @fd, which is the display's device or one of its attributes. */
void send_or_die(const char *device, int fd, const char *bytes, size_t count)
{
	static bool has_warned;

	bus_error = write(fd, bytes, count) < 0 ? errno : 0;
	/* With these errors the driver has not taken the bytes. Any other is the bus's. */
	if (bus_error == ENODEV || bus_error == ENOMEM || bus_error == EINVAL)
		errx(EXIT_TROUBLE, "cannot write to %s: %s" DOCTOR_HINT, device, strerror(errno));

	if (bus_error && !has_warned) {
		warnx("the panel of %s does not answer. The text is kept, and shows once it does",
		      device);
		has_warned = true;
	}
}

/*
 * Write @bytes to the device as one change. Return false if another program has the device
 * to itself, and exit if it cannot be used for another reason.
 */
bool try_device_or_die(const char *device, const char *bytes, size_t count)
{
	int fd;

	/* Any other kind of file must not be written to. */
	require_display(device);
	fd = open(device, O_WRONLY | O_NOCTTY);
	if (fd < 0 && errno == EBUSY)
		return false;
	if (fd < 0)
		errx(EXIT_TROUBLE, "cannot write to %s: %s" DOCTOR_HINT, device, strerror(errno));

	send_or_die(device, fd, bytes, count);
	close(fd);
	return true;
}

/*
 * Write @bytes to the attribute @name. Return false if the attribute is read-only, as in a
 * container, and exit if it cannot be used for another reason.
 */
bool try_attribute_or_die(const char *device, const char *name, const char *bytes, size_t count)
{
	int fd = open(attribute_path_or_die(device, name), O_WRONLY);

	if (fd < 0 && (errno == EROFS || errno == EACCES))
		return false;
	if (fd < 0)
		errx(EXIT_TROUBLE, "cannot set the %s of %s: %s" DOCTOR_HINT, name, device,
		     strerror(errno));

	send_or_die(device, fd, bytes, count);
	close(fd);
	return true;
}

/* Exit, and say that neither the device nor the attributes can be written. */
void fail_both_ways(const char *device)
{
	errx(EXIT_TROUBLE,
	     "another program has %s to itself, and its attributes cannot be written from here",
	     device);
}

/* Have the driver try the panel now, and return whether that has all the text. */
static bool panel_is_drawn(const char *device, int popup_fd)
{
	int fd = popup_fd >= 0 ? popup_fd : open(device, O_RDONLY | O_NOCTTY);
	bool drawn;

	/* The device is busy, but a write to an attribute waits for the panel as fsync() does. */
	if (fd < 0) {
		char *value = get_attribute_or_die(device, "refresh_ms");

		return write_to(attribute_path_or_die(device, ""), "refresh_ms", value);
	}

	drawn = !fsync(fd);
	if (fd != popup_fd)
		close(fd);
	return drawn;
}

/*
 * Wait until the panel has the last bytes that were sent, but no longer than until @end_ms.
 * @popup_fd is the command's pop-up, or -1. Return the command's exit status.
 */
int wait_for_panel(const char *device, int popup_fd, long long end_ms)
{
	while (bus_error && now_ms() < end_ms) {
		sleep_until_ms(min(now_ms() + RETRY_MS, end_ms));
		if (panel_is_drawn(device, popup_fd))
			bus_error = 0;
	}
	if (!bus_error)
		return 0;

	warnx("cannot write to %s: %s" DOCTOR_HINT, device, strerror(bus_error));
	return EXIT_TROUBLE;
}

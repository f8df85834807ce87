// SPDX-License-Identifier: GPL-2.0-only
/* Signals, inotify and writing, for the commands that run as a service. */

#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "display.h"
#include "files.h"
#include "service.h"

/* At the start, udev gets this long to set the display's permissions. */
#define UDEV_MS		3000

/* Block the signals that end a service, and return a signalfd that reports them. */
int catch_ending_signals(void)
{
	struct sigaction hangup;
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	/* nohup has a hangup ignored, but a signal that is blocked would be reported even so. */
	if (sigaction(SIGHUP, NULL, &hangup) || hangup.sa_handler != SIG_IGN)
		sigaddset(&signals, SIGHUP);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	signal(SIGPIPE, SIG_IGN);
	fd = signalfd(-1, &signals, 0);
	if (fd < 0)
		err(EXIT_TROUBLE, "cannot wait for signals");
	return fd;
}

/* Exit if @device exists but cannot be used. A display that is missing may still appear. */
void require_usable_display(const char *device)
{
	/* At boot, udev may not have given the device to its group yet. */
	for (int ms = 0; ms < UDEV_MS && access(device, R_OK | W_OK) && errno == EACCES; ms += 100)
		usleep(100 * 1000);

	if (!exists(device))
		return;
	if (access(device, R_OK | W_OK))
		err(EXIT_TROUBLE, "%s", device);
	require_display(device);
}

/* Have the inotify file @events tell when @device comes, goes or gets other permissions. */
void watch_device_or_die(int events, const char *device)
{
	const char *folder = dirname(format("%s", device));

	if (inotify_add_watch(events, folder, IN_CREATE | IN_MOVED_TO | IN_ATTRIB | IN_DELETE) < 0)
		err(EXIT_TROUBLE, "cannot watch %s for the display", folder);
}

/* If events have been lost, the display may have changed too. */
bool is_about_device(const struct inotify_event *event, const char *device)
{
	return event->mask & IN_Q_OVERFLOW ||
	       (event->len && !strcmp(event->name, last_part(device)));
}

/* Return the next event of one read from the inotify file @events, or NULL after the last. */
const struct inotify_event *next_event(struct event_buffer *buffer, int events)
{
	const struct inotify_event *event = (void *)&buffer->bytes[buffer->next];

	if (!buffer->is_filled) {
		ssize_t length = read(events, buffer->bytes, sizeof(buffer->bytes));

		buffer->length = length > 0 ? length : 0;
		buffer->is_filled = true;
	}
	if (buffer->next == buffer->length)
		return NULL;
	buffer->next += sizeof(*event) + event->len;
	return event;
}

/*
 * Write @bytes to @device as one change. The device is open only meanwhile, so that it may go.
 * Unless the call @waits for the panel, a fault of the bus is left to the driver, which keeps the
 * text. On failure, return false with errno set.
 */
bool write_frame(const char *device, const char *bytes, size_t count, bool waits)
{
	int fd = open(device, O_WRONLY | O_NOCTTY | (waits ? 0 : O_NONBLOCK));
	bool taken = fd >= 0 && write(fd, bytes, count) == (ssize_t)count;

	if (fd >= 0)
		close(fd);
	return taken;
}

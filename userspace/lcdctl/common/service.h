/* SPDX-License-Identifier: GPL-2.0-only */
/* What the commands share that run until they are stopped, and that outlast their display. */
#ifndef LCDCTL_SERVICE_H
#define LCDCTL_SERVICE_H

#include <sys/inotify.h>

#include "text.h"

/**
 * struct event_buffer - the events of one read from an inotify file. It starts out as all zeroes.
 * @is_filled: that read has been made
 * @length: the number of bytes that it gave
 * @next: the offset of the next event in @bytes
 * @bytes: the events
 */
struct event_buffer {
	bool is_filled;
	size_t length, next;
	char bytes[16384] __attribute__((aligned(__alignof__(struct inotify_event))));
};

int catch_ending_signals(void);
void require_usable_display(const char *device);
void watch_device_or_die(int events, const char *device);
bool is_about_device(const struct inotify_event *event, const char *device);
const struct inotify_event *next_event(struct event_buffer *buffer, int events);
bool write_frame(const char *device, const char *bytes, size_t count, bool waits);

#endif

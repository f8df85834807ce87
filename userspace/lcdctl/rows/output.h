/* SPDX-License-Identifier: GPL-2.0-only */
/* Sending what a command has drawn to the driver. @device is a path such as /dev/lcd. */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include "../common/display.h"

void send_or_die(const char *device, int fd, const char *bytes, size_t count);
bool try_device_or_die(const char *device, const char *bytes, size_t count);
bool try_attribute_or_die(const char *device, const char *name, const char *bytes, size_t count);
__attribute__((noreturn)) void fail_both_ways(const char *device);
int wait_for_panel(const char *device, int popup_fd, long long end_ms);

#endif

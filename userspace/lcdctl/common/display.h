/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Access to a display that the driver is running. @device is a path such as /dev/lcd. Every
 * function but display_folder() exits on failure.
 */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include "text.h"

char *display_folder(const char *device);
const char *attribute_path_or_die(const char *device, const char *name);
void require_display(const char *device);
char *get_attribute_or_die(const char *device, const char *name);
bool attribute_is(const char *device, const char *name, const char *value);
int get_number_or_die(const char *device, const char *name);
bool try_device_or_die(const char *device, const char *bytes, size_t count);
bool try_attribute_or_die(const char *device, const char *name, const char *bytes, size_t count);
void require_feature(const char *device, const char *feature);
int open_popup_or_die(const char *device);
__attribute__((noreturn)) void fail_both_ways(const char *device);

#endif

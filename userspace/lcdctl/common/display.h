/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Access to a display that the driver is running. @device is a path such as /dev/lcd. The
 * functions that end in _or_die exit on failure, and so do attribute_is() and require_display().
 */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include "cell.h"
#include "text.h"

char *display_folder(const char *device);
const char *attribute_path_or_die(const char *device, const char *name);
void require_display(const char *device);
char *get_attribute_or_die(const char *device, const char *name);
bool attribute_is(const char *device, const char *name, const char *value);
int get_number_or_die(const char *device, const char *name);
int read_number_attribute(const char *device, const char *name);
bool read_display(struct display *display, const char *device);
struct display read_display_or_die(const char *device);
int open_for_or_die(const char *device, int access, const char *feature);
int open_popup_or_die(const char *device);

#endif

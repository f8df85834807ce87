/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a running display would lose if it were restarted, and putting that back. No function
 * here exits, so that they can be used while the program is exiting.
 */
#ifndef LCDCTL_RUNNING_SNAPSHOT_H
#define LCDCTL_RUNNING_SNAPSHOT_H

#include "../overlay/parameters.h"
#include "../udev/saved-file.h"

/**
 * struct snapshot - the values of a display's attributes. A value that is not known is NULL.
 * @settings: the values of the attributes in saved_settings[], in the same order
 * @rows: the text of each row
 * @shift: the shift
 * @position: the cursor's position
 */
struct snapshot {
	const char *settings[SAVED_SETTINGS];
	const char *rows[HD44780_MAX_ROWS];
	const char *shift, *position;
};

char *display_of_device(const char *device);
char *attribute_of(const char *display, const char *name);
bool set_attribute_of(const char *display, const char *name, const char *value);
struct snapshot take_snapshot(const char *display);
void restore_settings(const struct snapshot *snapshot, const char *display);
void restore_all(const struct snapshot *snapshot, const char *display);

#endif

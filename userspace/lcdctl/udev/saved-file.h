/* SPDX-License-Identifier: GPL-2.0-only */
/* The udev rules file with which "lcdctl save" restores the settings of displays at boot. */
#ifndef LCDCTL_UDEV_SAVED_FILE_H
#define LCDCTL_UDEV_SAVED_FILE_H

#include "rules.h"

/* udev reads this file after the one of "lcdctl setup", so a saved setting has the last word. */
#define SAVED_RULES	RULES_FOLDER "/62-hd44780-saved.rules"

/* There are 15 settings, and the 8 glyphs. */
#define SAVED_SETTINGS	23

/**
 * struct saved_setting - an attribute that "lcdctl save" keeps
 * @name: the name of the attribute in sysfs
 * @default_value: its value on a new display, or NULL if that depends on the device tree
 *	or on the controller
 */
struct saved_setting {
	const char *name, *default_value;
};

extern const struct saved_setting saved_settings[SAVED_SETTINGS];

bool replace_saved_lines_or_die(const char *device, const char *only, const char *lines);
void forget_saved_setting_or_die(const char *device, const char *name);

#endif

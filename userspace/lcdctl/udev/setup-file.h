/* SPDX-License-Identifier: GPL-2.0-only */
/* The udev rules file with which "lcdctl setup" creates displays that have no device tree node. */
#ifndef LCDCTL_UDEV_SETUP_FILE_H
#define LCDCTL_UDEV_SETUP_FILE_H

#include "../overlay/parameters.h"
#include "rules.h"

#define SETUP_RULES	RULES_FOLDER "/61-hd44780-setup.rules"
/* This assignment creates an I2C device. Its value is "ID ADDRESS". */
#define NEW_DEVICE	"ATTR{new_device}="

/**
 * struct display_rules - one display's part of the file
 * @ours: the lines that setup has written, or ""
 * @users: the other lines, which the user has added, or ""
 * @new_device: the line in @ours that creates the display, or NULL if there is no display
 * @edited: the user has added something at the end of @new_device
 * @id: the I2C device id in @new_device, or NULL if there is no display
 * @parameters: the address in @new_device, and the attributes that the rest of @ours sets
 */
struct display_rules {
	struct string ours, users;
	const char *new_device;
	bool edited;
	const char *id;
	struct parameters parameters;
};

/**
 * struct setup_file - the whole file
 * @above: the user's lines above the file's heading, or ""
 * @displays: the parts of the first and the second display
 */
struct setup_file {
	struct string above;
	struct display_rules displays[2];
};

struct setup_file read_setup_file_or_die(void);
void write_setup_file_or_die(const struct setup_file *file);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The file of setup's udev rule: which lines are whose. */
#ifndef LCDCTL_RULE_FILE_H
#define LCDCTL_RULE_FILE_H

#include "../hardware/parameters.h"
#include "rules.h"

#define SETUP_RULES		RULES_FOLDER "/61-hd44780-setup.rules"
#define NEW_DEVICE	"ATTR{new_device}="

/**
 * struct rule_part - the lines below the heading, or below the second display's mark
 * @ours: those that setup has written
 * @users: the others
 * @new_device: the one of ours that makes the display, or NULL
 * @edited: the user has added to that line
 * @id: the I2C id in it, or NULL
 * @parameters: the address in it, and the attributes that our other lines set
 */
struct rule_part {
	const char *ours, *users;
	const char *new_device;
	bool edited;
	const char *id;
	struct parameters parameters;
};

struct rule {
	const char *above;	/* the user's lines before the heading */
	struct rule_part parts[2];
};

struct rule read_rule_file(void);
void write_rule_file(const struct rule *rule);

#endif

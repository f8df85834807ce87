/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of lcdctl setup share. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "../hardware/trial.h"

/**
 * struct saved_display - a display that is set up to start at boot
 * @exists: an earlier run has set it up. If not, @board may be that of the user's own overlay.
 * @second: it is the second display
 * @in_rule: the udev rule describes it, and not config.txt
 * @board: its board, or NULL if there is no such display
 * @parameters: as far as they were given, and its address in any case
 * @bus: its I2C bus, or -1 if it has none or that is not there now
 * @device: the folder of its device in sysfs, or NULL if it has none now
 */
struct saved_display {
	bool exists;
	bool second;
	bool in_rule;
	const struct board *board;
	struct parameters parameters;
	int bus;
	char *device;
};

/**
 * struct setup - a display, as far as it is known
 * @yes: nothing is to be asked
 * @leaves_pattern: the display is to end with the test picture, since the user has seen none
 * @changes: the run changes some parameters of @earlier, and keeps the rest
 * @chip: the GPIO chip that the user has named, or NULL
 * @named_bus: the I2C bus that the user has named, or -1
 * @config: the config.txt that is to describe it, or NULL for a udev rule
 * @parameters: those that were given, and what has been found out since
 * @board: which it is
 * @bus: its I2C bus, or -1 if it has none or that cannot be used yet
 * @earlier: the display that it replaces
 * @other: the other of the two that setup can keep
 */
struct setup {
	bool yes;
	bool leaves_pattern;
	bool changes;
	const char *chip;
	int named_bus;
	const char *config;
	struct parameters parameters;
	const struct board *board;
	int bus;
	struct saved_display earlier, other;
};

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The state that the steps of "lcdctl setup" share.
 *
 * setup keeps up to two displays, the first and the second. It saves a display either as an
 * overlay in config.txt or, where that is not possible, as a udev rule. A "bare module" is a
 * panel that is wired straight to GPIO lines, with no I2C board.
 */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "../hardware/trial.h"
#include "../overlay/values.h"

/**
 * struct saved_display - a display that is configured to start at boot
 * @exists: an earlier run of setup has saved the display. If this is false, @board,
 *	@parameters and @bus may still describe an overlay that the user wrote by hand.
 * @second: this is the second display
 * @in_rule: the display is saved as a udev rule, and not in config.txt
 * @board: the display's board, or NULL if there is no such display
 * @parameters: the saved parameters. For an I2C board they always include the address.
 * @bus: the display's I2C bus, or -1 if it has none or the bus is absent at present
 * @device: the folder in sysfs of its I2C or platform device, or NULL if it has none at present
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
 * struct setup - what is known so far about the display that is being set up
 * @yes: no question is to be asked, because of --yes or of @amends
 * @needs_test_picture: the user has given --yes, and so has not been shown the test picture and
 *	asked about it. A new display then starts with that picture, for the user to check.
 * @amends: this run changes some parameters of @earlier, and keeps the rest
 * @chip: the GPIO chip from --chip, or NULL
 * @named_bus: the I2C bus from --bus or from the udev rule of @earlier, or -1
 * @config: the path of the config.txt to save the display in, or NULL to use a udev rule
 * @parameters: the parameters from the command line, and those that were found out since
 * @chosen: a PARAMETER() bit for each parameter that the user has given or answered in this run
 * @board: the display's board, which is bare_module until another is found
 * @bus: the display's I2C bus, or -1 if it has none or the bus cannot be used yet
 * @earlier: the saved display that this run replaces
 * @other: the saved display that stays: the second if this is the first, and the reverse
 */
struct setup {
	bool yes;
	bool needs_test_picture;
	bool amends;
	const char *chip;
	int named_bus;
	const char *config;
	struct parameters parameters;
	u64 chosen;
	const struct board *board;
	int bus;
	struct saved_display earlier, other;
};

#endif

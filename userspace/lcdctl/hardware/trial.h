/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A trial drives a panel from user space, before any driver has it, to find out whether the
 * wiring and the parameters are right. It uses the driver's own code to render the screen
 * and to plan the instructions.
 */
#ifndef LCDCTL_TRIAL_H
#define LCDCTL_TRIAL_H

#include "../overlay/validate.h"

/**
 * struct trial - a panel that is driven from user space
 * @model: the type of controller and the width of its bus, for the planner
 * @execution_ns: how long the controller takes for each kind of operation
 * @set_light: sets the backlight's pin. @high is inverted on a board with LIGHT_LOW.
 * @send: sends one instruction or data byte to the controller @chip, which is 0 except for the
 *	lower half of a 40x4
 *
 * This is the first member of struct wires and of struct i2c_trial, which supply the two
 * functions. Both functions exit on failure.
 */
struct trial {
	struct hd44780_model model;
	u32 execution_ns[HD44780_OP_KINDS];
	void (*set_light)(struct trial *trial, bool high);
	void (*send)(struct trial *trial, int chip, struct hd44780_op op);
};

/* Each font ROM has different characters at the two codes that end this row. */
#define ROM_TEST_ROW	"ROM: \xb2\xdf"
#define TESTED_ROMS	4

/**
 * struct rom_test - how to recognize one font ROM
 * @charset: the ROM
 * @signs: what the user sees at the end of ROM_TEST_ROW with that ROM
 */
extern const struct rom_test {
	enum hd44780_charset charset;
	const char *signs;
} rom_tests[TESTED_ROMS];

void start_trial(struct trial *trial, const struct parameters *parameters);
char *pattern_row(const struct hd44780_geometry *geometry, int row);
void show_pattern(struct trial *trial, const struct parameters *parameters, const char *first_row);
void show_nothing(struct trial *trial, const struct parameters *parameters);

#endif

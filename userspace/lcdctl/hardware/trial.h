/* SPDX-License-Identifier: GPL-2.0-only */
/* A trial: a panel driven from user space, with the driver's own render and plan. */
#ifndef LCDCTL_TRIAL_H
#define LCDCTL_TRIAL_H

#include "boards.h"

/* The first member of each way of reaching a panel. Its functions exit on failure. */
struct trial {
	struct hd44780_model model;
	u32 execution_ns[HD44780_OP_KINDS];
	void (*set_light)(struct trial *trial, bool high);
	void (*send)(struct trial *trial, int chip, struct hd44780_op op);
};

/* Each font ROM has other signs at these two codes. */
#define ROM_TEST_ROW	"ROM: \xb2\xdf"
#define TESTED_ROMS	4

extern const struct rom_test {
	enum hd44780_charset charset;
	const char *signs;
} rom_tests[TESTED_ROMS];

void start_trial(struct trial *trial, const struct parameters *parameters);
char *pattern_row(const struct hd44780_geometry *geometry, int row);
void show_pattern(struct trial *trial, const struct parameters *parameters, const char *first_row);
void show_nothing(struct trial *trial, const struct parameters *parameters);

#endif

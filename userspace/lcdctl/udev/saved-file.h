/* SPDX-License-Identifier: GPL-2.0-only */
/* The rules file of lcdctl save. */
#ifndef LCDCTL_UDEV_SAVED_FILE_H
#define LCDCTL_UDEV_SAVED_FILE_H

#include "rules.h"

/* After setup's rule, so that what is saved counts. */
#define SAVED_RULES	RULES_FOLDER "/62-hd44780-saved.rules"

struct setting {
	const char *name, *usual;
};

extern const struct setting saved_settings[];

bool replace_saved_lines(const char *match, const char *only, const char *lines);
void forget_saved_setting(const char *device, const char *name);

#endif

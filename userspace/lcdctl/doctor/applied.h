/* SPDX-License-Identifier: GPL-2.0-only */
/* Checking that the running system has the displays that config.txt describes. */
#ifndef LCDCTL_DOCTOR_APPLIED_H
#define LCDCTL_DOCTOR_APPLIED_H

#include "../config/config.h"

bool check_old_config(const char *config, const struct config_line *lines,
		      const struct config_line *old_lines, const char *path);
bool check_config_is_applied(const struct config_line *lines, const char *path);

#endif

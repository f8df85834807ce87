/* SPDX-License-Identifier: GPL-2.0-only */
/* Checking that the running system has the displays that config.txt describes. */
#ifndef LCDCTL_DOCTOR_APPLIED_H
#define LCDCTL_DOCTOR_APPLIED_H

#include "../config/config.h"

bool check_config_is_applied(const char *config, const char *path);

#endif

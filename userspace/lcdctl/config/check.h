/* SPDX-License-Identifier: GPL-2.0-only */
/* Checking the displays' lines in config.txt. */
#ifndef LCDCTL_CONFIG_CHECK_H
#define LCDCTL_CONFIG_CHECK_H

#include "config.h"

bool has_display_line(const struct config_line *lines);
bool check_config(const char *path, const struct config_line *lines, bool other_machine);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Checking the parameters on a display's line in config.txt. */
#ifndef LCDCTL_CONFIG_WORDS_H
#define LCDCTL_CONFIG_WORDS_H

#include "config.h"

bool check_parameter_list(const struct config_line *line, struct parameters *parameters);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Warning of GPIO lines that config.txt gives to another function. */
#ifndef LCDCTL_CONFIG_PINS_H
#define LCDCTL_CONFIG_PINS_H

#include "config.h"

bool warn_of_pin_conflicts(const struct config_line *lines, const struct board *board,
			   const struct parameters *parameters);
bool warn_of_all_pin_conflicts(const struct config_line *lines);

#endif

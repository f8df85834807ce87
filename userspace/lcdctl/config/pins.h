/* SPDX-License-Identifier: GPL-2.0-only */
/* Warning of GPIO lines that config.txt gives to another function. */
#ifndef LCDCTL_CONFIG_PINS_H
#define LCDCTL_CONFIG_PINS_H

#include "../overlay/parameters.h"

void warn_of_pin_conflicts(const char *path, const int gpios[PINS]);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The Raspberry Pi that this runs on, if it is one. */
#ifndef LCDCTL_PI_H
#define LCDCTL_PI_H

#include <stdbool.h>

bool is_raspberry_pi(void);
const char *pi_model(void);
void require_gpio_on_header(const char *name, int gpio);

#endif

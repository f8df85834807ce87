/* SPDX-License-Identifier: GPL-2.0-only */
/* Facts about the Raspberry Pi that lcdctl runs on, if it runs on one. */
#ifndef LCDCTL_PI_H
#define LCDCTL_PI_H

#include <stdbool.h>

bool is_raspberry_pi(void);
const char *pi_model(void);
void require_gpio_on_header(const char *name, int gpio);

#endif

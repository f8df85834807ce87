/* SPDX-License-Identifier: GPL-2.0-only */
/* Facts about the Raspberry Pi that lcdctl runs on, if it runs on one. */
#ifndef LCDCTL_PI_H
#define LCDCTL_PI_H

#include "mistake.h"

#define LAST_HEADER_GPIO	27

bool is_raspberry_pi(void);
const char *pi_model(void);
struct mistake mistake_in_header_gpio(const char *name, int gpio);

#endif

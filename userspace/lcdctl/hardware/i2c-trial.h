/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel on an I2C board, driven from user space. Each function exits on failure. */
#ifndef LCDCTL_I2C_TRIAL_H
#define LCDCTL_I2C_TRIAL_H

#include "trial.h"

struct trial *i2c_trial(int bus, const struct board *board, const struct parameters *parameters);

#endif

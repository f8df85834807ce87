/* SPDX-License-Identifier: GPL-2.0-only */
/* Choosing the I2C bus on which "lcdctl setup" looks for the display. */
#ifndef LCDCTL_SETUP_BUS_H
#define LCDCTL_SETUP_BUS_H

#include "setup.h"

int bus_of_parameters(const struct parameters *parameters);
void choose_bus_or_die(struct setup *setup);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading back the parameters of a running display. @device is the sysfs folder of its I2C
 * or platform device.
 */
#ifndef LCDCTL_NODE_H
#define LCDCTL_NODE_H

#include "../overlay/parameters.h"
#include "plan/controller.h"

int rgb_address_of(const char *device);
bool read_node(const char *device, struct parameters *parameters);
const struct hd44780_controller *read_description(const char *device,
						  struct parameters *parameters);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* How a running display was described. @device is the folder of its device in sysfs. */
#ifndef LCDCTL_NODE_H
#define LCDCTL_NODE_H

#include "parameters.h"
#include "plan/controller.h"

bool read_node(const char *device, struct parameters *parameters);
const struct hd44780_controller *read_description(const char *device,
						  struct parameters *parameters);

#endif

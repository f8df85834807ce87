/* SPDX-License-Identifier: GPL-2.0-only */
/* Setting up an I2C display without a device tree, by means of a udev rule. */
#ifndef LCDCTL_SETUP_RULE_H
#define LCDCTL_SETUP_RULE_H

#include "setup.h"

const char *i2c_id(const struct setup *setup);
const char *what_needs_device_tree(const struct setup *setup, bool at_boot);
char *new_device_line(const struct setup *setup);
const char *attribute_value(const struct setup *setup, enum parameter which);
void require_rule_possible(const struct setup *setup);
bool read_rule_or_die(struct saved_display *saved);
void write_rule_or_die(const struct setup *setup);
bool remove_rule_or_die(bool second);

#endif

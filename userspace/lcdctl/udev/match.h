/* SPDX-License-Identifier: GPL-2.0-only */
/* The conditions by which a udev rule picks one I2C adapter or one display. */
#ifndef LCDCTL_UDEV_MATCH_H
#define LCDCTL_UDEV_MATCH_H

#include <stdbool.h>

/* Every rule that sets an attribute of a display begins with these conditions. */
#define ON_A_DISPLAY	"ACTION==\"add\", SUBSYSTEM==\"misc\""

char *adapter_match(int bus, bool by_port);
bool has_adapter_match(const char *rule, int bus);
bool has_identical_adapter(int bus);
char *i2c_display_match(int bus, int address, bool by_port);
char *display_match(const char *device);
bool is_match_for(const char *match, const char *device);

#endif

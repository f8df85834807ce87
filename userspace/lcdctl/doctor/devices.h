/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding displays in sysfs, and devices that no driver has bound to. */
#ifndef LCDCTL_DOCTOR_DEVICES_H
#define LCDCTL_DOCTOR_DEVICES_H

#include <stdbool.h>

bool folder_has(const char *folder, const char *name);
char *find_unbound_device(const char *alias);
char **find_displays(void);
char *find_unbound_display(void);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* What setup needs of lcdctl save. */
#ifndef LCDCTL_SAVE_H
#define LCDCTL_SAVE_H

/* @device is the folder in sysfs of the display's I2C or platform device. */
void forget_saved_setting(const char *device, const char *name);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Taking a running display from the driver for a while, so that lcdctl can drive the panel. */
#ifndef LCDCTL_RUNNING_BORROW_H
#define LCDCTL_RUNNING_BORROW_H

void borrow_display_or_die(const char *device);
void give_display_back(void);

#endif

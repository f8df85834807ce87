/* SPDX-License-Identifier: GPL-2.0-only */
/* The counters in /sys/kernel/debug/hd44780/. */
#ifndef HD44780_DEBUGFS_H
#define HD44780_DEBUGFS_H

#include "../update/panel.h"

/* The module's folder, which holds one folder for each display. */
extern struct dentry *hd44780_debugfs;

struct dentry *hd44780_debugfs_add(const char *name, struct hd44780_panel *panel);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* The counters in /sys/kernel/debug/hd44780/. Only the updater writes them, with no lock. */

#include <linux/debugfs.h>

#include "debugfs.h"

struct dentry *hd44780_debugfs;

struct dentry *hd44780_debugfs_add(const char *name, struct hd44780_panel *panel)
{
	struct dentry *folder = debugfs_create_dir(name, hd44780_debugfs);

	debugfs_create_ulong("instructions", 0444, folder, &panel->bus->instructions);
	debugfs_create_ulong("busy_timeouts", 0444, folder, &panel->bus->busy_timeouts);
	debugfs_create_ulong("bus_errors", 0444, folder, &panel->bus_errors);
	debugfs_create_ulong("refreshes", 0444, folder, &panel->refreshes);
	debugfs_create_ulong("repairs", 0444, folder, &panel->repairs);
	debugfs_create_bool("reading", 0444, folder, &panel->bus->polling);
	return folder;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* Checking that the firmware can find the file of a display's overlay. */
#ifndef LCDCTL_CONFIG_OVERLAY_FILE_H
#define LCDCTL_CONFIG_OVERLAY_FILE_H

#include "config.h"

#define PREFIXES_MAX	16

/**
 * struct prefixes - the values that os_prefix or overlay_prefix may have, given the filters
 * @values: the value if no doubtful filter applies, and then the others
 * @count: the number of @values
 */
struct prefixes {
	const char *values[PREFIXES_MAX];
	int count;
};

/**
 * struct overlay_folders - where the firmware may look for overlays
 * @boot: the folder of config.txt, where the boot partition is mounted
 * @os: the values of os_prefix
 * @overlay: the values of overlay_prefix
 */
struct overlay_folders {
	const char *boot;
	struct prefixes os, overlay;
};

struct overlay_folders find_overlay_folders(const char *path, const struct config_line *lines);
bool check_overlay_file(const struct config_line *line, const struct overlay_folders *folders,
			bool other_machine);

#endif

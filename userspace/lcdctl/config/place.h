/* SPDX-License-Identifier: GPL-2.0-only */
/* Choosing the file in which the lines of "lcdctl setup" survive a system update. */
#ifndef LCDCTL_CONFIG_PLACE_H
#define LCDCTL_CONFIG_PLACE_H

#include <stdbool.h>

/* Debian regenerates config.txt at each kernel update, and appends this file to it. */
#define DEBIAN_CUSTOM	"/etc/default/raspi-firmware-custom"

bool says_not_to_edit(const char *path);
bool is_made_by_debian(const char *path);
const char *file_for_block(const char *path, bool second);

#endif

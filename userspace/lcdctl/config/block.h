/* SPDX-License-Identifier: GPL-2.0-only */
/* Adding and removing the lines that "lcdctl setup" keeps in config.txt. */
#ifndef LCDCTL_CONFIG_BLOCK_H
#define LCDCTL_CONFIG_BLOCK_H

#include "../overlay/parameters.h"

bool write_config_block_or_die(const char *path, bool other_machine, const char *overlay,
			       const struct parameters *parameters);
bool remove_config_block_or_die(const char *path, bool other_machine, bool second);

#endif

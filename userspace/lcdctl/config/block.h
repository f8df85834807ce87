/* SPDX-License-Identifier: GPL-2.0-only */
/* Adding and removing the lines that "lcdctl setup" keeps in config.txt. */
#ifndef LCDCTL_CONFIG_BLOCK_H
#define LCDCTL_CONFIG_BLOCK_H

#include "../hardware/parameters.h"

bool write_config_block(const char *path, bool elsewhere, const char *overlay,
			const struct parameters *parameters);
bool remove_config_block(const char *path, bool elsewhere, bool second);

#endif

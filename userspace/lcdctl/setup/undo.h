/* SPDX-License-Identifier: GPL-2.0-only */
/* Removing what "lcdctl setup" has saved. @named_config is the file from --config, or NULL. */
#ifndef LCDCTL_SETUP_UNDO_H
#define LCDCTL_SETUP_UNDO_H

#include <stdbool.h>

bool remove_from_config(const char *named_config, bool second);
bool remove_from_rules(const char *named_config, bool second);
void undo_setup(const char *named_config, const char *path);

#endif

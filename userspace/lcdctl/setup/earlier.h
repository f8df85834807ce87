/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding a display that an earlier run of "lcdctl setup" has saved. */
#ifndef LCDCTL_SETUP_EARLIER_H
#define LCDCTL_SETUP_EARLIER_H

#include "../running/device.h"
#include "setup.h"

struct saved_display find_saved_display(const char *config, bool search_rules, bool second,
					const char *first_path);
bool find_recipe(const struct saved_display *saved, struct recipe *recipe);

#endif

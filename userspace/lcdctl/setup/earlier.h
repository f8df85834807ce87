/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding a display that an earlier run of "lcdctl setup" has saved. */
#ifndef LCDCTL_SETUP_EARLIER_H
#define LCDCTL_SETUP_EARLIER_H

#include "../running/device.h"
#include "../udev/saved-file.h"
#include "setup.h"

struct saved_display find_saved_display(const char *config, bool search_rules, bool second,
					const char *first_path);
const char *value_at_boot(const struct saved_display *saved, const struct saved_setting *setting);
bool find_recipe(const struct saved_display *saved, struct recipe *recipe);

#endif

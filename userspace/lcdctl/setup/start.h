/* SPDX-License-Identifier: GPL-2.0-only */
/* Starting and stopping a display in the running system. */
#ifndef LCDCTL_SETUP_START_H
#define LCDCTL_SETUP_START_H

#include "setup.h"

enum start_result { STARTED, STARTS_AT_BOOT, FAILED };

bool prepare_to_start(bool second);
void pause_display(const char *device);
void remove_display(const struct saved_display *saved);
enum start_result start_display(const struct setup *setup, const char **device);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Giving the running system the display that has been set up. Whatever start_display() has
 * changed is undone when the program exits, unless keep_display() is called first.
 */
#ifndef LCDCTL_SETUP_START_H
#define LCDCTL_SETUP_START_H

#include "setup.h"

/**
 * enum start_result - the outcome of start_display()
 * @STARTED: the display runs with the new parameters
 * @STARTS_AT_BOOT: nothing is wrong, but this system can only start the display by rebooting
 * @FAILED: the display did not start, and the cause has been printed
 */
enum start_result { STARTED, STARTS_AT_BOOT, FAILED };

enum start_result start_display(const struct setup *setup, const char **path);
bool keep_display(const struct setup *setup, const char *path);

#endif

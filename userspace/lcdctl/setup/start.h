/* SPDX-License-Identifier: GPL-2.0-only */
/* Starting and stopping a display in the running system. */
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

bool prepare_to_start(bool second);
void unbind_until_exit(const char *device);
void try_to_remove_display(const struct saved_display *saved);
enum start_result start_display(const struct setup *setup, const char **path);

#endif

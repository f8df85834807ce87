/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands that get a display working, and keep it working after a reboot. */
#ifndef LCDCTL_SETUP_COMMANDS_H
#define LCDCTL_SETUP_COMMANDS_H

#include "../common/command.h"

extern const struct command setup_command;
extern const struct command save_command;
extern const struct command wiring_command;

#endif

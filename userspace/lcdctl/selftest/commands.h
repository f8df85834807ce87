/* SPDX-License-Identifier: GPL-2.0-only */
/* The command with which the owner of a display tests it. */
#ifndef LCDCTL_SELFTEST_COMMANDS_H
#define LCDCTL_SELFTEST_COMMANDS_H

#include "../common/command.h"

extern const struct command selftest_command;

#endif

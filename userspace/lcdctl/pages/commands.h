/* SPDX-License-Identifier: GPL-2.0-only */
/* The command that shows a folder of files. */
#ifndef LCDCTL_PAGES_COMMANDS_H
#define LCDCTL_PAGES_COMMANDS_H

#include "../common/command.h"

extern const struct command pages_command;

#endif

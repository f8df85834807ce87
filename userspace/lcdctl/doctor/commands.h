/* SPDX-License-Identifier: GPL-2.0-only */
/* The command that says why a display does not work. */
#ifndef LCDCTL_DOCTOR_COMMANDS_H
#define LCDCTL_DOCTOR_COMMANDS_H

#include "../common/command.h"

extern const struct command doctor_command;

#endif

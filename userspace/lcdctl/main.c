// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: the table of commands, in the order of the help. */

#include "bridge/commands.h"
#include "doctor/commands.h"
#include "draw/commands.h"
#include "selftest/commands.h"
#include "setup/commands.h"

static const struct command *const commands[] = {
	&print_command,
	&clear_command,
	&glyph_command,
	&bar_command,
	&big_command,
	&show_command,
	&bridge_command,
	&setup_command,
	&save_command,
	&doctor_command,
	&selftest_command,
	&wiring_command,
	NULL
};

int main(int argc, char **argv)
{
	return run_command_line(commands, argc, argv);
}

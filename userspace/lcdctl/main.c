// SPDX-License-Identifier: GPL-2.0-only
/*
 * The entry point of lcdctl, the command-line tool for HD44780 displays. Each command is
 * defined in a file of its own, together with its options and its help.
 */

#include "bridge/commands.h"
#include "doctor/commands.h"
#include "draw/commands.h"
#include "pages/commands.h"
#include "selftest/commands.h"
#include "setup/commands.h"

/* "lcdctl --help" lists the commands in this order. */
static const struct command *const commands[] = {
	&print_command,
	&clear_command,
	&glyph_command,
	&bar_command,
	&big_command,
	&pages_command,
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

/* SPDX-License-Identifier: GPL-2.0-only */
/* What each command's file tells main.c about itself. */
#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#include "text.h"

/**
 * struct command_option - one option; a list of them ends with an empty one
 * @name: what follows "--"
 * @letter: its short form, or 0
 * @value: for an option that takes a value, where that goes
 * @flag: for one that takes none, what becomes true
 *
 * Options may stand before the command. So two commands with an option of one
 * name must agree on its letter, and on whether it takes a value.
 */
struct command_option {
	const char *name;
	char letter;
	const char **value;
	bool *flag;
};

/**
 * struct command - one command
 * @name: as it is typed
 * @synopsis: what follows the name, for the help
 * @purpose: one sentence for the help
 * @example: arguments for the help's example
 * @options: those that it takes beside --device, --help and --version, or NULL
 * @print_details: adds to the help for this command alone, or NULL
 * @run: is given the display's device and the words that are no options, up to
 *	a NULL. Returns the exit status.
 */
struct command {
	const char *name;
	const char *synopsis;
	const char *purpose;
	const char *example;
	const struct command_option *options;
	void (*print_details)(void);
	int (*run)(const char *device, char **words);
};

int run_command_line(const struct command *const *commands, int argc, char **argv);

#endif

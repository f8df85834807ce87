/* SPDX-License-Identifier: GPL-2.0-only */
/* The description that each command gives of itself, for the table in main.c. */
#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#include "text.h"

/**
 * struct command_option - one option of a command; an empty one ends a list
 * @name: the long form, without its "--"
 * @letter: the short form, or 0
 * @value: where the option's value is stored, if it takes one
 * @flag: the variable that is set to true, if the option takes no value
 * @help: one sentence for the command's help
 *
 * Options may stand before the command. So two commands with an option of one name must agree
 * on its letter, and on whether it takes a value.
 */
struct command_option {
	const char *name;
	char letter;
	const char **value;
	bool *flag;
	const char *help;
};

/**
 * struct command - one command of lcdctl
 * @name: the name that the user types
 * @synopsis: the arguments that follow the name, for the help
 * @purpose: one sentence for the help
 * @example: the arguments of the help's example
 * @options: the options that it takes beside --device, --help and --version, or NULL
 * @print_details: prints more help when the user asks about this command alone; may be NULL
 * @run: carries out the command and returns the exit status. It gets the path of the display's
 *	device, and the words that are not options, ended with a NULL.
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

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Parsing the command line. This file finds the command, stores its options, and runs it or
 * prints its help.
 */

#include <getopt.h>

#include "command.h"

/* This many options may exist in all the commands together. */
#define OPTIONS_MAX	32
/* getopt_long() returns this for a word that is not an option. */
#define PLAIN_WORD	1
/* For an option with no short form, getopt_long() returns this plus the option's index. */
#define NO_LETTER	256

/**
 * struct known_options - the options of all commands, and those that the user gave
 * @list: the long options, for getopt_long()
 * @given: for each of @list, its value, or "" for a flag, or NULL if it was not given
 * @letters: the short options, for getopt_long()
 * @count: the number of entries in @list
 *
 * Options may come before the command's name, so all must be known before parsing begins.
 */
struct known_options {
	struct option list[OPTIONS_MAX + 1];
	const char *given[OPTIONS_MAX];
	struct string letters;
	int count;
};

static const char *device = "/dev/lcd";
static bool help, version;

static const struct command_option shared_options[] = {
	{ "device", 'd', .value = &device },
	{ "help", 'h', .flag = &help },
	{ "version", .flag = &version },
	{ }
};

/* Return the index of the option @name in @known, or -1. */
static int option_index(const struct known_options *known, const char *name)
{
	for (int i = 0; i < known->count; i++)
		if (!strcmp(known->list[i].name, name))
			return i;
	return -1;
}

/* Add a list of options, which may be NULL, to @known. Commands may share an option. */
static void add_options(struct known_options *known, const struct command_option *option)
{
	for (; option && option->name; option++) {
		if (option_index(known, option->name) >= 0)
			continue;

		known->list[known->count] = (struct option){
			.name = option->name,
			.has_arg = option->value ? required_argument : no_argument,
			.val = option->letter ?: NO_LETTER + known->count,
		};
		known->count++;
		if (option->letter)
			append(&known->letters, "%c%s", option->letter, option->value ? ":" : "");
	}
}

/* Tell whether @word only looks like an option. "-5°C" and "--:--" begin with no letter. */
static bool is_dashed_text(const char *word)
{
	if (!word || *word != '-' || !strcmp(word, "--"))
		return false;
	return !isalpha(word[starts_with(word, "--") ? 2 : 1]);
}

/*
 * Record the options of @argv in @known->given. The other words are moved up to begin at
 * @argv[1], and end with a NULL. An unknown option is a usage error.
 */
static void split_arguments(struct known_options *known, int argc, char **argv)
{
	char **word = argv + 1;

	for (;;) {
		int found;

		if (is_dashed_text(argv[optind])) {
			*word++ = argv[optind++];
			continue;
		}

		found = getopt_long(argc, argv, known->letters.text, known->list, NULL);
		if (found < 0)
			break;
		if (found == '?')
			usage_error("bad option. To give text that begins with a dash, put -- before the text");
		if (found == PLAIN_WORD)
			*word++ = optarg;
		for (int i = 0; i < known->count; i++)
			if (known->list[i].val == found)
				known->given[i] = optarg ?: "";
	}
	memmove(word, argv + optind, (argc + 1 - optind) * sizeof(*argv));
}

/*
 * Store the value of each given option of this list in its variable, and remove it from
 * @known->given. An option that is left there in the end belongs to some other command.
 */
static void store_options(struct known_options *known, const struct command_option *option)
{
	for (; option && option->name; option++) {
		const char **given = &known->given[option_index(known, option->name)];

		if (*given && option->value)
			*option->value = *given;
		else if (*given)
			*option->flag = true;
		*given = NULL;
	}
}

static const struct command *find_command_or_die(const struct command *const *commands,
						 const char *name)
{
	for (; *commands; commands++)
		if (!strcmp((*commands)->name, name))
			return *commands;
	usage_error("there is no command \"%s\"", name);
}

static void print_options(const struct command_option *option)
{
	for (; option && option->name; option++)
		printf("    %-3s --%-9s %s\n", option->letter ? format("-%c,", option->letter) : "",
		       option->name, option->help);
}

/* Print the help for the command @only, or for all commands if @only is NULL. */
static void print_help(const struct command *const *commands, const struct command *only)
{
	puts("Usage: lcdctl [--device /dev/lcdN] COMMAND ...");
	puts("       lcdctl --version");
	for (; *commands; commands++) {
		const struct command *command = *commands;

		if (only && command != only)
			continue;
		printf("\n%s %s\n    %s\n", command->name, command->synopsis, command->purpose);
		printf("    Example: lcdctl %s %s\n", command->name, command->example);
		if (only)
			print_options(command->options);
		if (only && command->print_details)
			command->print_details();
	}
	if (!only)
		puts("\nhelp [COMMAND]\n    Show this help, or the help for one command.");
	puts("\nRows count from 0. Put -- before text that looks like an option.");
	puts("Exit status: 0 done, 1 trouble with the display or the input, 2 bad usage.");
}

/* Run the one of @commands that @argv names, and return the exit status. A NULL ends @commands. */
int run_command_line(const struct command *const *commands, int argc, char **argv)
{
	struct known_options known = { .letters = EMPTY_STRING };
	const struct command *command = NULL;

	/* The dash has getopt_long() return the plain words too, in their order. */
	append(&known.letters, "-");
	add_options(&known, shared_options);
	for (int i = 0; commands[i]; i++)
		add_options(&known, commands[i]->options);
	split_arguments(&known, argc, argv);
	store_options(&known, shared_options);

	if (version) {
		puts("lcdctl " VERSION);
		return 0;
	}
	if (argv[1] && !strcmp(argv[1], "help")) {
		help = true;
		argv++;
	}
	if (argv[1] && strcmp(argv[1], "help"))
		command = find_command_or_die(commands, argv[1]);
	if (help) {
		print_help(commands, command);
		return 0;
	}
	if (!command)
		usage_error("a command is missing");

	store_options(&known, command->options);
	for (int i = 0; i < known.count; i++)
		if (known.given[i])
			usage_error("%s takes no --%s", command->name, known.list[i].name);
	return command->run(device, argv + 2);
}

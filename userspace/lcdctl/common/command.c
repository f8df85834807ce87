// SPDX-License-Identifier: GPL-2.0-only
/* The command line: finds the command, fills in its options, and runs it or prints its help. */

#include <getopt.h>

#include "command.h"

/* Room for the options of all commands together. */
#define OPTIONS_MAX	32
/* What getopt_long() returns for a word that is no option. */
#define PLAIN_WORD	1
/* And for an option with no letter: this plus its place in the list. */
#define NO_LETTER	256

/* Every command's options, since the command may come after them. */
struct known_options {
	struct option list[OPTIONS_MAX + 1];
	const char *given[OPTIONS_MAX];	/* each one's value; "" for a flag; or NULL */
	char *letters;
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

static int place_of(const struct known_options *known, const char *name)
{
	for (int i = 0; i < known->count; i++)
		if (!strcmp(known->list[i].name, name))
			return i;
	return -1;
}

static void learn_options(struct known_options *known, const struct command_option *option)
{
	for (; option && option->name; option++) {
		if (place_of(known, option->name) >= 0)
			continue;

		known->list[known->count] = (struct option){
			.name = option->name,
			.has_arg = option->value ? required_argument : no_argument,
			.val = option->letter ?: NO_LETTER + known->count,
		};
		known->count++;
		if (option->letter)
			known->letters = format("%s%c%s", known->letters, option->letter,
						option->value ? ":" : "");
	}
}

/* Every option begins with a letter, so "-5°C" and "--:--" are none. */
static bool is_dashed_text(const char *word)
{
	if (!word || *word != '-' || !strcmp(word, "--"))
		return false;
	return !isalpha(word[starts_with(word, "--") ? 2 : 1]);
}

/* Notes the options, and leaves the other words from @argv[1] on, ended with a NULL. */
static void split_arguments(struct known_options *known, int argc, char **argv)
{
	char **word = argv + 1;

	for (;;) {
		int found;

		if (is_dashed_text(argv[optind])) {
			*word++ = argv[optind++];
			continue;
		}

		found = getopt_long(argc, argv, known->letters, known->list, NULL);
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

/* Store those of these options that were given, and strike them from @known. */
static void hand_over(struct known_options *known, const struct command_option *option)
{
	for (; option && option->name; option++) {
		const char **given = &known->given[place_of(known, option->name)];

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

/* Of all the commands, if @only is NULL. */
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
		if (only && command->print_details)
			command->print_details();
	}
	if (!only)
		puts("\nhelp [COMMAND]\n    Show this help, or the help for one command.");
	puts("\nRows count from 0. Put -- before text that looks like an option.");
	puts("Exit status: 0 done, 1 trouble with the display or the input, 2 bad usage.");
}

/* @commands ends with a NULL. Returns the exit status. */
int run_command_line(const struct command *const *commands, int argc, char **argv)
{
	/* The dash has getopt_long() return the plain words too, in their order. */
	struct known_options known = { .letters = "-" };
	const struct command *command = NULL;

	learn_options(&known, shared_options);
	for (int i = 0; commands[i]; i++)
		learn_options(&known, commands[i]->options);
	split_arguments(&known, argc, argv);
	hand_over(&known, shared_options);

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

	hand_over(&known, command->options);
	for (int i = 0; i < known.count; i++)
		if (known.given[i])
			usage_error("%s takes no --%s", command->name, known.list[i].name);
	return command->run(device, argv + 2);
}

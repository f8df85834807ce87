// SPDX-License-Identifier: GPL-2.0-only
/* The words of a display's line in config.txt. The firmware skips one that it does not know. */

#include "../common/files.h"
#include "config.h"
#include "words.h"

/* The parameters of the machine's own tree, which any line may give too. */
#define BASE_PARAMETERS	"/sys/firmware/devicetree/base/__overrides__"

/* What other drivers and libraries call them. */
static const struct {
	const char *word;
	enum parameter meant;
} synonyms[] = {
	{ "address", ADDR }, { "i2c_addr", ADDR }, { "cols", WIDTH }, { "columns", WIDTH },
	{ "rows", HEIGHT }, { "lines", HEIGHT }, { "charmap", CHARSET }, { "rom", CHARSET },
};

/* Levenshtein's: the fewest letters to insert, delete or replace. */
static int distance_between(const char *one, const char *other)
{
	int length = strlen(other), costs[length + 1];

	for (int j = 0; j <= length; j++)
		costs[j] = j;
	for (; *one; one++) {
		int diagonal = costs[0]++;

		for (int j = 0; j < length; j++) {
			int replaced = diagonal + (tolower(*one) != other[j]);

			diagonal = costs[j + 1];
			costs[j + 1] = min(replaced, min(diagonal, costs[j]) + 1);
		}
	}
	return costs[length];
}

/* By its own name or by a synonym; or -1. */
static int parameter_meant(const char *word)
{
	for (int i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (!strcasecmp(word, synonyms[i].word))
			return synonyms[i].meant;
	return find_parameter(word);
}

/* 0 for a synonym, or for a whole part of the name, as "width" is of "display_width". */
static int distance_to(const char *word, int which)
{
	if (parameter_meant(word) == which ||
	    strcasestr(format("_%s_", parameter_name(which)), format("_%s_", word)))
		return 0;
	return distance_between(word, parameter_name(which));
}

static enum parameter nearest_parameter(const struct board *board, const char *word)
{
	int best = -1;

	for (int i = 0; i < PARAMETERS; i++)
		if (board->parameters & PARAMETER(i) &&
		    (best < 0 || distance_to(word, i) < distance_to(word, best)))
			best = i;
	return best;
}

/* A "dtparam" line below the overlay is as likely to be for the machine, such as "spi=on". */
static bool may_be_for_machine(const struct config_line *line, const struct board *board,
			       const char *name)
{
	if (exists(format(BASE_PARAMETERS "/%s", name)))
		return true;
	if (line->begins_overlay)
		return false;
	if (starts_with(name, "i2") && !starts_with(name, "i2c_addr"))
		return true;
	return parameter_meant(name) < 0 &&
	       3 * distance_to(name, nearest_parameter(board, name)) > (int)strlen(name);
}

static const struct board *board_with(enum parameter which)
{
	const struct board *board = boards;

	while (!(board->parameters & PARAMETER(which)))
		board++;
	return board;
}

static bool check_name(const struct config_line *line, const struct board *board, const char *name)
{
	int which = parameter_meant(name);
	bool foreign = which >= 0 && !(board->parameters & PARAMETER(which));

	if (!*name || (find_parameter(name) >= 0 && !foreign) ||
	    may_be_for_machine(line, board, name))
		return true;

	if (foreign)
		return complain(line,
				format("the overlay %s has no parameter %s.", board->overlay,
				       parameter_name(which)),
				format("It belongs to the overlay %s, for %s. Name that overlay, or remove the parameter.",
				       board_with(which)->overlay, board_with(which)->name));
	return complain(line, format("there is no parameter \"%s\".", name),
			format("The nearest is %s. \"lcdctl help setup\" lists them all.",
			       parameter_name(nearest_parameter(board, name))));
}

static bool is_message(const char *word)
{
	return find_parameter(word) == BOOT_MESSAGE || find_parameter(word) == SHUTDOWN_MESSAGE;
}

static char *trimmed(const char *text, int length)
{
	while (length && isblank(text[length - 1]))
		length--;
	for (; length && isblank(*text); length--)
		text++;
	return format("%.*s", length, text);
}

/* In a message, blanks and "=" are only text. */
static char *without_blanks(const char *text)
{
	char *tidy = "";

	while (*text) {
		int length = strcspn(text, "=,");
		char *name = trimmed(text, length);

		tidy = format("%s%s", tidy, name);
		text += length;
		length = is_message(name) ? (int)strcspn(text, ",") : 0;
		if (text[length])
			length++;
		tidy = format("%s%.*s", tidy, length, text);
		text += length;
	}
	return tidy;
}

static bool check_commas_in_messages(const struct config_line *line)
{
	char *words = format("%s", line->words), *word;

	while ((word = strsep(&words, ",")))
		if (is_message(word) && words && *words &&
		    find_parameter(without_blanks(words)) < 0 && words[strcspn(words, "=,")] != '=')
			return complain(line, "a comma ends the message.",
					"Write \\054 in the place of the comma.");
	return true;
}

/* On setup's command line, a space stands between two parameters. Here it does not. */
static bool check_word_is_whole(const struct config_line *line, const char *word)
{
	const char *value = strchr(word, '=');
	int which = find_parameter(word);
	char *end;

	if (is_message(word))
		return true;
	if (strpbrk(word, " \t"))
		return complain(line, format("the firmware takes \"%s\" for one word.", word),
				"Put a comma in the place of each space.");
	if (which < 0 || which == ADDR || !value || !isdigit(value[1]))
		return true;

	strtol(value + 1, &end, 0);
	return !*end || complain(line, format("%s is not a number.", word),
				 "Give each parameter one number, as in display_width=20,display_height=4.");
}

/* If one is wrong, says so and returns false. */
bool check_words(const struct config_line *line)
{
	const struct board *board = board_of_overlay(line->overlay);
	char *tidy = without_blanks(line->text), *words = format("%s", line->words), *word;

	if (!check_commas_in_messages(line))
		return false;
	if (strcmp(tidy, line->text))
		return complain(line, "it has a space beside \"=\" or \",\", which the firmware takes for a part of the word.",
				format("Write %s", tidy));

	while (board && (word = strsep(&words, ",")))
		if (!check_word_is_whole(line, word) ||
		    !check_name(line, board, format("%.*s", (int)strcspn(word, "="), word)))
			return false;
	return true;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checking the comma-separated parameters on a display's line in config.txt. Each "NAME" or
 * "NAME=VALUE" is called a word here. The firmware silently skips a word that it does not
 * know, so these checks look for typos and suggest what was meant.
 */

#include "../common/files.h"
#include "config.h"
#include "words.h"

/* This folder has a file for each parameter of the base device tree. Any line may set them. */
#define BASE_PARAMETERS	"/sys/firmware/devicetree/base/__overrides__"

/* Other drivers and libraries use these names for our parameters. */
static const struct {
	const char *word;
	enum parameter meant;
} synonyms[] = {
	{ "address", ADDR }, { "i2c_addr", ADDR }, { "cols", WIDTH }, { "columns", WIDTH },
	{ "rows", HEIGHT }, { "lines", HEIGHT }, { "charmap", CHARSET }, { "rom", CHARSET },
};

/*
 * Return the Levenshtein distance: the fewest letters to insert, delete or replace to turn
 * @one into @other. The case of @one is ignored, and @other must be in lower case.
 */
static int edit_distance(const char *one, const char *other)
{
	/*
	 * costs[j] is the distance from the part of @one seen so far to @other's first j
	 * letters.
	 */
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

/* Return the parameter that @word is the name or a synonym of, or -1. */
static int parameter_meant(const char *word)
{
	for (int i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (!strcasecmp(word, synonyms[i].word))
			return synonyms[i].meant;
	return find_parameter(word);
}

/*
 * Return how far @word is from the name of the parameter @which. The distance is 0 for a
 * synonym, and for a whole part of the name, as "width" is of "display_width".
 */
static int distance_to_parameter(const char *word, int which)
{
	if (parameter_meant(word) == which ||
	    strcasestr(format("_%s_", parameter_name(which)), format("_%s_", word)))
		return 0;
	return edit_distance(word, parameter_name(which));
}

/* Return the parameter of @board's overlay whose name is most like @word. */
static enum parameter nearest_parameter(const struct board *board, const char *word)
{
	int best = -1;

	for (int i = 0; i < PARAMETERS; i++)
		if (board->parameters & PARAMETER(i) &&
		    (best < 0 ||
		     distance_to_parameter(word, i) < distance_to_parameter(word, best)))
			best = i;
	return best;
}

/* A word counts as a typo if changing up to a third of its letters gives a parameter's name. */
static bool is_likely_typo(const struct board *board, const char *word)
{
	return 3 * distance_to_parameter(word, nearest_parameter(board, word)) <= (int)strlen(word);
}

/*
 * Return whether @name may be meant for the base device tree, and not for the display. A
 * "dtparam" line below the overlay often is, as in "dtparam=spi=on". On such a line, only a
 * name that resembles one of the display's parameters is taken to be the display's.
 */
static bool may_be_base_parameter(const struct config_line *line, const struct board *board,
				  const char *name)
{
	if (exists(format(BASE_PARAMETERS "/%s", name)))
		return true;
	if (line->begins_overlay)
		return false;
	/* The base tree has many parameters for I2C and I2S, but "i2c_addr" is a synonym. */
	if (starts_with(name, "i2") && !starts_with(name, "i2c_addr"))
		return true;
	return parameter_meant(name) < 0 && !is_likely_typo(board, name);
}

/* Return the first board whose overlay has the parameter @which. There always is one. */
static const struct board *first_board_with(enum parameter which)
{
	const struct board *board = boards;

	while (!(board->parameters & PARAMETER(which)))
		board++;
	return board;
}

/* Check that the overlay of @board, which @line belongs to, has a parameter called @name. */
static bool check_name(const struct config_line *line, const struct board *board, const char *name)
{
	int which = parameter_meant(name);
	bool of_other_overlay = which >= 0 && !(board->parameters & PARAMETER(which));

	if (find_parameter(name) >= 0 && !of_other_overlay)
		return true;
	if (!*name || may_be_base_parameter(line, board, name))
		return true;

	if (of_other_overlay)
		return reject_line(line,
				   format("the overlay %s has no parameter %s.", board->overlay,
					  parameter_name(which)),
				   format("It belongs to the overlay %s, for %s. Name that overlay, or remove the parameter.",
					  first_board_with(which)->overlay,
					  first_board_with(which)->name));
	return reject_line(line, format("there is no parameter \"%s\".", name),
			   format("The nearest is %s. \"lcdctl help setup\" lists them all.",
				  parameter_name(nearest_parameter(board, name))));
}

/*
 * Return whether @word sets the boot message or the shutdown message, whose values are free
 * text.
 */
static bool is_message(const char *word)
{
	return find_parameter(word) == BOOT_MESSAGE || find_parameter(word) == SHUTDOWN_MESSAGE;
}

/* Return a copy of the first @length characters of @text, without blanks at either end. */
static char *trimmed(const char *text, int length)
{
	while (length && isblank(text[length - 1]))
		length--;
	for (; length && isblank(*text); length--)
		text++;
	return format("%.*s", length, text);
}

/*
 * Return @text without the blanks beside each "=" and ",". The value of a message is left as
 * it is, because blanks and "=" are part of its text.
 */
static char *without_blanks(const char *text)
{
	struct string tidy = EMPTY_STRING;

	while (*text) {
		int length = strcspn(text, "=,");
		char *name = trimmed(text, length);

		append(&tidy, "%s", name);
		text += length;

		/* Copy the separator as it is. For a message, copy the whole value with it. */
		length = is_message(name) ? (int)strcspn(text, ",") : 0;
		if (text[length])
			length++;
		append(&tidy, "%.*s", length, text);
		text += length;
	}
	return tidy.text;
}

/* Return whether the list @words begins with a known parameter, or with any NAME=VALUE. */
static bool begins_with_parameter(const char *words)
{
	return find_parameter(without_blanks(words)) >= 0 || words[strcspn(words, "=,")] == '=';
}

/*
 * The firmware ends a value at the first comma. If what follows a message's comma is no
 * parameter, the user probably meant it as a part of the message.
 */
static bool check_commas_in_messages(const struct config_line *line)
{
	char *rest = format("%s", line->words), *word;

	while ((word = strsep(&rest, ",")))
		if (is_message(word) && rest && *rest && !begins_with_parameter(rest))
			return reject_line(line, "a comma ends the message.",
					   "Write \\054 in the place of the comma.");
	return true;
}

/*
 * Check that @word does not run two parameters together, and that a value which begins as a
 * number is one. Users copy the spaces between parameters from the command line of "lcdctl
 * setup", but config.txt needs commas. The address has a check of its own.
 */
static bool check_word(const struct config_line *line, const char *word)
{
	const char *value = strchr(word, '=');
	int which = find_parameter(word);
	char *end;

	if (is_message(word))
		return true;
	if (strpbrk(word, " \t"))
		return reject_line(line, format("the firmware takes \"%s\" for one word.", word),
				   "Put a comma in the place of each space.");
	if (which < 0 || which == ADDR || !value || !isdigit(value[1]))
		return true;

	strtol(value + 1, &end, 0);
	if (!*end)
		return true;
	return reject_line(line, format("%s is not a number.", word),
			   "Give each parameter one number, as in display_width=20,display_height=4.");
}

/* Check the parameters on @line, which begins or continues a display's overlay. */
bool check_parameter_list(const struct config_line *line)
{
	const struct board *board = board_of_overlay(line->overlay);
	char *tidy = without_blanks(line->text), *words = format("%s", line->words), *word;

	if (!check_commas_in_messages(line))
		return false;
	if (strcmp(tidy, line->text))
		return reject_line(line,
				   "it has a space beside \"=\" or \",\", which the firmware takes for a part of the word.",
				   format("Write %s", tidy));

	/*
	 * There is no @board for Raspberry Pi's own overlays, whose parameters are not known
	 * here.
	 */
	while (board && (word = strsep(&words, ",")))
		if (!check_word(line, word) ||
		    !check_name(line, board, format("%.*s", (int)strcspn(word, "="), word)))
			return false;
	return true;
}

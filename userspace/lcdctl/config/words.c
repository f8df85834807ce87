// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checking the comma-separated parameters on a display's line in config.txt. Each "NAME" or
 * "NAME=VALUE" is called a word here. The firmware silently skips a word that it cannot
 * use. This file splits a line as the firmware does, and ../overlay/ judges each name and value.
 */

#include "../common/files.h"
#include "../overlay/spelling.h"
#include "config.h"
#include "words.h"

/* This folder has a file for each parameter of the base device tree. Any line may set them. */
#define BASE_PARAMETERS	"/sys/firmware/devicetree/base/__overrides__"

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
	/* This base parameter for Bluetooth only looks like a misspelt "addr". */
	if (!strcmp(name, "bdaddr"))
		return true;
	/* The base tree has many parameters for I2C and I2S, but "i2c_addr" is a synonym. */
	if (starts_with(name, "i2") && !starts_with(name, "i2c_addr"))
		return true;
	return parameter_meant(name) < 0 && !is_likely_typo(board, name);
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
		length = is_message(find_parameter(name)) ? (int)strcspn(text, ",") : 0;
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
	int length = strcspn(words, "=,");

	return find_parameter(trimmed(words, length)) >= 0 || words[length] == '=';
}

/*
 * The firmware ends a value at the first comma. If what follows a message's comma is no
 * parameter, the user probably meant it as a part of the message.
 */
static bool check_commas_in_messages(const struct config_line *line)
{
	char *rest = format("%s", line->words), *word;

	while ((word = strsep(&rest, ",")))
		if (is_message(find_parameter(word)) && rest && *rest &&
		    !begins_with_parameter(rest))
			return reject_line(line, "a comma ends the message.",
					   "Write \\054 in the place of the comma.");
	return true;
}

/* Check one @word of @line, and add its value to @parameters. */
static bool check_word(const struct config_line *line, const struct board *board, const char *word,
		       struct parameters *parameters)
{
	const char *name = format("%.*s", (int)strcspn(word, "="), word);
	const char *value = strchr(word, '=');
	int which = find_parameter(word);

	/* Users copy the spaces between parameters from the command line of "lcdctl setup". */
	if (strpbrk(word, " \t") && !is_message(which))
		return reject_line(line, format("the firmware takes \"%s\" for one word.", word),
				   "Put a comma in the place of each space.");
	if (!check_no_mistake(line, mistake_in_characters(name)))
		return false;

	if (which < 0 || !(board->parameters & PARAMETER(which)))
		return !*name || may_be_base_parameter(line, board, name) ||
		       check_no_mistake(line, mistake_in_name(board, name));
	if (!value && descriptions[which].kind != SWITCH)
		return reject_line(line, format("%s has no value.", name),
				   format("Write %s= and its value, with no space.", name));
	/* A switch without a value is on. */
	return check_no_mistake(line, read_parameter(parameters, which, value ? value + 1 : "on"));
}

/* Check the parameters on @line, which is one of a display's lines, and add them to @parameters. */
bool check_parameter_list(const struct config_line *line, struct parameters *parameters)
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
		if (!check_word(line, board, word, parameters))
			return false;
	return true;
}

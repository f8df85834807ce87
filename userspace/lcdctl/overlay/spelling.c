// SPDX-License-Identifier: GPL-2.0-only
/* Finding the name that the user meant, and characters that only look like the right ones. */

#include "charset/decode.h"
#include "spelling.h"

/* A name that is this few letters from an overlay's is taken for a misspelling of it. */
#define OVERLAY_TYPOS_MAX	2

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
int parameter_meant(const char *word)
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
	const char *name = parameter_name(which), *part = strcasestr(name, word);
	const char *end = part ? part + strlen(word) : NULL;

	if (parameter_meant(word) == which)
		return 0;
	if (part && (part == name || part[-1] == '_') && (!*end || *end == '_'))
		return 0;
	return edit_distance(word, name);
}

/* Return the parameter of @board, or of any board if that is NULL, that is most like @word. */
static enum parameter nearest_parameter(const struct board *board, const char *word)
{
	int best = -1;

	for (int i = 0; i < PARAMETERS; i++)
		if ((!board || board->parameters & PARAMETER(i)) &&
		    (best < 0 ||
		     distance_to_parameter(word, i) < distance_to_parameter(word, best)))
			best = i;
	return best;
}

/* A word counts as a typo if changing up to a third of its letters gives a parameter's name. */
bool is_likely_typo(const struct board *board, const char *word)
{
	return 3 * distance_to_parameter(word, nearest_parameter(board, word)) <= (int)strlen(word);
}

/* Return the first board whose overlay has the parameter @which. There always is one. */
static const struct board *first_board_with(enum parameter which)
{
	const struct board *board = boards;

	while (!(board->parameters & PARAMETER(which)))
		board++;
	return board;
}

/* Explain that the overlay of @board lacks the parameter @which. */
struct mistake mistake_of_foreign_parameter(const struct board *board, enum parameter which)
{
	const struct board *other = first_board_with(which);

	return mistake_of(format("the overlay %s has no parameter %s.", board->overlay,
				 parameter_name(which)),
			  format("It belongs to the overlay %s, for %s. Name that overlay, or remove the parameter.",
				 other->overlay, other->name));
}

/* Check that the overlay of @board, or any overlay if that is NULL, has a parameter @name. */
struct mistake mistake_in_name(const struct board *board, const char *name)
{
	int which = parameter_meant(name);

	if (board && which >= 0 && !(board->parameters & PARAMETER(which)))
		return mistake_of_foreign_parameter(board, which);
	if (find_parameter(name) >= 0)
		return NO_MISTAKE;
	return mistake_of(format("there is no parameter \"%s\".", name),
			  format("The nearest is %s. \"lcdctl help setup\" lists them all.",
				 parameter_name(nearest_parameter(board, name))));
}

/*
 * Check that @word, such as "addr=0x27", is plain ASCII. Blogs turn the "x" between two digits
 * into a multiplication sign, and hyphens and quotes into typographic ones.
 */
struct mistake mistake_in_characters(const char *word)
{
	const char *cure = "It may have come with text from a web page. Type the word again.";
	const char *at = word, *rest;
	u16 character = 0;

	while (*at && isascii(*at))
		at++;
	if (!*at)
		return NO_MISTAKE;

	for (rest = at + 1; (*rest & 0xc0) == 0x80;)
		rest++;
	hd44780_decode_line(HD44780_CHARSET_A02, (const u8 *)at, rest - at, &character, 1);
	if (hd44780_is_raw(character))
		return mistake_of(format("\"%.*s\" is followed by the byte 0x%02x, which is not ASCII.",
					 (int)(at - word), word, (u8)*at), cure);
	if (starts_with(at, "×"))
		cure = format("Write %.*sx%s, with the letter x.", (int)(at - word), word, rest);
	return mistake_of(format("%s has the character \"%.*s\"%s, which is not ASCII.", word,
				 (int)(rest - at), at,
				 character ? format(" (U+%04X)", character) : ""), cure);
}

/*
 * Return the display overlay that @name is, or that it seems to be a misspelling of. Returns
 * NULL if @name resembles none of them.
 */
const char *overlay_meant(const char *name)
{
	const char *nearest = boards->overlay;

	/* These two are Raspberry Pi's own. */
	if (!strcasecmp(name, "hd44780-lcd"))
		return "hd44780-lcd";
	if (!strcasecmp(name, "hd44780-i2c-lcd"))
		return "hd44780-i2c-lcd";

	for (const struct board *board = boards; board->name; board++)
		if (edit_distance(name, board->overlay) < edit_distance(name, nearest))
			nearest = board->overlay;
	if (strstr(name, "44780") || edit_distance(name, nearest) <= OVERLAY_TYPOS_MAX)
		return nearest;
	return NULL;
}

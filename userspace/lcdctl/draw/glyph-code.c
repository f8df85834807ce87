// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a glyph in source code, such as an Arduino sketch, a Python script or ESPHome's
 * YAML. No language is really parsed. Instead, every list in the text is read:
 *
 *   in brackets of any kind   { 0x00, 0x0a, ... }  or  [ "01010", ... ]
 *   as a string of escapes    b'\x00\x0a...'
 *   as YAML items             - 0b01010
 *   as a list for each row    [ [0, 1, 0, 1, 0], ... ]
 *
 * A list with about as many numbers as a glyph has rows is a candidate. Since a list of
 * GPIO pins looks much the same, choose_list_or_die() weighs the candidates. A text with no
 * list at all is read as bare numbers.
 */

#include "glyph-code.h"
#include "screen/glyph-list.h"

#define LISTS_MAX	256
/* A message names the lines of this many lists at most. */
#define LINES_NAMED	8
/* A list's name is looked for in this many characters before it. */
#define NAME_REACH	256
/* A glyph may leave out its last row, which is the cursor's. */
#define MIN_ROWS	(HD44780_GLYPH_ROWS - 1)
#define SEPARATORS	", \t\n"
/* A word that is not a number gets this value, which no row can have. */
#define NOT_A_NUMBER	(~0UL)

/* The verdicts are ordered from the least to the most likely to be a glyph. */
enum verdict { PINS, PERHAPS_PINS, SINGLE_DOTS, GLYPH };

/**
 * struct list - a list of words in the text, read as the rows of a glyph
 * @at: where the list begins in the text
 * @count: the number of its words
 * @numbers: how many of those words begin as a number does
 * @prefixed: some word begins with 0x, 0b or B, or is a row in quotes
 * @of_single_dots: each row is a list of its own, with a 0 or a 1 for each dot
 * @bad: the first word that is not a valid row or is a row too many, or NULL
 * @bad_length: the length of the word at @bad
 * @rows: the values of the first words
 * @verdict: whether a candidate is a glyph or a list of pins
 */
struct list {
	const char *at;
	int count, numbers;
	bool prefixed, of_single_dots;
	const char *bad;
	int bad_length;
	u8 rows[HD44780_TALL_GLYPH_ROWS];
	enum verdict verdict;
};

/**
 * struct search - what has been found in the text so far
 * @glyph: the text, and the height of the glyph that is wanted
 * @lists: the candidates
 * @count: the number of candidates
 * @longest: the list with the most numbers, for the error message if there is no candidate
 * @dots: the latest run of lists that are each one row of single dots
 * @dots_end: where the last list of that run ends
 * @saw_bracket: the text has an opening bracket, so it is not just bare numbers
 */
struct search {
	struct glyph *glyph;
	struct list lists[LISTS_MAX];
	int count;
	struct list longest, dots;
	const char *dots_end;
	bool saw_bracket;
};

/* Append the row @value to @list. @word and @length are its place in the text, for messages. */
static void add_value(const struct glyph *glyph, struct list *list, const char *word, int length,
		      unsigned long value)
{
	if (!list->bad && (value > HD44780_GLYPH_DOTS || list->count == glyph->height)) {
		list->bad = word;
		list->bad_length = length;
	}
	if (list->count < glyph->height)
		list->rows[list->count] = value;
	list->count++;
}

/*
 * Return the value of a row that is drawn in quotes, such as "01010" or '.#.#.', or -1 if
 * @word is not one. Three zeroes may pad the row to a byte, as in "00001010".
 */
static long quoted_row_value(const char *word, int length)
{
	int marks = strspn(word + 1, DOT NO_DOT);
	long row = 0;

	if (!strchr("\"'", *word) || marks != length - 2 || word[length - 1] != *word)
		return -1;
	if (marks != GLYPH_COLUMNS && !(marks == 8 && starts_with(word + 1, "000")))
		return -1;
	for (int i = 1; i <= marks; i++)
		row = row << 1 | !!strchr(DOT, word[i]);
	return row;
}

/*
 * Append one word to @list. It may be 0x0e, 0b01110, Arduino's B01110 or a row in quotes. A
 * number with no prefix is read in @base.
 */
static void add_word(const struct glyph *glyph, struct list *list, const char *word, int length,
		     int base)
{
	long value = quoted_row_value(word, length);
	bool is_quoted = value >= 0;

	if (!is_quoted)
		value = hd44780_row_value(word, length, base);
	list->prefixed |= is_quoted || hd44780_row_prefix(word, length);
	if (is_quoted || isdigit(*word == 'B' ? word[1] : word[0]))
		list->numbers++;
	add_value(glyph, list, word, length, value < 0 ? NOT_A_NUMBER : (unsigned long)value);
}

/* Return the list of the words from @at up to @end. A number with no prefix is read in @base. */
static struct list read_list(const struct glyph *glyph, const char *at, const char *end, int base)
{
	struct list list = { .at = at };

	while ((at += strspn(at, SEPARATORS)) < end) {
		int length = min_t(long, strcspn(at, SEPARATORS), end - at);

		add_word(glyph, &list, at, length, base);
		at += length;
	}
	return list;
}

/* Keep @list as a candidate if it has a glyph's length, and most of its words are numbers. */
static void consider_list(struct search *search, const struct list *list)
{
	if (list->numbers > search->longest.numbers)
		search->longest = *list;
	if (list->count >= MIN_ROWS && list->count <= search->glyph->height &&
	    2 * list->numbers > list->count && search->count < LISTS_MAX)
		search->lists[search->count++] = *list;
}

/* Return the row that @list gives if it has a 0 or a 1 for each dot, or else -1. */
static int row_of_single_dots(const struct list *list)
{
	int row = 0;

	if (list->count != GLYPH_COLUMNS || list->bad)
		return -1;
	for (int i = 0; i < GLYPH_COLUMNS; i++) {
		if (list->rows[i] > 1)
			return -1;
		row = row << 1 | list->rows[i];
	}
	return row;
}

/* Consider what is in the brackets at @opening and @closing as a list, or as one row of a list. */
static void consider_brackets(struct search *search, const char *opening, const char *closing)
{
	struct list list = read_list(search->glyph, opening + 1, closing, 10);
	struct list *dots = &search->dots;
	int row = row_of_single_dots(&list);

	list.at = opening;
	if (row < 0) {
		consider_list(search, &list);
		return;
	}

	if (!dots->count || search->dots_end + strspn(search->dots_end, SEPARATORS) != opening) {
		consider_list(search, dots);
		*dots = (struct list){ .at = opening, .of_single_dots = true };
	}
	add_value(search->glyph, dots, opening, closing + 1 - opening, row);
	dots->numbers++;
	search->dots_end = closing + 1;
}

/*
 * Consider the string that opens at @quote as a list, if it has nothing but escapes, as in
 * Python's b'\x00\n' or C's "\x00\12". Return its closing quote, or @quote if the line has
 * none.
 */
static char *scan_string(struct search *search, char *quote)
{
	/* These are the letters of the escapes for the codes 7 to 13, in order. */
	static const char letters[] = "abtnvfr";
	struct list list = { .at = quote };
	char *at = quote + 1;

	while (*at != *quote && *at != '\n') {
		char *start = at++, digits[4] = {}, escape[4] = {};
		unsigned long value = NOT_A_NUMBER;
		int length = 0;

		if (*start == '\\' && *at != '\n') {
			/* sscanf() gets a copy, since it would measure all the rest of the text. */
			memcpy(escape, at, strnlen(at, sizeof(escape) - 1));
			if (sscanf(escape, "x%2[0-9a-fA-F]%n", digits, &length) == 1)
				value = strtoul(digits, NULL, 16);
			else if (sscanf(escape, "%3[0-7]%n", digits, &length) == 1)
				value = strtoul(digits, NULL, 8);
			else if (strchr(letters, *at))
				value = '\a' + (strchr(letters, *at) - letters);
			at += length ?: 1;
			list.numbers++;
		}
		add_value(search->glyph, &list, start, at - start, value);
	}
	if (*at != *quote)
		return quote;
	if (list.numbers == list.count)
		consider_list(search, &list);
	return at;
}

/*
 * If a comment begins at @at, overwrite it with spaces. Its newlines stay, so that line
 * numbers remain true. "#define" is not a comment, since a macro may hold the array.
 */
static void blank_comment(char *at)
{
	char *end = at;

	if (starts_with(at, "/*")) {
		end = strstr(at + 2, "*/");
		end = end ? end + 2 : strchr(at, '\0');
	} else if (starts_with(at, "//") || (*at == '#' && !starts_with(at, "#define"))) {
		end = strchr(at, '\n');
	}
	for (; at < end; at++)
		if (*at != '\n')
			*at = ' ';
}

/*
 * Consider each string and each innermost pair of brackets as a list, except the arguments
 * of a call. Comments are blanked on the way. Exit if the only list is never closed.
 */
static void scan_brackets_or_die(struct search *search)
{
	char *text = search->glyph->text, *opening = NULL;

	for (char *at = text; *at; at++) {
		blank_comment(at);
		if (*at == '"' || *at == '\'') {
			at = scan_string(search, at);
		} else if (strchr("{[(", *at)) {
			bool is_call = *at == '(' && at > text && isalnum(at[-1]);

			opening = is_call ? NULL : at;
			search->saw_bracket = true;
		} else if (strchr("}])", *at) && opening) {
			consider_brackets(search, opening, at);
			opening = NULL;
		}
	}
	consider_list(search, &search->dots);
	if (opening && !search->count)
		errx(EXIT_TROUBLE, "%s: the array is not closed", search->glyph->source);
}

/* If @line is a YAML item that could be a row, such as "- 0b01010", return its value's start. */
static const char *yaml_item(const char *line)
{
	const char *word;

	line += strspn(line, " \t");
	if (strncmp(line, "- ", 2))
		return NULL;
	word = line + 1 + strspn(line + 1, " ");
	line = word + strcspn(word, " \t\n");
	if (!isdigit(*word) && quoted_row_value(word, line - word) < 0)
		return NULL;
	return line[strspn(line, " \t")] == '\n' ? word : NULL;
}

/* Tell whether @text has enough YAML items for a glyph. Their dashes could pass for a picture. */
bool is_yaml_list(const char *text)
{
	int items = 0;

	for (; *text; text = strchr(text, '\n') + 1)
		if (yaml_item(text))
			items++;
	return items >= MIN_ROWS;
}

/* Consider each run of YAML items as a list. An empty line does not end a run. */
static void scan_yaml(struct search *search)
{
	struct list list = {};

	for (const char *line = search->glyph->text; *line; line = strchr(line, '\n') + 1) {
		const char *word = yaml_item(line);

		if (word) {
			list.at = list.at ?: word;
			add_word(search->glyph, &list, word, strcspn(word, " \t\n"), 10);
		} else if (line[strspn(line, " \t")] != '\n') {
			consider_list(search, &list);
			list = (struct list){};
		}
	}
	consider_list(search, &list);
}

/* Read a text that has only numbers, as the glyph attributes do. */
static struct list read_bare_list(const struct glyph *glyph)
{
	struct list list = { .at = glyph->text };
	bool could_be_decimal;
	int base = hd44780_list_base(glyph->text, &could_be_decimal);

	if (could_be_decimal)
		warnx("%s: the numbers could be hex or decimal, and are read as hex. For decimal, put them in {braces}",
		      glyph->source);
	list.count = hd44780_parse_glyph_list(glyph->text, list.rows, glyph->height);
	if (list.count >= 0)
		return list;

	/* This finds the word that is at fault, and reads rows in quotes. */
	return read_list(glyph, glyph->text, strchr(glyph->text, '\0'), base);
}

/* Return the name that @list is given, or "": "heart" for "byte heart[8] = {" or "heart: [". */
static char *list_name(const struct glyph *glyph, const struct list *list)
{
	const char *limit = list->at - min_t(long, list->at - glyph->text, NAME_REACH);
	const char *end = list->at, *start;

	/* Go back to the "=" or ":" of this statement, which may end the line above. */
	while (end > limit && !strchr("=:;\n", end[-1]))
		end--;
	while (end > limit && isspace(end[-1]))
		end--;
	if (end == limit || !strchr("=:", end[-1]))
		return "";

	/* Go back over that sign, and over an array's size, to the end of the name. */
	while (end > limit && strchr("=: \t", end[-1]))
		end--;
	if (end > limit && end[-1] == ']')
		while (end > limit && *end != '[')
			end--;
	for (start = end; start > limit && (isalnum(start[-1]) || start[-1] == '_');)
		start--;
	return format("%.*s", (int)(end - start), start);
}

/* Return the arguments of all calls such as createChar() or create_char(), one call a line. */
static char *arguments_of_definitions(const char *text)
{
	struct string arguments = EMPTY_STRING;

	while ((text = strcasestr(text, "char("))) {
		int length = strcspn(text, ")\n");

		append(&arguments, "%.*s\n", length, text);
		text += length;
	}
	return arguments.text;
}

/*
 * Tell a glyph from a list of pins. Pins are written in decimal and are all different,
 * whereas a glyph's rows are seldom both. Where they are, the list's name and use decide.
 * @definitions is the result of arguments_of_definitions().
 */
static enum verdict classify_list(const struct glyph *glyph, const struct list *list,
				  const char *definitions)
{
	const char *name = list_name(glyph, list);

	if (list->of_single_dots)
		return SINGLE_DOTS;
	for (int i = 0; i < list->count; i++)
		if (list->prefixed || memchr(list->rows, list->rows[i], i))
			return GLYPH;
	if (strchr("'\"", *list->at) || (*name && strstr(definitions, name)))
		return GLYPH;
	return strcasestr(name, "pin") || strcasestr(name, "gpio") ? PINS : PERHAPS_PINS;
}

/*
 * Return the candidate that is meant as the glyph, and warn about those that are left out.
 * Only the candidates with the best verdict count. If they differ, the one is taken that
 * opens at the file's first "{" or, in a file with no braces, at its last "[". If none
 * opens there, nothing says which is meant, and that is an error. Users have stored files
 * that rely on those two places.
 */
static const struct list *choose_list_or_die(struct search *search)
{
	const struct glyph *glyph = search->glyph;
	const char *preferred_start = strchr(glyph->text, '{') ?: strrchr(glyph->text, '[');
	const char *definitions = arguments_of_definitions(glyph->text);
	struct list *end = search->lists + search->count, *list, *chosen = NULL;
	struct string lines = EMPTY_STRING;
	enum verdict best = PERHAPS_PINS;
	bool several = false;
	int count = 0;

	for (list = search->lists; list < end; list++) {
		list->verdict = classify_list(glyph, list, definitions);
		best = max(best, list->verdict);
	}
	for (list = search->lists; list < end; list++) {
		if (list->verdict != best)
			continue;
		if (++count <= LINES_NAMED)
			append(&lines, "%s%d", chosen ? ", " : "", line_of(glyph, list->at));
		several |= chosen && memcmp(chosen->rows, list->rows, sizeof(list->rows));
		if (!chosen || list->at == preferred_start)
			chosen = list;
	}
	if (count > LINES_NAMED)
		append(&lines, " and more");

	if (!chosen)
		errx(EXIT_TROUBLE, "%s: has no glyph in it, only a list of pins", glyph->source);
	if (several && chosen->at != preferred_start)
		errx(EXIT_TROUBLE, "%s: has several glyphs, on lines %s; give only one",
		     glyph->source, lines.text);
	if (several)
		warnx("%s: has several glyphs, on lines %s; taking that on line %d", glyph->source,
		      lines.text, line_of(glyph, chosen->at));

	for (list = search->lists; list < end && best > PERHAPS_PINS; list++)
		if (list->verdict == PERHAPS_PINS)
			warnx("%s, line %d: taken for pins, so this list is not used as the glyph",
			      glyph->source, line_of(glyph, list->at));
	return chosen;
}

/*
 * Set the rows of @glyph from the code in its text, or exit with what is wrong with the
 * list. @glyph->count stays 0 if the text has no list. Comments in the text are
 * overwritten.
 */
void parse_code(struct glyph *glyph)
{
	static struct search search;
	struct list list;

	search.glyph = glyph;
	scan_brackets_or_die(&search);
	scan_yaml(&search);
	if (search.count)
		list = *choose_list_or_die(&search);
	else if (search.saw_bracket || search.longest.count)
		list = search.longest;
	else
		list = read_bare_list(glyph);

	if (list.bad && list.count > glyph->height && list.numbers == list.count)
		errx(EXIT_TROUBLE, "%s, line %d: has %d rows, and a glyph has only %d",
		     glyph->source, line_of(glyph, list.at), list.count, glyph->height);
	if (list.bad)
		errx(EXIT_TROUBLE, "%s, line %d: \"%.*s\" is not a row of five dots", glyph->source,
		     line_of(glyph, list.bad), list.bad_length, list.bad);
	if (list.count && list.count < MIN_ROWS)
		errx(EXIT_TROUBLE, "%s: has only %d rows, and a glyph has %d", glyph->source,
		     list.count, glyph->height);

	glyph->count = list.count;
	memcpy(glyph->rows, list.rows, sizeof(glyph->rows));
}

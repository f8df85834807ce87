// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds a glyph in source code. Every list of numbers in the text is a candidate:
 * in brackets of any kind, as a string of escapes, as YAML items, or bare.
 */

#include "glyph-code.h"
#include "screen/parse.h"

#define LISTS_MAX	256
#define ROWS_LEAST	(HD44780_GLYPH_ROWS - 1)
#define BETWEEN		", \t\n"
#define DIGITS		"0123456789"

struct list {
	const char *at;
	int count, numbers;	/* its words, and those of them that begin as numbers do */
	bool prefixed;		/* one has 0x, 0b or B before it, or is in quotes */
	const char *bad;	/* the first that is no row, or is a row too many */
	int bad_length;
	u8 rows[HD44780_TALL_GLYPH_ROWS];
};

struct search {
	struct glyph *glyph;
	struct list lists[LISTS_MAX];	/* those with about as many numbers as a glyph */
	int count;
	struct list longest;		/* of all, to explain why there is none */
};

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

/* A row's marks in quotes, such as "01010" or '.#.#.'; or else -1. Zeroes may pad it to a byte. */
static long quoted_row(const char *word, int length)
{
	int marks = strspn(word + 1, DOT NO_DOT);
	long row = 0;

	if (!strchr("\"'", *word) || marks != length - 2 || word[length - 1] != *word ||
	    (marks != GLYPH_COLUMNS && (marks != 8 || strncmp(word + 1, "000", 3))))
		return -1;
	for (int i = 1; i <= marks; i++)
		row = row << 1 | !!strchr(DOT, word[i]);
	return row;
}

/* 0x0e, 0b01110 or Arduino's B01110; with no prefix, in @base. */
static void add_word(const struct glyph *glyph, struct list *list, const char *word, int length,
		     int base)
{
	int prefix = 0;
	unsigned long value;
	char *end;

	if (quoted_row(word, length) >= 0) {
		list->prefixed = true;
		list->numbers++;
		add_value(glyph, list, word, length, quoted_row(word, length));
		return;
	}

	if (!strncasecmp(word, "0x", 2)) {
		prefix = 2;
		base = 16;
	} else if (length > 2 && (*word == 'B' || !strncasecmp(word, "0b", 2))) {
		prefix = *word == 'B' ? 1 : 2;
		base = 2;
	}
	list->prefixed |= prefix;
	if (isdigit(*word == 'B' ? word[1] : word[0]))
		list->numbers++;

	value = strtoul(word + prefix, &end, base);
	if (end != word + length || length == prefix)
		value = ~0UL;
	add_value(glyph, list, word, length, value);
}

static struct list list_of(const struct glyph *glyph, const char *at, const char *end, int base)
{
	struct list list = { .at = at };

	while ((at += strspn(at, BETWEEN)) < end) {
		int length = min_t(long, strcspn(at, BETWEEN), end - at);

		add_word(glyph, &list, at, length, base);
		at += length;
	}
	return list;
}

static void add_candidate(struct search *search, const struct list *list)
{
	if (list->numbers > search->longest.numbers)
		search->longest = *list;
	if (list->count >= ROWS_LEAST && list->count <= search->glyph->height &&
	    2 * list->numbers > list->count && search->count < LISTS_MAX)
		search->lists[search->count++] = *list;
}

/* Python's b'\x00\n' or C's "\x00\12". Returns the closing quote, or @quote if there is none. */
static char *scan_string(struct search *search, char *quote)
{
	static const char letters[] = "abtnvfr";
	struct list list = { .at = quote };
	char *at = quote + 1;

	while (*at != *quote && *at != '\n') {
		char *start = at++, digits[4] = {};
		unsigned long value = ~0UL;
		int length = 0;

		if (*start == '\\' && *at != '\n') {
			if (sscanf(at, "x%2[0-9a-fA-F]%n", digits, &length) == 1)
				value = strtoul(digits, NULL, 16);
			else if (sscanf(at, "%3[0-7]%n", digits, &length) == 1)
				value = strtoul(digits, NULL, 8);
			else if (strchr(letters, *at))
				value = '\a' + strchr(letters, *at) - letters;
			at += length ?: 1;
			list.numbers++;
		}
		add_value(search->glyph, &list, start, at - start, value);
	}
	if (*at != *quote)
		return quote;
	if (list.numbers == list.count)
		add_candidate(search, &list);
	return at;
}

/* Comments become spaces, so that line numbers stay true. A macro may hold an array. */
static char *blank_comment(char *at)
{
	char *end = at;

	if (!strncmp(at, "/*", 2))
		end = strstr(at + 2, "*/") ? strstr(at + 2, "*/") + 2 : strchr(at, '\0');
	else if (!strncmp(at, "//", 2) || (*at == '#' && strncmp(at, "#define", strlen("#define"))))
		end = strchr(at, '\n');
	for (char *blank = at; blank < end; blank++)
		*blank = *blank == '\n' ? '\n' : ' ';
	return at;
}

/* Each innermost pair of brackets, but for a call's. Returns whether there was any bracket. */
static bool scan_brackets(struct search *search)
{
	char *text = search->glyph->text, *opening = NULL;
	bool any = false;

	for (char *at = text; *blank_comment(at); at++) {
		if (*at == '"' || *at == '\'') {
			at = scan_string(search, at);
		} else if (strchr("{[(", *at)) {
			opening = *at == '(' && at > text && isalnum(at[-1]) ? NULL : at;
			any = true;
		} else if (strchr("}])", *at) && opening) {
			struct list list = list_of(search->glyph, opening + 1, at, 10);

			list.at = opening;
			add_candidate(search, &list);
			opening = NULL;
		}
	}
	if (opening && !search->count)
		errx(EXIT_TROUBLE, "%s: the array is not closed", search->glyph->source);
	return any;
}

/* The number on a line such as "  - 0b01010", or NULL. */
static const char *yaml_item(const char *line)
{
	const char *word;

	line += strspn(line, " \t");
	if (strncmp(line, "- ", 2))
		return NULL;
	word = line + 1 + strspn(line + 1, " ");
	line = word + strcspn(word, " \t\n");
	if (!isdigit(*word) && quoted_row(word, line - word) < 0)
		return NULL;
	return line[strspn(line, " \t")] == '\n' ? word : NULL;
}

bool is_yaml_list(const char *text)
{
	int items = 0;

	for (; *text; text = strchr(text, '\n') + 1)
		if (yaml_item(text))
			items++;
	return items >= ROWS_LEAST;
}

static void scan_yaml(struct search *search)
{
	struct list list = {};

	for (const char *line = search->glyph->text; *line; line = strchr(line, '\n') + 1) {
		const char *word = yaml_item(line);

		if (word) {
			list.at = list.at ?: word;
			add_word(search->glyph, &list, word, strcspn(word, " \t\n"), 10);
		} else if (line[strspn(line, " \t")] != '\n') {
			add_candidate(search, &list);
			list = (struct list){};
		}
	}
	add_candidate(search, &list);
}

/* Whether each word with no prefix has only these characters, and a length within these. */
static bool all_words(const char *text, const char *characters, int least, int most)
{
	for (int length; *(text += strspn(text, BETWEEN)); text += length) {
		length = strcspn(text, BETWEEN);
		if (length > 2 && (*text == 'B' || strchr("xXb", text[1])))
			continue;
		if ((int)strspn(text, characters) != length || length < least || length > most)
			return false;
	}
	return true;
}

static bool is_padded(const char *text)
{
	for (const char *zero = text; (zero = strchr(zero, '0')); zero++)
		if (isdigit(zero[1]) && (zero == text || strchr(BETWEEN, zero[-1])))
			return true;
	return false;
}

/* Numbers with nothing round them are hex, as in the attribute, unless they look otherwise. */
static struct list bare_list(const struct glyph *glyph)
{
	const char *text = glyph->text, *end = strchr(text, '\0');
	struct list hex = list_of(glyph, text, end, 16), decimal = list_of(glyph, text, end, 10);

	if (all_words(text, "01", GLYPH_COLUMNS, GLYPH_COLUMNS))
		return list_of(glyph, text, end, 2);

	if (all_words(text, DIGITS, 1, 2) && !is_padded(text)) {
		if (hex.bad || (strchr(text, ',') && !all_words(text, DIGITS, 2, 2)))
			return decimal;
		if (memcmp(hex.rows, decimal.rows, sizeof(hex.rows)))
			warnx("%s: the numbers could be hex or decimal, and are read as hex. For decimal, put them in {braces}",
			      glyph->source);
	} else if (hex.bad && !hd44780_parse_glyph(text, hex.rows, glyph->height)) {
		hex.bad = NULL;
		hex.count = glyph->height;
	}
	return hex;
}

/* What a list is called: the word before its "=" or ":". */
static char *name_of(const struct glyph *glyph, const struct list *list)
{
	const char *end = list->at, *start;

	while (end > glyph->text && !strchr("=:;\n", end[-1]))
		end--;
	while (end > glyph->text && isspace(end[-1]))
		end--;
	if (end == glyph->text || !strchr("=:", end[-1]))
		return "";

	while (end > glyph->text && strchr("=: \t", end[-1]))
		end--;
	if (end > glyph->text && end[-1] == ']')
		while (end > glyph->text && *end != '[')
			end--;
	for (start = end; start > glyph->text && (isalnum(start[-1]) || start[-1] == '_');)
		start--;
	return format("%.*s", (int)(end - start), start);
}

/* Whether a call such as createChar() or create_char() is given @name. */
static bool is_defined_as_glyph(const struct glyph *glyph, const char *name)
{
	for (const char *at = glyph->text; *name && (at = strcasestr(at, "char(")); at++)
		if (memmem(at, strcspn(at, ")\n"), name, strlen(name)))
			return true;
	return false;
}

enum verdict { PINS, PERHAPS_PINS, GLYPH };

/* Pins are decimal and all different. A glyph's rows are seldom both. */
static enum verdict pins_or_glyph(const struct glyph *glyph, const struct list *list)
{
	const char *name = name_of(glyph, list);

	for (int i = 0; i < list->count; i++)
		if (list->prefixed || memchr(list->rows, list->rows[i], i))
			return GLYPH;
	if (strchr("'\"", *list->at) || is_defined_as_glyph(glyph, name))
		return GLYPH;
	return strcasestr(name, "pin") || strcasestr(name, "gpio") ? PINS : PERHAPS_PINS;
}

/*
 * Of several glyphs, a file stands for its first pair of braces or else its last
 * pair of square brackets. If that is none of them, nothing says which is meant.
 */
static const struct list *choose_list_or_die(const struct search *search)
{
	const struct glyph *glyph = search->glyph;
	const char *usual = strchr(glyph->text, '{') ?: strrchr(glyph->text, '[');
	const struct list *end = search->lists + search->count, *list, *chosen = NULL;
	enum verdict best = PERHAPS_PINS;
	bool several = false;
	char *lines = "";

	for (list = search->lists; list < end; list++)
		best = max(best, pins_or_glyph(glyph, list));
	for (list = search->lists; list < end; list++) {
		if (pins_or_glyph(glyph, list) != best)
			continue;
		lines = format("%s%s%d", lines, chosen ? ", " : "", line_of(glyph, list->at));
		several |= chosen && memcmp(chosen->rows, list->rows, sizeof(list->rows));
		if (!chosen || list->at == usual)
			chosen = list;
	}

	if (!chosen)
		errx(EXIT_TROUBLE, "%s: has no glyph in it, only a list of pins", glyph->source);
	if (several && chosen->at != usual)
		errx(EXIT_TROUBLE, "%s: has several glyphs, on lines %s; give only one",
		     glyph->source, lines);
	if (several)
		warnx("%s: has several glyphs, on lines %s; taking that on line %d", glyph->source,
		      lines, line_of(glyph, chosen->at));

	for (list = search->lists; list < end && best == GLYPH; list++)
		if (pins_or_glyph(glyph, list) == PERHAPS_PINS)
			warnx("%s, line %d: taken for pins, so this list is not used as the glyph",
			      glyph->source, line_of(glyph, list->at));
	return chosen;
}

void parse_code(struct glyph *glyph)
{
	static struct search search;
	struct list list;
	bool bracketed;

	search.glyph = glyph;
	bracketed = scan_brackets(&search);
	scan_yaml(&search);
	if (search.count)
		list = *choose_list_or_die(&search);
	else
		list = bracketed || search.longest.count ? search.longest : bare_list(glyph);

	if (list.bad && list.count > glyph->height && list.numbers == list.count)
		errx(EXIT_TROUBLE, "%s, line %d: has %d rows, and a glyph has only %d",
		     glyph->source, line_of(glyph, list.at), list.count, glyph->height);
	if (list.bad)
		errx(EXIT_TROUBLE, "%s, line %d: \"%.*s\" is not a row of five dots", glyph->source,
		     line_of(glyph, list.bad), list.bad_length, list.bad);
	if (list.count && list.count < ROWS_LEAST)
		errx(EXIT_TROUBLE, "%s: has only %d rows, and a glyph has %d", glyph->source,
		     list.count, glyph->height);

	glyph->count = list.count;
	memcpy(glyph->rows, list.rows, sizeof(glyph->rows));
}

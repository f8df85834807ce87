// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading a glyph that is drawn as a picture, with a line for each row and a mark for each
 * dot, such as ".#.#.". Comments or a title may stand above the picture.
 */

#include "glyph-picture.h"

static void add_row(struct glyph *glyph, const char *at, unsigned long row)
{
	if (glyph->count == glyph->height)
		errx(EXIT_TROUBLE, "%s, line %d: a glyph has only %d rows", glyph->source,
		     line_of(glyph, at), glyph->height);
	glyph->rows[glyph->count++] = row;
}

/* Read the rows of @glyph from @picture, which is the place that find_picture() returned. */
void parse_picture(struct glyph *glyph, const char *picture)
{
	/* A blank is an unset dot only in a picture that has no other mark for one. */
	bool spaces_count = !strpbrk(picture, NO_DOT);
	const char *line = picture + strspn(picture, "\n"), *end = strchr(line, '\0');

	/* Blank lines at the end are no rows. */
	while (end > line && strchr(" \t\n", end[-1]))
		end--;
	for (; line < end; line = strchr(line, '\n') + 1) {
		int width = 0, row = 0;

		for (const char *at = line; at[strspn(at, " \t")] != '\n'; at++) {
			if (isblank(*at) && !spaces_count)
				continue;
			if (++width > GLYPH_COLUMNS)
				errx(EXIT_TROUBLE, "%s, line %d: a glyph is only five dots wide",
				     glyph->source, line_of(glyph, line));
			if (strchr(DOT, *at))
				row |= BIT(GLYPH_COLUMNS - width);
		}
		if (width || spaces_count)
			add_row(glyph, line, row);
	}
}

/*
 * Tell whether @text consists of a picture's marks. Numbers such as "0x10 0x11" and "10 11
 * 01" are made of such marks too. They are told apart by their "0x", or by a first line
 * that is long enough for all the rows.
 */
static bool is_picture(const char *text)
{
	const char *first = text + strspn(text, " \t\n");
	int marks = 0;

	for (; *first && *first != '\n'; first++)
		if (!isblank(*first))
			marks++;
	if (text[strspn(text, DOT NO_DOT " \t\n")] || strcasestr(text, "0x"))
		return false;
	return marks < 2 * HD44780_GLYPH_ROWS || !strpbrk(text, "01");
}

/* Count how many characters from @line to its newline are among @characters. */
static int count_in_line(const char *line, const char *characters)
{
	int count = 0;

	for (; *line != '\n'; line++)
		if (strchr(characters, *line))
			count++;
	return count;
}

/*
 * Tell whether @line is a comment, a title, a "[section]" or "data:". Four marks and one
 * other character are rather a row of the picture with a typing error.
 */
static bool is_heading(const char *line)
{
	int length = strcspn(line, "\n") - count_in_line(line, " \t");
	int marks = count_in_line(line, DOT NO_DOT);

	return marks < length && !(length == GLYPH_COLUMNS && marks == length - 1);
}

/* Tell whether @text is zeroes and ones that read as numbers: "10" does, but "01010" is a row. */
static bool could_be_numbers(const char *text)
{
	const char *first = text + strspn(text, " \t\n");

	return !text[strspn(text, "01 \t\n")] &&
	       (!*first || count_in_line(first, "01") != GLYPH_COLUMNS);
}

/* Return where the picture in @text begins, below any headings, or NULL if there is none. */
const char *find_picture(const char *text)
{
	const char *start = text;

	if (is_picture(text))
		return text;

	for (const char *line = text; *line; line = strchr(line, '\n') + 1) {
		if (is_heading(line))
			start = strchr(line, '\n') + 1;
		else if (line[strspn(line, " \t")] != '\n')
			break;
	}
	return is_picture(start) && !could_be_numbers(start) ? start : NULL;
}

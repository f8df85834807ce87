/* SPDX-License-Identifier: GPL-2.0-only */
/* What the two parsers of a user's glyph file share: glyph-picture.c and glyph-code.c. */
#ifndef LCDCTL_GLYPH_FILE_H
#define LCDCTL_GLYPH_FILE_H

#include "../common/text.h"
#include "base/sizes.h"
#include "rom-dots.h"

/* In a picture, these characters mark a dot that is set, and one that is not. */
#define DOT		"#Xx*@Oo1"
#define NO_DOT		".-_0"

/**
 * struct glyph - a user's file, and the glyph that is read from it
 * @source: the file's name, for messages
 * @text: the whole file. Every line ends in a newline, the last one too.
 * @height: the number of rows that a glyph has in the display's font
 * @rows: the dots of each row, from the top, with the leftmost dot in bit 4
 * @count: the number of rows that the parser has found
 */
struct glyph {
	const char *source;
	char *text;
	int height;
	u8 rows[HD44780_TALL_GLYPH_ROWS];
	int count;
};

/* Return the number, from 1, of the line that @at points into. */
static inline int line_of(const struct glyph *glyph, const char *at)
{
	int line = 1;

	for (const char *from = glyph->text; (from = memchr(from, '\n', at - from)); from++)
		line++;
	return line;
}

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* A glyph on its way out of a user's file. */
#ifndef LCDCTL_GLYPH_FILE_H
#define LCDCTL_GLYPH_FILE_H

#include "../common/text.h"
#include "base/sizes.h"
#include "rom-dots.h"

/* The marks of a picture */
#define DOT		"#Xx*@Oo1"
#define NO_DOT		".-_0"

struct glyph {
	const char *source;	/* the file's name, for messages */
	char *text;		/* all of the file; each line ends in a newline */
	int height;		/* the rows of a glyph in the display's font */
	u8 rows[HD44780_TALL_GLYPH_ROWS];
	int count;		/* of @rows */
};

/* The number of the line that @at is in. */
static inline int line_of(const struct glyph *glyph, const char *at)
{
	int line = 1;

	while (at > glyph->text)
		if (*--at == '\n')
			line++;
	return line;
}

#endif

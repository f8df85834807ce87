// SPDX-License-Identifier: GPL-2.0-only
/* This file checks each setting's new value, and changes whatever depends on the setting. */

#include "glyph-list.h"
#include "parse.h"
#include "settings.h"

const char * const hd44780_overflow_names[HD44780_OVERFLOWS] = {
	[HD44780_OVERFLOW_CLIP] = "clip",
	[HD44780_OVERFLOW_KEEP] = "keep",
	[HD44780_OVERFLOW_WRAP] = "wrap",
	[HD44780_OVERFLOW_MARQUEE] = "marquee",
};

/*
 * Define the user's glyph @number from the rows in @text. If @text is NULL,
 * undefine the glyph, which gives its CGRAM slot back to the driver.
 */
int hd44780_set_glyph(struct hd44780_screen *screen, int number, const char *text)
{
	int slot = hd44780_glyph_slot(screen, number), height = hd44780_glyph_height(screen);
	u8 rows[HD44780_TALL_GLYPH_ROWS];

	if (slot >= HD44780_SLOTS)
		return -EINVAL;
	if (text && hd44780_parse_glyph_list(text, rows, height) != height)
		return -EINVAL;

	if (text)
		hd44780_screen_define(screen, slot, rows, height);
	else
		hd44780_screen_undefine(screen, slot, height);
	return 0;
}

/* Move the cursor to the column and row in @text, which must be a cell that takes text. */
int hd44780_set_position(struct hd44780_screen *screen, const char *text)
{
	int column, row;

	if (hd44780_parse_position(text, &column, &row) ||
	    column >= hd44780_screen_width_of(screen, row) || row >= screen->geometry.rows)
		return -EINVAL;

	hd44780_screen_move(screen, column, row);
	screen->restarts++;
	return 0;
}

int hd44780_set_tall_font(struct hd44780_screen *screen, bool tall)
{
	if (tall && (screen->two_lines || screen->traits.no_tall_font))
		return -EINVAL;

	screen->tall_font = tall;
	return 0;
}

int hd44780_set_charset(struct hd44780_screen *screen, enum hd44780_charset charset)
{
	if (screen->traits.lacks & BIT(charset))
		return -EINVAL;

	screen->charset = charset;
	return 0;
}

void hd44780_set_leftward(struct hd44780_screen *screen, bool leftward)
{
	/* A cursor that has run off one end of its row would otherwise never come back. */
	if (screen->leftward != leftward)
		screen->column = clamp(screen->column, 0, hd44780_screen_width(screen) - 1);
	screen->leftward = leftward;
}

/*
 * Choose whether a newline on the last row scrolls. If a scroll was due and scrolling is
 * switched off, the cursor goes to the first row, as that newline would now have taken it.
 */
void hd44780_set_scrolls(struct hd44780_screen *screen, bool scrolls)
{
	screen->scrolls = scrolls;
	if (!scrolls && screen->scroll_due)
		hd44780_screen_move(screen, screen->column, 0);
}

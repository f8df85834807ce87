// SPDX-License-Identifier: GPL-2.0-only
/*
 * A frame often comes as a clear and then a write for each row. Drawn as they
 * come, the rows would go blank and be filled again with what they had.
 */

#include "unwritten.h"

#define ALL_COLUMNS	((1ULL << HD44780_MAX_COLUMNS) - 1)

/* The screen has just been cleared, and text is likely to follow. */
void hd44780_unwritten_mark(struct hd44780_screen *screen)
{
	int row;

	for (row = 0; row < screen->geometry.rows; row++)
		screen->unwritten[row] = ALL_COLUMNS;
	screen->clears++;
}

/* What is blank now is meant to be. */
void hd44780_unwritten_drop(struct hd44780_screen *screen)
{
	memset(screen->unwritten, 0, sizeof(screen->unwritten));
}

/* Whether nothing has been written since a clear. */
bool hd44780_is_all_unwritten(const struct hd44780_screen *screen)
{
	int row;

	for (row = 0; row < screen->geometry.rows; row++)
		if (screen->unwritten[row] != ALL_COLUMNS)
			return false;
	return true;
}

static void fill_unwritten_cells(struct hd44780_screen *screen, const struct hd44780_screen *last,
				 int row)
{
	u64 unwritten = screen->unwritten[row];
	int column;

	for (column = 0; column < screen->geometry.columns; column++, unwritten >>= 1)
		if (unwritten & 1)
			hd44780_screen_set_cell(screen, column, row,
						hd44780_screen_view(last, column, row));
}

/**
 * hd44780_unwritten_fill() - complete a frame that is still being written
 * @screen: a copy of the screen, to be drawn
 * @last: the last whole frame
 * @marquee: which has seen @last
 */
void hd44780_unwritten_fill(struct hd44780_screen *screen, const struct hd44780_screen *last,
			    const struct hd44780_marquee *marquee)
{
	int row;

	for (row = 0; row < screen->geometry.rows; row++) {
		/* Only the whole of its new text tells where a scrolling row should stand. */
		if (hd44780_marquee_has_row(marquee, row))
			screen->rows[row] = last->rows[row];
		/* A shift has moved the text out of the columns that the old text belongs in. */
		else if (!screen->shift)
			fill_unwritten_cells(screen, last, row);
	}
}

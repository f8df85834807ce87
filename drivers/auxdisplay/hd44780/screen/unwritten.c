// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file keeps a frame that arrives in pieces from flickering.
 *
 * A frame often comes as a clear and then a write for each row. If each piece were drawn as it
 * came, the rows would go blank and then be filled with much the same text. So the cells that
 * the clear has blanked are marked as unwritten, and are drawn with the last frame's text.
 */

#include "unwritten.h"

#define ALL_COLUMNS	((1ULL << HD44780_MAX_COLUMNS) - 1)

/* Mark every cell as unwritten. Call this after a clear that text is likely to follow. */
void hd44780_unwritten_mark(struct hd44780_screen *screen)
{
	int row;

	for (row = 0; row < screen->geometry.rows; row++)
		screen->unwritten[row] = ALL_COLUMNS;
	screen->clears++;
}

/* Drop the marks because the frame is whole, so that the unwritten cells are drawn blank. */
void hd44780_unwritten_drop(struct hd44780_screen *screen)
{
	memset(screen->unwritten, 0, sizeof(screen->unwritten));
}

/* Tell whether nothing has been written since a clear. */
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
 * @screen: This copy of the screen is about to be drawn. Its unwritten cells get the text of
 *	@last.
 * @last: This is the last whole frame.
 * @marquee: The marquee must have been settled with @last.
 */
void hd44780_unwritten_fill(struct hd44780_screen *screen, const struct hd44780_screen *last,
			    const struct hd44780_marquee *marquee)
{
	int row;

	for (row = 0; row < screen->geometry.rows; row++) {
		/* A scrolling row keeps its old text: its position depends on all of the new. */
		if (hd44780_marquee_has_row(marquee, row))
			screen->rows[row] = last->rows[row];
		/* Under a shift, the old view's columns do not match the screen's columns. */
		else if (!screen->shift)
			fill_unwritten_cells(screen, last, row);
	}
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * A frame often comes as a clear and then a write for each row. Drawn as they
 * come, the rows would go blank and be filled again with what they had.
 */

#include "leftovers.h"

#define ALL_COLUMNS	((1ULL << HD44780_MAX_COLUMNS) - 1)

/* The screen has just been blanked, and text is likely to follow. */
void hd44780_frame_begin(struct hd44780_screen *screen)
{
	int row;

	for (row = 0; row < screen->geometry.rows; row++)
		screen->unwritten[row] = ALL_COLUMNS;
	screen->frames++;
}

/* What is blank now is meant to be. */
void hd44780_frame_end(struct hd44780_screen *screen)
{
	memset(screen->unwritten, 0, sizeof(screen->unwritten));
}

/* Whether a frame has begun, and nothing of it is written yet. */
bool hd44780_frame_is_empty(const struct hd44780_screen *screen)
{
	int row;

	for (row = 0; row < screen->geometry.rows; row++)
		if (screen->unwritten[row] != ALL_COLUMNS)
			return false;
	return true;
}

/* Whether no cell in view is left to be written. */
bool hd44780_frame_is_whole(const struct hd44780_screen *screen)
{
	int row;

	for (row = 0; row < screen->geometry.rows; row++)
		if (screen->unwritten[row] & ((1ULL << screen->geometry.columns) - 1))
			return false;
	return true;
}

void hd44780_leftovers_take(struct hd44780_leftovers *leftovers,
			    const struct hd44780_screen *screen)
{
	int row, column;

	for (row = 0; row < screen->geometry.rows; row++)
		for (column = 0; column < screen->geometry.columns; column++)
			leftovers->view[row][column] = hd44780_screen_view(screen, column, row);
}

/* Put them into a copy of the screen that is to be drawn. */
void hd44780_leftovers_show(const struct hd44780_leftovers *leftovers,
			    struct hd44780_screen *screen)
{
	int row, column;

	for (row = 0; row < screen->geometry.rows; row++) {
		const u16 *view = leftovers->view[row];
		u64 unwritten = screen->unwritten[row];

		/* Text on the move has left the columns that the leftovers belong in. */
		if (screen->shift || hd44780_is_marquee(screen, &screen->rows[row]))
			continue;

		for (column = 0; column < screen->geometry.columns; column++, unwritten >>= 1)
			if (unwritten & 1)
				hd44780_screen_set_cell(screen, column, row, view[column]);
	}
}

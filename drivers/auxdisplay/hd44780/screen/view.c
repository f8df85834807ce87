// SPDX-License-Identifier: GPL-2.0-only
/*
 * The view is the part of the screen that falls on the panel's cells, after the marquee and
 * the shift. This file works out the view, and turns it or a row into UTF-8 for reading back.
 */

#include "../charset/decode.h"
#include "screen.h"

static u16 row_cell(const struct hd44780_screen *screen, const struct hd44780_row *row, int column)
{
	int label = row->label_length, ring = row->length - label + HD44780_MARQUEE_GAP;

	if (hd44780_is_marquee(screen, row) && column >= label)
		column = label + (column - label + row->marquee) % ring;
	return column < row->length ? row->cells[column] : ' ';
}

/*
 * Return the character at @column and @row of the view. @column may lie past the panel's right
 * edge, and then wraps round the DDRAM line as the controller's display shift does.
 */
u16 hd44780_screen_view(const struct hd44780_screen *screen, int column, int row)
{
	const struct hd44780_geometry *geometry = &screen->geometry;
	bool on_second_line = geometry->split ? column >= geometry->columns / 2 : row % 2;
	bool shared = hd44780_rows_share_lines(geometry);
	int size = hd44780_line_size(screen);

	if (on_second_line && !screen->two_lines)
		return ' ';

	if (shared && row >= 2) {
		row -= 2;
		column += geometry->span;
	}
	column = (column + screen->shift + size) % size;
	if (shared && column >= geometry->span) {
		row += 2;
		column -= geometry->span;
	}

	return column < geometry->span ? row_cell(screen, &screen->rows[row], column) : ' ';
}

/* Append @cell to @text as UTF-8. A raw ROM code becomes the character that it shows, if known. */
static char *put_cell(char *text, const struct hd44780_screen *screen, u16 cell)
{
	if (hd44780_is_raw(cell))
		cell = hd44780_rom_character(hd44780_rom_of(screen), cell & 0xff) ?: cell;
	return hd44780_put_utf8(text, cell);
}

/*
 * Write the view to @text as UTF-8, with a newline after each row and no final NUL. Return the
 * number of bytes, which is at most HD44780_VIEW_TEXT_MAX.
 */
size_t hd44780_view_text(const struct hd44780_screen *screen, char *text)
{
	char *end = text;
	int row, column;

	for (row = 0; row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++)
			end = put_cell(end, screen, hd44780_screen_view(screen, column, row));
		*end++ = '\n';
	}
	return end - text;
}

/*
 * Write all of @row to @text as UTF-8, in view or not, without its trailing blanks. A newline
 * follows, but no NUL. Return the number of bytes.
 */
size_t hd44780_row_text(const struct hd44780_screen *screen, int row, char *text)
{
	char *end = text;
	int column;

	for (column = 0; column < screen->rows[row].length; column++)
		end = put_cell(end, screen, screen->rows[row].cells[column]);
	*end++ = '\n';
	return end - text;
}

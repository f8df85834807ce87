// SPDX-License-Identifier: GPL-2.0-only
/* The ANSI control sequences that make sense on a few rows of text. */

#include "escape.h"
#include "../screen/parse.h"

/* The parameter of J and K */
enum { TO_END, FROM_START, ALL };

static int within_row(const struct hd44780_screen *screen, int column)
{
	return clamp(column, 0, hd44780_screen_width(screen) - 1);
}

static void move_within(struct hd44780_screen *screen, int column, int row)
{
	hd44780_screen_move(screen, column, clamp(row, 0, screen->geometry.rows - 1));
}

static void erase_in_row(struct hd44780_screen *screen, int part)
{
	if (part <= ALL && !screen->scroll_due)
		hd44780_screen_erase(screen, screen->row, part == TO_END ? screen->column : 0,
				     part == FROM_START ? screen->column + 1 : HD44780_ROW_CELLS);
}

static void erase_in_screen(struct hd44780_screen *screen, int part)
{
	int row, cursor_row = screen->row + screen->scroll_due;

	/* Unlike a terminal's, this goes home too, as programs for /dev/lcd expect. */
	if (part == ALL)
		hd44780_screen_clear(screen);
	if (part >= ALL)
		return;

	erase_in_row(screen, part);
	for (row = 0; row < screen->geometry.rows; row++)
		if (part == TO_END ? row > cursor_row : row < cursor_row)
			hd44780_screen_erase(screen, row, 0, HD44780_ROW_CELLS);
}

void hd44780_run_ansi(struct hd44780_screen *screen, const char *text)
{
	int first = 0, second = 0, count;

	if (!strcmp(text, "?25h") || !strcmp(text, "?25l")) {
		screen->cursor = text[3] == 'h';
		screen->blink &= screen->cursor;
		return;
	}

	hd44780_scan_number(&text, &first);
	if (*text == ';') {
		text++;
		hd44780_scan_number(&text, &second);
	}
	count = max(first, 1);

	/* Anything but a final letter here marks a sequence that is not one of these. */
	switch (*text) {
	case 'A':
		move_within(screen, screen->column, screen->row + screen->scroll_due - count);
		break;
	case 'B':
		if (!screen->scroll_due)
			move_within(screen, screen->column, screen->row + count);
		break;
	case 'C':
		screen->column = within_row(screen, screen->column + count);
		break;
	case 'D':
		screen->column = within_row(screen, screen->column - count);
		break;
	case 'G':
		screen->column = within_row(screen, count - 1);
		break;
	case 'H':
	case 'f':
		move_within(screen, within_row(screen, second - 1), count - 1);
		if (!second)
			hd44780_screen_return(screen);
		break;
	case 'J':
		erase_in_screen(screen, first);
		break;
	case 'K':
		erase_in_row(screen, first);
		break;
	}
}

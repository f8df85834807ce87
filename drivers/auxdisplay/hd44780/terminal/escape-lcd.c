// SPDX-License-Identifier: GPL-2.0-only
/* This file runs the "ESC [ L" sequences that programs know from the kernel's charlcd drivers. */

#include "../screen/parse.h"
#include "terminal.h"

/*
 * Move the cursor as @text says. It has any number of "xN" for the column and "yN" for the
 * row, and then a semicolon. If any part is malformed, the cursor does not move.
 */
static void go_to_position(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			   const char *text)
{
	int column = screen->column, row = -1;

	while (*text == 'x' || *text == 'y') {
		int *target = *text++ == 'x' ? &column : &row;

		if (!hd44780_scan_number(&text, target))
			return;
	}
	if (*text != ';')
		return;

	if (row < 0)
		screen->column = min(column, HD44780_ROW_CELLS);
	else
		hd44780_screen_move(screen, column, row % HD44780_MAX_ROWS);
	hd44780_note_placed(&terminal->own);
}

/*
 * Define a user's glyph. @text is the slot's digit, and then up to eight rows as pairs of hex
 * digits. With "auto" in place of the rows, the slot goes back to the driver.
 */
static void define_glyph(struct hd44780_screen *screen, const char *text)
{
	u8 rows[HD44780_GLYPH_ROWS] = {};
	int slot = *text++ - '0';
	int digits = 0;

	if (slot < 0 || slot >= HD44780_SLOTS)
		return;

	if (!strcmp(text, "auto;")) {
		hd44780_screen_undefine(screen, slot, HD44780_GLYPH_ROWS);
		return;
	}

	for (; *text && digits < 2 * HD44780_GLYPH_ROWS; text++) {
		if (!isxdigit(*text))
			continue;
		rows[digits / 2] = rows[digits / 2] << 4 | hex_to_bin(*text);
		digits++;
	}
	hd44780_screen_define(screen, slot, rows, digits / 2);
}

/*
 * Reset the display to the state that programs expect after "ESC [ L I". They follow that
 * sequence with the modes they want, and count on this state to start from.
 */
static void initialise_display(struct hd44780_screen *screen)
{
	hd44780_screen_default_modes(screen);
	hd44780_screen_clear(screen);
	screen->cursor = true;
	screen->blink = true;
	screen->backlight = false;
	screen->actions |= HD44780_ACTION_RESET;
}

void hd44780_run_lcd(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
		     const char *sequence)
{
	switch (*sequence) {
	case 'D':
	case 'd':
		screen->display = *sequence == 'D';
		break;
	case 'C':
	case 'c':
		screen->cursor = *sequence == 'C';
		break;
	case 'B':
	case 'b':
		screen->blink = *sequence == 'B';
		break;
	case '+':
	case '-':
		/* Many programs send "on" with every frame, which must not restart the timeout. */
		if (screen->backlight != (*sequence == '+'))
			screen->actions |= HD44780_ACTION_SWITCH_LIGHT;
		screen->backlight = *sequence == '+';
		break;
	case '*':
		screen->actions |= HD44780_ACTION_FLASH_LIGHT;
		break;
	case 'F':
	case 'f':
		screen->tall_font = *sequence == 'F';
		break;
	case 'N':
	case 'n':
		hd44780_screen_set_lines(screen, *sequence == 'N');
		break;
	case 'l':
		if (screen->column > 0)
			screen->column--;
		hd44780_note_placed(&terminal->own);
		break;
	case 'r':
		if (screen->column < hd44780_screen_width(screen))
			screen->column++;
		hd44780_note_placed(&terminal->own);
		break;
	case 'L':
	case 'R':
		hd44780_screen_set_shift(screen, screen->shift + (*sequence == 'L' ? 1 : -1));
		break;
	case 'k':
		hd44780_screen_erase_rest(screen);
		break;
	case 'm':
		hd44780_screen_begin_marquee(screen);
		hd44780_note_moved(&terminal->own);
		break;
	case 'I':
		initialise_display(screen);
		break;
	case 'G':
		define_glyph(screen, sequence + 1);
		break;
	case 'x':
	case 'y':
		go_to_position(terminal, screen, sequence);
		break;
	}
}

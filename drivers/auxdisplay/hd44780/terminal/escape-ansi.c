// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file runs those ANSI and VT100 sequences that make sense on a few rows of text.
 * console_codes(4) describes them.
 */

#include "../screen/unwritten.h"
#include "../screen/parse.h"
#include "terminal.h"

/* The parameter of "ESC [ J" and "ESC [ K" says which part to erase. */
enum { TO_END, FROM_START, ALL };

/* "ESC [ h" sets and "ESC [ l" resets these modes. All but INSERT are private: they follow "?". */
enum { INSERT = 4, AUTO_WRAP = 7, SHOW_CURSOR = 25, SAVE_CURSOR = 1048, ALTERNATE_SCREEN = 1049 };

static void erase_in_row(struct hd44780_screen *screen, int part)
{
	if (part <= ALL && !screen->scroll_due)
		hd44780_screen_erase(screen, screen->row, part == TO_END ? screen->column : 0,
				     part == FROM_START ? screen->column + 1 : HD44780_ROW_CELLS);
}

static void erase_in_screen(struct hd44780_screen *screen, int part)
{
	int row, cursor_row = hd44780_cursor_row(screen);

	if (part > ALL)
		return;

	if (part == ALL) {
		/*
		 * Unlike on a terminal, the cursor goes home too, as programs for /dev/lcd
		 * expect.
		 */
		hd44780_screen_clear(screen);
	} else {
		erase_in_row(screen, part);
		for (row = 0; row < screen->geometry.rows; row++)
			if (part == TO_END ? row > cursor_row : row < cursor_row)
				hd44780_screen_erase(screen, row, 0, HD44780_ROW_CELLS);
	}

	/* Erasing from home to the end is a clear too: the Linux console is cleared that way. */
	if (part == ALL || (part == TO_END && !cursor_row && !screen->column)) {
		hd44780_unwritten_mark(screen);
		screen->restarts++;
	}
}

/* Save the cursor in the place that all writers share. */
static void save_cursor(struct hd44780_terminal *terminal, struct hd44780_screen *screen)
{
	hd44780_screen_get_place(screen, &screen->saved);
	hd44780_note_saved(&terminal->own);
}

static void restore_cursor(struct hd44780_terminal *terminal, struct hd44780_screen *screen)
{
	hd44780_go_to_place(&terminal->modes, screen, &screen->saved);
	hd44780_note_restored(&terminal->own);
}

static void set_private_mode(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			     int mode, bool on)
{
	struct hd44780_modes *modes = &terminal->modes;

	if (mode == AUTO_WRAP) {
		modes->no_wrap = !on;
	} else if (mode == SHOW_CURSOR) {
		screen->cursor = on;
		if (!on)
			screen->blink = false;
	} else if (mode == SAVE_CURSOR && on) {
		hd44780_screen_get_place(screen, &modes->saved);
		hd44780_note_saved(&terminal->own);
	} else if (mode == SAVE_CURSOR) {
		hd44780_screen_set_place(screen, &modes->saved);
		hd44780_note_restored(&terminal->own);
	} else if (mode == ALTERNATE_SCREEN && !on) {
		hd44780_reset_modes(modes, screen);
	}
}

/* Run @text if it is a list of modes followed by h (set) or l (reset), and ignore it if not. */
static void set_modes(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
		      const char *text)
{
	bool private = *text == '?';
	char final;
	int mode;

	if (private)
		text++;
	final = text[strspn(text, "0123456789;")];
	if (final != 'h' && final != 'l')
		return;

	while (hd44780_scan_number(&text, &mode)) {
		if (private)
			set_private_mode(terminal, screen, mode, final == 'h');
		else if (mode == INSERT)
			terminal->modes.insert_mode = final == 'h';
		if (*text == ';')
			text++;
	}
}

/*
 * Run the cursor movement named by @final, if it is one. @count is the first parameter, and at
 * least 1. @second is the second parameter, or 0 if there is none.
 */
static void move_cursor(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			char final, int count, int second)
{
	const struct hd44780_modes *modes = &terminal->modes;

	switch (final) {
	case 'A':
	case 'F':
		hd44780_go_down(modes, screen, -count);
		break;
	case 'B':
	case 'E':
	case 'e':
		hd44780_go_down(modes, screen, count);
		break;
	case 'C':
	case 'a':
		hd44780_go_to_column(modes, screen, screen->column + count);
		break;
	case 'D':
		hd44780_go_to_column(modes, screen, screen->column - count);
		break;
	case 'G':
	case '`':
		hd44780_go_to_column(modes, screen, count - 1);
		break;
	case 'H':
	case 'f':
		hd44780_go_to_row(modes, screen, count - 1);
		hd44780_go_to_column(modes, screen, second - 1);
		break;
	case 'd':
		hd44780_go_to_row(modes, screen, count - 1);
		break;
	case 'I':
	case 'Z':
		hd44780_tabulate(modes, screen, final == 'I' ? count : -count);
		break;
	default:
		return;
	}
	if (final == 'E' || final == 'F' || (!second && (final == 'H' || final == 'f')))
		hd44780_screen_return(screen);
	hd44780_note_placed(&terminal->own);
}

void hd44780_run_ansi(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
		      const char *sequence)
{
	struct hd44780_modes *modes = &terminal->modes;
	const char *final = sequence;
	int first = 0, second = 0, count;

	set_modes(terminal, screen, sequence);
	hd44780_scan_number(&final, &first);
	if (*final == ';') {
		final++;
		hd44780_scan_number(&final, &second);
	}
	count = max(first, 1);

	/*
	 * A sequence with more parameters, or with other bytes before its letter, matches no
	 * case.
	 */
	switch (*final) {
	case 'J':
		erase_in_screen(screen, first);
		break;
	case 'K':
		erase_in_row(screen, first);
		break;
	case 'X':
		hd44780_screen_erase_field(screen, count);
		break;
	case '@':
	case 'P':
		hd44780_screen_slide(screen, *final == '@' ? count : -count,
				     hd44780_text_width(modes, screen));
		break;
	case 'L':
	case 'M':
		hd44780_delete_rows(modes, screen, *final == 'M' ? count : -count);
		break;
	case 'S':
	case 'T':
		hd44780_scroll_region(modes, screen, *final == 'S' ? count : -count);
		break;
	case 'b':
		hd44780_text_repeat(&terminal->text, modes, screen, count);
		hd44780_note_moved(&terminal->own);
		break;
	case 'r':
		if (first || second) {
			hd44780_set_region(modes, screen, count - 1,
					   (second ?: screen->geometry.rows) - 1);
			hd44780_note_placed(&terminal->own);
		} else {
			hd44780_reset_modes(modes, screen);
		}
		break;
	case 's':
		save_cursor(terminal, screen);
		break;
	case 'u':
		restore_cursor(terminal, screen);
		break;
	default:
		move_cursor(terminal, screen, *final, count, second);
	}
}

/* Choose the characters of G0 or G1. The @name '0' means line drawing, and any other plain text. */
static void designate_set(struct hd44780_modes *modes, int set, char name)
{
	if (name == '0')
		modes->line_drawing |= BIT(set);
	else
		modes->line_drawing &= ~BIT(set);
}

void hd44780_run_short(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
		       const char *sequence)
{
	struct hd44780_modes *modes = &terminal->modes;

	switch (*sequence) {
	case '(':
		designate_set(modes, 0, sequence[1]);
		break;
	case ')':
		designate_set(modes, 1, sequence[1]);
		break;
	case '7':
		save_cursor(terminal, screen);
		break;
	case '8':
		restore_cursor(terminal, screen);
		break;
	case 'E':
		hd44780_screen_return(screen);
		hd44780_index(modes, screen, 1);
		hd44780_note_placed(&terminal->own);
		break;
	case 'D':
	case 'M':
		hd44780_index(modes, screen, *sequence == 'D' ? 1 : -1);
		hd44780_note_placed(&terminal->own);
		break;
	case 'c':
		hd44780_reset_modes(modes, screen);
		erase_in_screen(screen, ALL);
		hd44780_screen_get_place(screen, &screen->saved);
		break;
	}
}

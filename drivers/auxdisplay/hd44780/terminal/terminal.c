// SPDX-License-Identifier: GPL-2.0-only
/* Sorts bytes into text, escapes and control characters, and acts on the last. */

#include "terminal.h"

static void take_byte(struct hd44780_terminal *terminal, struct hd44780_screen *screen, u8 byte)
{
	int column = screen->column, row = screen->row;
	bool after_return = terminal->after_return;

	terminal->after_return = false;
	if (hd44780_text_continue(&terminal->text, screen, byte))
		return;
	if (hd44780_escape_take(&terminal->escape, screen, byte)) {
		/* A line of a CRLF file, printed in colour, has an escape between the two. */
		if (screen->column == column && screen->row == row)
			terminal->after_return = after_return;
		return;
	}

	/* A mark combines with the character before it, and with none further back. */
	if (byte < ' ')
		terminal->text.cell = NULL;

	switch (byte) {
	case '\b':
		hd44780_screen_backspace(screen);
		break;
	case '\f':
		hd44780_screen_clear(screen);
		break;
	case '\n':
		/* CRLF is one newline: blank from the end of the text, not from its start. */
		if (after_return)
			screen->column = terminal->return_column;
		hd44780_screen_newline(screen);
		break;
	case '\r':
		if (!after_return)
			terminal->return_column = screen->column;
		terminal->after_return = true;
		hd44780_screen_return(screen);
		break;
	case '\t':
		hd44780_screen_put(screen, ' ');
		break;
	default:
		hd44780_text_begin(&terminal->text, screen, byte);
	}
}

void hd44780_terminal_write(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			    const u8 *bytes, size_t count)
{
	while (count--)
		take_byte(terminal, screen, *bytes++);
}

/* Replace one row with text in which nothing is a command. The cursor stays. */
void hd44780_terminal_set_row(struct hd44780_screen *screen, int row, const u8 *bytes,
			      size_t count)
{
	bool scroll_due = screen->scroll_due, leftward = screen->leftward;
	int cursor_column = screen->column, cursor_row = screen->row;
	enum hd44780_overflow overflow = screen->overflow;
	bool autoshift = screen->autoshift;
	struct hd44780_text text = {};

	screen->leftward = false;
	screen->autoshift = false;
	if (overflow == HD44780_OVERFLOW_WRAP)
		screen->overflow = HD44780_OVERFLOW_CLIP;
	hd44780_screen_move(screen, 0, row);
	hd44780_screen_erase_rest(screen);

	for (; count; count--, bytes++) {
		bool command = *bytes && strchr("\b\t\n\f\r\e", *bytes);

		if (!hd44780_text_continue(&text, screen, *bytes))
			hd44780_text_begin(&text, screen, command ? ' ' : *bytes);
	}
	hd44780_text_flush(&text, screen);

	hd44780_screen_move(screen, cursor_column, cursor_row);
	screen->scroll_due = scroll_due;
	screen->leftward = leftward;
	screen->autoshift = autoshift;
	screen->overflow = overflow;
}

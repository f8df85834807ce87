// SPDX-License-Identifier: GPL-2.0-only
/* Sorts bytes into text, escapes and control characters, and acts on the last. */

#include "../screen/unwritten.h"
#include "terminal.h"

/* These erase nothing on a terminal. Returns whether @byte was one of them. */
static bool take_full_screen_control(const struct hd44780_modes *modes,
				     struct hd44780_screen *screen, u8 byte)
{
	switch (byte) {
	case '\a':
		return true;
	case '\b':
		hd44780_go_to_column(modes, screen, screen->column - 1);
		return true;
	case '\t':
		hd44780_tabulate(modes, screen, 1);
		return true;
	case '\n':
		hd44780_screen_return(screen);
		hd44780_index(modes, screen, 1);
		return true;
	}
	return false;
}

static void take_control(struct hd44780_terminal *terminal, struct hd44780_screen *screen, u8 byte,
			 bool after_return)
{
	struct hd44780_modes *modes = &terminal->modes;

	/* A mark combines with the character before it, and with none further back. */
	terminal->text.last.covered = 0;

	if (hd44780_is_shift(screen->charset, byte)) {
		modes->set = byte == HD44780_SHIFT_OUT;
		terminal->after_return = after_return;
		return;
	}
	if (modes->full_screen && take_full_screen_control(modes, screen, byte))
		return;

	switch (byte) {
	case '\b':
		hd44780_screen_backspace(screen);
		break;
	case '\f':
		hd44780_reset_modes(modes, screen);
		hd44780_screen_clear(screen);
		hd44780_unwritten_mark(screen);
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
	default:
		hd44780_text_take(&terminal->text, modes, screen, byte == '\t' ? ' ' : byte);
	}
}

static void take_byte(struct hd44780_terminal *terminal, struct hd44780_screen *screen, u8 byte)
{
	struct hd44780_modes *modes = &terminal->modes;
	int column = screen->column, row = screen->row;
	bool after_return = terminal->after_return;

	terminal->after_return = false;
	if (byte < ' ' && terminal->text.decoder.count)
		hd44780_text_flush(&terminal->text, modes, screen);

	if (hd44780_escape_take(&terminal->escape, &terminal->text, modes, screen, byte)) {
		/* A line of a CRLF file, printed in colour, has an escape between the two. */
		if (screen->column == column && screen->row == row)
			terminal->after_return = after_return;
	} else if (byte < ' ') {
		take_control(terminal, screen, byte, after_return);
	} else {
		hd44780_text_take(&terminal->text, modes, screen, byte);
	}
}

void hd44780_terminal_write(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			    const u8 *bytes, size_t count)
{
	while (count--)
		take_byte(terminal, screen, *bytes++);
}

/* The writer has gone: nothing that it left unfinished will be finished. */
void hd44780_terminal_close(struct hd44780_terminal *terminal, struct hd44780_screen *screen)
{
	hd44780_text_flush(&terminal->text, &terminal->modes, screen);
	hd44780_escape_end(&terminal->escape, &terminal->modes, screen);
	hd44780_reset_modes(&terminal->modes, screen);
}

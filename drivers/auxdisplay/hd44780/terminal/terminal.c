// SPDX-License-Identifier: GPL-2.0-only
/* This file sorts bytes into text, escapes and control characters, and acts on the controls. */

#include "../screen/unwritten.h"
#include "terminal.h"

/*
 * Act on a control character as a real terminal does, which is without erasing anything.
 * Return false if @byte is no different for a full-screen program, and is left to the caller.
 */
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

	/* A combining mark must not reach back across a control to the character before it. */
	terminal->text.last.covered = 0;

	if (hd44780_is_shift(screen->charset, byte)) {
		modes->active_set = byte == HD44780_SHIFT_OUT;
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
		/* CRLF is one newline, which blanks the row from the end of its text. */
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

	if (hd44780_escape_take(terminal, screen, byte)) {
		/* CR and LF are still a pair with an escape between them, as in coloured output. */
		if (screen->column == column && screen->row == row)
			terminal->after_return = after_return;
		return;
	}

	hd44780_note_moved(&terminal->own);
	if (byte < ' ')
		take_control(terminal, screen, byte, after_return);
	else
		hd44780_text_take(&terminal->text, modes, screen, byte);
}

/* Apply @count bytes to the screen. An escape or a character may be split between calls. */
void hd44780_terminal_write(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			    const u8 *bytes, size_t count)
{
	hd44780_place_begin_write(&terminal->own, screen);
	while (count--)
		take_byte(terminal, screen, *bytes++);
	hd44780_place_end_write(&terminal->own, screen);
}

/* Show an unfinished character's bytes as ROM codes for now. Call this when the writer pauses. */
void hd44780_terminal_show_unfinished(struct hd44780_terminal *terminal,
				      struct hd44780_screen *screen)
{
	hd44780_place_begin_write(&terminal->own, screen);
	hd44780_text_show_unfinished(&terminal->text, &terminal->modes, screen);
	hd44780_place_end_write(&terminal->own, screen);
}

/* End whatever the writer left unfinished, and reset its modes, because it has gone. */
void hd44780_terminal_close(struct hd44780_terminal *terminal, struct hd44780_screen *screen)
{
	hd44780_place_begin_write(&terminal->own, screen);
	hd44780_text_flush(&terminal->text, &terminal->modes, screen);
	hd44780_escape_end(terminal, screen);
	hd44780_reset_modes(&terminal->modes, screen);
	hd44780_place_end_write(&terminal->own, screen);
}

/*
 * Return how many of @bytes come before the first sequence that may clear the screen, or @count
 * if there is none. "ESC [ J" is a clear only when the cursor is home, but counts here anyway.
 */
size_t hd44780_bytes_before_clear(const u8 *bytes, size_t count)
{
	static const char * const escapes[] = { "\ec", "\e[J", "\e[0J", "\e[2J" };
	size_t at, length;
	int i;

	for (at = 0; at < count && bytes[at] != '\f'; at++) {
		for (i = 0; bytes[at] == '\e' && i < ARRAY_SIZE(escapes); i++) {
			length = strlen(escapes[i]);
			if (length <= count - at && !memcmp(&bytes[at], escapes[i], length))
				return at;
		}
	}
	return at;
}

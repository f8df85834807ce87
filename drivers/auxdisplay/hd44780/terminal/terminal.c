// SPDX-License-Identifier: GPL-2.0-only
/* Sorts bytes into text, escapes and control characters, and acts on the last. */

#include "terminal.h"

static void put_decoded(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			const struct hd44780_decoded *decoded)
{
	int i;

	for (i = 0; i < decoded->count; i++) {
		terminal->character = decoded->cells[i];
		terminal->cell = hd44780_screen_put(screen, terminal->character);
	}
	if (decoded->mark && terminal->cell && *terminal->cell == terminal->character) {
		u16 composed = hd44780_compose(terminal->character, decoded->mark);

		terminal->character = composed ?: terminal->character;
		*terminal->cell = terminal->character;
	}
}

/* Give up on an unfinished character. Returns whether there was one. */
bool hd44780_terminal_flush(struct hd44780_terminal *terminal, struct hd44780_screen *screen)
{
	struct hd44780_decoded decoded;

	hd44780_decode_flush(&terminal->decoder, &decoded);
	put_decoded(terminal, screen, &decoded);
	return decoded.count;
}

static void take_text(struct hd44780_terminal *terminal, struct hd44780_screen *screen, u8 byte)
{
	struct hd44780_decoded decoded;

	hd44780_decode(&terminal->decoder, screen->charset, byte, &decoded);
	put_decoded(terminal, screen, &decoded);
}

static void take_byte(struct hd44780_terminal *terminal, struct hd44780_screen *screen, u8 byte)
{
	int column = screen->column, row = screen->row;
	bool after_return = terminal->after_return;

	terminal->after_return = false;
	if (byte < ' ')
		hd44780_terminal_flush(terminal, screen);
	if (hd44780_escape_take(&terminal->escape, screen, byte)) {
		/* A line of a CRLF file, printed in colour, has an escape between the two. */
		if (screen->column == column && screen->row == row)
			terminal->after_return = after_return;
		return;
	}

	/* A mark combines with the character before it, and with none further back. */
	if (byte < ' ')
		terminal->cell = NULL;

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
		take_text(terminal, screen, byte);
	}
}

void hd44780_terminal_write(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			    const u8 *bytes, size_t count)
{
	while (count--)
		take_byte(terminal, screen, *bytes++);
}

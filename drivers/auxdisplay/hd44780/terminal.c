// SPDX-License-Identifier: GPL-2.0-only
/* Text and control characters. */

#include "terminal.h"

static void take_byte(struct hd44780_terminal *terminal, struct hd44780_screen *screen, u8 byte)
{
	bool after_return = terminal->after_return;

	terminal->after_return = false;
	if (hd44780_escape_take(&terminal->escape, screen, byte))
		return;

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
		hd44780_screen_put(screen, byte >= ' ' && byte <= '~' ? byte : HD44780_RAW(byte));
	}
}

void hd44780_terminal_write(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			    const u8 *bytes, size_t count)
{
	while (count--)
		take_byte(terminal, screen, *bytes++);
}

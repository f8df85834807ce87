/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A terminal turns one writer's bytes into edits of the screen. Each open file has a terminal
 * of its own, so writers cannot break each other's escapes or UTF-8 characters.
 */
#ifndef HD44780_TERMINAL_H
#define HD44780_TERMINAL_H

#include "escape.h"
#include "place.h"
#include "text.h"

/**
 * struct hd44780_terminal - what is remembered of one writer from one byte to the next
 * @escape: This is the escape sequence that the writer has begun, if any.
 * @text: This is the UTF-8 character that the writer has begun, if any.
 * @modes: The writer has set these terminal modes.
 * @own: This is the writer's own place on the screen.
 * @after_return: The writer has sent a carriage return, and has not moved the cursor since.
 * @return_column: The cursor was in this column before that carriage return.
 *
 * A terminal starts out as all zeroes.
 */
struct hd44780_terminal {
	struct hd44780_escape escape;
	struct hd44780_text text;
	struct hd44780_modes modes;
	struct hd44780_own_place own;
	bool after_return;
	int return_column;
};

void hd44780_terminal_write(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			    const u8 *bytes, size_t count);
void hd44780_terminal_show_unfinished(struct hd44780_terminal *terminal,
				      struct hd44780_screen *screen);
void hd44780_terminal_close(struct hd44780_terminal *terminal, struct hd44780_screen *screen);
size_t hd44780_bytes_before_clear(const u8 *bytes, size_t count);

/* Tell whether an unfinished UTF-8 character has bytes that are not on the screen yet. */
static inline bool hd44780_terminal_is_unfinished(const struct hd44780_terminal *terminal)
{
	return terminal->text.decoder.count > terminal->text.provisional_count;
}

#endif

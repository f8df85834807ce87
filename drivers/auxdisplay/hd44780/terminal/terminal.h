/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminal: turns a writer's bytes into edits of the screen. */
#ifndef HD44780_TERMINAL_H
#define HD44780_TERMINAL_H

#include "../charset/decode.h"
#include "escape.h"

/**
 * struct hd44780_terminal - what one writer has begun and not finished
 * @escape: the escape sequence
 * @decoder: the character
 * @cell: where the last one went, for a combining mark; or NULL
 * @character: that one, in case another writer has replaced it since
 * @after_return: nothing has moved the cursor since a carriage return
 * @return_column: the column that it left
 *
 * All zeroes is the state to start from.
 */
struct hd44780_terminal {
	struct hd44780_escape escape;
	struct hd44780_decoder decoder;
	u16 *cell;
	u16 character;
	bool after_return;
	int return_column;
};

void hd44780_terminal_write(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			    const u8 *bytes, size_t count);
bool hd44780_terminal_flush(struct hd44780_terminal *terminal, struct hd44780_screen *screen);

#endif

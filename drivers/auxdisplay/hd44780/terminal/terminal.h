/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminal: turns a writer's bytes into edits of the screen. */
#ifndef HD44780_TERMINAL_H
#define HD44780_TERMINAL_H

#include "escape.h"

/**
 * struct hd44780_terminal - what one writer has begun and not finished
 * @escape: the escape sequence
 * @text: the character
 * @modes: what it has set
 * @after_return: nothing has moved the cursor since a carriage return
 * @return_column: the column that it left
 *
 * All zeroes is the state to start from.
 */
struct hd44780_terminal {
	struct hd44780_escape escape;
	struct hd44780_text text;
	struct hd44780_modes modes;
	bool after_return;
	int return_column;
};

void hd44780_terminal_write(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			    const u8 *bytes, size_t count);
void hd44780_terminal_close(struct hd44780_terminal *terminal, struct hd44780_screen *screen);

/* Whether a character has bytes that are not on the screen yet. */
static inline bool hd44780_terminal_is_unfinished(const struct hd44780_terminal *terminal)
{
	return terminal->text.decoder.count > terminal->text.shown;
}

static inline void hd44780_terminal_show_unfinished(struct hd44780_terminal *terminal,
						    struct hd44780_screen *screen)
{
	hd44780_text_show_unfinished(&terminal->text, &terminal->modes, screen);
}

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Text: from bytes that are no control or escape, to characters in cells. */
#ifndef HD44780_TEXT_H
#define HD44780_TEXT_H

#include "screen.h"

/**
 * struct hd44780_text - one writer's unfinished character
 * @bytes: the start of a UTF-8 sequence
 * @count: how much of it there is
 * @cell: where the last character went, for a combining mark; or NULL
 * @character: that character, in case another writer has replaced it since
 */
struct hd44780_text {
	u8 bytes[4];
	u8 count;
	u16 *cell;
	u16 character;
};

bool hd44780_text_continue(struct hd44780_text *text, struct hd44780_screen *screen, u8 byte);
void hd44780_text_begin(struct hd44780_text *text, struct hd44780_screen *screen, u8 byte);
bool hd44780_text_flush(struct hd44780_text *text, struct hd44780_screen *screen);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* This part puts one writer's text, which is all but escapes and controls, into cells. */
#ifndef HD44780_TEXT_H
#define HD44780_TEXT_H

#include "../charset/decode.h"
#include "motion.h"

/**
 * struct hd44780_written - a record of a character in a cell, so that it can be changed later
 * @place: The character went into this cell.
 * @character: This character was written. If the cell differs now, it has been overwritten.
 * @covered: The cell held this character before. A 0 means that there is no cell to change,
 *	for example because the character was dropped.
 */
struct hd44780_written {
	struct hd44780_place place;
	u16 character;
	u16 covered;
};

/**
 * struct hd44780_text - the state of one writer's text, which starts out as all zeroes
 * @decoder: The decoder holds the bytes of an unfinished UTF-8 character.
 * @last: This was the last whole character. A combining mark changes it, and REP repeats it.
 * @provisional: These bytes of the unfinished character are on the screen as ROM codes, and
 *	will be taken back if the character is completed.
 * @provisional_count: This many entries of @provisional are in use.
 * @shift_before: The screen had this shift before the first provisional code.
 * @cursor_after: The last provisional code left the cursor here.
 */
struct hd44780_text {
	struct hd44780_decoder decoder;
	struct hd44780_written last;
	struct hd44780_written provisional[HD44780_UTF8_MAX - 1];
	int provisional_count;
	int shift_before;
	struct hd44780_place cursor_after;
};

void hd44780_text_take(struct hd44780_text *text, const struct hd44780_modes *modes,
		       struct hd44780_screen *screen, u8 byte);
void hd44780_text_repeat(struct hd44780_text *text, const struct hd44780_modes *modes,
			 struct hd44780_screen *screen, int count);
void hd44780_text_show_unfinished(struct hd44780_text *text, const struct hd44780_modes *modes,
				  struct hd44780_screen *screen);
void hd44780_text_flush(struct hd44780_text *text, const struct hd44780_modes *modes,
			struct hd44780_screen *screen);

#endif

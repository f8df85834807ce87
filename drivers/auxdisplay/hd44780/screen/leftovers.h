/* SPDX-License-Identifier: GPL-2.0-only */
/* Leftovers: the last frame's text, in cells that a clear has blanked and nothing rewritten. */
#ifndef HD44780_LEFTOVERS_H
#define HD44780_LEFTOVERS_H

#include "screen.h"

struct hd44780_leftovers {
	u16 view[HD44780_MAX_ROWS][HD44780_MAX_COLUMNS];
};

void hd44780_frame_begin(struct hd44780_screen *screen);
void hd44780_frame_end(struct hd44780_screen *screen);
bool hd44780_frame_is_empty(const struct hd44780_screen *screen);
bool hd44780_frame_is_whole(const struct hd44780_screen *screen);
void hd44780_leftovers_take(struct hd44780_leftovers *leftovers,
			    const struct hd44780_screen *screen);
void hd44780_leftovers_show(const struct hd44780_leftovers *leftovers,
			    struct hd44780_screen *screen);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A cell is unwritten if a clear has blanked it and nothing has written to it since. Until the
 * frame is whole, the panel goes on showing the old text in such cells.
 */
#ifndef HD44780_UNWRITTEN_H
#define HD44780_UNWRITTEN_H

#include "marquee.h"

void hd44780_unwritten_mark(struct hd44780_screen *screen);
void hd44780_unwritten_drop(struct hd44780_screen *screen);
bool hd44780_is_all_unwritten(const struct hd44780_screen *screen);
void hd44780_unwritten_fill(struct hd44780_screen *screen, const struct hd44780_screen *last,
			    const struct hd44780_marquee *marquee);

#endif

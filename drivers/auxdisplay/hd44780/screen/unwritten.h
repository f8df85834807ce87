/* SPDX-License-Identifier: GPL-2.0-only */
/* Unwritten cells are those that a clear has blanked, and that nothing has written since. */
#ifndef HD44780_UNWRITTEN_H
#define HD44780_UNWRITTEN_H

#include "marquee.h"

void hd44780_unwritten_mark(struct hd44780_screen *screen);
void hd44780_unwritten_drop(struct hd44780_screen *screen);
bool hd44780_is_all_unwritten(const struct hd44780_screen *screen);
void hd44780_unwritten_fill(struct hd44780_screen *screen, const struct hd44780_screen *last,
			    const struct hd44780_marquee *marquee);

#endif

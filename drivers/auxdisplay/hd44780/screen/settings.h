/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * These functions change those settings of the screen that have rules. A function that returns
 * -EINVAL has changed nothing.
 */
#ifndef HD44780_SETTINGS_H
#define HD44780_SETTINGS_H

#include "screen.h"

extern const char * const hd44780_overflow_names[HD44780_OVERFLOWS];

/* Return the rows of dots in a user's glyph, which are more in the 5x10 font. */
static inline int hd44780_glyph_height(const struct hd44780_screen *screen)
{
	return hd44780_font_is_tall(screen) ? HD44780_TALL_GLYPH_ROWS : HD44780_GLYPH_ROWS;
}

/* Return the first CGRAM slot of the user's glyph @number. A 5x10 glyph takes two slots. */
static inline int hd44780_glyph_slot(const struct hd44780_screen *screen, int number)
{
	return hd44780_font_is_tall(screen) ? 2 * number : number;
}

int hd44780_set_glyph(struct hd44780_screen *screen, int number, const char *text);
int hd44780_set_position(struct hd44780_screen *screen, const char *text);
int hd44780_set_tall_font(struct hd44780_screen *screen, bool tall);
int hd44780_set_charset(struct hd44780_screen *screen, enum hd44780_charset charset);
void hd44780_set_leftward(struct hd44780_screen *screen, bool leftward);
void hd44780_set_scrolls(struct hd44780_screen *screen, bool scrolls);

#endif

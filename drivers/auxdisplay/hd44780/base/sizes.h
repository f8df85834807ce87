/* SPDX-License-Identifier: GPL-2.0-only */
/* The sizes of a controller's memory, by which every layer is laid out. */
#ifndef HD44780_SIZES_H
#define HD44780_SIZES_H

/* Display RAM is one line of 80 cells, or two of 40. */
#define HD44780_DDRAM_SIZE		80
#define HD44780_LINE_SIZE		40

#define HD44780_MAX_CHIPS		2

#define HD44780_SLOTS			8
#define HD44780_GLYPH_ROWS		8
#define HD44780_TALL_GLYPH_ROWS		11
#define HD44780_GLYPH_DOTS		0x1f
#define HD44780_CGRAM_SIZE		(HD44780_SLOTS * HD44780_GLYPH_ROWS)

#endif

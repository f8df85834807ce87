/* SPDX-License-Identifier: GPL-2.0-only */
/* This header has the sizes of a controller's memory, on which every layer depends. */
#ifndef HD44780_SIZES_H
#define HD44780_SIZES_H

/* DDRAM is one line of 80 cells, or two lines of 40. */
#define HD44780_DDRAM_SIZE		80
#define HD44780_LINE_SIZE		40

/* A large panel has two controllers, which share every line but E. */
#define HD44780_MAX_CHIPS		2

/* CGRAM has eight slots, each for a 5x8 glyph. A row of a glyph is the low five bits of a byte. */
#define HD44780_SLOTS			8
#define HD44780_GLYPH_ROWS		8
#define HD44780_TALL_GLYPH_ROWS		11
#define HD44780_GLYPH_DOTS		0x1f
#define HD44780_CGRAM_SIZE		(HD44780_SLOTS * HD44780_GLYPH_ROWS)

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Encoding one cell of the screen as bytes for /dev/lcd that can never be a command. */
#ifndef LCDCTL_CELL_H
#define LCDCTL_CELL_H

#include "charset/decode.h"

#define CELL_BYTES_MAX	3

/*
 * Write @cell at @at, in at most CELL_BYTES_MAX bytes, and return the end of those bytes. A
 * cell is a Unicode character, or a character code made with HD44780_RAW(). @raw says that
 * the display's charset is "raw": it takes each byte for a ROM code, and not for UTF-8.
 */
static inline char *put_cell(char *at, u16 cell, bool raw)
{
	u8 code = cell;

	if (hd44780_is_raw(cell) && code < 2 * HD44780_SLOTS) {
		/* Codes 8 to 15 repeat glyphs 0 to 7, and as bytes they would be controls. */
		*at++ = code % HD44780_SLOTS;
	} else if (hd44780_is_raw(cell) && raw) {
		/* Code 0x1b would begin an escape. Most ROMs have a blank there anyway. */
		*at++ = code == '\e' ? ' ' : code;
	} else if (cell < 0x80) {
		*at++ = cell < ' ' ? ' ' : cell;
	} else if (raw) {
		*at++ = '?';
	} else {
		at = hd44780_put_utf8(at, cell);
	}
	return at;
}

#endif

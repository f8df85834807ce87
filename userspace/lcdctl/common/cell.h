/* SPDX-License-Identifier: GPL-2.0-only */
/* One cell of the screen, as bytes for /dev/lcd that can never be a command. */
#ifndef LCDCTL_CELL_H
#define LCDCTL_CELL_H

#include "charset/decode.h"

#define CELL_BYTES_MAX	3

/* @raw says that the display takes each byte for a ROM code. Returns the end of the bytes. */
static inline char *put_cell(char *at, u16 cell, bool raw)
{
	u8 code = cell;

	if (hd44780_is_raw(cell) && code < 2 * HD44780_SLOTS) {
		/* Codes 8 to 15 are the glyphs again, and as bytes they would be controls. */
		*at++ = code % HD44780_SLOTS;
	} else if (hd44780_is_raw(cell) && raw) {
		/* The one ROM code that cannot be written so. Most ROMs have a blank there. */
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

/* SPDX-License-Identifier: GPL-2.0-only */
/* Encoding cells of the screen as bytes for /dev/lcd that can never be a command. */
#ifndef LCDCTL_CELL_H
#define LCDCTL_CELL_H

#include <stdio.h>

#include "charset/decode.h"
#include "screen/screen.h"

#define CELL_BYTES_MAX	3

/**
 * struct display - a display's size, and those of its settings that change what a write does
 * @device: the path of its device
 * @columns: its width
 * @rows: its height
 * @shift: the number of cells by which its view is shifted left
 * @charset: its font ROM
 * @overflow: what becomes of text past the last column
 * @leftward: the cursor moves to the left after each character
 * @autoshift: the view shifts after each character
 * @has_glyph_0: the user has defined the glyph that a NUL shows
 */
struct display {
	const char *device;
	int columns, rows, shift;
	enum hd44780_charset charset;
	enum hd44780_overflow overflow;
	bool leftward, autoshift, has_glyph_0;
};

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

/*
 * Write at @at the bytes that put @count @cells into the cursor's row from @column on, and return
 * their end. The result is the same in all modes: leftward text is sent backwards, and each
 * automatic shift is undone. The row must have room for the cells.
 */
static inline char *put_cells(char *at, const struct display *display, int column,
			      const u16 *cells, int count)
{
	bool raw = display->charset == HD44780_CHARSET_RAW;
	int last = count - 1;

	if (count > 0)
		at += sprintf(at, "\e[Lx%d;", display->leftward ? column + last : column);
	for (int i = 0; i <= last; i++) {
		at = put_cell(at, cells[display->leftward ? last - i : i], raw);
		if (display->autoshift)
			at = stpcpy(at, display->leftward ? "\e[LL" : "\e[LR");
	}
	return at;
}

#endif

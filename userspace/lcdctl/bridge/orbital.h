/* SPDX-License-Identifier: GPL-2.0-only */
/* A Matrix Orbital serial display, as a state machine that touches no file and no heap. */
#ifndef LCDCTL_ORBITAL_H
#define LCDCTL_ORBITAL_H

#include "../common/cell.h"

#define ORBITAL_ANSWER_MAX	7
/* A frame takes at most this many bytes, which is less than the driver takes as one change. */
#define ORBITAL_FRAME_MAX	2048

/**
 * struct orbital_frame - what the client wants shown
 * @cells: the client's byte for each cell
 * @glyphs: the rows of each custom character
 * @defined: a bit for each of @glyphs that the client has defined
 * @column: the cursor's column from 0, which may be off the display
 * @row: the cursor's row from 0, which may be off the display
 * @underline: 1 if the underline cursor is on, 0 if it is off
 * @blink: 1 if the blinking cursor is on, 0 if it is off
 * @light: 1 if the backlight is on, 0 if it is off
 * @brightness: the backlight's level, up to 255
 * @contrast: the contrast, from 0 to 255
 *
 * Each of the last five is -1 until the client has set it.
 */
struct orbital_frame {
	u8 cells[HD44780_MAX_ROWS][HD44780_MAX_COLUMNS];
	u8 glyphs[HD44780_SLOTS][HD44780_GLYPH_ROWS];
	int defined;
	int column, row;
	int underline, blink, light;
	int brightness, contrast;
};

/**
 * struct orbital - the state of the emulated display
 * @columns: the width of the display, which the caller may set at any time
 * @rows: the height of the display, which the caller may set at any time
 * @frame: what the display shows now
 * @before_clear: what it showed just before the last clear
 * @cleared: there has been a clear since the caller last reset this flag
 * @wraps: text goes on in the next row after the last column
 * @scrolls: a wrap in the last row scrolls the text up, and does not go to the first row
 * @wrap_due: the last column has been written, so the next character wraps first
 * @clears_by_command: this client has used the clear command, so its form feeds are text
 * @new_client: the next byte is the first since a client hung up
 * @length: how many bytes of a command have come, or 0 between commands
 * @command: the first of those bytes: the prefix 0xfe, the command and its arguments
 */
struct orbital {
	int columns, rows;
	struct orbital_frame frame;
	struct orbital_frame before_clear;
	bool cleared;
	bool wraps, scrolls, wrap_due;
	bool clears_by_command;
	bool new_client;

	int length;
	u8 command[3 + HD44780_GLYPH_ROWS];
};

void orbital_init(struct orbital *orbital);
void orbital_hang_up(struct orbital *orbital);
int orbital_take(struct orbital *orbital, u8 byte, u8 *answer);

/* orbital-frame.c */
int orbital_frame_bytes(const struct orbital_frame *frame, const struct orbital_frame *shown,
			const struct display *display, const u16 *characters, char *bytes);

#endif

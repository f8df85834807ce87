// SPDX-License-Identifier: GPL-2.0-only
/* Turning a client's frame into the bytes of one write to /dev/lcd. */

#include "orbital.h"

/*
 * Write at @at the escape for an on/off @setting, and return the end. @letters has the
 * escape's last letter for off and for on. Only a change from @shown is sent, so that the
 * bridge does not undo a switch that the user has set by other means.
 */
static char *put_switch(char *at, int setting, int shown, const char *letters)
{
	if (setting < 0 || setting == shown)
		return at;
	return at + sprintf(at, "\e[L%c", letters[setting]);
}

/* Return the cell for a client's byte, which is a ROM code if @characters is NULL. */
static u16 cell_of(u8 code, const u16 *characters)
{
	if (code == ' ')
		return code;
	if (!characters || code < ' ')
		return HD44780_RAW(code);

	/* LCDd draws its arrows and its full block with these codes, in any encoding. */
	switch (code) {
	case 0x7e:
		return L'→';
	case 0x7f:
		return L'←';
	case 0xff:
		return L'█';
	}
	/* The client has counted a cell for each byte, so a character of no width gets a blank. */
	return hd44780_is_zero_width(characters[code]) ? ' ' : characters[code];
}

/*
 * Fill @bytes with the write that takes @display from @shown to @frame, and return its length.
 * All the text and the glyphs are sent each time, since the driver passes on only what differs.
 * @characters has the character for each of the client's bytes. If it is NULL, or if the
 * display's charset is raw, the bytes are ROM codes.
 */
int orbital_frame_bytes(const struct orbital_frame *frame, const struct orbital_frame *shown,
			const struct display *display, const u16 *characters, char *bytes)
{
	int columns = display->columns, rows = display->rows;
	u16 cells[HD44780_MAX_COLUMNS];
	char *at = bytes;

	if (display->charset == HD44780_CHARSET_RAW)
		characters = NULL;

	for (int slot = 0; slot < HD44780_SLOTS; slot++) {
		if (!(frame->defined & BIT(slot)))
			continue;
		at += sprintf(at, "\e[LG%d", slot);
		for (int row = 0; row < HD44780_GLYPH_ROWS; row++)
			at += sprintf(at, "%02x", frame->glyphs[slot][row]);
		*at++ = ';';
	}

	/* The clear removes any shift, or any long line of a marquee, that another program left. */
	*at++ = '\f';
	for (int row = 0; row < rows; row++) {
		for (int column = 0; column < columns; column++)
			cells[column] = cell_of(frame->cells[row][column], characters);
		at += sprintf(at, "\e[Ly%d;", row);
		at = put_cells(at, display, 0, cells, columns);
	}

	at += sprintf(at, "\e[Lx%dy%d;", min(frame->column, columns - 1),
		      min(frame->row, rows - 1));
	at = put_switch(at, frame->underline, shown->underline, "cC");
	at = put_switch(at, frame->blink, shown->blink, "bB");
	at = put_switch(at, frame->light, shown->light, "-+");
	return at - bytes;
}

// SPDX-License-Identifier: GPL-2.0-only
/* What a person would see. */

#include <linux/string.h>

#include "compat.h"
#include "sim.h"

static const struct sim_chip *chip_of_row(const struct sim_panel *panel, int row)
{
	return &panel->chips[row / 2 % panel->spec.controllers];
}

/* The address behind a cell of the glass, or -1 if that cell is not driven. */
static int cell_address(const struct sim_panel *panel, int column, int row)
{
	const struct sim_chip *chip = chip_of_row(panel, row);
	const struct sim_spec *spec = &panel->spec;
	int line = row % 2;

	if (spec->split && column >= spec->columns / 2) {
		line = 1;
		column -= spec->columns / 2;
	}
	if (spec->controllers == 1)
		column += row / 2 * spec->stride;

	if (chip->unplugged || !chip->display || !chip->text_mode || !sim_chip_has_bias(chip) ||
	    (line && !chip->two_lines))
		return -1;
	return sim_chip_address(chip, line, column);
}

static char *put_cell(char *text, const struct sim_chip *chip, u8 code)
{
	int first = chip->tall_font ? (code & 6) * 8 : (code & 7) * 8;
	int i;

	if (code >= ' ' && code <= '~' && code != '{') {
		*text++ = code;
		return text;
	}

	*text++ = '{';
	if (code >= 16)
		text = hex_byte_pack(text, code);
	else
		for (i = 0; i < (chip->tall_font ? 11 : 8); i++)
			text = hex_byte_pack(text, chip->cgram[first + i] & 0x1f);
	*text++ = '}';
	return text;
}

/*
 * A line for each row. A ROM code stands as its ASCII character or as {df}, and
 * a glyph as its rows of dots, {0e11111f11111100}.
 */
size_t sim_glass_text(const struct sim_panel *panel, char *text)
{
	char *end = text;
	int row, column;

	for (row = 0; row < panel->spec.rows; row++) {
		const struct sim_chip *chip = chip_of_row(panel, row);

		for (column = 0; column < panel->spec.columns; column++) {
			int address = cell_address(panel, column, row);

			end = put_cell(end, chip, address < 0 ? ' ' : chip->ddram[address]);
		}
		*end++ = '\n';
	}
	*end = '\0';
	return end - text;
}

/* Returns how many cursors are in view, and the place of the last. */
int sim_glass_cursors(const struct sim_panel *panel, int *column, int *row)
{
	int x, y, count = 0;

	for (y = 0; y < panel->spec.rows; y++) {
		const struct sim_chip *chip = chip_of_row(panel, y);

		for (x = 0; x < panel->spec.columns; x++) {
			if (cell_address(panel, x, y) != chip->counter ||
			    !(chip->underline || chip->blink))
				continue;
			*column = x;
			*row = y;
			count++;
		}
	}
	return count;
}

/* For "lcdctl show". Which ROM the chip has is not simulated, and is left as not known. */
void sim_glass_describe(const struct sim_panel *panel, struct hd44780_glass *glass)
{
	int column = 0, row = 0;
	bool cursor = sim_glass_cursors(panel, &column, &row);
	const struct sim_chip *chip = chip_of_row(panel, row);

	*glass = (struct hd44780_glass){
		.columns = panel->spec.columns,
		.rows = panel->spec.rows,
		.flags = (panel->pins & BIT(SIM_LIGHT) ? HD44780_GLASS_BACKLIGHT : 0) |
			 (cursor && chip->underline ? HD44780_GLASS_UNDERLINE : 0) |
			 (cursor && chip->blink ? HD44780_GLASS_BLINK : 0) |
			 (chip->tall_font ? HD44780_GLASS_TALL : 0),
		.cursor_column = column,
		.cursor_row = row,
	};

	for (row = 0; row < glass->rows; row++) {
		chip = chip_of_row(panel, row);
		memcpy(glass->cgram[row / 2], chip->cgram, sizeof(chip->cgram));
		for (column = 0; column < glass->columns; column++) {
			int address = cell_address(panel, column, row);

			glass->codes[row][column] = address < 0 ? ' ' : chip->ddram[address];
		}
	}
}

static void watch_cursor(struct sim_panel *panel)
{
	int column, row, cell;

	if (!panel->film_length)
		panel->cursor_cell = -1;
	if (!sim_glass_cursors(panel, &column, &row))
		return;

	cell = row * panel->spec.columns + column;
	panel->cursor_moves += panel->cursor_cell >= 0 && panel->cursor_cell != cell;
	panel->cursor_cell = cell;
}

/* Add the glass to the film, if one is being made and the glass has changed. */
void sim_glass_film(struct sim_panel *panel)
{
	size_t length;
	char *frame;

	if (!panel->film || panel->film_length + SIM_GLASS_SIZE > SIM_FILM_SIZE)
		return;

	watch_cursor(panel);
	frame = panel->film + panel->film_length;
	length = sim_glass_text(panel, frame);
	if (length == panel->film_length - panel->film_last &&
	    !memcmp(frame, panel->film + panel->film_last, length))
		return;

	panel->film_last = panel->film_length;
	panel->film_length += length;
}

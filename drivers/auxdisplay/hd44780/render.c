// SPDX-License-Identifier: GPL-2.0-only
/* Lays the screen out in a controller's RAM and registers. */

#include "render.h"

/* Codes 8 to 15 show the glyph slots too. */
#define GLYPH_CODES	16

/* The character for one byte of a controller's display RAM. */
static u16 character_at(const struct hd44780_image *image, const struct hd44780_screen *screen,
			int chip, int index)
{
	int size = hd44780_line_size(screen), half = screen->geometry.columns / 2;
	int column = (index + size - image->shift) % size, line = index / size;

	if (!screen->geometry.split)
		return hd44780_screen_view(screen, column, 2 * chip + line);
	return column < half ? hd44780_screen_view(screen, line * half + column, 0) : ' ';
}

/* Returns a bit for each eight bytes of CGRAM that the text shows. */
static u8 render_text(struct hd44780_image *image, const struct hd44780_screen *screen, int chip)
{
	u8 slots = 0;
	int i;

	for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
		u8 code = character_at(image, screen, chip, i);

		image->ram[i] = code;
		if (code >= GLYPH_CODES)
			continue;
		if (image->function & HD44780_FUNCTION_TALL_FONT)
			slots |= 3 << (code & 6);
		else
			slots |= BIT(code % HD44780_SLOTS);
	}
	return slots;
}

static void render_glyphs(struct hd44780_image *image, const struct hd44780_screen *screen,
			  u8 slots)
{
	u16 *cgram = &image->ram[HD44780_CGRAM_START];
	int i;

	for (i = 0; i < HD44780_CGRAM_SIZE; i++)
		cgram[i] = slots & BIT(i / HD44780_GLYPH_ROWS) ?
			   screen->glyphs[i] & HD44780_GLYPH_DOTS : HD44780_UNKNOWN;
}

/* Where the cursor stands in this controller's RAM, or HD44780_UNKNOWN. */
static u16 cursor_index(const struct hd44780_image *image, const struct hd44780_screen *screen,
			int chip)
{
	const struct hd44780_geometry *geometry = &screen->geometry;
	int column = screen->column, line = screen->row % 2;
	int size = hd44780_line_size(screen);

	if (screen->row >= geometry->rows || (geometry->chips > 1 && screen->row / 2 != chip))
		return HD44780_UNKNOWN;

	/* After a full row it stays on the last character. */
	if (column == hd44780_screen_width(screen))
		column--;
	column = clamp(column, 0, geometry->span - 1);
	if (hd44780_rows_share_lines(geometry) && screen->row >= 2)
		column += geometry->span;
	column = (column - screen->shift + image->shift + size) % size;

	if (geometry->split) {
		line = column / (geometry->columns / 2);
		column %= geometry->columns / 2;
	}
	return line * size < HD44780_DDRAM_SIZE ? line * size + column : HD44780_UNKNOWN;
}

static void render_cursor(struct hd44780_image *image, const struct hd44780_screen *screen,
			  int chip)
{
	image->counter = HD44780_UNKNOWN;
	if (screen->cursor || screen->blink)
		image->counter = cursor_index(image, screen, chip);
	if (image->counter == HD44780_UNKNOWN)
		return;

	if (screen->cursor)
		image->control |= HD44780_CONTROL_CURSOR;
	if (screen->blink)
		image->control |= HD44780_CONTROL_BLINK;
}

void hd44780_render(struct hd44780_image *image, const struct hd44780_screen *screen, int chip)
{
	int size = hd44780_line_size(screen);

	if (screen->two_lines)
		image->function = HD44780_FUNCTION_TWO_LINES;
	else
		image->function = screen->tall_font ? HD44780_FUNCTION_TALL_FONT : 0;
	image->control = screen->display ? HD44780_CONTROL_DISPLAY : 0;
	/* The controller would shift the halves of a split row apart, so there the text moves. */
	image->shift = screen->geometry.split ? 0 : (screen->shift + size) % size;

	render_glyphs(image, screen, render_text(image, screen, chip) | screen->user_slots);
	render_cursor(image, screen, chip);
}

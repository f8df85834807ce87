// SPDX-License-Identifier: GPL-2.0-only
/* Lays the screen out in a controller's RAM and registers. */

#include "render.h"

/* Codes 8 to 15 show the glyph slots too. */
#define GLYPH_CODES	16

/* Returns a bit for each eight bytes of CGRAM that the text shows. */
static u8 render_text(struct hd44780_image *image, const struct hd44780_screen *screen)
{
	int size = hd44780_line_size(screen);
	u8 slots = 0;
	int i;

	for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
		u8 code = hd44780_screen_view(screen, (i + size - image->shift) % size, i / size);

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

/* Where in RAM the cursor stands, or HD44780_UNKNOWN if it is on no line. */
static u16 cursor_index(const struct hd44780_screen *screen)
{
	const struct hd44780_geometry *geometry = &screen->geometry;
	int column = screen->column, line = screen->row % 2;

	if (screen->row >= geometry->rows || (line && !screen->two_lines))
		return HD44780_UNKNOWN;

	/* After a full row it stays on the last character. */
	if (column == hd44780_screen_width(screen))
		column--;
	column = min(column, geometry->span - 1);
	if (screen->row >= 2)
		column += geometry->span;

	return line * HD44780_LINE_SIZE + column % hd44780_line_size(screen);
}

static void render_cursor(struct hd44780_image *image, const struct hd44780_screen *screen)
{
	image->counter = screen->cursor || screen->blink ? cursor_index(screen) : HD44780_UNKNOWN;
	if (image->counter == HD44780_UNKNOWN)
		return;

	if (screen->cursor)
		image->control |= HD44780_CONTROL_CURSOR;
	if (screen->blink)
		image->control |= HD44780_CONTROL_BLINK;
}

void hd44780_render(struct hd44780_image *image, const struct hd44780_screen *screen)
{
	int size = hd44780_line_size(screen);

	if (screen->two_lines)
		image->function = HD44780_FUNCTION_TWO_LINES;
	else
		image->function = screen->tall_font ? HD44780_FUNCTION_TALL_FONT : 0;
	image->control = screen->display ? HD44780_CONTROL_DISPLAY : 0;
	image->shift = (screen->shift + size) % size;

	render_glyphs(image, screen, render_text(image, screen) | screen->user_slots);
	render_cursor(image, screen);
}

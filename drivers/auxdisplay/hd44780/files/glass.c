// SPDX-License-Identifier: GPL-2.0-only
/* Describes the glass for HD44780_GET_GLASS, by turning each image back into cells. */

#include "../render/render.h"
#include "glass.h"

static_assert(sizeof_field(struct hd44780_glass, codes) == HD44780_MAX_ROWS * HD44780_MAX_COLUMNS);

/* Fill in one row of @glass, with its cursor and glyphs, from the image of its controller. */
static void describe_row(struct hd44780_glass *glass, const struct hd44780_image *image,
			 const struct hd44780_screen *screen, int row)
{
	int column, i;

	for (column = 0; column < glass->columns; column++) {
		u16 index = hd44780_ram_index(screen, column, row, 0);
		bool driven = screen->display && index != HD44780_UNKNOWN;

		glass->codes[row][column] = driven ? image->ram[index] : ' ';
		if (!driven || index != image->counter)
			continue;
		glass->cursor_column = column;
		glass->cursor_row = row;
		glass->flags |= (screen->cursor ? HD44780_GLASS_UNDERLINE : 0) |
				(screen->blink ? HD44780_GLASS_BLINK : 0);
	}
	for (i = 0; i < HD44780_CGRAM_SIZE; i++)
		glass->cgram[row / 2][i] = image->ram[HD44780_CGRAM_START + i] & HD44780_GLYPH_DOTS;
}

void hd44780_describe_glass(struct hd44780 *lcd, struct hd44780_glass *glass)
{
	const struct hd44780_canvas *top = hd44780_top_canvas(&lcd->display);
	const struct hd44780_screen *screen = &top->screen;
	bool lit = hd44780_canvas_is_lit(top, ktime_get());
	int row;

	lockdep_assert_held(&lcd->display.lock);

	*glass = (struct hd44780_glass){
		.columns = screen->geometry.columns,
		.rows = screen->geometry.rows,
		.charset = screen->charset,
		.flags = (lit ? HD44780_GLASS_BACKLIGHT : 0) |
			 (hd44780_font_is_tall(screen) ? HD44780_GLASS_TALL : 0) |
			 (top != &lcd->display.own ? HD44780_GLASS_POPUP : 0),
	};

	for (row = 0; row < glass->rows; row++) {
		int chip = row / 2 % screen->geometry.chips;
		/* The updater may be a frame behind, so render the screen as it will next. */
		struct hd44780_image image = lcd->updater.panel.want[chip];

		hd44780_render(&image, screen, chip, false);
		describe_row(glass, &image, screen, row);
	}
}

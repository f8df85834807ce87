// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing what a panel shows, dot for dot. paint() turns the character codes into a grid of
 * dots, which then goes to a terminal or to a PNG file.
 */

#include <png.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../common/text.h"
#include "charset/decode.h"
#include "picture.h"
#include "plan/plan.h"
#include "rom-dots.h"

/*
 * These sizes are in dots. The largest picture has spare dots to the right and below, since
 * braille() reads a block of two by four.
 */
#define MARGIN		1
#define CELL_WIDTH	(GLYPH_COLUMNS + 1)
#define WIDTH_MAX	(MARGIN + HD44780_MAX_COLUMNS * CELL_WIDTH + 2)
#define HEIGHT_MAX	(MARGIN + HD44780_MAX_ROWS * (HD44780_TALL_GLYPH_ROWS + 1) + 4)

/* A dot of the PNG is PNG_PITCH pixels from the next, and the border is PNG_BORDER dots wide. */
#define PNG_PITCH	6
#define PNG_BORDER	2

/* A place in the picture is the glass between cells, a dot that is off, or a dot that is on. */
enum dot { GLASS, CLEAR, DARK };

/**
 * struct picture - the panel as a grid of dots
 * @width: the number of dots across
 * @height: the number of dots down
 * @dots: an enum dot for each place
 */
struct picture {
	int width, height;
	u8 dots[HEIGHT_MAX][WIDTH_MAX];
};

/* This table has the RGB colour of each enum dot, with the backlight off and then on. */
static const u8 colours[2][3][3] = {
	{ { 0x6f, 0x7d, 0x4c }, { 0x67, 0x75, 0x46 }, { 0x1b, 0x24, 0x12 } },
	{ { 0x9f, 0xcf, 0x30 }, { 0x92, 0xc0, 0x2b }, { 0x1b, 0x2d, 0x0c } },
};

static int glyph_height(const struct hd44780_glass *glass)
{
	return glass->flags & HD44780_GLASS_TALL ? HD44780_TALL_GLYPH_ROWS : HD44780_GLYPH_ROWS;
}

/*
 * Return the CGRAM rows of the glyph @code, from the controller that has the display's
 * @row. The 5x10 font ignores bit 0 of the code.
 */
static const u8 *glyph_dots(const struct hd44780_glass *glass, int code, int row)
{
	int slot = code & (glass->flags & HD44780_GLASS_TALL ? 6 : 7);

	return &glass->cgram[row / 2][slot * HD44780_GLYPH_ROWS];
}

/* Fill @rows with one cell's dots, and the cursor. A blinking block is drawn while it is dark. */
static void cell_dots(const struct hd44780_glass *glass, int column, int row, u8 *rows)
{
	int height = glyph_height(glass), code = glass->codes[row][column];

	if (code < HD44780_GLYPH_CODES)
		memcpy(rows, glyph_dots(glass, code, row), height);
	else
		rom_dots(glass->charset, code, rows);

	if (column != glass->cursor_column || row != glass->cursor_row)
		return;
	if (glass->flags & HD44780_GLASS_UNDERLINE)
		rows[height - 1] = HD44780_GLYPH_DOTS;
	if (glass->flags & HD44780_GLASS_BLINK)
		memset(rows, HD44780_GLYPH_DOTS, height);
}

static void paint(struct picture *picture, const struct hd44780_glass *glass)
{
	int height = glyph_height(glass);

	memset(picture, 0, sizeof(*picture));
	picture->width = MARGIN + glass->columns * CELL_WIDTH;
	picture->height = MARGIN + glass->rows * (height + 1);

	for (int cell = 0; cell < glass->columns * glass->rows; cell++) {
		int column = cell % glass->columns, row = cell / glass->columns;
		u8 rows[HD44780_TALL_GLYPH_ROWS];

		cell_dots(glass, column, row, rows);
		for (int y = 0; y < height; y++) {
			u8 *dot = &picture->dots[MARGIN + row * (height + 1) + y][MARGIN];

			for (int x = 0; x < GLYPH_COLUMNS; x++)
				dot[column * CELL_WIDTH + x] = rows[y] << x & 0x10 ? DARK : CLEAR;
		}
	}
}

static int terminal_width(void)
{
	struct winsize size = {};

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	if (!size.ws_col && getenv("COLUMNS"))
		size.ws_col = atoi(getenv("COLUMNS"));
	return size.ws_col ?: 80;
}

/* Return the character for two dots, one above the other. On a terminal each is about square. */
static u32 half_blocks(const struct picture *picture, int x, int y)
{
	bool upper = picture->dots[y][x] == DARK, lower = picture->dots[y + 1][x] == DARK;

	if (upper)
		return lower ? L'█' : L'▀';
	return lower ? L'▄' : L' ';
}

/* Return the Braille character for a block of two dots by four, for a narrow terminal. */
static u32 braille(const struct picture *picture, int x, int y)
{
	static const u8 bits[] = { 0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80 };
	u32 character = 0x2800;

	for (int i = 0; i < 8; i++)
		if (picture->dots[y + i / 2][x + i % 2] == DARK)
			character |= bits[i];
	return character;
}

static void print_character(u32 character)
{
	char bytes[5] = {};

	hd44780_put_utf8(bytes, character);
	fputs(bytes, stdout);
}

/*
 * Return the character that the driver's font draws with these @dots, or 0. That is how a
 * letter is recognized to which the driver has lent a glyph slot. With ROM A02, the driver
 * may have moved the letter down by a row.
 */
static u16 letter_of(const struct hd44780_glass *glass, const u8 *dots)
{
	/* Some letters look the same, so the likeliest ranges are searched first. */
	static const u16 ranges[][2] = { { ' ', 0xff }, { 0x400, 0x4ff }, { 0x100, 0x27ff } };
	u8 rows[1 + HD44780_GLYPH_ROWS] = {};

	for (int i = 0; i < ARRAY_SIZE(ranges); i++)
		for (u16 letter = ranges[i][0]; letter <= ranges[i][1]; letter++)
			if (hd44780_font_glyph(letter, rows + 1) &&
			    (!memcmp(dots, rows + 1, HD44780_GLYPH_ROWS) ||
			     (glass->charset == HD44780_CHARSET_A02 && !rows[HD44780_GLYPH_ROWS] &&
			      !memcmp(dots, rows, HD44780_GLYPH_ROWS))))
				return letter;
	return 0;
}

/* Return the Unicode character that a cell shows, or 0 if that is not known. */
static u16 character_of(const struct hd44780_glass *glass, int column, int row)
{
	u8 code = glass->codes[row][column];
	bool is_glyph = code < HD44780_GLYPH_CODES;

	/* A raw display is taken to have ROM A00, and the driver lends it no glyph slots. */
	if (glass->charset == HD44780_CHARSET_RAW)
		return is_glyph ? 0 : hd44780_rom_character(HD44780_CHARSET_A00, code);
	if (is_glyph)
		return letter_of(glass, glyph_dots(glass, code, row));
	return hd44780_rom_character(glass->charset, code);
}

/* Print the rows as text, to copy or to search. A cell with no known character is a shade. */
static void print_caption(const struct hd44780_glass *glass)
{
	for (int row = 0; row < glass->rows; row++) {
		putchar('|');
		for (int column = 0; column < glass->columns; column++)
			print_character(character_of(glass, column, row) ?: L'▒');
		puts("|");
	}
}

/* Print the picture, in Braille if half blocks would be too wide, and then its text. */
void draw_on_terminal(const struct hd44780_glass *glass)
{
	const u8 *paper = colours[glass->flags & HD44780_GLASS_BACKLIGHT][GLASS];
	bool coloured = isatty(STDOUT_FILENO) && !getenv("NO_COLOR");
	struct picture picture;
	int step;

	paint(&picture, glass);
	step = picture.width <= terminal_width() ? 1 : 2;
	for (int y = 0; y < picture.height; y += 2 * step) {
		if (coloured)
			printf("\033[38;5;16;48;2;%d;%d;%dm", paper[0], paper[1], paper[2]);
		for (int x = 0; x < picture.width; x += step)
			print_character(step == 1 ? half_blocks(&picture, x, y) :
						    braille(&picture, x, y));
		puts(coloured ? "\033[m" : "");
	}
	print_caption(glass);
}

/* Write the picture to the PNG file @path, or exit if that fails. */
void draw_png(const struct hd44780_glass *glass, const char *path)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.format = PNG_FORMAT_RGB_COLORMAP,
		.colormap_entries = 3,
	};
	struct picture picture;
	u8 *pixels;

	paint(&picture, glass);
	image.width = (picture.width + 2 * PNG_BORDER) * PNG_PITCH;
	image.height = (picture.height + 2 * PNG_BORDER) * PNG_PITCH;
	pixels = calloc(image.width, image.height);
	if (!pixels)
		err(EXIT_TROUBLE, NULL);

	for (int y = 0; y < picture.height * PNG_PITCH; y++) {
		u8 *line = pixels + (y + PNG_BORDER * PNG_PITCH) * image.width;

		for (int x = 0; x < picture.width * PNG_PITCH; x++)
			if (x % PNG_PITCH && y % PNG_PITCH)
				line[x + PNG_BORDER * PNG_PITCH] =
					picture.dots[y / PNG_PITCH][x / PNG_PITCH];
	}

	if (!png_image_write_to_file(&image, path, false, pixels, 0,
				     colours[glass->flags & HD44780_GLASS_BACKLIGHT]))
		errx(EXIT_TROUBLE, "%s: %s", path, image.message);
	free(pixels);
}

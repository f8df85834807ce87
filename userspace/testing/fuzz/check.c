// SPDX-License-Identifier: GPL-2.0-only
/* Holds the oracle's glass, and the text that is read back, against the screen. */

#include "check.h"

/* The code that drives a cell of the glass. A line that is not driven is blank. */
static u8 code_at(const struct hd44780_geometry *geometry, const struct oracle *chip, int column,
		  int row)
{
	int size = chip->function & HD44780_FUNCTION_TWO_LINES ? 40 : 80;
	int line = row % 2;

	if (geometry->split) {
		line = column >= geometry->columns / 2;
		column %= geometry->columns / 2;
	} else if (row >= 2 && geometry->chips == 1) {
		column += geometry->span;
	}
	if (line && size == 80)
		return ' ';
	return chip->ddram[oracle_address(chip, 40 * line + (column + chip->shift) % size)];
}

static void check_glyph(const struct hd44780_screen *screen, const struct oracle *chip, u8 code,
			u16 character)
{
	bool tall = hd44780_font_is_tall(screen);
	int height = tall ? HD44780_TALL_GLYPH_ROWS : HD44780_GLYPH_ROWS;
	int slot = code & (tall ? 6 : 7), i;
	const u8 *dots = &chip->cgram[slot * HD44780_GLYPH_ROWS];
	u8 letter[1 + HD44780_TALL_GLYPH_ROWS] = {};
	bool in_font;

	if (hd44780_is_raw(character)) {
		for (i = 0; i < height; i++)
			assert(dots[i] == (screen->glyphs[slot * HD44780_GLYPH_ROWS + i] &
					   HD44780_GLYPH_DOTS));
		return;
	}

	character = hd44780_nearest_letter(hd44780_rom_of(screen), character);
	in_font = hd44780_font_glyph(character, letter + 1);
	assert(in_font);
	assert(screen->charset != HD44780_CHARSET_RAW ||
	       !(screen->user_slots & (tall ? 3 : 1) << slot));
	/* Beside A02's letters it may stand a row lower. */
	assert(!memcmp(dots, letter + 1, height) ||
	       (screen->charset == HD44780_CHARSET_A02 && !letter[HD44780_GLYPH_ROWS] &&
		!memcmp(dots, letter, height)));
}

static void check_cell(const struct hd44780_screen *screen, const struct oracle *chip, int column,
		       int row)
{
	u16 character = hd44780_screen_view(screen, column, row);
	u8 code = code_at(&screen->geometry, chip, column, row);
	int in_rom = hd44780_is_raw(character) ? character & 0xff :
		     hd44780_rom_code(hd44780_rom_of(screen), character);
	enum hd44780_loss loss;

	if (in_rom >= 0)
		assert(code == in_rom);
	if (code < HD44780_GLYPH_CODES)
		check_glyph(screen, chip, code, character);
	else if (in_rom < 0)
		assert(code == hd44780_stand_in(hd44780_rom_of(screen), character, &loss));
}

void check_glass(const struct hd44780_screen *screen, const struct oracle *chips)
{
	const struct hd44780_geometry *geometry = &screen->geometry;
	int row, column;

	for (row = 0; row < geometry->rows; row++) {
		const struct oracle *chip = &chips[geometry->chips > 1 ? row / 2 : 0];

		assert(!!(chip->control & HD44780_CONTROL_DISPLAY) == screen->display);
		for (column = 0; column < geometry->columns; column++)
			check_cell(screen, chip, column, row);
	}
}

/* Returns the end of one character of valid UTF-8 that is no control. */
static const char *check_character(const char *text)
{
	static const u16 least[] = { ' ', 0xa0, 0x800 };
	u8 lead = *text++;
	int more = (lead >= 0xc0) + (lead >= 0xe0), i;
	u16 character = lead & (more ? 0x3f >> more : 0x7f);

	assert(lead < 0x7f || (lead >= 0xc0 && lead < 0xf0));
	for (i = 0; i < more; i++, text++) {
		assert((*text & 0xc0) == 0x80);
		character = character << 6 | (*text & 0x3f);
	}
	assert(character >= least[more]);
	assert(character < 0xd800 || character > 0xdfff);
	return text;
}

static void check_lines(const char *text, size_t length, int lines, int characters)
{
	const char *at = text;
	int i;

	for (; lines; lines--, at++) {
		for (i = 0; i < characters; i++)
			at = check_character(at);
		assert(*at == '\n');
	}
	assert(at == text + length);
}

/* Each buffer is as small as its text may need, so that ASan sees a byte too many. */
void check_read_back(const struct hd44780_screen *screen)
{
	int rows = screen->geometry.rows, columns = screen->geometry.columns;
	int size = rows * (3 * columns + 1), row;
	char *text = malloc(size);

	assert(size <= HD44780_VIEW_TEXT_MAX);
	check_lines(text, hd44780_view_text(screen, text), rows, columns);
	free(text);

	for (row = 0; row < rows; row++) {
		int length = screen->rows[row].length;

		assert(length <= HD44780_ROW_CELLS);
		assert(!length || screen->rows[row].cells[length - 1] != ' ');
		for (int column = length; column < HD44780_ROW_CELLS; column++)
			assert(screen->rows[row].cells[column] == ' ');
		text = malloc(3 * length + 1);
		check_lines(text, hd44780_row_text(screen, row, text), 1, length);
		free(text);
	}
}

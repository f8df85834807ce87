// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file lays the screen out in one controller's RAM and registers.
 *
 * Each character is first looked up in the ROM. One that the ROM lacks gets a stand-in, which
 * is a similar character of the ROM. If the driver's font has a better glyph, called a letter,
 * the cell also claims a CGRAM slot. slots.c grants the claims, and each letter that got a
 * slot then replaces its stand-in.
 */

#include "render.h"
#include "slots.h"

/* Return the character for byte @index of @chip's DDRAM, and set @in_view if the glass shows it. */
static u16 character_at(const struct hd44780_image *image, const struct hd44780_screen *screen,
			int chip, int index, bool *in_view)
{
	const struct hd44780_geometry *geometry = &screen->geometry;
	int size = hd44780_line_size(screen), half = geometry->columns / 2;
	int column = (index + size - image->shift) % size, line = index / size;
	int row = 2 * chip + line;

	if (geometry->split) {
		*in_view = column < half;
		return *in_view ? hd44780_screen_view(screen, line * half + column, 0) : ' ';
	}

	*in_view = column < geometry->columns;
	if (hd44780_rows_share_lines(geometry) && row + 2 < geometry->rows)
		*in_view |= column >= geometry->span && column < geometry->span + geometry->columns;
	return hd44780_screen_view(screen, column, row);
}

/*
 * Fill DDRAM with ROM codes, using a stand-in for each character that the ROM lacks. Where a
 * cell in view has a better letter in the driver's font, store that letter in @letters and add
 * it to @claims; other entries of @letters become 0. Set @user_in_view to a mask of the slots
 * whose codes the user has written to cells in view.
 */
static void render_from_rom(struct hd44780_image *image, const struct hd44780_screen *screen,
			    int chip, bool may_shift, u16 *letters, struct hd44780_claims *claims,
			    u8 *user_in_view)
{
	enum hd44780_charset rom = hd44780_rom_of(screen);
	int i;

	*user_in_view = 0;
	for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
		enum hd44780_loss loss;
		bool in_view;
		u16 character = character_at(image, screen, chip, i, &in_view);
		int code;

		/* Unless the controller's shift can show it, a hidden cell is not worth sending. */
		if (!in_view && !may_shift)
			character = ' ';
		if (hd44780_is_raw(character))
			code = character & 0xff;
		else
			code = hd44780_rom_code(rom, character);

		letters[i] = 0;
		if (code < 0) {
			if (in_view)
				letters[i] = hd44780_nearest_letter(rom, character);
			code = hd44780_stand_in(rom, letters[i] ?: character, &loss);
			if (letters[i])
				hd44780_claim_slot(claims, letters[i], loss);
		} else if (in_view) {
			*user_in_view |= hd44780_slots_of(image, code);
		}
		image->ram[i] = code;
		image->in_view[i] = in_view;
	}
}

/* Return a mask of the slots that are lent to letters. A 5x10 letter takes two. */
static u8 slots_lent(const struct hd44780_image *image)
{
	u8 lent = 0;
	int slot;

	for (slot = 0; slot < HD44780_SLOTS; slot++)
		if (image->letters[slot])
			lent |= hd44780_slots_of(image, slot);
	return lent;
}

static void draw_letter(u8 *rows, enum hd44780_charset charset, u16 letter)
{
	bool is_block = letter >= 0x2580 && letter <= 0x259f;

	hd44780_font_glyph(letter, rows);
	/* The font's baseline is the seventh row, as in A00. A02's is the eighth. */
	if (charset == HD44780_CHARSET_A02 && !is_block && !rows[HD44780_GLYPH_ROWS - 1]) {
		memmove(rows + 1, rows, HD44780_GLYPH_ROWS - 1);
		rows[0] = 0;
	}
}

/*
 * Fill CGRAM. A slot that is neither the user's nor used in DDRAM is left as HD44780_UNKNOWN,
 * so that the plan does not write it.
 */
static void render_glyphs(struct hd44780_image *image, const struct hd44780_screen *screen)
{
	u8 needed = screen->user_slots | hd44780_slots_shown(image), lent = slots_lent(image);
	u16 *cgram = &image->ram[HD44780_CGRAM_START];
	int slot, i;

	for (slot = 0; slot < HD44780_SLOTS; slot++, cgram += HD44780_GLYPH_ROWS) {
		u8 rows[HD44780_GLYPH_ROWS] = {};

		if (!(needed & BIT(slot))) {
			memset16(cgram, HD44780_UNKNOWN, HD44780_GLYPH_ROWS);
			continue;
		}

		if (image->letters[slot])
			draw_letter(rows, screen->charset, image->letters[slot]);
		else if (!(lent & BIT(slot)))
			memcpy(rows, &screen->glyphs[slot * HD44780_GLYPH_ROWS], sizeof(rows));
		for (i = 0; i < HD44780_GLYPH_ROWS; i++)
			cgram[i] = rows[i] & HD44780_GLYPH_DOTS;
	}
}

/* A glyph is in view if any cell that shows it is. */
static void mark_glyphs_in_view(struct hd44780_image *image)
{
	bool *in_view = &image->in_view[HD44780_CGRAM_START];
	u8 slots = 0;
	int i;

	for (i = 0; i < HD44780_DDRAM_SIZE; i++)
		if (image->ram[i] < 2 * HD44780_SLOTS && image->in_view[i])
			slots |= hd44780_slots_of(image, image->ram[i]);
	for (i = 0; i < HD44780_SLOTS; i++)
		memset(&in_view[i * HD44780_GLYPH_ROWS], !!(slots & BIT(i)), HD44780_GLYPH_ROWS);
}

static void render_text(struct hd44780_image *image, const struct hd44780_screen *screen, int chip,
			bool may_shift)
{
	/* Until it is overwritten below, DDRAM still holds the last frame. */
	struct hd44780_slot_use use = { .on_glass = hd44780_slots_shown(image) };
	u16 letters[HD44780_DDRAM_SIZE];
	struct hd44780_claims claims;
	u8 user_in_view, lent;
	int i;

	claims.count = 0;
	render_from_rom(image, screen, chip, may_shift, letters, &claims, &user_in_view);

	/* A slot whose code the user has written is the user's: its glyph may come later. */
	use.user = screen->user_slots | hd44780_slots_shown(image);
	/* With a known ROM, a user's slot may be borrowed while its glyph is out of view. */
	use.pinned = screen->charset == HD44780_CHARSET_RAW ? use.user : user_in_view;
	hd44780_lend_slots(image, &claims, &use);
	lent = slots_lent(image);
	for (i = 0; claims.count && i < HD44780_DDRAM_SIZE; i++) {
		int slot = letters[i] ? hd44780_slot_of(image, letters[i]) : -ENOENT;

		/*
		 * A letter that got a slot replaces its stand-in. A hidden cell with the code
		 * of a borrowed slot is blanked, or a shift could show the letter in place of
		 * the user's glyph.
		 */
		if (slot >= 0)
			image->ram[i] = slot;
		else if (hd44780_slots_of(image, image->ram[i]) & lent)
			image->ram[i] = ' ';
	}
	render_glyphs(image, screen);
	mark_glyphs_in_view(image);
}

/*
 * Return the DDRAM index of the cell at @column and @row, moved by @offset cells along its
 * line. The index is that of the controller which drives @row. Return HD44780_UNKNOWN if the
 * cell is on the second line and the controller is in one-line mode.
 */
u16 hd44780_ram_index(const struct hd44780_screen *screen, int column, int row, int offset)
{
	const struct hd44780_geometry *geometry = &screen->geometry;
	int size = hd44780_line_size(screen), line = row % 2;

	if (hd44780_rows_share_lines(geometry) && row >= 2)
		column += geometry->span;
	column = (column + offset + size) % size;

	if (geometry->split) {
		line = column / (geometry->columns / 2);
		column %= geometry->columns / 2;
	}
	return line * size < HD44780_DDRAM_SIZE ? line * size + column : HD44780_UNKNOWN;
}

/* Return the cursor's index in @chip's DDRAM, or HD44780_UNKNOWN if @chip does not show it. */
static u16 cursor_index(const struct hd44780_image *image, const struct hd44780_screen *screen,
			int chip)
{
	const struct hd44780_geometry *geometry = &screen->geometry;
	int column = screen->column;

	if (screen->row >= geometry->rows || (geometry->chips > 1 && screen->row / 2 != chip))
		return HD44780_UNKNOWN;

	/* After a full row, the cursor is shown on the last character. */
	if (column == hd44780_screen_width(screen))
		column--;
	column = clamp(column, 0, geometry->span - 1);
	return hd44780_ram_index(screen, column, screen->row, image->shift - screen->shift);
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

static bool controller_can_shift(const struct hd44780_screen *screen)
{
	int row;

	/* The display shift would tear a split row apart, or show DDRAM that the image lacks. */
	if (screen->geometry.split || screen->traits.long_lines)
		return false;

	/* With hidden cells in DDRAM, each step of a marquee would have to move those too. */
	for (row = 0; row < screen->geometry.rows; row++)
		if (hd44780_is_marquee(screen, &screen->rows[row]))
			return false;
	return true;
}

/**
 * hd44780_render() - lay the screen out for one controller
 * @image: The result goes here. On entry it must hold the last frame, so that letters keep
 *	their slots, or else zeroes.
 * @screen: This screen is to be shown.
 * @chip: The image is for the controller with this number, counted from 0.
 * @may_shift: The controller's display shift may be used, for which DDRAM is filled out of
 *	view too. Otherwise a shifted screen is shown by moving the text within DDRAM.
 */
void hd44780_render(struct hd44780_image *image, const struct hd44780_screen *screen, int chip,
		    bool may_shift)
{
	int size = hd44780_line_size(screen);

	if (screen->two_lines)
		image->function = HD44780_FUNCTION_TWO_LINES;
	else
		image->function = hd44780_font_is_tall(screen) ? HD44780_FUNCTION_TALL_FONT : 0;
	image->function |= screen->traits.font_tables[screen->charset];
	image->contrast = screen->contrast;
	image->control = screen->display ? HD44780_CONTROL_DISPLAY : 0;
	may_shift = may_shift && controller_can_shift(screen);
	image->shift = may_shift ? (screen->shift + size) % size : 0;

	render_text(image, screen, chip, may_shift);
	render_cursor(image, screen, chip);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Puts decoded text on the screen. Bytes such as "21\xdf" may be an old script's
 * degree sign or the start of a UTF-8 character, and only time tells. So they can
 * be shown as ROM codes, and taken back if the rest does come.
 */

#include "text.h"

/* What a VT100's line-drawing set has from "`" to "~". Its signs for controls are blank. */
static const u16 line_drawing[] =
	L"◆▒    °±  ┘┐┌└┼▔───▁├┤┴┬│≤≥π≠£·";

static struct hd44780_written put_at_cursor(const struct hd44780_modes *modes,
					    struct hd44780_screen *screen, u16 character)
{
	struct hd44780_written written = { .character = character };

	/* Out of view, a full-screen program still counts on the cursor to move. */
	if (modes->full_screen && screen->column >= hd44780_text_width(modes, screen)) {
		hd44780_go_to_column(modes, screen, screen->column + 1);
		return written;
	}

	written.covered = hd44780_screen_put(screen, character, &written.place);
	if (modes->full_screen && modes->sticks && screen->column == screen->geometry.columns)
		screen->column--;
	return written;
}

/* For insert mode. One slide makes room for up to @count cells, and this returns for how many. */
static int make_room(const struct hd44780_modes *modes, struct hd44780_screen *screen, int count)
{
	int width = hd44780_text_width(modes, screen);

	if (screen->scroll_due || screen->column < 0 || screen->column >= width)
		count = 1;
	else
		count = min(count, width - screen->column);
	hd44780_screen_slide(screen, count, width);
	return count;
}

static void put_characters(struct hd44780_text *text, const struct hd44780_modes *modes,
			   struct hd44780_screen *screen, u16 character, int count)
{
	/* Writing to the left, a slide would tear apart what has just been written. */
	int room = modes->inserts && !screen->leftward ? 0 : count;

	if (modes->line_drawing & BIT(modes->set) && character >= '`' && character <= '~')
		character = line_drawing[character - '`'];

	for (; count; count--, room--) {
		if (!room)
			room = make_room(modes, screen, count);
		text->last = put_at_cursor(modes, screen, character);
	}
}

static bool still_stands(const struct hd44780_screen *screen, const struct hd44780_written *written)
{
	const struct hd44780_place *place = &written->place;

	return written->covered &&
	       screen->rows[place->row].cells[place->column] == written->character;
}

static void replace_character(struct hd44780_screen *screen, struct hd44780_written *written,
			      u16 character)
{
	hd44780_screen_set_cell(screen, written->place.column, written->place.row, character);
	written->character = character;
}

static void put_decoded(struct hd44780_text *text, const struct hd44780_modes *modes,
			struct hd44780_screen *screen, const struct hd44780_decoded *decoded)
{
	struct hd44780_written *last = &text->last;
	int i;

	for (i = 0; i < decoded->count; i++)
		put_characters(text, modes, screen, decoded->cells[i], 1);
	if (decoded->mark && still_stands(screen, last)) {
		u16 composed = hd44780_compose(last->character, decoded->mark);

		replace_character(screen, last, composed ?: last->character);
	}
}

/* Whether the cursor is where the ROM codes left it, and so no other writer has moved it. */
static bool follows_codes(const struct hd44780_text *text, const struct hd44780_screen *screen)
{
	return screen->column == text->after.column && screen->row == text->after.row &&
	       screen->scroll_due == text->after.scroll_due;
}

/*
 * A code that wraps on the last row scrolls the screen, and so moves the codes before
 * it up a row. That is the only way for one of them to have left its cell just now.
 */
static void track_scrolled_codes(struct hd44780_text *text, const struct hd44780_screen *screen)
{
	int i;

	for (i = 0; i < text->shown; i++)
		if (text->codes[i].place.row && !still_stands(screen, &text->codes[i]))
			text->codes[i].place.row--;
}

/* Show an unfinished character's bytes as ROM codes, but go on waiting for its rest. */
void hd44780_text_show_unfinished(struct hd44780_text *text, const struct hd44780_modes *modes,
				  struct hd44780_screen *screen)
{
	/* Once another writer has moved the cursor, more codes would land in its text. */
	if (text->shown && !follows_codes(text, screen))
		return;
	if (!text->shown)
		text->shift = screen->shift;

	for (; text->shown < text->decoder.count; text->shown++) {
		u8 byte = text->decoder.bytes[text->shown];

		text->codes[text->shown] = put_at_cursor(modes, screen, HD44780_RAW(byte));
		track_scrolled_codes(text, screen);
	}
	hd44780_screen_get_place(screen, &text->after);
}

/* The rest has come. If another writer has taken the cell since, it keeps it. */
static void replace_codes(struct hd44780_text *text, const struct hd44780_modes *modes,
			  struct hd44780_screen *screen, const struct hd44780_decoded *decoded)
{
	const struct hd44780_place *first = &text->codes[0].place;
	bool at_cursor = follows_codes(text, screen) && still_stands(screen, &text->codes[0]);
	int i;

	for (i = text->shown - 1; i >= 0; i--) {
		struct hd44780_written *code = &text->codes[i];
		bool fills = !at_cursor && i < decoded->count;

		if (still_stands(screen, code))
			replace_character(screen, code, fills ? decoded->cells[i] : code->covered);
	}
	text->shown = 0;
	if (!at_cursor) {
		text->last = text->codes[0];
		return;
	}

	hd44780_screen_move(screen, first->column, first->row);
	if (screen->autoshift)
		hd44780_screen_set_shift(screen, text->shift);
	put_decoded(text, modes, screen, decoded);
}

/* Give up on an unfinished character: its bytes are ROM codes for good. */
void hd44780_text_flush(struct hd44780_text *text, const struct hd44780_modes *modes,
			struct hd44780_screen *screen)
{
	struct hd44780_decoded decoded;
	int i;

	hd44780_decode_flush(&text->decoder, &decoded);
	if (text->shown)
		text->last = text->codes[text->shown - 1];
	if (!text->shown || follows_codes(text, screen))
		for (i = text->shown; i < decoded.count; i++)
			put_characters(text, modes, screen, decoded.cells[i], 1);
	text->shown = 0;
}

/* Take a byte that is no control character, and no part of an escape. */
void hd44780_text_take(struct hd44780_text *text, const struct hd44780_modes *modes,
		       struct hd44780_screen *screen, u8 byte)
{
	struct hd44780_decoded decoded;

	/* By far the commonest case. */
	if (!text->decoder.count && byte >= ' ' && byte <= '~') {
		put_characters(text, modes, screen, byte, 1);
		return;
	}

	if (text->shown && !hd44780_decode_continues(&text->decoder, screen->charset, byte))
		hd44780_text_flush(text, modes, screen);

	hd44780_decode(&text->decoder, screen->charset, byte, &decoded);
	if (!text->shown)
		put_decoded(text, modes, screen, &decoded);
	else if (!text->decoder.count)
		replace_codes(text, modes, screen, &decoded);
}

/* No more than a row's worth, so that a few bytes cannot keep the display locked for long. */
void hd44780_text_repeat(struct hd44780_text *text, const struct hd44780_modes *modes,
			 struct hd44780_screen *screen, int count)
{
	if (text->last.character)
		put_characters(text, modes, screen, text->last.character,
			       min(count, HD44780_ROW_CELLS));
}

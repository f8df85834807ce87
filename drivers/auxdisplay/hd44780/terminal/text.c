// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file decodes a writer's text and puts it on the screen.
 *
 * A write that ends in "21\xdf" is ambiguous. The last byte may be an old script's ROM code
 * for the degree sign, or the start of a UTF-8 character whose rest is still to come. So when
 * the writer pauses, the bytes of an unfinished character are shown as provisional ROM codes.
 * If the rest does come, the character replaces them. If anything else comes, they stay.
 */

#include "text.h"

/* A VT100's line-drawing set has these from "`" to "~". Its signs for controls are blanks here. */
static const u16 line_drawing[] =
	L"◆▒    °±  ┘┐┌└┼▔───▁├┤┴┬│≤≥π≠£·";

static struct hd44780_written put_at_cursor(const struct hd44780_modes *modes,
					    struct hd44780_screen *screen, u16 character)
{
	struct hd44780_written written = { .character = character };

	/* Text past the edge is dropped, but a full-screen program expects the cursor to move. */
	if (modes->full_screen && screen->column >= hd44780_text_width(modes, screen)) {
		hd44780_go_to_column(modes, screen, screen->column + 1);
		return written;
	}

	written.covered = hd44780_screen_put(screen, character, &written.place);
	if (modes->full_screen && modes->no_wrap && screen->column == screen->geometry.columns)
		screen->column--;
	return written;
}

/*
 * Insert up to @count blanks at the cursor with one slide of the row, and return how many. If
 * the cursor is off the row or a scroll is due, return 1. The caller then writes one character,
 * which may wrap or scroll, and tries again.
 */
static int insert_blanks(const struct hd44780_modes *modes, struct hd44780_screen *screen,
			 int count)
{
	int width = hd44780_text_width(modes, screen);

	if (screen->scroll_due || screen->column < 0 || screen->column >= width)
		count = 1;
	else
		count = min(count, width - screen->column);
	hd44780_screen_slide(screen, count, width);
	return count;
}

/* Write @character at the cursor @count times, obeying insert mode and the line-drawing set. */
static void put_characters(struct hd44780_text *text, const struct hd44780_modes *modes,
			   struct hd44780_screen *screen, u16 character, int count)
{
	/*
	 * This many characters can be written before blanks must be inserted. Leftward text
	 * ignores insert mode, since a slide would tear apart what has just been written.
	 */
	int room = modes->insert_mode && !screen->leftward ? 0 : count;

	if (modes->line_drawing & BIT(modes->active_set) && character >= '`' && character <= '~')
		character = line_drawing[character - '`'];

	for (; count; count--, room--) {
		if (!room)
			room = insert_blanks(modes, screen, count);
		text->last = put_at_cursor(modes, screen, character);
	}
}

/* Tell whether the cell in @written still holds the character that was written to it. */
static bool is_intact(const struct hd44780_screen *screen, const struct hd44780_written *written)
{
	const struct hd44780_place *place = &written->place;

	/* A character that was dropped has covered nothing. */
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
	if (decoded->mark && is_intact(screen, last)) {
		u16 composed = hd44780_compose(last->character, decoded->mark);

		replace_character(screen, last, composed ?: last->character);
	}
}

/* Tell whether the cursor is still where the last provisional code left it. */
static bool cursor_is_unmoved(const struct hd44780_text *text, const struct hd44780_screen *screen)
{
	const struct hd44780_place *after = &text->cursor_after;

	return screen->column == after->column && screen->row == after->row &&
	       screen->scroll_due == after->scroll_due;
}

/* Show the next byte of the unfinished character as a ROM code, and record where it went. */
static void add_provisional_code(struct hd44780_text *text, const struct hd44780_modes *modes,
				 struct hd44780_screen *screen)
{
	int next = text->provisional_count++, i;
	u16 code = HD44780_RAW(text->decoder.bytes[next]);

	text->provisional[next] = put_at_cursor(modes, screen, code);

	/*
	 * If the new code wrapped on the last row, the screen has scrolled. An earlier code
	 * that is gone from its cell is taken to have moved up a row in that way.
	 */
	for (i = 0; i < next; i++) {
		struct hd44780_written *earlier = &text->provisional[i];

		if (earlier->place.row > 0 && !is_intact(screen, earlier))
			earlier->place.row--;
	}
}

/* Show an unfinished character's bytes as provisional ROM codes, and go on waiting for its rest. */
void hd44780_text_show_unfinished(struct hd44780_text *text, const struct hd44780_modes *modes,
				  struct hd44780_screen *screen)
{
	/* Once another writer has moved the cursor, more codes would land in that writer's text. */
	if (text->provisional_count && !cursor_is_unmoved(text, screen))
		return;

	if (!text->provisional_count)
		text->shift_before = screen->shift;
	while (text->provisional_count < text->decoder.count)
		add_provisional_code(text, modes, screen);
	hd44780_screen_get_place(screen, &text->cursor_after);
}

/*
 * Put the cells, the cursor and the shift back as they were before the provisional codes. The
 * last code is undone first, because with auto-wrap off several codes may share one cell.
 */
static void undo_provisional_codes(struct hd44780_text *text, struct hd44780_screen *screen)
{
	int i;

	for (i = text->provisional_count - 1; i >= 0; i--) {
		struct hd44780_written *code = &text->provisional[i];

		if (is_intact(screen, code))
			replace_character(screen, code, code->covered);
	}
	hd44780_screen_set_place(screen, &text->provisional[0].place);
	if (screen->autoshift)
		hd44780_screen_set_shift(screen, text->shift_before);
}

/*
 * Put @decoded into the cells of the provisional codes, and leave the cursor alone. Cells that
 * @decoded does not need get their old character back. A cell that another writer has
 * overwritten keeps that writer's text.
 */
static void overwrite_provisional_codes(struct hd44780_text *text, struct hd44780_screen *screen,
					const struct hd44780_decoded *decoded)
{
	int i;

	for (i = text->provisional_count - 1; i >= 0; i--) {
		struct hd44780_written *code = &text->provisional[i];
		u16 character = i < decoded->count ? decoded->cells[i] : code->covered;

		if (is_intact(screen, code))
			replace_character(screen, code, character);
	}
	text->last = text->provisional[0];
}

/*
 * Replace the provisional codes with @decoded, the character that they turned out to begin.
 * Normally the codes are undone, and the character is written as if it had come in one piece.
 * If another writer has got in between, the cursor is now that writer's and must not move.
 */
static void complete_character(struct hd44780_text *text, const struct hd44780_modes *modes,
			       struct hd44780_screen *screen, const struct hd44780_decoded *decoded)
{
	if (cursor_is_unmoved(text, screen) && is_intact(screen, &text->provisional[0])) {
		undo_provisional_codes(text, screen);
		put_decoded(text, modes, screen, decoded);
	} else {
		overwrite_provisional_codes(text, screen, decoded);
	}
	text->provisional_count = 0;
}

/*
 * Give up on an unfinished character, so that its bytes are ROM codes for good. Bytes that are
 * not on the screen yet are written now, unless another writer has moved the cursor away from
 * the provisional codes.
 */
void hd44780_text_flush(struct hd44780_text *text, const struct hd44780_modes *modes,
			struct hd44780_screen *screen)
{
	int shown = text->provisional_count, i;
	struct hd44780_decoded decoded;

	hd44780_decode_flush(&text->decoder, &decoded);
	text->provisional_count = 0;
	if (shown) {
		text->last = text->provisional[shown - 1];
		if (!cursor_is_unmoved(text, screen))
			return;
	}
	for (i = shown; i < decoded.count; i++)
		put_characters(text, modes, screen, decoded.cells[i], 1);
}

/*
 * Take one byte of text, which is any byte that is not part of an escape or acted on as a
 * control.
 */
void hd44780_text_take(struct hd44780_text *text, const struct hd44780_modes *modes,
		       struct hd44780_screen *screen, u8 byte)
{
	struct hd44780_decoded decoded;

	/* Printable ASCII is by far the commonest case, and needs no decoding. */
	if (!text->decoder.count && byte >= ' ' && byte <= '~') {
		put_characters(text, modes, screen, byte, 1);
		return;
	}

	if (text->provisional_count &&
	    !hd44780_decode_continues(&text->decoder, screen->charset, byte))
		hd44780_text_flush(text, modes, screen);

	hd44780_decode(&text->decoder, screen->charset, byte, &decoded);
	if (!text->provisional_count)
		put_decoded(text, modes, screen, &decoded);
	else if (!text->decoder.count)
		complete_character(text, modes, screen, &decoded);
}

/*
 * Write the last character @count more times, for REP. The count is limited to a row's worth,
 * so that a few bytes of input cannot keep the display locked for long.
 */
void hd44780_text_repeat(struct hd44780_text *text, const struct hd44780_modes *modes,
			 struct hd44780_screen *screen, int count)
{
	if (text->last.character)
		put_characters(text, modes, screen, text->last.character,
			       min(count, HD44780_ROW_CELLS));
}

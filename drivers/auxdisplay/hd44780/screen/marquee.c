// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file decides how far each row of the marquee has scrolled.
 *
 * When a row is rewritten with mostly the same text, it keeps its scroll position. Otherwise a
 * row that is rewritten every second would never show its end. Any other text starts again at
 * its beginning. A row's label is no part of its text here.
 */

#include "marquee.h"

/* Return the Levenshtein distance: the fewest cells to insert, delete or replace. */
static int edit_distance(const u16 *one, int one_length, const u16 *other, int other_length)
{
	u16 costs[HD44780_ROW_CELLS + 1];
	int i, j;

	for (j = 0; j <= other_length; j++)
		costs[j] = j;
	for (i = 0; i < one_length; i++) {
		int diagonal = costs[0]++;

		for (j = 0; j < other_length; j++) {
			int replaced = diagonal + (one[i] != other[j]);

			diagonal = costs[j + 1];
			costs[j + 1] = min(replaced, min_t(int, diagonal, costs[j]) + 1);
		}
	}
	return costs[other_length];
}

/* Up to a third of the cells may differ. Unrelated sentences differ in about four fifths. */
bool hd44780_is_mostly_same(const struct hd44780_row *one, const struct hd44780_row *other)
{
	int allowed = max(one->length, other->length) / 3;

	return abs(one->length - other->length) <= allowed &&
	       edit_distance(one->cells, one->length, other->cells, other->length) <= allowed;
}

/*
 * Decide whether changed text scrolls on or rests. Small changes to text that is already
 * resting do not restart the rest, and nor does a moment with no text.
 */
static void note_row_text(struct hd44780_marquee_row *state, const struct hd44780_row *row)
{
	if (!row->length) {
		if (state->seen.length && !state->forget_ms)
			state->forget_ms = HD44780_MARQUEE_REST_MS;
		return;
	}

	state->forget_ms = 0;
	if (hd44780_same_text(row, &state->seen))
		return;

	if (hd44780_is_mostly_same(row, &state->scrolled))
		state->rest_ms = 0;
	else if (!state->rest_ms || !hd44780_is_mostly_same(row, &state->seen))
		state->rest_ms = HD44780_MARQUEE_REST_MS;
	state->seen = *row;
}

/* Copy the part of @row that scrolls into @text. If the row does not scroll, @text is empty. */
static void get_scrolling_text(const struct hd44780_screen *screen, const struct hd44780_row *row,
			       struct hd44780_row *text)
{
	text->length = hd44780_is_marquee(screen, row) ? row->length - row->label_length : 0;
	memcpy(text->cells, &row->cells[row->label_length], text->length * sizeof(*text->cells));
}

/**
 * hd44780_marquee_settle() - note the screen's text, and write each row's scroll position to it
 * @marquee: The marquee remembers the text here.
 * @screen: The screen must hold a whole frame.
 *
 * Call this for each whole frame, and after each hd44780_marquee_step().
 */
void hd44780_marquee_settle(struct hd44780_marquee *marquee, struct hd44780_screen *screen)
{
	struct hd44780_row text = {};
	int i;

	for (i = 0; i < screen->geometry.rows; i++) {
		struct hd44780_marquee_row *state = &marquee->rows[i];
		struct hd44780_row *row = &screen->rows[i];

		get_scrolling_text(screen, row, &text);
		note_row_text(state, &text);
		row->marquee = state->rest_ms || state->forget_ms ? 0 : state->scrolled.marquee;
	}
}

/* Tell whether any row is scrolling or resting, so that more steps are needed. */
bool hd44780_marquee_is_running(const struct hd44780_marquee *marquee)
{
	int i;

	for (i = 0; i < HD44780_MAX_ROWS; i++)
		if (hd44780_marquee_has_row(marquee, i))
			return true;
	return false;
}

static void step_row(struct hd44780_marquee_row *state, u32 elapsed_ms)
{
	int position = 0;

	if (state->forget_ms > elapsed_ms) {
		state->forget_ms -= elapsed_ms;
		return;
	}
	if (state->forget_ms) {
		memset(state, 0, sizeof(*state));
		return;
	}
	if (state->rest_ms > elapsed_ms) {
		state->rest_ms -= elapsed_ms;
		return;
	}

	/* The step that ends a rest does not move the text yet. */
	if (!state->rest_ms)
		position = state->scrolled.marquee + 1;
	state->rest_ms = 0;
	state->scrolled = state->seen;
	state->scrolled.marquee = position % (state->seen.length + HD44780_MARQUEE_GAP);
}

/*
 * Scroll each row by one cell, or take @elapsed_ms off its wait. The screen changes only at
 * the next hd44780_marquee_settle().
 */
void hd44780_marquee_step(struct hd44780_marquee *marquee, u32 elapsed_ms)
{
	int i;

	for (i = 0; i < HD44780_MAX_ROWS; i++)
		if (hd44780_marquee_has_row(marquee, i))
			step_row(&marquee->rows[i], elapsed_ms);
}

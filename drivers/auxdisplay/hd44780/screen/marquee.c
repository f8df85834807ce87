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
static bool is_mostly_same(const struct hd44780_row *one, const struct hd44780_row *other)
{
	int allowed = max(one->length, other->length) / 3;

	return abs(one->length - other->length) <= allowed &&
	       edit_distance(one->cells, one->length, other->cells, other->length) <= allowed;
}

/*
 * Decide whether changed text scrolls on or rests. Small changes to text that is already
 * resting do not restart the rest.
 */
static void note_row_text(struct hd44780_marquee_row *state, const struct hd44780_row *row)
{
	if (hd44780_same_text(row, &state->seen))
		return;

	if (is_mostly_same(row, &state->scrolled))
		state->rest_ms = 0;
	else if (!state->rest_ms || !is_mostly_same(row, &state->seen))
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
		row->marquee = state->rest_ms ? 0 : state->scrolled.marquee;
	}
}

/* Tell whether any row is scrolling or resting, so that more steps are needed. */
bool hd44780_marquee_is_running(const struct hd44780_marquee *marquee)
{
	int i;

	for (i = 0; i < HD44780_MAX_ROWS; i++)
		if (marquee->rows[i].seen.length || marquee->rows[i].rest_ms)
			return true;
	return false;
}

/* Return how far the row's text will have scrolled after one more step. */
static int next_position(const struct hd44780_marquee_row *state)
{
	if (state->rest_ms || !state->seen.length)
		return 0;
	return (state->scrolled.marquee + 1) % (state->seen.length + HD44780_MARQUEE_GAP);
}

/*
 * Scroll each row by one cell, or take @elapsed_ms off its rest. The screen changes only at
 * the next hd44780_marquee_settle().
 */
void hd44780_marquee_step(struct hd44780_marquee *marquee, u32 elapsed_ms)
{
	struct hd44780_marquee_row *state;

	for (state = marquee->rows; state < marquee->rows + HD44780_MAX_ROWS; state++) {
		int position = next_position(state);

		state->rest_ms -= min(state->rest_ms, elapsed_ms);
		if (state->rest_ms)
			continue;
		state->scrolled = state->seen;
		state->scrolled.marquee = position;
	}
}

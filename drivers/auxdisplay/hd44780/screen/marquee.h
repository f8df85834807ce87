/* SPDX-License-Identifier: GPL-2.0-only */
/* The marquee scrolls each row whose text is wider than the panel, a cell at each step. */
#ifndef HD44780_MARQUEE_H
#define HD44780_MARQUEE_H

#include "screen.h"

/* New text rests at its beginning for at least this long, and for at least one step. */
#define HD44780_MARQUEE_REST_MS	1000

/**
 * struct hd44780_marquee_row - what the marquee knows of one row
 * @scrolled: This text scrolled most recently, and its marquee member says how far. It is kept
 *	while other text rests, since that text may only be a stage in rewriting the row.
 * @seen: This is the latest text that was too wide for the row. It is kept for a while after it
 *	has gone, since a script may clear the row only to write the same text again.
 * @rest_ms: @seen rests for this much longer before it scrolls. Text that is mostly the same
 *	as @scrolled does not rest.
 * @forget_ms: While this is not 0, the row has no text that is too wide. After this much more
 *	time, all is forgotten.
 */
struct hd44780_marquee_row {
	struct hd44780_row scrolled;
	struct hd44780_row seen;
	u32 rest_ms;
	u32 forget_ms;
};

/* A marquee starts out as all zeroes. */
struct hd44780_marquee {
	struct hd44780_marquee_row rows[HD44780_MAX_ROWS];
};

/* Tell whether @row is too wide, or was so a moment ago and may yet keep its scroll position. */
static inline bool hd44780_marquee_has_row(const struct hd44780_marquee *marquee, int row)
{
	return marquee->rows[row].seen.length;
}

bool hd44780_is_mostly_same(const struct hd44780_row *one, const struct hd44780_row *other);
void hd44780_marquee_settle(struct hd44780_marquee *marquee, struct hd44780_screen *screen);
bool hd44780_marquee_is_running(const struct hd44780_marquee *marquee);
void hd44780_marquee_step(struct hd44780_marquee *marquee, u32 elapsed_ms);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Each writer keeps its own place on the screen. place.c describes the rule. */
#ifndef HD44780_PLACE_H
#define HD44780_PLACE_H

#include "../screen/screen.h"

/**
 * struct hd44780_cursor_use - what a writer has done with the cursor
 * @has_placed: The writer has placed the cursor, in this write or an earlier one.
 * @has_moved: The current write has moved the cursor, by placing it or by text.
 */
struct hd44780_cursor_use {
	bool has_placed;
	bool has_moved;
};

/**
 * struct hd44780_own_place - where one writer goes on. It starts out as all zeroes.
 * @use: This is what the writer has done with the cursor.
 * @use_at_save: This was @use when the writer last saved the cursor.
 * @has_saved: The writer has saved the cursor at some time.
 * @place: The writer's last write ended here.
 * @placings: The screen had counted this many placings when the writer last moved the cursor.
 * @restarts: The screen had counted this many restarts at the writer's last write.
 * @went_back: The current write has begun by taking the cursor from @found to @place.
 * @found: The screen's cursor was here before the current write went back.
 */
struct hd44780_own_place {
	struct hd44780_cursor_use use;
	struct hd44780_cursor_use use_at_save;
	bool has_saved;
	struct hd44780_place place;
	unsigned long placings;
	unsigned long restarts;
	bool went_back;
	struct hd44780_place found;
};

void hd44780_place_begin_write(struct hd44780_own_place *own, struct hd44780_screen *screen);
void hd44780_place_end_write(struct hd44780_own_place *own, struct hd44780_screen *screen);
void hd44780_note_saved(struct hd44780_own_place *own);
void hd44780_note_restored(struct hd44780_own_place *own);

/* The writer has moved the cursor by text or by a control character. */
static inline void hd44780_note_moved(struct hd44780_own_place *own)
{
	own->use.has_moved = true;
}

/* The writer has moved the cursor by an escape. */
static inline void hd44780_note_placed(struct hd44780_own_place *own)
{
	own->use.has_moved = true;
	own->use.has_placed = true;
}

#endif

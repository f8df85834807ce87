// SPDX-License-Identifier: GPL-2.0-only
/*
 * All writers share the screen's one cursor. This file keeps them out of each other's rows.
 *
 * A writer places the cursor by a clear, or by an escape that moves it. If a writer has done so,
 * and another has placed the cursor since its last write, it goes on where that write ended. In
 * all other cases it writes at the screen's cursor, so that one "echo" follows another. A clear
 * and the attribute "position" are restarts, after which no writer has a place of its own.
 *
 * Restoring a saved cursor undoes all that the writer has done with the cursor since saving it.
 * A write that has not moved the cursor in the end leaves the screen's cursor as it found it.
 */

#include "place.h"

/* Take the cursor back to the writer's own place, if the rule says so. */
void hd44780_place_begin_write(struct hd44780_own_place *own, struct hd44780_screen *screen)
{
	if (own->restarts != screen->restarts) {
		own->restarts = screen->restarts;
		own->use.has_placed = false;
		own->use_at_save.has_placed = false;
	}
	own->use.has_moved = false;
	/* Going back to a place that an earlier write has saved is a move in this write. */
	own->use_at_save.has_moved = true;

	own->went_back = own->use.has_placed && own->placings != screen->placings;
	if (own->went_back) {
		hd44780_screen_get_place(screen, &own->found);
		hd44780_screen_set_place(screen, &own->place);
	}
}

/* Record where the write has ended, and let the other writers know if it has taken the cursor. */
void hd44780_place_end_write(struct hd44780_own_place *own, struct hd44780_screen *screen)
{
	/* Only a clear can be a restart in the middle of a write. */
	if (own->restarts != screen->restarts) {
		own->restarts = screen->restarts;
		hd44780_note_placed(own);
	}
	hd44780_screen_get_place(screen, &own->place);

	if (own->use.has_moved && (own->use.has_placed || own->went_back))
		own->placings = ++screen->placings;
	else if (own->went_back)
		hd44780_screen_set_place(screen, &own->found);
}

void hd44780_note_saved(struct hd44780_own_place *own)
{
	own->use_at_save = own->use;
	own->has_saved = true;
}

/* A writer that restores what another has saved, as "tput rc" does, simply places the cursor. */
void hd44780_note_restored(struct hd44780_own_place *own)
{
	if (own->has_saved)
		own->use = own->use_at_save;
	else
		hd44780_note_placed(own);
}

// SPDX-License-Identifier: GPL-2.0-only
/* A display's lock, its messages, and telling pollers of a change. */

#include <linux/utsname.h>

#include "../screen/unwritten.h"
#include "display.h"

void hd44780_display_init(struct hd44780_display *display)
{
	mutex_init(&display->lock);
	init_waitqueue_head(&display->pollers);
	display->frame.additions = 1;
}

/* Take the lock for a user, unless there is no panel any more. */
int hd44780_lock(struct hd44780_display *display)
{
	mutex_lock(&display->lock);
	if (!display->stopped)
		return 0;

	mutex_unlock(&display->lock);
	return -ENODEV;
}

/* Call after any edit, and after a marquee's step. Returns whether a marquee runs. */
bool hd44780_announce_changes(struct hd44780_display *display)
{
	bool marquee = hd44780_frame_settle(display);

	if (hd44780_screens_differ(&display->announced, &display->screen)) {
		memcpy(&display->announced, &display->screen, sizeof(display->screen));
		display->changes++;
		wake_up_all(&display->pollers);
	}
	return marquee;
}

void hd44780_print(struct hd44780_display *display, const char *text)
{
	struct hd44780_terminal terminal = {};

	hd44780_terminal_write(&terminal, &display->screen, text, strlen(text));
	hd44780_terminal_close(&terminal, &display->screen);
	hd44780_unwritten_drop(&display->screen);
}

void hd44780_greet(struct hd44780_display *display, const char *message)
{
	hd44780_print(display, message ?: "Linux-");
	if (!message)
		hd44780_print(display, init_utsname()->release);
	hd44780_screen_move(&display->screen, 0, 0);
	display->greeting = true;
	memcpy(&display->announced, &display->screen, sizeof(display->screen));
}

/* Only the text goes: attributes may have been set meanwhile. */
void hd44780_end_greeting(struct hd44780_display *display)
{
	int row;

	lockdep_assert_held(&display->lock);

	for (row = 0; display->greeting && row < HD44780_MAX_ROWS; row++)
		hd44780_screen_erase(&display->screen, row, 0, HD44780_ROW_CELLS);
	display->greeting = false;
}

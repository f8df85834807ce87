// SPDX-License-Identifier: GPL-2.0-only
/* Locks a display, tells pollers of its changes, and prints the driver's own messages on it. */

#include <linux/utsname.h>

#include "../screen/unwritten.h"
#include "display.h"

void hd44780_display_init(struct hd44780_display *display)
{
	mutex_init(&display->lock);
	init_waitqueue_head(&display->pollers);
	INIT_LIST_HEAD(&display->canvases);
	list_add(&display->own.node, &display->canvases);
	display->own.ready = true;
	display->own.light_switched_at = ktime_get();
}

/* Take the display's lock. If the display has been stopped, return -ENODEV without the lock. */
int hd44780_lock(struct hd44780_display *display)
{
	mutex_lock(&display->lock);
	if (!display->stopped)
		return 0;

	mutex_unlock(&display->lock);
	return -ENODEV;
}

/* Wake the pollers if @canvas has changed. Call this after each edit and each marquee step. */
void hd44780_announce_changes(struct hd44780_display *display, struct hd44780_canvas *canvas)
{
	bool appears = !canvas->ready && !hd44780_is_all_unwritten(&canvas->screen);

	hd44780_frame_settle(canvas);
	if (!appears && !hd44780_screens_differ(&canvas->announced, &canvas->screen))
		return;

	canvas->ready |= appears;
	memcpy(&canvas->announced, &canvas->screen, sizeof(canvas->screen));
	if (canvas == &display->own)
		display->changes++;
	else
		display->popup_changes++;
	wake_up_all(&display->pollers);
}

/* Put @text on the screen as a writer would, escapes included, and as a whole frame. */
void hd44780_print(struct hd44780_display *display, const char *text)
{
	struct hd44780_terminal terminal = {};

	hd44780_terminal_write(&terminal, &display->own.screen, text, strlen(text));
	hd44780_terminal_close(&terminal, &display->own.screen);
	hd44780_unwritten_drop(&display->own.screen);
}

/* Put the boot message on the screen. If @message is NULL, that is the kernel's release. */
void hd44780_show_boot_message(struct hd44780_display *display, const char *message)
{
	hd44780_print(display, message ?: "Linux-");
	if (!message)
		hd44780_print(display, init_utsname()->release);
	hd44780_screen_move(&display->own.screen, 0, 0);
	display->has_boot_message = true;
	memcpy(&display->own.announced, &display->own.screen, sizeof(display->own.screen));
}

/* Erase the boot message if it is still there. The cursor and the shift stay as users set them. */
void hd44780_erase_boot_message(struct hd44780_display *display)
{
	int row;

	lockdep_assert_held(&display->lock);

	for (row = 0; display->has_boot_message && row < HD44780_MAX_ROWS; row++)
		hd44780_screen_erase(&display->own.screen, row, 0, HD44780_ROW_CELLS);
	display->has_boot_message = false;
}

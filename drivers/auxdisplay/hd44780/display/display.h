/* SPDX-License-Identifier: GPL-2.0-only */
/* What the users of a display and its updater share: the canvases, and their lock. */
#ifndef HD44780_DISPLAY_H
#define HD44780_DISPLAY_H

#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/wait.h>

#include "canvas.h"

/**
 * struct hd44780_display - what should be shown
 * @pollers: woken when @changes, @popup_changes or @stopped changes
 * @lock: the display's lock. It is never held across bus traffic, a copy from or to user
 *	space, or a wait for the updater. No other lock of this driver is taken inside it.
 * @own: the canvas of the attributes, and of every file that has no pop-up
 * @canvases: the pop-ups, newest first, and then @own
 * @popups: the number of pop-ups
 * @changes: counts the changes of @own
 * @popup_changes: counts the times that a pop-up has appeared, changed or gone
 * @has_boot_message: @own still has the boot message, so no user has written any text yet
 * @stopped: the device is gone, or the machine is going down. From then on nothing
 *	queues the updater, and users get ENODEV.
 */
struct hd44780_display {
	wait_queue_head_t pollers;

	/* The lock guards the members below, and those of other structs that say so. */
	struct mutex lock;
	struct hd44780_canvas own;
	struct list_head canvases;
	unsigned int popups;
	unsigned long changes;
	unsigned long popup_changes;
	bool has_boot_message;
	bool stopped;
};

#define hd44780_for_each_canvas(canvas, display) \
	list_for_each_entry(canvas, &(display)->canvases, node)

/* display.c */
void hd44780_display_init(struct hd44780_display *display);
int hd44780_lock(struct hd44780_display *display);
void hd44780_announce_changes(struct hd44780_display *display, struct hd44780_canvas *canvas);
void hd44780_print(struct hd44780_display *display, const char *text);
void hd44780_show_boot_message(struct hd44780_display *display, const char *message);
void hd44780_erase_boot_message(struct hd44780_display *display);

/* popup.c */
struct hd44780_canvas *hd44780_popup_begin(struct hd44780_display *display,
					   struct hd44780_writer *writer);
void hd44780_popup_end(struct hd44780_display *display, struct hd44780_canvas *popup);
struct hd44780_canvas *hd44780_top_canvas(struct hd44780_display *display);

#endif

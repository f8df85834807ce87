/* SPDX-License-Identifier: GPL-2.0-only */
/* What the users of a display and its updater share: the screen, and the lock that guards it. */
#ifndef HD44780_DISPLAY_H
#define HD44780_DISPLAY_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/wait.h>

#include "../screen/marquee.h"
#include "../terminal/terminal.h"

/**
 * struct hd44780_writer - what is known of one file's writes. It starts out as all zeroes.
 * @terminal: the file's unfinished escape and character, and its terminal modes
 * @additions: the count in struct hd44780_frame when the file last wrote a clear with text
 * @was_waited_for: the file has at some time opened a frame, or left a character unfinished
 */
struct hd44780_writer {
	struct hd44780_terminal terminal;
	unsigned long additions;
	bool was_waited_for;
};

/**
 * struct hd44780_frame - the last whole frame, and the wait for the rest of the next one
 * @whole: the screen as it was when no frame was last open
 * @changed_at: when the text in @whole last changed
 * @additions: counts the edits that changed text with no clear. It starts at 1, so that it
 *	differs from the count of a new writer.
 * @writer: the writer whose clear has opened a frame, or NULL if no frame is open
 * @to_draw: the buffer in which hd44780_frame_to_draw() completes an open frame
 * @overdue_at: when the open frame counts as whole, however busy the writers are
 * @unfinished: the terminal that holds the first bytes of a UTF-8 character, or NULL
 * @quiet_at: when the waits for @writer and @unfinished end if no write comes. It is
 *	KTIME_MAX while a write is being drawn.
 */
struct hd44780_frame {
	struct hd44780_screen whole;
	ktime_t changed_at;
	unsigned long additions;
	const struct hd44780_writer *writer;
	struct hd44780_screen to_draw;
	ktime_t overdue_at;
	struct hd44780_terminal *unfinished;
	ktime_t quiet_at;
};

/**
 * struct hd44780_display - what should be shown
 * @pollers: woken when @changes or @stopped changes
 * @lock: the display's lock. It is never held across bus traffic, a copy from or to user
 *	space, or a wait for the updater. No other lock of this driver is taken inside it.
 * @screen: the screen as all edits so far have left it
 * @announced: a copy of @screen from when @pollers were last woken
 * @changes: counts the times that @pollers were told of a change
 * @frame: tells how much of @screen belongs to a whole frame
 * @marquee: how far each row that is too long has scrolled
 * @greeting: @screen still has the boot message
 * @stopped: the device is gone, or the machine is going down. From then on nothing
 *	queues the updater, and users get ENODEV.
 */
struct hd44780_display {
	wait_queue_head_t pollers;

	/* The lock guards the members below, and those of other structs that say so. */
	struct mutex lock;
	struct hd44780_screen screen;
	struct hd44780_screen announced;
	unsigned long changes;
	struct hd44780_frame frame;
	struct hd44780_marquee marquee;
	bool greeting;
	bool stopped;
};

/* display.c */
void hd44780_display_init(struct hd44780_display *display);
int hd44780_lock(struct hd44780_display *display);
void hd44780_announce_changes(struct hd44780_display *display);
void hd44780_print(struct hd44780_display *display, const char *text);
void hd44780_greet(struct hd44780_display *display, const char *message);
void hd44780_end_greeting(struct hd44780_display *display);

/* frame.c */
void hd44780_frame_settle(struct hd44780_display *display);
const struct hd44780_screen *hd44780_frame_to_draw(struct hd44780_display *display);
void hd44780_show_unfinished(struct hd44780_display *display);
void hd44780_frame_finish(struct hd44780_display *display);
void hd44780_frame_take_write(struct hd44780_display *display, struct hd44780_writer *writer,
			      const u8 *bytes, size_t count);
void hd44780_frame_take_close(struct hd44780_display *display, struct hd44780_writer *writer);
void hd44780_frame_start_pause(struct hd44780_display *display);
ktime_t hd44780_frame_due(struct hd44780_display *display);
void hd44780_frame_expire(struct hd44780_display *display, ktime_t now);

#endif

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
 * @has_sent_frame: the file has sent a write with a clear and text
 * @sends_pieces: a frame of this file has at some time come in pieces
 * @was_waited_for: the file has at some time opened a frame, or left a character unfinished
 */
struct hd44780_writer {
	struct hd44780_terminal terminal;
	bool has_sent_frame;
	bool sends_pieces;
	bool was_waited_for;
};

/**
 * struct hd44780_frame - the last whole frame, and the wait for the rest of the next one
 * @whole: the screen as it was when no frame was last open
 * @changed_at: when the text in @whole last changed
 * @open: a clear has begun a frame, and more of it may come
 * @writer: the writer of the latest clear, until the pause after it ends; otherwise NULL
 * @blanked: for each row, a mask of the columns whose text that writer's frame has blanked
 * @before: the screen as it was before the bytes that are being applied
 * @to_draw: the buffer in which hd44780_frame_to_draw() completes an open frame
 * @overdue_at: when the open frame counts as whole, however busy the writers are
 * @unfinished: the terminal that holds the first bytes of a UTF-8 character, or NULL
 * @quiet_at: when the pause after the latest write ends. It is KTIME_MAX until that write
 *	has been drawn.
 */
struct hd44780_frame {
	struct hd44780_screen whole;
	ktime_t changed_at;
	bool open;
	struct hd44780_writer *writer;
	u64 blanked[HD44780_MAX_ROWS];
	struct hd44780_screen before;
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

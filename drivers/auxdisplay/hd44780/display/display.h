/* SPDX-License-Identifier: GPL-2.0-only */
/* What a display's users and its updater share: the screen, and the lock that guards it. */
#ifndef HD44780_DISPLAY_H
#define HD44780_DISPLAY_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/wait.h>

#include "../screen/marquee.h"
#include "../terminal/terminal.h"

/**
 * struct hd44780_writer - an open file, as far as frames go; all zeroes to begin with
 * @terminal: what its writes have begun
 * @additions: the count in struct hd44780_frame, when it last wrote a clear with text
 * @was_waited_for: it has opened a frame or left a character unfinished
 */
struct hd44780_writer {
	struct hd44780_terminal terminal;
	unsigned long additions;
	bool was_waited_for;
};

/**
 * struct hd44780_frame - the last whole frame, and the wait for the rest of the next
 * @whole: the screen, as it last was with no frame open
 * @changed_at: when the text last changed in @whole
 * @additions: counts the changes of text that came with no clear, from 1
 * @writer: the one whose clear has opened a frame, or NULL
 * @to_draw: room for a copy of the screen, completed from @whole
 * @overdue_at: when the open frame counts as whole, however busy the writers are
 * @unfinished: the writer with bytes of a character that wait, or NULL
 * @quiet_at: when both waits end if no write comes; KTIME_MAX while one is being drawn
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
 * @pollers: woken when @changes or @stopped does
 * @lock: guards every member below it, and those of the updater and the files that
 *	say so. It is never held across bus traffic, a copy from or to user space, or
 *	a wait for the updater, and no other lock of this driver's is taken inside it.
 * @screen: as all edits so far have left it
 * @announced: the screen as pollers last heard of it
 * @changes: counts those announcements
 * @frame: how much of @screen is whole
 * @marquee: the rows that scroll by themselves
 * @greeting: the boot message is still up
 * @stopped: the device is gone or the machine is going down. From then on
 *	nothing queues the updater, and users get ENODEV.
 */
struct hd44780_display {
	wait_queue_head_t pollers;

	struct mutex lock;	/* see above */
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
bool hd44780_announce_changes(struct hd44780_display *display);
void hd44780_print(struct hd44780_display *display, const char *text);
void hd44780_greet(struct hd44780_display *display, const char *message);
void hd44780_end_greeting(struct hd44780_display *display);

/* frame.c */
bool hd44780_frame_settle(struct hd44780_display *display);
const struct hd44780_screen *hd44780_frame_to_draw(struct hd44780_display *display);
void hd44780_show_unfinished(struct hd44780_display *display);
void hd44780_frame_finish(struct hd44780_display *display);
void hd44780_frame_take_write(struct hd44780_display *display, struct hd44780_writer *writer,
			      const u8 *bytes, size_t count);
bool hd44780_frame_take_close(struct hd44780_display *display, struct hd44780_writer *writer);
void hd44780_frame_start_pause(struct hd44780_display *display);
ktime_t hd44780_frame_due(struct hd44780_display *display);
void hd44780_frame_expire(struct hd44780_display *display, ktime_t now);

#endif

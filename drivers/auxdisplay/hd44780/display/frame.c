// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides when a frame is whole. All functions here need the display's lock.
 *
 * A frame is a clear and the text that follows it. A shell sends one in several writes, and
 * drawing each as it comes would blank the rows that are still to come. So a clear opens a
 * frame. While a frame is open, the cells that nothing has written since the clear are drawn
 * as they were in the last whole frame. Edits by other users join the open frame.
 *
 * The open frame becomes whole when its writer closes the file, when no write comes for
 * QUIET_MS, when anyone syncs or clears again, and after LONGEST_MS in any case. A write with
 * a clear and text is whole at once if the same file's last frame came in one write too.
 * While no frame is open, each edit is whole at once.
 *
 * The marquee and the backlight's timeout see whole frames only.
 *
 * The first bytes of a UTF-8 character wait QUIET_MS for their rest, too.
 */

#include "../screen/unwritten.h"
#include "display.h"

#define QUIET_MS	50
/* Blanks are promised within a quarter of a second, and a slow bus needs time to draw them. */
#define LONGEST_MS	200

static bool texts_differ(const struct hd44780_screen *one, const struct hd44780_screen *other)
{
	int row;

	for (row = 0; row < one->geometry.rows; row++)
		if (!hd44780_same_text(&one->rows[row], &other->rows[row]))
			return true;
	return false;
}

static void take_whole_frame(struct hd44780_display *display, const struct hd44780_screen *screen)
{
	struct hd44780_screen *whole = &display->frame.whole;

	if (texts_differ(whole, screen))
		display->frame.changed_at = ktime_get();
	*whole = *screen;
}

/* Count the latest edit if it has changed text with no clear. */
static void count_addition(struct hd44780_display *display)
{
	struct hd44780_screen *before = &display->announced;

	if (before->clears == display->screen.clears && texts_differ(before, &display->screen))
		display->frame.additions++;
	before->clears = display->screen.clears;
}

/*
 * The marquee scrolls the whole frame, but readers see the screen. So copy the scroll
 * positions over. Text that is not part of a whole frame yet stands at its beginning.
 */
static void copy_scroll_positions(struct hd44780_screen *screen, const struct hd44780_screen *whole)
{
	int i;

	for (i = 0; i < whole->geometry.rows; i++) {
		const struct hd44780_row *scrolled = &whole->rows[i];
		struct hd44780_row *row = &screen->rows[i];

		if (scrolled->marquee && hd44780_same_text(row, scrolled))
			row->marquee = scrolled->marquee;
		else
			row->marquee = 0;
	}
}

/* Bring the whole frame and the marquee up to date after an edit or a marquee's step. */
void hd44780_frame_settle(struct hd44780_display *display)
{
	count_addition(display);
	if (!display->frame.writer)
		take_whole_frame(display, &display->screen);
	hd44780_marquee_settle(&display->marquee, &display->frame.whole);
	copy_scroll_positions(&display->screen, &display->frame.whole);
}

/* Return what is to be drawn now: the whole frame, with the open one written over it. */
const struct hd44780_screen *hd44780_frame_to_draw(struct hd44780_display *display)
{
	struct hd44780_frame *frame = &display->frame;

	if (!frame->writer)
		return &frame->whole;

	frame->to_draw = display->screen;
	hd44780_unwritten_fill(&frame->to_draw, &frame->whole, &display->marquee);
	return &frame->to_draw;
}

/*
 * Put the bytes of an unfinished character on the screen as ROM codes. Call this before any
 * edit by another user, who could otherwise take the character's cell.
 */
void hd44780_show_unfinished(struct hd44780_display *display)
{
	if (display->frame.unfinished)
		hd44780_terminal_show_unfinished(display->frame.unfinished, &display->screen);
	display->frame.unfinished = NULL;
}

static void close_frame(struct hd44780_display *display)
{
	hd44780_unwritten_drop(&display->screen);
	display->frame.writer = NULL;
}

/* Stop waiting for more writes, and take the screen for a whole frame as it stands. */
void hd44780_frame_finish(struct hd44780_display *display)
{
	hd44780_show_unfinished(display);
	close_frame(display);
	take_whole_frame(display, &display->screen);
}

/* Edit the screen with the bytes of one write, and note a character that they leave unfinished. */
static void run_terminal(struct hd44780_display *display, struct hd44780_writer *writer,
			 const u8 *bytes, size_t count)
{
	struct hd44780_terminal *terminal = &writer->terminal;
	struct hd44780_frame *frame = &display->frame;

	if (frame->unfinished != terminal)
		hd44780_show_unfinished(display);
	frame->unfinished = NULL;

	hd44780_terminal_write(terminal, &display->screen, bytes, count);
	if (hd44780_terminal_is_unfinished(terminal)) {
		frame->unfinished = terminal;
		writer->was_waited_for = true;
	}
}

/* A new frame begins. If one is open, it is whole as it stood before this write. */
static void begin_frame(struct hd44780_display *display)
{
	if (display->frame.writer)
		take_whole_frame(display, &display->announced);
	display->frame.overdue_at = ktime_add_ms(ktime_get(), LONGEST_MS);
}

/* Apply one write to the screen. The caller then requests a drawing. */
void hd44780_frame_take_write(struct hd44780_display *display, struct hd44780_writer *writer,
			      const u8 *bytes, size_t count)
{
	struct hd44780_screen *screen = &display->screen;
	struct hd44780_frame *frame = &display->frame;
	bool was_just_cleared = hd44780_is_all_unwritten(screen);
	unsigned int clears = screen->clears;

	run_terminal(display, writer, bytes, count);
	frame->quiet_at = KTIME_MAX;
	if (clears == screen->clears)
		return;

	/* Two clears with no text between them belong to one frame. */
	if (!was_just_cleared)
		begin_frame(display);
	frame->writer = writer;
	writer->was_waited_for = true;

	/* A clear with no text is always waited on, and says nothing of the writer's habits. */
	if (hd44780_is_all_unwritten(screen))
		return;

	/* If nobody added to this file's last frame, expect no more of this one either. */
	if (writer->additions == frame->additions)
		close_frame(display);
	writer->additions = frame->additions;
}

/* The file of @writer is being closed, so stop waiting for the rest of what it has begun. */
void hd44780_frame_take_close(struct hd44780_display *display, struct hd44780_writer *writer)
{
	struct hd44780_frame *frame = &display->frame;

	hd44780_terminal_close(&writer->terminal, &display->screen);
	if (frame->unfinished == &writer->terminal)
		frame->unfinished = NULL;
	if (frame->writer == writer)
		close_frame(display);
}

/*
 * Start timing the pause after the latest write. Call this once all writes are drawn: until
 * then the writer was not pausing, but was blocked in write().
 */
void hd44780_frame_start_pause(struct hd44780_display *display)
{
	if (display->frame.quiet_at == KTIME_MAX)
		display->frame.quiet_at = ktime_add_ms(ktime_get(), QUIET_MS);
}

/* Return when the wait for more writes ends, or KTIME_MAX if nothing is waited for. */
ktime_t hd44780_frame_due(struct hd44780_display *display)
{
	struct hd44780_frame *frame = &display->frame;

	if (frame->writer)
		return min(frame->quiet_at, frame->overdue_at);
	return frame->unfinished ? frame->quiet_at : KTIME_MAX;
}

/* End those waits for more writes whose time is up at @now. */
void hd44780_frame_expire(struct hd44780_display *display, ktime_t now)
{
	if (ktime_before(now, hd44780_frame_due(display)))
		return;

	close_frame(display);
	if (!ktime_before(now, display->frame.quiet_at))
		hd44780_show_unfinished(display);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides when a frame is whole. All of this is under the display's lock.
 *
 * A clear opens a frame, whose text may come in many writes. It is whole once its
 * writer closes or pauses, when anyone syncs or clears again, and after LONGEST_MS in
 * any case. Other edits meanwhile join it. With no frame open, each is whole at once.
 * So is a write with a clear and text, if its file's last frame came in one write.
 *
 * The marquee and the light's timeout are shown whole frames only, and the drawing
 * gets the last whole frame wherever the open one has not replaced it yet.
 *
 * The bytes of an unfinished character wait for the same pause.
 */

#include "../screen/unwritten.h"
#include "display.h"

#define QUIET_MS	50
/* This leaves a slow bus time to draw the blanks within a quarter of a second. */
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

/* Take the screen for whole unless a frame is open. Returns whether a marquee runs. */
bool hd44780_frame_settle(struct hd44780_display *display)
{
	struct hd44780_screen *whole = &display->frame.whole;
	bool running;
	int i;

	if (display->announced.clears == display->screen.clears &&
	    texts_differ(&display->announced, &display->screen))
		display->frame.additions++;
	display->announced.clears = display->screen.clears;

	if (!display->frame.writer)
		take_whole_frame(display, &display->screen);
	running = hd44780_marquee_settle(&display->marquee, whole);

	/* For readers. Text that the marquee has not seen yet stands at its beginning. */
	for (i = 0; i < whole->geometry.rows; i++) {
		struct hd44780_row *row = &display->screen.rows[i];

		row->marquee = whole->rows[i].marquee;
		if (row->marquee && !hd44780_same_text(row, &whole->rows[i]))
			row->marquee = 0;
	}
	return running;
}

/* The screen as it is to be drawn now. */
const struct hd44780_screen *hd44780_frame_to_draw(struct hd44780_display *display)
{
	struct hd44780_frame *frame = &display->frame;

	if (!frame->writer)
		return &frame->whole;

	frame->to_draw = display->screen;
	hd44780_unwritten_fill(&frame->to_draw, &frame->whole, &display->marquee);
	return &frame->to_draw;
}

/* Call before any edit but that writer's own, which could take the character's cell. */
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

/* Wait for no more writes: the screen is whole as it stands. */
void hd44780_frame_finish(struct hd44780_display *display)
{
	hd44780_show_unfinished(display);
	close_frame(display);
	take_whole_frame(display, &display->screen);
}

/* The caller then requests a drawing. */
void hd44780_frame_take_write(struct hd44780_display *display, struct hd44780_writer *writer,
			      const u8 *bytes, size_t count)
{
	struct hd44780_screen *screen = &display->screen;
	struct hd44780_terminal *terminal = &writer->terminal;
	struct hd44780_frame *frame = &display->frame;
	bool was_empty = hd44780_is_all_unwritten(screen);
	unsigned int clears = screen->clears;

	if (frame->unfinished != terminal)
		hd44780_show_unfinished(display);
	hd44780_terminal_write(terminal, screen, bytes, count);
	frame->unfinished = hd44780_terminal_is_unfinished(terminal) ? terminal : NULL;
	frame->quiet_at = KTIME_MAX;
	writer->was_waited_for |= frame->unfinished || clears != screen->clears;
	if (clears == screen->clears)
		return;

	/* Two clears with no text between them open one frame. */
	if (!was_empty) {
		/* What was announced is the screen before this write. */
		if (frame->writer)
			take_whole_frame(display, &display->announced);
		frame->overdue_at = ktime_add_ms(ktime_get(), LONGEST_MS);
	}
	frame->writer = writer;
	if (hd44780_is_all_unwritten(screen))
		return;

	/* If nobody added to this file's last frame, expect no more of this one either. */
	if (writer->additions == frame->additions)
		close_frame(display);
	writer->additions = frame->additions;
}

/* Returns whether anything of this writer's may be left to draw. */
bool hd44780_frame_take_close(struct hd44780_display *display, struct hd44780_writer *writer)
{
	struct hd44780_frame *frame = &display->frame;

	hd44780_terminal_close(&writer->terminal, &display->screen);
	if (frame->unfinished == &writer->terminal)
		frame->unfinished = NULL;
	if (frame->writer == writer)
		close_frame(display);
	/* If a pause has ended the wait just now, the panel has not caught up either. */
	return writer->was_waited_for ||
	       hd44780_screens_differ(&display->screen, &display->announced);
}

/* Call once all writes are drawn. Until then a writer was not pausing, but waiting for us. */
void hd44780_frame_start_pause(struct hd44780_display *display)
{
	if (display->frame.quiet_at == KTIME_MAX)
		display->frame.quiet_at = ktime_add_ms(ktime_get(), QUIET_MS);
}

/* When the wait for more writes ends. */
ktime_t hd44780_frame_due(struct hd44780_display *display)
{
	struct hd44780_frame *frame = &display->frame;

	if (frame->writer)
		return min(frame->quiet_at, frame->overdue_at);
	return frame->unfinished ? frame->quiet_at : KTIME_MAX;
}

void hd44780_frame_expire(struct hd44780_display *display, ktime_t now)
{
	if (ktime_before(now, hd44780_frame_due(display)))
		return;

	close_frame(display);
	if (!ktime_before(now, display->frame.quiet_at))
		hd44780_show_unfinished(display);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides when a frame is whole. All functions here need the display's lock.
 *
 * A frame is a clear and the text that follows it, and it is "whole" once no more of that text is
 * expected. A shell or a pipe may deliver a frame in several writes, and drawing each as it comes
 * would blank the rows that are still to come. This is the rule that prevents that:
 *
 * 1. A clear opens a frame. While a frame is open, the cells that nothing has written since the
 *    clear are drawn as they were in the last whole frame. Edits by other users join the frame.
 *
 * 2. The open frame becomes whole at a pause, which is QUIET_MS with no write. It also does when
 *    its writer closes the file, when anyone syncs or clears again, and after LONGEST_MS in any
 *    case. While no frame is open, each edit is whole at once.
 *
 * 3. A program that sends each frame in a single write needs no such wait, and if its frames
 *    came faster than the pause, the wait would leave parts of an old frame in each new one. So
 *    a write that has both a clear and text is whole at once, if the file's previous frame also
 *    came in a single write. That frame is not taken to have come in a single write if, before
 *    the next pause, anyone wrote into a cell that it had blanked.
 *
 * 4. Rule 3 never again applies to a file once one of its frames has surely come in pieces. That
 *    is so if, before the next pause, the file adds text to the frame, or anyone puts back the
 *    very character that the frame has blanked.
 *
 * So a part of an unchanged frame blinks at most once for each open file.
 *
 * The marquee and the backlight's timeout see whole frames only. The first bytes of a UTF-8
 * character wait for their rest until the next pause, too.
 */

#include "../screen/unwritten.h"
#include "canvas.h"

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

static void take_whole_frame(struct hd44780_frame *frame, const struct hd44780_screen *screen)
{
	if (texts_differ(&frame->whole, screen))
		frame->changed_at = ktime_get();
	frame->whole = *screen;
}

static void close_frame(struct hd44780_canvas *canvas)
{
	hd44780_unwritten_drop(&canvas->screen);
	canvas->frame.open = false;
}

/* Once the pause after a frame is over, later text is no piece of that frame. */
static void forget_writer_after_pause(struct hd44780_frame *frame)
{
	if (frame->writer && !frame->open && !ktime_before(ktime_get(), frame->quiet_at))
		frame->writer = NULL;
}

/* Apply the parts of rules 3 and 4 that hold for anyone's edits. */
static void note_refilled_cells(struct hd44780_canvas *canvas)
{
	const struct hd44780_screen *screen = &canvas->screen;
	struct hd44780_frame *frame = &canvas->frame;
	int row, column;

	forget_writer_after_pause(frame);
	if (!frame->writer || !frame->has_blanked)
		return;

	for (row = 0; row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++) {
			u16 before = frame->blanked[row][column];
			u16 now = screen->rows[row].cells[column];

			if (before && now != ' ')
				frame->writer->last_frame_was_whole = false;
			if (before && now == before)
				frame->writer->sends_pieces = true;
		}
	}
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
void hd44780_frame_settle(struct hd44780_canvas *canvas)
{
	note_refilled_cells(canvas);
	if (!canvas->frame.open)
		take_whole_frame(&canvas->frame, &canvas->screen);
	hd44780_marquee_settle(&canvas->marquee, &canvas->frame.whole);
	copy_scroll_positions(&canvas->screen, &canvas->frame.whole);
}

/* Return what is to be drawn now: the whole frame, with the open one written over it. */
const struct hd44780_screen *hd44780_frame_to_draw(struct hd44780_canvas *canvas)
{
	struct hd44780_frame *frame = &canvas->frame;

	if (!frame->open)
		return &frame->whole;

	frame->to_draw = canvas->screen;
	hd44780_unwritten_fill(&frame->to_draw, &frame->whole, &canvas->marquee);
	return &frame->to_draw;
}

/*
 * Put the bytes of an unfinished character on the screen as ROM codes. Call this before any
 * edit by another user, who could otherwise take the character's cell.
 */
void hd44780_show_unfinished(struct hd44780_canvas *canvas)
{
	if (canvas->frame.unfinished)
		hd44780_terminal_show_unfinished(canvas->frame.unfinished, &canvas->screen);
	canvas->frame.unfinished = NULL;
}

/* Stop waiting for more writes, and take the screen for a whole frame as it stands. */
void hd44780_frame_finish(struct hd44780_canvas *canvas)
{
	hd44780_show_unfinished(canvas);
	close_frame(canvas);
	take_whole_frame(&canvas->frame, &canvas->screen);
}

/* Record each character of the last whole frame whose cell is blank on @screen. */
static void note_blanked_cells(struct hd44780_frame *frame, const struct hd44780_screen *screen)
{
	int row, column;

	for (row = 0; row < screen->geometry.rows; row++) {
		const u16 *before = frame->whole.rows[row].cells, *now = screen->rows[row].cells;

		for (column = 0; column < screen->geometry.columns; column++) {
			if (now[column] != ' ' || before[column] == ' ')
				continue;
			frame->blanked[row][column] = before[column];
			frame->has_blanked = true;
		}
	}
}

/* @writer has cleared the screen, and may have put text on it. Apply rules 1 to 3. */
static void begin_frame(struct hd44780_canvas *canvas, struct hd44780_writer *writer)
{
	struct hd44780_screen *screen = &canvas->screen;
	struct hd44780_frame *frame = &canvas->frame;

	/* Two clears with no text between them belong to one frame. */
	if (!hd44780_is_all_unwritten(&frame->before)) {
		if (frame->open)
			take_whole_frame(frame, &frame->before);
		frame->overdue_at = ktime_add_ms(ktime_get(), LONGEST_MS);
	}
	frame->open = true;
	frame->writer = writer;
	writer->was_waited_for = true;

	frame->has_blanked = false;
	memset(frame->blanked, 0, sizeof(frame->blanked));
	if (hd44780_is_all_unwritten(screen)) {
		writer->last_frame_was_whole = false;
		return;
	}

	note_blanked_cells(frame, screen);
	if (writer->last_frame_was_whole && !writer->sends_pieces)
		close_frame(canvas);
	writer->last_frame_was_whole = true;
}

/* Return whether the bytes that @writer has just sent have added text to its own frame. */
static bool added_own_piece(struct hd44780_canvas *canvas, const struct hd44780_writer *writer)
{
	const struct hd44780_screen *before = &canvas->frame.before;

	/* A clear with no text is always waited on, so rule 4 leaves out the text after it. */
	return canvas->frame.writer == writer && !hd44780_is_all_unwritten(before) &&
	       texts_differ(before, &canvas->screen);
}

static void take_bytes(struct hd44780_canvas *canvas, struct hd44780_writer *writer,
		       const u8 *bytes, size_t count)
{
	struct hd44780_frame *frame = &canvas->frame;

	if (!count)
		return;

	frame->before = canvas->screen;
	hd44780_terminal_write(&writer->terminal, &canvas->screen, bytes, count);
	if (canvas->screen.clears != frame->before.clears)
		begin_frame(canvas, writer);
	else if (added_own_piece(canvas, writer))
		writer->sends_pieces = true;
}

/* Apply one write to the screen. The caller then requests a drawing. */
void hd44780_frame_take_write(struct hd44780_canvas *canvas, struct hd44780_writer *writer,
			      const u8 *bytes, size_t count)
{
	struct hd44780_terminal *terminal = &writer->terminal;
	struct hd44780_frame *frame = &canvas->frame;
	size_t rest_of_last = 0;

	if (frame->unfinished != terminal)
		hd44780_show_unfinished(canvas);
	frame->unfinished = NULL;

	/* A pipe may deliver the end of one frame and the start of the next in one write. */
	forget_writer_after_pause(frame);
	if (frame->writer)
		rest_of_last = hd44780_bytes_before_clear(bytes, count);
	take_bytes(canvas, writer, bytes, rest_of_last);
	take_bytes(canvas, writer, bytes + rest_of_last, count - rest_of_last);

	if (hd44780_terminal_is_unfinished(terminal)) {
		frame->unfinished = terminal;
		writer->was_waited_for = true;
	}
	frame->quiet_at = KTIME_MAX;
}

/* The file of @writer is being closed, so stop waiting for the rest of what it has begun. */
void hd44780_frame_take_close(struct hd44780_canvas *canvas, struct hd44780_writer *writer)
{
	struct hd44780_frame *frame = &canvas->frame;

	hd44780_terminal_close(&writer->terminal, &canvas->screen);
	if (frame->unfinished == &writer->terminal)
		frame->unfinished = NULL;
	if (frame->writer == writer) {
		close_frame(canvas);
		frame->writer = NULL;
	}
}

/*
 * Start timing the pause after the latest write. Call this once all writes are drawn: until
 * then the writer was not pausing, but was blocked in write().
 */
void hd44780_frame_start_pause(struct hd44780_canvas *canvas)
{
	if (canvas->frame.quiet_at == KTIME_MAX)
		canvas->frame.quiet_at = ktime_add_ms(ktime_get(), QUIET_MS);
}

/* Return when the wait for more writes ends, or KTIME_MAX if nothing is waited for. */
ktime_t hd44780_frame_due(struct hd44780_canvas *canvas)
{
	struct hd44780_frame *frame = &canvas->frame;

	if (frame->open)
		return min(frame->quiet_at, frame->overdue_at);
	return frame->unfinished ? frame->quiet_at : KTIME_MAX;
}

/*
 * End the waits whose time is up at @now, which must not be before hd44780_frame_due(). The
 * caller must then call hd44780_frame_settle().
 */
void hd44780_frame_expire(struct hd44780_canvas *canvas, ktime_t now)
{
	close_frame(canvas);
	if (!ktime_before(now, canvas->frame.quiet_at))
		hd44780_show_unfinished(canvas);
}

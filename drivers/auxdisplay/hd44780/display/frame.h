/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of the rule that decides when a frame is whole. frame.c describes the rule. */
#ifndef HD44780_FRAME_H
#define HD44780_FRAME_H

#include <linux/ktime.h>

#include "../screen/marquee.h"
#include "../terminal/terminal.h"

struct hd44780_canvas;

/**
 * struct hd44780_writer - what is known of one file's writes. It starts out as all zeroes.
 * @terminal: the file's unfinished escape and character, and its terminal modes
 * @last_frame_was_whole: the file's latest clear came in one write with all of its text
 * @sends_pieces: a frame of this file has at some time come in pieces
 * @was_waited_for: the file has at some time opened a frame, or left a character unfinished
 */
struct hd44780_writer {
	struct hd44780_terminal terminal;
	bool last_frame_was_whole;
	bool sends_pieces;
	bool was_waited_for;
};

/**
 * struct hd44780_frame - the last whole frame, and the wait for the rest of the next one
 * @whole: the screen as it was when no frame was last open
 * @changed_at: when the text in @whole last changed
 * @open: a clear has begun a frame, and more of it may come
 * @writer: the writer of the latest clear, until the pause after it ends; otherwise NULL
 * @has_blanked: this writer's frame has blanked a cell
 * @blanked: for each cell that this writer's frame has blanked, the character that it had;
 *	otherwise 0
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
	bool has_blanked;
	u16 blanked[HD44780_MAX_ROWS][HD44780_MAX_COLUMNS];
	struct hd44780_screen before;
	struct hd44780_screen to_draw;
	ktime_t overdue_at;
	struct hd44780_terminal *unfinished;
	ktime_t quiet_at;
};

void hd44780_frame_settle(struct hd44780_canvas *canvas);
const struct hd44780_screen *hd44780_frame_to_draw(struct hd44780_canvas *canvas);
void hd44780_show_unfinished(struct hd44780_canvas *canvas);
void hd44780_frame_finish(struct hd44780_canvas *canvas);
void hd44780_frame_take_write(struct hd44780_canvas *canvas, struct hd44780_writer *writer,
			      const u8 *bytes, size_t count);
void hd44780_frame_take_close(struct hd44780_canvas *canvas, struct hd44780_writer *writer);
void hd44780_frame_start_pause(struct hd44780_canvas *canvas);
ktime_t hd44780_frame_due(struct hd44780_canvas *canvas);
void hd44780_frame_expire(struct hd44780_canvas *canvas, ktime_t now);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* These functions move the cursor and scroll the text as programs for a terminal expect. */
#ifndef HD44780_MOTION_H
#define HD44780_MOTION_H

#include "../screen/screen.h"

/**
 * struct hd44780_modes - the terminal modes that one writer has set
 * @full_screen: The writer has set a scrolling region, as every curses program does first.
 *	From then on, no cursor movement erases. The writer may believe its terminal to be
 *	larger than the panel, which shows the top left corner, so the cursor may leave the
 *	panel.
 * @top: The scrolling region begins on this row.
 * @bottom: The scrolling region ends on this row, inclusive.
 * @lowest: No region has reached below this row, so it is taken for the terminal's last row.
 * @insert_mode: New text pushes the rest of its row to the right.
 * @no_wrap: Auto-wrap is off, so a full-screen writer's cursor stays on the last column after
 *	writing there.
 * @line_drawing: Bit 0 is set if character set G0 is the line-drawing set, and bit 1 if G1 is.
 * @active_set: This is 0 while G0 is in use, and 1 while G1 is.
 * @saved: Private mode 1048 saves the cursor here. Unlike the screen's saved place, this one
 *	is not shared with other writers.
 *
 * The modes start out as all zeroes.
 */
struct hd44780_modes {
	bool full_screen;
	u8 top;
	u8 bottom;
	u8 lowest;
	bool insert_mode;
	bool no_wrap;
	u8 line_drawing;
	u8 active_set;
	struct hd44780_place saved;
};

int hd44780_text_width(const struct hd44780_modes *modes, const struct hd44780_screen *screen);
void hd44780_go_to_column(const struct hd44780_modes *modes, struct hd44780_screen *screen,
			  int column);
void hd44780_go_to_row(const struct hd44780_modes *modes, struct hd44780_screen *screen, int row);
void hd44780_go_down(const struct hd44780_modes *modes, struct hd44780_screen *screen, int count);
void hd44780_tabulate(const struct hd44780_modes *modes, struct hd44780_screen *screen, int count);
void hd44780_index(const struct hd44780_modes *modes, struct hd44780_screen *screen, int step);
void hd44780_scroll_region(const struct hd44780_modes *modes, struct hd44780_screen *screen,
			   int count);
void hd44780_delete_rows(const struct hd44780_modes *modes, struct hd44780_screen *screen,
			 int count);
void hd44780_set_region(struct hd44780_modes *modes, struct hd44780_screen *screen, int top,
			int bottom);
void hd44780_reset_modes(struct hd44780_modes *modes, struct hd44780_screen *screen);
void hd44780_go_to_place(const struct hd44780_modes *modes, struct hd44780_screen *screen,
			 const struct hd44780_place *place);

#endif

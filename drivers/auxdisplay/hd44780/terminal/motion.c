// SPDX-License-Identifier: GPL-2.0-only
/* This file moves the cursor within a writer's limits, and scrolls the writer's region. */

#include "motion.h"

#define LOWEST_ROW	255
#define TAB_WIDTH	8

/*
 * Return how many columns take this writer's text. A full-screen program lays out its rows
 * itself, so its text is never kept beyond the panel's edge.
 */
int hd44780_text_width(const struct hd44780_modes *modes, const struct hd44780_screen *screen)
{
	int width = hd44780_screen_width(screen);

	return modes->full_screen ? min_t(int, width, screen->geometry.columns) : width;
}

void hd44780_go_to_column(const struct hd44780_modes *modes, struct hd44780_screen *screen,
			  int column)
{
	int width = modes->full_screen ? HD44780_ROW_CELLS : hd44780_screen_width(screen);

	screen->column = clamp(column, 0, width - 1);
}

static int last_row(const struct hd44780_modes *modes, const struct hd44780_screen *screen)
{
	return max_t(int, modes->lowest, screen->geometry.rows - 1);
}

void hd44780_go_to_row(const struct hd44780_modes *modes, struct hd44780_screen *screen, int row)
{
	hd44780_screen_move(screen, screen->column, clamp(row, 0, last_row(modes, screen)));
}

/*
 * Move the cursor down by @count rows, or up if @count is negative, without scrolling. While a
 * scroll is due, the cursor starts from the row that has yet to scroll in.
 */
void hd44780_go_down(const struct hd44780_modes *modes, struct hd44780_screen *screen, int count)
{
	if (count < 0 || !screen->scroll_due)
		hd44780_go_to_row(modes, screen, hd44780_cursor_row(screen) + count);
}

/* Move the cursor forward by @count tab stops, or back if @count is negative. */
void hd44780_tabulate(const struct hd44780_modes *modes, struct hd44780_screen *screen, int count)
{
	int stop = (screen->column + (count < 0 ? TAB_WIDTH - 1 : 0)) / TAB_WIDTH;

	hd44780_go_to_column(modes, screen, (stop + count) * TAB_WIDTH);
}

static int region_bottom(const struct hd44780_modes *modes, const struct hd44780_screen *screen)
{
	return modes->full_screen ? modes->bottom : screen->geometry.rows - 1;
}

/* Scroll the region's text up by @count rows, or down if @count is negative. */
void hd44780_scroll_region(const struct hd44780_modes *modes, struct hd44780_screen *screen,
			   int count)
{
	hd44780_screen_scroll(screen, modes->top, region_bottom(modes, screen), count);
}

/*
 * Move the cursor down a row if @step is 1, or up if it is -1, as a VT100's "index" and
 * "reverse index" do. At the edge of the scrolling region, the text scrolls instead.
 */
void hd44780_index(const struct hd44780_modes *modes, struct hd44780_screen *screen, int step)
{
	bool at_edge;

	if (step > 0)
		at_edge = screen->row == region_bottom(modes, screen);
	else
		at_edge = hd44780_cursor_row(screen) == modes->top;

	if (at_edge)
		hd44780_scroll_region(modes, screen, step);
	else
		hd44780_go_down(modes, screen, step);
}

/*
 * Delete @count rows at the cursor, and move the rest of the scrolling region up. If @count is
 * negative, insert blank rows instead.
 */
void hd44780_delete_rows(const struct hd44780_modes *modes, struct hd44780_screen *screen,
			 int count)
{
	if (screen->row >= modes->top)
		hd44780_screen_scroll(screen, hd44780_cursor_row(screen),
				      region_bottom(modes, screen), count);
}

/*
 * Make rows @top to @bottom the scrolling region, and move the cursor home. This also marks
 * the writer as a full-screen program. An empty region is ignored.
 */
void hd44780_set_region(struct hd44780_modes *modes, struct hd44780_screen *screen, int top,
			int bottom)
{
	bottom = min(bottom, LOWEST_ROW);
	if (top > bottom)
		return;

	modes->full_screen = true;
	modes->top = top;
	modes->bottom = bottom;
	modes->lowest = max(modes->lowest, modes->bottom);
	hd44780_screen_move(screen, 0, 0);
}

/*
 * Reset the writer's modes. A full-screen program may leave the cursor outside the panel,
 * where the next writer's text would be lost, so the cursor is brought back.
 */
void hd44780_reset_modes(struct hd44780_modes *modes, struct hd44780_screen *screen)
{
	bool was_full_screen = modes->full_screen;

	*modes = (struct hd44780_modes){};
	if (!was_full_screen)
		return;

	screen->column = min(screen->column, hd44780_screen_width(screen));
	hd44780_go_down(modes, screen, 0);
}

/* Move the cursor to a place that may be another writer's, and so below this writer's last row. */
void hd44780_go_to_place(const struct hd44780_modes *modes, struct hd44780_screen *screen,
			 const struct hd44780_place *place)
{
	hd44780_screen_set_place(screen, place);
	screen->row = min(screen->row, last_row(modes, screen));
}

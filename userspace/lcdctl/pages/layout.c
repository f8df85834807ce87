// SPDX-License-Identifier: GPL-2.0-only
/*
 * Items fill the pages in their order. One that does not fit the rest of a page begins the next,
 * so only an item that is taller than a page is split. While there are alarms, each has pages of
 * its own, and the other items have none.
 *
 * The driver does the scrolling. A page's time is fixed when the page appears, so a value that
 * keeps changing cannot hold it up.
 */

#include "../rows/rows.h"
#include "layout.h"
#include "screen/marquee.h"

/* A slow bus stretches a marquee's steps, but not beyond this. */
#define SLOWEST_BUS_STEP_MS	200
/* A page stays for this many steps after the end of a long line has come into view. */
#define STEPS_TO_READ		3

/**
 * struct pagination - the result of filling all the pages
 * @pages: the number of pages
 * @new_alarm_page: the page on which the first new alarm begins, or -1
 * @lines: the lines of the page that was asked for, with NULL for a row that stays blank
 */
struct pagination {
	int pages;
	int new_alarm_page;
	const struct item_line *lines[HD44780_MAX_ROWS];
};

static bool has_alarm(struct item *const *items, int count)
{
	for (int i = 0; i < count; i++)
		if (items[i]->is_alarm && items[i]->count)
			return true;
	return false;
}

/* Fill pages of @rows rows, and note the lines of the page that @pager names. */
static struct pagination paginate(const struct pager *pager, struct item *const *items, int count,
				  int rows, long long now)
{
	struct pagination result = { .new_alarm_page = -1 };
	/* This counts the rows of all pages, as if they were one long sheet. */
	int used = 0;

	for (int i = 0; i < count; i++) {
		const struct item *item = items[i];
		bool is_stale = now >= item->stale_at;
		const struct item_line *lines = is_stale ? &item->stale_line : item->lines;
		int height = is_stale ? 1 : item->count;

		if (!item->count || item->is_alarm != pager->shows_alarms)
			continue;
		if (item->is_alarm || used % rows + height > rows)
			used = round_up(used, rows);
		if (item->is_alarm && item->is_new && result.new_alarm_page < 0)
			result.new_alarm_page = used / rows;

		for (int row = 0; row < rows; row++) {
			int line = pager->page * rows + row - used;

			if (line >= 0 && line < height)
				result.lines[row] = &lines[line];
		}
		used += height;
	}
	result.pages = DIV_ROUND_UP(used, rows);
	return result;
}

/* Go to the page that is due at @now. Return whether that is a turn, with a new time to run. */
static bool choose_page(struct pager *pager, struct item *const *items, int count, int rows,
			long long now)
{
	bool shows_alarms = has_alarm(items, count), was_turning = pager->is_turning;
	bool kind_has_changed = shows_alarms != pager->shows_alarms;
	struct pagination all;

	pager->shows_alarms = shows_alarms;
	all = paginate(pager, items, count, rows, now);
	pager->is_turning = all.pages > 1;

	if (all.new_alarm_page >= 0)
		pager->page = all.new_alarm_page;
	else if (kind_has_changed || pager->page >= all.pages)
		pager->page = 0;
	else if (was_turning && now >= pager->turn_at)
		pager->page = (pager->page + 1) % all.pages;
	else
		return !was_turning;
	return true;
}

/* Return the text of @line, with its right end at the edge if there is room for both ends. */
static char *join_ends(const struct display *display, const struct item_line *line)
{
	int gap;

	if (!line || !line->right)
		return format("%s", line ? line->left : "");

	gap = display->columns - decode_cells(display, line->left, NULL, 0) -
	      decode_cells(display, line->right, NULL, 0);
	/* Two values must not run together, even if the line then has to scroll. */
	gap = max(gap, *line->left && *line->right ? 1 : 0);
	return format("%s%*s%s", line->left, gap, "", line->right);
}

static struct hd44780_row cells_of(const struct display *display, const char *text)
{
	struct hd44780_row row = {};

	row.length = min(decode_cells(display, text, row.cells, HD44780_ROW_CELLS),
			 HD44780_ROW_CELLS);
	while (row.length && row.cells[row.length - 1] == ' ')
		row.length--;
	return row;
}

/* Return how long it takes until the end of @row has been seen, if it comes after @before. */
static long long time_to_read(const struct page_format *pages, const struct hd44780_row *row,
			      const struct hd44780_row *before)
{
	long long step_ms = max(pages->step_ms, SLOWEST_BUS_STEP_MS);
	int steps = row->length - pages->display->columns;

	if (steps <= 0)
		return 0;
	/* The driver lets such text go on from where the other was, which may be anywhere. */
	if (hd44780_is_mostly_same(row, before))
		return (row->length + HD44780_MARQUEE_GAP) * step_ms;
	return round_up((long long)HD44780_MARQUEE_REST_MS, step_ms) +
	       (steps + STEPS_TO_READ) * step_ms;
}

/* Return the page that @count @items give at @now, and note in @pager that it is shown. */
struct page lay_out_page(struct pager *pager, struct item *const *items, int count,
			 const struct page_format *pages, long long now)
{
	bool has_turned = choose_page(pager, items, count, pages->rows, now);
	struct pagination all = paginate(pager, items, count, pages->rows, now);
	long long stay_ms = pages->every_ms;
	struct page page = {};

	for (int row = 0; row < pages->rows; row++) {
		struct hd44780_row cells;

		page.texts[row] = join_ends(pages->display, all.lines[row]);
		cells = cells_of(pages->display, page.texts[row]);
		if (has_turned)
			stay_ms = max(stay_ms, time_to_read(pages, &cells, &pager->shown[row]));
		pager->shown[row] = cells;
	}
	if (has_turned)
		pager->turn_at = now + stay_ms;

	page.until = pager->is_turning ? pager->turn_at : NEVER;
	for (int i = 0; i < count; i++) {
		if (items[i]->count && items[i]->stale_at > now)
			page.until = min(page.until, items[i]->stale_at);
		items[i]->is_new = false;
	}
	return page;
}

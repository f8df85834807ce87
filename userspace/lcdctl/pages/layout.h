/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting items on pages, and turning the pages. Nothing here does I/O or reads a clock. */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "../common/cell.h"
#include "item.h"

/**
 * struct page_format - the size and the pace of the pages
 * @display: the display, for its width and its charset
 * @rows: the number of rows on a page
 * @every_ms: how long a page stays, unless a line has to scroll for longer
 * @step_ms: the time between two steps of a line that scrolls
 */
struct page_format {
	const struct display *display;
	int rows;
	long long every_ms;
	int step_ms;
};

/**
 * struct pager - which page is showing. It starts out as all zeroes.
 * @page: the page's number, from 0
 * @shows_alarms: the pages are those of the alarms
 * @is_turning: there are several pages, and @turn_at is valid
 * @turn_at: when the next page is due
 * @shown: the cells that each row was last given
 */
struct pager {
	int page;
	bool shows_alarms;
	bool is_turning;
	long long turn_at;
	struct hd44780_row shown[HD44780_MAX_ROWS];
};

/**
 * struct page - what to show now
 * @texts: the text of each row, for the caller to free
 * @until: when the page must be laid out again even if no item has changed, or NEVER
 */
struct page {
	char *texts[HD44780_MAX_ROWS];
	long long until;
};

struct page lay_out_page(struct pager *pager, struct item *const *items, int count,
			 const struct page_format *pages, long long now);

#endif

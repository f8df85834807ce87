/* SPDX-License-Identifier: GPL-2.0-only */
/* An item is what one file of the folder has to show. Times are those of now_ms(). */
#ifndef LCDCTL_ITEM_H
#define LCDCTL_ITEM_H

#include "../common/clock.h"
#include "../common/text.h"

/**
 * struct item_line - one row of an item, as clean UTF-8
 * @left: the text before the line's first tab
 * @right: the text after that tab, or NULL if the line has none
 */
struct item_line {
	char *left, *right;
};

/**
 * struct item - the text of one file
 * @lines: the file's lines
 * @count: the number of @lines. With none, the item takes no room.
 * @stale_line: what stands in the place of @lines once they are too old
 * @stale_at: the time at which that happens, or NEVER
 * @is_alarm: the item has the pages to itself
 * @is_new: the item has got its first lines since the pages were last laid out
 */
struct item {
	struct item_line *lines;
	int count;
	struct item_line stale_line;
	long long stale_at;
	bool is_alarm;
	bool is_new;
};

#endif

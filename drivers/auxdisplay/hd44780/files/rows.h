/* SPDX-License-Identifier: GPL-2.0-only */
/* The attributes row0 to row3, and what each remembers of the files that have it open. */
#ifndef HD44780_ROWS_H
#define HD44780_ROWS_H

#include <linux/fs.h>
#include <linux/sysfs.h>

#define HD44780_ROW_USERS	16

/**
 * struct hd44780_row_user - an open file that has read or written a row
 * @file: the file. It is only ever compared, because sysfs does not tell when a file is closed.
 * @offset: the offset at which the file's last read or write ended
 * @last_use: the row's count of uses at that time
 * @lacks_newline: that was a write of text with no newline at its end
 * @was_cut: that was a write which sysfs cut short, so the next write is the rest of it
 * @text: the text that the file is in the middle of reading, or NULL
 * @length: the number of bytes in @text
 */
struct hd44780_row_user {
	const struct file *file;
	loff_t offset;
	u64 last_use;
	bool lacks_newline;
	bool was_cut;
	char *text;
	size_t length;
};

/**
 * struct hd44780_row_users - the latest users of one row
 * @list: the users
 * @uses: counts the reads and writes, so that the least recent user can be found
 */
struct hd44780_row_users {
	struct hd44780_row_user list[HD44780_ROW_USERS];
	u64 uses;
};

extern const struct attribute_group hd44780_row_group;

void hd44780_free_row_users(struct hd44780_row_users *users);

#endif

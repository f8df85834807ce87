/* SPDX-License-Identifier: GPL-2.0-only */
/* The attributes row0 to row3, and what they remember of the files that have them open. */
#ifndef HD44780_ROWS_H
#define HD44780_ROWS_H

#include <linux/sysfs.h>

#define HD44780_ROW_USERS	8

/**
 * struct hd44780_row_user - an open row attribute that is in the middle of a line
 * @file: the open file, or NULL if this entry is free. It is only ever compared,
 *	because sysfs does not tell when a file is closed.
 * @offset: the offset at which the file's line goes on
 * @line: the line that the file is reading. It is allocated when first needed.
 * @length: the number of bytes in @line, or 0 if the file is writing
 */
struct hd44780_row_user {
	const struct file *file;
	loff_t offset;
	char *line;
	size_t length;
};

/**
 * struct hd44780_row_files - the state of one display's row attributes
 * @users: the files that are in the middle of a line
 * @next_victim: when all entries are in use, they are evicted in turn, and this one is next
 */
struct hd44780_row_files {
	struct hd44780_row_user users[HD44780_ROW_USERS];
	unsigned int next_victim;
};

extern const struct attribute_group hd44780_row_group;

void hd44780_row_files_free(struct hd44780_row_files *rows);

#endif

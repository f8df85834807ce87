/* SPDX-License-Identifier: GPL-2.0-only */
/* The values that open attribute files are in the middle of reading. */
#ifndef HD44780_READERS_H
#define HD44780_READERS_H

#include <linux/fs.h>
#include <linux/sysfs.h>

#include "../screen/screen.h"

/* The longest value is a row: up to three bytes of UTF-8 for each cell, and a newline. */
#define HD44780_VALUE_MAX	(3 * HD44780_ROW_CELLS + 1)

#define HD44780_READERS		8

/**
 * struct hd44780_reader - an open attribute file that has not reached the end of its value
 * @file: the open file, or NULL if this entry is free. It is only ever compared,
 *	because sysfs does not tell when a file is closed.
 * @attr: the attribute that @file has open. A later file may have the same address.
 * @offset: the offset at which the file's last read ended
 * @value: the value that the file is reading. It is allocated when first needed.
 * @length: the number of bytes in @value
 */
struct hd44780_reader {
	const struct file *file;
	const struct bin_attribute *attr;
	loff_t offset;
	char *value;
	size_t length;
};

/* The readers of one display's attributes, from the most recent to the least. */
struct hd44780_readers {
	struct hd44780_reader list[HD44780_READERS];
};

struct hd44780_reader *hd44780_claim_reader(struct hd44780_readers *readers,
					    const struct file *file);
void hd44780_free_readers(struct hd44780_readers *readers);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * A shell reads an attribute a byte at a time, and must get one value even if that changes
 * meanwhile. Sysfs keeps no copy for a binary attribute, so this file keeps one for each of the
 * most recent readers. A reader whose copy has been evicted goes on in the current value.
 */

#include <linux/slab.h>

#include "readers.h"

/* Return the index of @file's entry, or else of a free one, or else of the least recent. */
static int find_reader(const struct hd44780_readers *readers, const struct file *file)
{
	int i, spare = HD44780_READERS - 1;

	for (i = HD44780_READERS - 1; i >= 0; i--) {
		if (readers->list[i].file == file)
			return i;
		if (!readers->list[i].file)
			spare = i;
	}
	return spare;
}

/*
 * Return the entry for a read by @file, or NULL if there is no memory. If the entry names
 * another file or none, the caller must fill it with the current value.
 */
struct hd44780_reader *hd44780_claim_reader(struct hd44780_readers *readers,
					    const struct file *file)
{
	struct hd44780_reader *list = readers->list;
	int i;

	for (i = find_reader(readers, file); i > 0; i--)
		swap(list[i], list[i - 1]);

	if (!list->value)
		list->value = kmalloc(HD44780_VALUE_MAX, GFP_KERNEL);
	return list->value ? list : NULL;
}

/* The attributes must have been removed. */
void hd44780_free_readers(struct hd44780_readers *readers)
{
	int i;

	for (i = 0; i < HD44780_READERS; i++)
		kfree(readers->list[i].value);
}

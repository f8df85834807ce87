/* SPDX-License-Identifier: GPL-2.0-only */
/* What users open: /dev/lcd, its attributes, and the counters in debugfs. */
#ifndef HD44780_FILES_H
#define HD44780_FILES_H

#include <linux/hd44780.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>

#include "../update/updater.h"

#define HD44780_ROW_USERS	8

/**
 * struct hd44780_row_user - an open row attribute that is in the middle of a line
 * @file: only to compare, since sysfs does not tell of a close; NULL if this is free
 * @offset: where it goes on
 * @line: what it is reading; allocated when first needed
 * @length: the bytes in @line; 0 if it is writing
 */
struct hd44780_row_user {
	const struct file *file;
	loff_t offset;
	char *line;
	size_t length;
};

/**
 * struct hd44780 - one display, with all that a file needs which outlives the device
 * @kref: held by the bound device and by each open file
 * @display: what should be shown
 * @updater: what shows it
 * @misc: /dev/lcd and its attributes
 * @name: of @misc
 * @debugfs: its counters
 * @openers: open files. The display's lock guards this and what follows.
 * @exclusive: one of them was opened with O_EXCL
 * @row_users: the latest few
 * @next_row_user: the entry to take next if none is free
 * @unended: the attribute that was last given a value with no newline, or NULL
 * @unended_by: the process that did so
 */
struct hd44780 {
	struct kref kref;
	struct hd44780_display display;
	struct hd44780_updater updater;
	struct miscdevice misc;
	char name[16];
	struct dentry *debugfs;

	unsigned int openers;
	bool exclusive;
	struct hd44780_row_user row_users[HD44780_ROW_USERS];
	unsigned int next_row_user;
	const struct attribute *unended;
	pid_t unended_by;
};

/* For an attribute's device. */
static inline struct hd44780 *hd44780_of(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct hd44780, misc);
}

/* chardev.c */
struct hd44780 *hd44780_alloc(struct hd44780_bus *bus);
void hd44780_put(struct hd44780 *lcd);
int hd44780_add_files(struct hd44780 *lcd, struct device *parent, int number);
void hd44780_remove_files(struct hd44780 *lcd);

/* debugfs.c */
extern struct dentry *hd44780_debugfs;
struct dentry *hd44780_debugfs_add(struct hd44780 *lcd);

/* glass.c */
void hd44780_describe_glass(struct hd44780 *lcd, struct hd44780_glass *glass);

extern const struct attribute_group hd44780_setting_group;
extern const struct attribute_group hd44780_glyph_group;
extern const struct attribute_group hd44780_row_group;

#endif

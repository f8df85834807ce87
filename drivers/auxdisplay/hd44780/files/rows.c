// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes row0 to row3.
 *
 * A newline on its own blanks a row, unless it ends the text that the same open file has
 * just written. Sysfs passes the open file only to binary attributes, so the rows are binary.
 */

#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "../screen/parse.h"
#include "files.h"
#include "rows.h"

#define LINE_MAX_BYTES	(3 * HD44780_ROW_CELLS + 1)

static int row_of(const struct bin_attribute *attr)
{
	return attr->attr.name[strlen("row")] - '0';
}

/* Return the entry of @file. If it has none, return a free entry, or else another file's. */
static struct hd44780_row_user *claim_row_user(struct hd44780_row_files *rows,
					       const struct file *file)
{
	struct hd44780_row_user *user, *free = NULL;

	for (user = rows->users; user < rows->users + HD44780_ROW_USERS; user++) {
		if (user->file == file)
			return user;
		if (!user->file)
			free = user;
	}
	return free ?: &rows->users[rows->next_victim++ % HD44780_ROW_USERS];
}

/* A read that continues the file's last read gets more of the same line, even if it is stale. */
static ssize_t read_line(struct hd44780_files *files, struct file *file, int row, char *buf,
			 loff_t offset, size_t count)
{
	struct hd44780_row_user *user = claim_row_user(&files->row_files, file);
	ssize_t copied;

	user->line = user->line ?: kmalloc(LINE_MAX_BYTES, GFP_KERNEL);
	if (!user->line)
		return -ENOMEM;

	if (!offset || user->file != file || user->offset != offset || !user->length)
		user->length = hd44780_row_text(&files->lcd->display.screen, row, user->line);

	user->offset = offset;
	copied = memory_read_from_buffer(buf, count, &user->offset, user->line, user->length);
	user->file = copied > 0 ? file : NULL;
	return copied;
}

static ssize_t row_read(struct file *file, struct kobject *kobj,
			HD44780_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			size_t count)
{
	struct hd44780_files *files = hd44780_files_of(kobj);
	struct hd44780 *lcd = files->lcd;
	ssize_t ret;

	ret = hd44780_lock(&lcd->display);
	if (ret)
		return ret;
	ret = read_line(files, file, row_of(attr), buf, offset, count);
	mutex_unlock(&lcd->display.lock);
	return ret;
}

/* Return whether @buf is the newline of @file's last write, and remember if one may follow. */
static bool ends_last_write(struct hd44780_files *files, const struct file *file, const char *buf,
			    loff_t offset, size_t count)
{
	struct hd44780_row_user *user = claim_row_user(&files->row_files, file);
	bool ends = user->file == file && user->offset == offset && !user->length &&
		    hd44780_is_lone_newline(buf, count);

	if (buf[count - 1] != '\n') {
		user->file = file;
		user->offset = offset + count;
		user->length = 0;
	} else if (user->file == file) {
		user->file = NULL;
	}
	return ends;
}

static ssize_t row_write(struct file *file, struct kobject *kobj,
			 HD44780_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			 size_t count)
{
	struct hd44780_files *files = hd44780_files_of(kobj);
	struct hd44780 *lcd = files->lcd;
	int ret;

	ret = hd44780_lock(&lcd->display);
	if (ret)
		return ret;

	if (!ends_last_write(files, file, buf, offset, count)) {
		hd44780_show_unfinished(&lcd->display);
		hd44780_end_greeting(&lcd->display);
		hd44780_screen_set_row(&lcd->display.screen, row_of(attr), buf, count);
	}

	ret = hd44780_unlock_and_draw(&lcd->updater);
	if (ret)
		return ret;

	return count;
}

/* Only those who may read /dev/lcd may read the rows. */
static HD44780_BIN_CONST BIN_ATTR(row0, 0640, row_read, row_write, 0);
static HD44780_BIN_CONST BIN_ATTR(row1, 0640, row_read, row_write, 0);
static HD44780_BIN_CONST BIN_ATTR(row2, 0640, row_read, row_write, 0);
static HD44780_BIN_CONST BIN_ATTR(row3, 0640, row_read, row_write, 0);

static HD44780_BIN_CONST struct bin_attribute *hd44780_row_attrs[] = {
	&bin_attr_row0, &bin_attr_row1, &bin_attr_row2, &bin_attr_row3, NULL
};

/* Hide the attributes of rows that the panel does not have. */
static umode_t row_is_visible(struct kobject *kobj,
			      HD44780_BIN_VISIBLE_CONST struct bin_attribute *attr, int row)
{
	struct hd44780 *lcd = hd44780_files_of(kobj)->lcd;

	return row < lcd->display.screen.geometry.rows ? attr->attr.mode : 0;
}

const struct attribute_group hd44780_row_group = {
	.is_bin_visible = row_is_visible,
	.bin_attrs = hd44780_row_attrs,
};

/* Free the lines that readers have used. The attributes must have been removed. */
void hd44780_row_files_free(struct hd44780_row_files *rows)
{
	int i;

	for (i = 0; i < HD44780_ROW_USERS; i++)
		kfree(rows->users[i].line);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes row0 to row3, which hold the text of one row each.
 *
 * An unbuffered program, such as Python with -u, writes a text and then its newline. That newline
 * must change nothing, yet "echo > row0" must blank the row. Only the open file tells the two
 * apart, and sysfs passes it to binary attributes alone. So the rows are binary attributes,
 * although they hold text. Sysfs keeps no copy of such a value for a reader, so this file does:
 * a shell reads a byte at a time, and must get one text even if the row changes meanwhile.
 */

#include <linux/slab.h>

#include "../base/compat.h"
#include "../screen/parse.h"
#include "files.h"

/* A row's text has up to three bytes of UTF-8 for each cell, and a newline. */
#define TEXT_MAX	(3 * HD44780_ROW_CELLS + 1)

static int row_of(const struct bin_attribute *bin)
{
	return bin->attr.name[strlen("row")] - '0';
}

/* An entry that is in the middle of nothing counts as older than any that is. */
static u64 last_needed(const struct hd44780_row_user *user)
{
	return user->text || user->lacks_newline || user->was_cut ? user->last_use : 0;
}

/* Return the entry of @file, or else the one that can best be spared. */
static struct hd44780_row_user *find_entry(struct hd44780_row_users *users, const struct file *file)
{
	struct hd44780_row_user *user, *oldest = users->list;

	for (user = users->list; user < users->list + HD44780_ROW_USERS; user++) {
		if (user->file == file)
			return user;
		if (last_needed(user) < last_needed(oldest))
			oldest = user;
	}
	return oldest;
}

/*
 * Return the entry of @file. It is blank unless the file goes on from where it left off. A new
 * file may have the address of one that was closed, but it begins at offset 0.
 */
static struct hd44780_row_user *user_for(struct hd44780_row_users *users, const struct file *file,
					 loff_t offset)
{
	struct hd44780_row_user *user = find_entry(users, file);

	if (user->file != file || !offset || offset != user->offset) {
		kfree(user->text);
		*user = (struct hd44780_row_user){ .file = file };
	}
	user->last_use = ++users->uses;
	return user;
}

/* The attributes must have been removed. */
void hd44780_free_row_users(struct hd44780_row_users *users)
{
	int i;

	for (i = 0; i < HD44780_ROW_USERS; i++)
		kfree(users->list[i].text);
}

static ssize_t read_text(struct hd44780_files *files, int row, struct file *file, char *buf,
			 loff_t offset, size_t count)
{
	struct hd44780_row_user *user = user_for(&files->row_users[row], file, offset);
	ssize_t copied;

	if (!user->text) {
		user->text = kmalloc(TEXT_MAX, GFP_KERNEL);
		if (!user->text)
			return -ENOMEM;
		user->length = hd44780_row_text(&files->lcd->display.own.screen, row, user->text);
	}

	user->offset = offset;
	copied = memory_read_from_buffer(buf, count, &user->offset, user->text, user->length);
	if (!copied) {
		kfree(user->text);
		user->text = NULL;
	}
	return copied;
}

static ssize_t row_read(struct file *file, struct kobject *kobj,
			HD44780_BIN_CONST struct bin_attribute *bin, char *buf, loff_t offset,
			size_t count)
{
	struct hd44780_files *files = hd44780_files_of(kobj_to_dev(kobj));
	ssize_t ret;

	ret = hd44780_lock(&files->lcd->display);
	if (ret)
		return ret;
	ret = read_text(files, row_of(bin), file, buf, offset, count);
	mutex_unlock(&files->lcd->display.lock);
	return ret;
}

/* Record a write by @user, and return whether it is only the rest of that user's last text. */
static bool note_write(struct hd44780_row_user *user, const char *buf, loff_t offset, size_t count)
{
	bool is_late_newline = user->lacks_newline && hd44780_is_lone_newline(buf, count);
	bool is_rest = user->was_cut || is_late_newline;

	user->offset = offset + count;
	user->lacks_newline = buf[count - 1] != '\n';
	user->was_cut = count == PAGE_SIZE;
	return is_rest;
}

static ssize_t row_write(struct file *file, struct kobject *kobj,
			 HD44780_BIN_CONST struct bin_attribute *bin, char *buf, loff_t offset,
			 size_t count)
{
	struct hd44780_files *files = hd44780_files_of(kobj_to_dev(kobj));
	struct hd44780_display *display = &files->lcd->display;
	int row = row_of(bin), ret;

	ret = hd44780_lock(display);
	if (ret)
		return ret;

	if (note_write(user_for(&files->row_users[row], file, offset), buf, offset, count)) {
		mutex_unlock(&display->lock);
		return count;
	}

	hd44780_show_unfinished(&display->own);
	hd44780_erase_boot_message(display);
	hd44780_screen_set_row(&display->own.screen, row, buf, count);
	return hd44780_unlock_and_draw(&files->lcd->updater) ?: count;
}

/* Only those who may read /dev/lcd may read the rows. */
static BIN_ATTR(row0, 0640, row_read, row_write, 0);
static BIN_ATTR(row1, 0640, row_read, row_write, 0);
static BIN_ATTR(row2, 0640, row_read, row_write, 0);
static BIN_ATTR(row3, 0640, row_read, row_write, 0);

static HD44780_BIN_CONST struct bin_attribute *hd44780_row_attrs[] = {
	&bin_attr_row0,
	&bin_attr_row1,
	&bin_attr_row2,
	&bin_attr_row3,
	NULL
};

/* Hide the attributes of rows that the panel does not have. */
static umode_t row_is_visible(struct kobject *kobj,
			      HD44780_BIN_VISIBLE_CONST struct bin_attribute *bin, int row)
{
	struct hd44780 *lcd = hd44780_files_of(kobj_to_dev(kobj))->lcd;

	return row < lcd->display.own.screen.geometry.rows ? bin->attr.mode : 0;
}

const struct attribute_group hd44780_row_group = {
	.is_bin_visible = row_is_visible,
	.bin_attrs = hd44780_row_attrs,
};

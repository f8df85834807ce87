// SPDX-License-Identifier: GPL-2.0-only
/*
 * The part that all attributes share: take the lock, call the handler, and wait for the drawing.
 *
 * An unbuffered program, such as Python with -u, writes a value and then its newline. That
 * newline must not count as a second value, yet "echo > row0" must blank the row. Only the open
 * file tells the two apart, and sysfs passes it to binary attributes alone. So our attributes
 * are binary, although they hold text.
 */

#include <linux/kernfs.h>
#include <linux/seq_file.h>

#include "../screen/parse.h"
#include "attribute.h"

static const struct hd44780_attribute *to_attribute(const struct bin_attribute *bin)
{
	return container_of(bin, struct hd44780_attribute, bin);
}

/* A read that continues the file's last read gets more of the same value, even if it is stale. */
static ssize_t read_value(struct hd44780_files *files, const struct hd44780_attribute *attr,
			  struct file *file, char *buf, loff_t offset, size_t count)
{
	struct hd44780_reader *reader = hd44780_claim_reader(&files->readers, file);
	ssize_t copied;

	if (!reader)
		return -ENOMEM;

	if (!offset || reader->file != file || reader->attr != &attr->bin ||
	    reader->offset != offset)
		reader->length = attr->get(files->lcd, attr, reader->value);

	reader->attr = &attr->bin;
	reader->offset = offset;
	copied = memory_read_from_buffer(buf, count, &reader->offset, reader->value,
					 reader->length);
	reader->file = copied > 0 ? file : NULL;
	return copied;
}

ssize_t hd44780_attribute_read(struct file *file, struct kobject *kobj,
			       HD44780_BIN_CONST struct bin_attribute *bin, char *buf,
			       loff_t offset, size_t count)
{
	const struct hd44780_attribute *attr = to_attribute(bin);
	struct hd44780_files *files = hd44780_files_of(kobj);
	ssize_t ret;

	/* A write-only attribute can be made readable with chmod. */
	if (!attr->get)
		return -EIO;

	ret = hd44780_lock(&files->lcd->display);
	if (ret)
		return ret;
	ret = read_value(files, attr, file, buf, offset, count);
	mutex_unlock(&files->lcd->display.lock);
	return ret;
}

/*
 * Kernfs has a private word in each open file, which starts as NULL and which sysfs does not use.
 * It also lets only one write at a time into each open file, so the word needs no lock.
 */
static void **private_word(struct file *file)
{
	struct seq_file *seq = file->private_data;
	struct kernfs_open_file *open_file = seq->private;

	return &open_file->priv;
}

/*
 * The private word holds this while a value that ended at @offset still lacks its newline. One
 * is added so that offset 0 differs from NULL, which means that no newline is due.
 */
static void *newline_due_at(loff_t offset)
{
	return (void *)(unsigned long)(offset + 1);
}

static int write_value(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf,
		       size_t count)
{
	int ret;

	ret = hd44780_lock(&lcd->display);
	if (ret)
		return ret;

	hd44780_show_unfinished(&lcd->display.own);
	ret = attr->set(lcd, attr, buf, count);
	if (ret) {
		/* The value is refused, but a writer's unfinished character may have been shown. */
		hd44780_announce_changes(&lcd->display, &lcd->display.own);
		mutex_unlock(&lcd->display.lock);
		return ret;
	}
	return hd44780_unlock_and_draw(&lcd->updater);
}

ssize_t hd44780_attribute_write(struct file *file, struct kobject *kobj,
				HD44780_BIN_CONST struct bin_attribute *bin, char *buf,
				loff_t offset, size_t count)
{
	const struct hd44780_attribute *attr = to_attribute(bin);
	void **newline_due = private_word(file);
	int ret = 0;

	if (!attr->set)
		return -EIO;

	if (*newline_due != newline_due_at(offset) || !hd44780_is_lone_newline(buf, count))
		ret = write_value(hd44780_files_of(kobj)->lcd, attr, buf, count);

	/* A write that fails does not move the file's offset. */
	if (!ret)
		offset += count;
	*newline_due = buf[count - 1] == '\n' ? NULL : newline_due_at(offset);
	return ret ?: count;
}

// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "hd44780.h"
#include "terminal.h"

/* A write of up to this many bytes is one change. */
#define ATOMIC_WRITE	4096

/* An open file. The display's lock guards @terminal. */
struct hd44780_file {
	struct hd44780 *lcd;
	struct hd44780_terminal terminal;
};

static int admit(struct hd44780 *lcd, struct file *file)
{
	bool exclusive = file->f_flags & O_EXCL;

	if (lcd->exclusive || (exclusive && lcd->openers))
		return -EBUSY;

	lcd->openers++;
	lcd->exclusive = exclusive;
	if (lcd->greeting && (file->f_mode & FMODE_WRITE)) {
		hd44780_end_greeting(lcd);
		hd44780_request_draw(lcd);
	}
	return 0;
}

static int hd44780_open(struct inode *inode, struct file *file)
{
	/* misc_deregister() waits for this function, so the display cannot go meanwhile. */
	struct hd44780 *lcd = container_of(file->private_data, struct hd44780, misc);
	struct hd44780_file *opener;
	int ret;

	opener = kzalloc(sizeof(*opener), GFP_KERNEL);
	if (!opener)
		return -ENOMEM;

	ret = hd44780_lock(lcd);
	if (!ret) {
		ret = admit(lcd, file);
		mutex_unlock(&lcd->lock);
	}
	if (ret) {
		kfree(opener);
		return ret;
	}

	kref_get(&lcd->kref);
	opener->lcd = lcd;
	file->private_data = opener;
	return nonseekable_open(inode, file);
}

static int hd44780_release(struct inode *inode, struct file *file)
{
	struct hd44780_file *opener = file->private_data;
	struct hd44780 *lcd = opener->lcd;

	mutex_lock(&lcd->lock);
	lcd->openers--;
	lcd->exclusive = false;
	mutex_unlock(&lcd->lock);

	hd44780_put(lcd);
	kfree(opener);
	return 0;
}

static int write_piece(struct hd44780_file *opener, const char __user *from, size_t count,
		       unsigned long *request)
{
	struct hd44780 *lcd = opener->lcd;
	u8 *bytes;
	int ret;

	bytes = memdup_user(from, count);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	ret = hd44780_lock(lcd);
	if (!ret) {
		hd44780_terminal_write(&opener->terminal, &lcd->screen, bytes, count);
		*request = hd44780_request_draw(lcd);
		mutex_unlock(&lcd->lock);
	}
	kfree(bytes);
	return ret;
}

static ssize_t hd44780_write(struct file *file, const char __user *from, size_t count,
			     loff_t *offset)
{
	struct hd44780_file *opener = file->private_data;
	unsigned long request = 0;
	size_t done = 0;
	int ret = 0;

	while (done < count) {
		size_t piece = min_t(size_t, count - done, ATOMIC_WRITE);

		ret = write_piece(opener, from + done, piece, &request);
		if (ret)
			break;
		done += piece;
		if (signal_pending(current))
			break;
		cond_resched();
	}
	if (!done)
		return ret;
	if (file->f_flags & O_NONBLOCK)
		return done;

	/* The text is on the screen whatever a signal says: a restart would write it twice. */
	ret = hd44780_wait_drawn(opener->lcd, request);
	if (ret && ret != -ERESTARTSYS)
		return ret;
	return done;
}

static int hd44780_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct hd44780_file *opener = file->private_data;
	struct hd44780 *lcd = opener->lcd;
	unsigned long request;
	int ret;

	ret = hd44780_lock(lcd);
	if (ret)
		return ret;
	request = hd44780_request_draw(lcd);
	mutex_unlock(&lcd->lock);

	return hd44780_wait_drawn(lcd, request);
}

const struct file_operations hd44780_fops = {
	.owner = THIS_MODULE,
	.open = hd44780_open,
	.release = hd44780_release,
	.write = hd44780_write,
	.fsync = hd44780_fsync,
};

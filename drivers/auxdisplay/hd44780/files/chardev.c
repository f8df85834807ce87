// SPDX-License-Identifier: GPL-2.0-only
/* The character device, /dev/lcd. Documentation/ABI/testing/dev-lcd describes each call. */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>
#include <linux/workqueue.h>

#include "chardev.h"
#include "files.h"
#include "glass.h"

/* A file that is opened for writing has this long to ask for a pop-up over the boot message. */
#define POPUP_GRACE_MS	40

/**
 * struct hd44780_file - an open file
 * @lcd: the display, on which the file holds a reference
 * @grace: erases the boot message if the file is left unused after it has been opened
 * @canvas: the canvas that the file writes to: the display's own, or the file's pop-up
 * @writer: what the file's writes have begun
 * @changes_seen: the display's count of changes when the file last looked at the screen
 * @watches_glass: the file's last look was HD44780_GET_GLASS, so pop-ups are changes to it too
 * @popup_changes_seen: the display's count of the pop-ups' changes at that look
 * @erases_boot_message: the file was opened for writing over the boot message, and has not
 *	asked for a pop-up
 * @is_counted: the file is one of the display's openers
 * @view: a copy of the text that is being read, so that short reads all see one frame
 * @view_length: the number of bytes in @view
 * @view_next: the offset at which the next read continues with @view
 */
struct hd44780_file {
	struct hd44780 *lcd;
	struct delayed_work grace;

	/* The display's lock guards these. */
	struct hd44780_canvas *canvas;
	struct hd44780_writer writer;
	unsigned long changes_seen;
	bool watches_glass;
	unsigned long popup_changes_seen;
	bool erases_boot_message;
	bool is_counted;
	char view[HD44780_VIEW_TEXT_MAX];
	size_t view_length;
	loff_t view_next;
};

static bool is_blocking(const struct file *file)
{
	return !(file->f_flags & O_NONBLOCK);
}

/*
 * Opening the device for writing erases the boot message, unless the file is for a pop-up. So
 * that is put off until the file is used in some other way, is closed, or has had its grace.
 */
static void erase_boot_message(struct hd44780_file *opener)
{
	struct hd44780 *lcd = opener->lcd;

	if (!opener->erases_boot_message || !lcd->display.has_boot_message)
		return;

	hd44780_erase_boot_message(&lcd->display);
	hd44780_request_draw(&lcd->updater, &lcd->display.own, NULL);
}

static void end_grace(struct work_struct *work)
{
	struct hd44780_file *opener = container_of(work, struct hd44780_file, grace.work);

	if (hd44780_lock(&opener->lcd->display))
		return;
	erase_boot_message(opener);
	mutex_unlock(&opener->lcd->display.lock);
}

/* Count @file among the openers, or return -EBUSY if O_EXCL keeps it out. */
static int admit_opener(struct hd44780 *lcd, struct file *file, struct hd44780_file *opener)
{
	bool exclusive = file->f_flags & O_EXCL;

	if (lcd->exclusive || (exclusive && lcd->openers))
		return -EBUSY;

	lcd->openers++;
	lcd->exclusive = exclusive;
	opener->is_counted = true;

	opener->erases_boot_message = file->f_mode & FMODE_WRITE && lcd->display.has_boot_message;
	if (opener->erases_boot_message)
		schedule_delayed_work(&opener->grace, msecs_to_jiffies(POPUP_GRACE_MS));
	opener->changes_seen = lcd->display.changes;
	return 0;
}

static void uncount_opener(struct hd44780_file *opener)
{
	if (!opener->is_counted)
		return;

	opener->is_counted = false;
	opener->lcd->openers--;
	opener->lcd->exclusive = false;
}

static int hd44780_open(struct inode *inode, struct file *file)
{
	/* misc_deregister() waits for this function, so the display cannot go meanwhile. */
	struct hd44780 *lcd = container_of(file->private_data, struct hd44780_files, misc)->lcd;
	struct hd44780_file *opener;
	int ret;

	opener = kzalloc(sizeof(*opener), GFP_KERNEL);
	if (!opener)
		return -ENOMEM;

	opener->lcd = lcd;
	opener->canvas = &lcd->display.own;
	INIT_DELAYED_WORK(&opener->grace, end_grace);

	ret = hd44780_lock(&lcd->display);
	if (!ret) {
		ret = admit_opener(lcd, file, opener);
		mutex_unlock(&lcd->display.lock);
	}
	if (ret) {
		kfree(opener);
		return ret;
	}

	hd44780_get(lcd);
	file->private_data = opener;
	return 0;
}

/*
 * A close can change the screen, end a pop-up, or end the wait for the rest of a frame. That
 * wait may also have timed out a moment ago, with the result still on its way to the panel.
 */
static bool close_needs_drawing(struct hd44780_file *opener)
{
	struct hd44780_canvas *own = &opener->lcd->display.own;

	return opener->canvas != own || opener->erases_boot_message ||
	       opener->writer.was_waited_for ||
	       hd44780_screens_differ(&own->screen, &own->announced);
}

static int hd44780_release(struct inode *inode, struct file *file)
{
	struct hd44780_file *opener = file->private_data;
	struct hd44780 *lcd = opener->lcd;
	struct hd44780_display *display = &lcd->display;
	struct hd44780_request request = {};
	bool draws;

	cancel_delayed_work_sync(&opener->grace);
	mutex_lock(&display->lock);
	uncount_opener(opener);
	if (opener->erases_boot_message)
		hd44780_erase_boot_message(display);
	hd44780_frame_take_close(opener->canvas, &opener->writer);
	draws = !display->stopped && close_needs_drawing(opener);
	if (opener->canvas != &display->own)
		hd44780_popup_end(display, opener->canvas);
	if (draws)
		hd44780_request_draw(&lcd->updater, &display->own,
				     is_blocking(file) ? &request : NULL);
	mutex_unlock(&display->lock);

	if (draws && is_blocking(file))
		hd44780_wait_drawn(&lcd->updater, &request);
	hd44780_put(lcd);
	kfree(opener);
	return 0;
}

/* Apply the next @count bytes of @from to the screen as one change, and request a drawing. */
static int write_piece(struct file *file, struct iov_iter *from, size_t count,
		       struct hd44780_request *request)
{
	struct hd44780_file *opener = file->private_data;
	struct hd44780 *lcd = opener->lcd;
	u8 *bytes;
	int ret;

	bytes = kmalloc(count, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	if (!copy_from_iter_full(bytes, count, from)) {
		ret = -EFAULT;
		goto free_bytes;
	}

	ret = hd44780_lock(&lcd->display);
	if (ret)
		goto free_bytes;
	if (opener->canvas == &lcd->display.own)
		hd44780_erase_boot_message(&lcd->display);
	hd44780_frame_take_write(opener->canvas, &opener->writer, bytes, count);
	hd44780_request_draw(&lcd->updater, opener->canvas, is_blocking(file) ? request : NULL);
	mutex_unlock(&lcd->display.lock);

free_bytes:
	kfree(bytes);
	return ret;
}

/* This is ->write_iter() and not ->write(), so that a writev() is one change too. */
static ssize_t hd44780_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct file *file = iocb->ki_filp;
	struct hd44780_file *opener = file->private_data;
	struct hd44780_request request = {};
	size_t done = 0;
	int ret = 0;

	while (iov_iter_count(from)) {
		size_t piece = min_t(size_t, iov_iter_count(from), HD44780_ATOMIC_WRITE);

		ret = write_piece(file, from, piece, &request);
		if (ret)
			break;
		done += piece;
		if (signal_pending(current))
			break;
		cond_resched();
	}
	if (!done)
		return ret;
	if (!is_blocking(file))
		return done;

	/* A signal must not restart the call, which would write the text a second time. */
	ret = hd44780_wait_drawn(&opener->lcd->updater, &request);
	if (ret && ret != -ERESTARTSYS)
		return ret;
	return done;
}

static int hd44780_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct hd44780_file *opener = file->private_data;
	struct hd44780 *lcd = opener->lcd;
	struct hd44780_request request = {};
	int ret;

	ret = hd44780_lock(&lcd->display);
	if (ret)
		return ret;
	erase_boot_message(opener);
	hd44780_frame_finish(opener->canvas);
	hd44780_request_draw(&lcd->updater, opener->canvas, &request);
	mutex_unlock(&lcd->display.lock);

	return hd44780_wait_drawn(&lcd->updater, &request);
}

static ssize_t hd44780_read(struct file *file, char __user *to, size_t count, loff_t *offset)
{
	struct hd44780_file *opener = file->private_data;
	struct hd44780 *lcd = opener->lcd;
	char view[HD44780_VIEW_TEXT_MAX];
	size_t length;
	int ret;

	ret = hd44780_lock(&lcd->display);
	if (ret)
		return ret;
	erase_boot_message(opener);
	if (!*offset || *offset != opener->view_next) {
		opener->view_length = hd44780_view_text(&lcd->display.own.screen, opener->view);
		opener->changes_seen = lcd->display.changes;
		opener->watches_glass = false;
	}
	length = opener->view_length;
	opener->view_next = min_t(u64, *offset + count, length);
	memcpy(view, opener->view, length);
	mutex_unlock(&lcd->display.lock);

	return simple_read_from_buffer(to, count, offset, view, length);
}

static __poll_t hd44780_poll(struct file *file, poll_table *table)
{
	struct hd44780_file *opener = file->private_data;
	struct hd44780 *lcd = opener->lcd;
	bool changed;

	poll_wait(file, &lcd->display.pollers, table);
	if (hd44780_lock(&lcd->display))
		return EPOLLERR | EPOLLHUP;
	changed = opener->changes_seen != lcd->display.changes ||
		  (opener->watches_glass &&
		   opener->popup_changes_seen != lcd->display.popup_changes);
	mutex_unlock(&lcd->display.lock);

	return changed ? DEFAULT_POLLMASK | EPOLLPRI : DEFAULT_POLLMASK;
}

static int get_size(struct hd44780 *lcd, struct winsize __user *to)
{
	/* The geometry never changes, so it can be read without the lock. */
	const struct winsize size = {
		.ws_row = lcd->display.own.screen.geometry.rows,
		.ws_col = lcd->display.own.screen.geometry.columns,
	};

	if (READ_ONCE(lcd->display.stopped))
		return -ENODEV;
	return copy_to_user(to, &size, sizeof(size)) ? -EFAULT : 0;
}

static int get_glass(struct file *file, struct hd44780_glass __user *to)
{
	struct hd44780_file *opener = file->private_data;
	struct hd44780 *lcd = opener->lcd;
	struct hd44780_glass glass;
	int ret;

	if (!(file->f_mode & FMODE_READ))
		return -EBADF;

	ret = hd44780_lock(&lcd->display);
	if (ret)
		return ret;
	hd44780_describe_glass(lcd, &glass);
	opener->changes_seen = lcd->display.changes;
	opener->popup_changes_seen = lcd->display.popup_changes;
	opener->watches_glass = true;
	mutex_unlock(&lcd->display.lock);

	return copy_to_user(to, &glass, sizeof(glass)) ? -EFAULT : 0;
}

/* Move @opener from the display's own canvas to a new pop-up. */
static int move_to_popup(struct hd44780_file *opener)
{
	struct hd44780_display *display = &opener->lcd->display;
	struct hd44780_updater *updater = &opener->lcd->updater;
	struct hd44780_canvas *popup;

	popup = hd44780_popup_begin(display, &opener->writer);
	if (IS_ERR(popup))
		return PTR_ERR(popup);

	/* Beneath the pop-up, all goes on as if the file had never been opened. */
	opener->canvas = popup;
	if (!opener->lcd->exclusive)
		uncount_opener(opener);

	hd44780_request_draw(updater, popup, NULL);
	hd44780_request_draw(updater, &display->own, NULL);
	return 0;
}

static int begin_popup(struct file *file)
{
	struct hd44780_file *opener = file->private_data;
	struct hd44780_display *display = &opener->lcd->display;
	int ret;

	if (!(file->f_mode & FMODE_WRITE))
		return -EBADF;

	ret = hd44780_lock(display);
	if (ret)
		return ret;
	opener->erases_boot_message = false;
	if (opener->canvas == &display->own)
		ret = move_to_popup(opener);
	mutex_unlock(&display->lock);
	return ret;
}

static long hd44780_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct hd44780_file *opener = file->private_data;

	switch (command) {
	case TIOCGWINSZ:
		return get_size(opener->lcd, (void __user *)argument);
	case HD44780_GET_GLASS:
		return get_glass(file, (void __user *)argument);
	case HD44780_BEGIN_POPUP:
		return begin_popup(file);
	default:
		return -ENOTTY;
	}
}

const struct file_operations hd44780_fops = {
	.owner = THIS_MODULE,
	.open = hd44780_open,
	.release = hd44780_release,
	.llseek = default_llseek,
	.read = hd44780_read,
	.write_iter = hd44780_write,
	.poll = hd44780_poll,
	.unlocked_ioctl = hd44780_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.fsync = hd44780_fsync,
};

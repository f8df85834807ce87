// SPDX-License-Identifier: GPL-2.0-only
/* The part that all settings share: take the lock, call the handler, and wait for the drawing. */

#include <linux/pid.h>
#include <linux/sched.h>

#include "../screen/parse.h"
#include "attribute.h"

ssize_t hd44780_attribute_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct hd44780_attribute *attribute = container_of(attr, typeof(*attribute), dev_attr);
	struct hd44780 *lcd = hd44780_files_of(&dev->kobj)->lcd;
	int ret;

	/* A write-only attribute can be made readable with chmod. */
	if (!attribute->get)
		return -EIO;

	ret = hd44780_lock(&lcd->display);
	if (ret)
		return ret;
	ret = attribute->get(lcd, attribute, buf);
	mutex_unlock(&lcd->display.lock);
	return ret;
}

/*
 * An unbuffered program, such as Python with -u, writes a value and then its newline. Return
 * whether @buf is such a newline, and remember whether another may follow.
 */
static bool ends_last_value(struct hd44780_files *files, const struct attribute *attr,
			    const char *buf, size_t count)
{
	bool ends = files->unended == attr && files->unended_by == task_tgid_nr(current) &&
		    hd44780_is_lone_newline(buf, count);

	files->unended = count && buf[count - 1] != '\n' ? attr : NULL;
	files->unended_by = task_tgid_nr(current);
	return ends;
}

ssize_t hd44780_attribute_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct hd44780_attribute *attribute = container_of(attr, typeof(*attribute), dev_attr);
	struct hd44780_files *files = hd44780_files_of(&dev->kobj);
	struct hd44780 *lcd = files->lcd;
	int ret;

	if (!attribute->set)
		return -EIO;

	ret = hd44780_lock(&lcd->display);
	if (ret)
		return ret;

	hd44780_show_unfinished(&lcd->display);
	if (!ends_last_value(files, &attr->attr, buf, count)) {
		ret = attribute->set(lcd, attribute, buf);
		if (ret) {
			mutex_unlock(&lcd->display.lock);
			return ret;
		}
	}

	ret = hd44780_unlock_and_draw(&lcd->updater);
	if (ret)
		return ret;

	return count;
}

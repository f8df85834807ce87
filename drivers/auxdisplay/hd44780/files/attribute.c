// SPDX-License-Identifier: GPL-2.0-only
/* The part that attributes share: take the lock, call the handler, and wait for the drawing. */

#include "../screen/parse.h"
#include "attribute.h"

ssize_t hd44780_attribute_show(struct device *dev, struct device_attribute *dev_attr, char *buf)
{
	const struct hd44780_attribute *attr = container_of(dev_attr, typeof(*attr), dev_attr);
	struct hd44780 *lcd = hd44780_files_of(dev)->lcd;
	int ret;

	/* A write-only attribute can be made readable with chmod. */
	if (!attr->get)
		return -EIO;

	ret = hd44780_lock(&lcd->display);
	if (ret)
		return ret;
	ret = attr->get(lcd, attr, buf);
	mutex_unlock(&lcd->display.lock);
	return ret;
}

ssize_t hd44780_attribute_store(struct device *dev, struct device_attribute *dev_attr,
				const char *buf, size_t count)
{
	const struct hd44780_attribute *attr = container_of(dev_attr, typeof(*attr), dev_attr);
	struct hd44780 *lcd = hd44780_files_of(dev)->lcd;
	int ret;

	if (!attr->set)
		return -EIO;
	/* An unbuffered program, such as Python with -u, writes a value and then its newline. */
	if (hd44780_is_lone_newline(buf, count))
		return count;

	ret = hd44780_lock(&lcd->display);
	if (ret)
		return ret;

	hd44780_show_unfinished(&lcd->display.own);
	ret = attr->set(lcd, attr, buf);
	if (ret) {
		/* The value is refused, but a writer's unfinished character may have been shown. */
		hd44780_announce_changes(&lcd->display, &lcd->display.own);
		mutex_unlock(&lcd->display.lock);
		return ret;
	}
	return hd44780_unlock_and_draw(&lcd->updater) ?: count;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* Attributes whose handlers run under the display's lock. */
#ifndef HD44780_ATTRIBUTE_H
#define HD44780_ATTRIBUTE_H

#include <linux/device.h>
#include <linux/sysfs.h>

#include "files.h"

/**
 * struct hd44780_attribute - one setting or command
 * @dev_attr: the part that sysfs knows
 * @get: print the value; NULL if there is none to read
 * @set: make the change and return 0, or change nothing and return an error; NULL
 *	if the value is fixed. The writer then waits until the change is drawn.
 * @offset: for handlers that several attributes share: of the value in struct hd44780
 * @min: the least that such a value may be, if it is a number
 * @max: and the most
 */
struct hd44780_attribute {
	struct device_attribute dev_attr;
	int (*get)(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf);
	int (*set)(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf);
	size_t offset;
	u32 min;
	u32 max;
};

extern const struct attribute_group hd44780_setting_group;
extern const struct attribute_group hd44780_glyph_group;

ssize_t hd44780_attribute_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t hd44780_attribute_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count);

#define HD44780_ATTR(_name, _mode, _get, _set, ...)				\
	struct hd44780_attribute attr_##_name = {				\
		.dev_attr = __ATTR(_name, _mode, hd44780_attribute_show,	\
				   hd44780_attribute_store),			\
		.get = _get,							\
		.set = _set,							\
		__VA_ARGS__							\
	}

/* Each defines attr_NAME, from NAME_get(), NAME_set() or both. */
#define HD44780_ATTR_RW(_name)	HD44780_ATTR(_name, 0644, _name##_get, _name##_set)
#define HD44780_ATTR_RO(_name)	HD44780_ATTR(_name, 0444, _name##_get, NULL)
#define HD44780_ATTR_WO(_name)	HD44780_ATTR(_name, 0200, NULL, _name##_set)

#endif

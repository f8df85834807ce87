/* SPDX-License-Identifier: GPL-2.0-only */
/* Attributes whose handlers run under the display's lock. */
#ifndef HD44780_ATTRIBUTE_H
#define HD44780_ATTRIBUTE_H

#include <linux/sysfs.h>

#include "files.h"

/**
 * struct hd44780_attribute - one setting, glyph or command
 * @dev_attr: the part that sysfs knows
 * @get: prints the value into @buf, and returns its length. NULL for a command.
 * @set: makes the change that the string @buf asks for and returns 0, or changes nothing and
 *	returns an error. The writer then waits until the change is drawn. NULL if the value is
 *	fixed.
 * @number: for a glyph, which one it is
 * @offset: for a switch or a number, where the value is in struct hd44780
 * @min: for a number, the least value
 * @max: for a number, the greatest value
 */
struct hd44780_attribute {
	struct device_attribute dev_attr;
	int (*get)(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf);
	int (*set)(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf);
	int number;
	size_t offset;
	u32 min;
	u32 max;
};

extern const struct attribute_group hd44780_setting_group;
extern const struct attribute_group hd44780_keyword_group;
extern const struct attribute_group hd44780_glyph_group;

ssize_t hd44780_attribute_show(struct device *dev, struct device_attribute *dev_attr, char *buf);
ssize_t hd44780_attribute_store(struct device *dev, struct device_attribute *dev_attr,
				const char *buf, size_t count);

#define __HD44780_ATTR(_name, _mode, _get, _set, ...) {					\
	.dev_attr = __ATTR(_name, _mode, hd44780_attribute_show, hd44780_attribute_store),	\
	.get = _get,									\
	.set = _set,									\
	__VA_ARGS__									\
}

#define HD44780_ATTR(_name, ...)							\
	struct hd44780_attribute attr_##_name = __HD44780_ATTR(_name, __VA_ARGS__)

/* Each of these defines attr_NAME from the functions NAME_get(), NAME_set() or both. */
#define HD44780_ATTR_RW(_name)	HD44780_ATTR(_name, 0644, _name##_get, _name##_set)
#define HD44780_ATTR_RO(_name)	HD44780_ATTR(_name, 0444, _name##_get, NULL)
#define HD44780_ATTR_WO(_name)	HD44780_ATTR(_name, 0200, NULL, _name##_set)

#endif

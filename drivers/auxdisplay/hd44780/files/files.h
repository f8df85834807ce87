/* SPDX-License-Identifier: GPL-2.0-only */
/* The files that users open: /dev/lcd, its attributes in sysfs, and the counters in debugfs. */
#ifndef HD44780_FILES_H
#define HD44780_FILES_H

#include <linux/device.h>
#include <linux/miscdevice.h>

#include "../device/device.h"
#include "rows.h"

/**
 * struct hd44780_files - the files of one display, which exist while its device is bound
 * @lcd: the display
 * @misc: the character device, whose folder in sysfs holds the attributes
 * @name: the name of @misc, such as "lcd" or "lcd1"
 * @debugfs: the folder of the display's counters
 * @row_users: for each row, the files that have last used its attribute
 */
struct hd44780_files {
	struct hd44780 *lcd;
	struct miscdevice misc;
	char name[16];
	struct dentry *debugfs;

	/* The display's lock guards this. */
	struct hd44780_row_users row_users[HD44780_MAX_ROWS];
};

/* Return the files that the attributes of the misc device @dev belong to. */
static inline struct hd44780_files *hd44780_files_of(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct hd44780_files, misc);
}

int hd44780_add_files(struct hd44780_files *files, struct hd44780 *lcd, struct device *parent,
		      int number);
void hd44780_remove_files(struct hd44780_files *files);

/* leds.c, which is built only with CONFIG_LEDS_CLASS */
int devm_hd44780_add_leds(struct device *dev, struct hd44780 *lcd);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The character device, /dev/lcd. */
#ifndef HD44780_CHARDEV_H
#define HD44780_CHARDEV_H

#include <linux/fs.h>

extern const struct file_operations hd44780_fops;

#endif

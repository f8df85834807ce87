// SPDX-License-Identifier: GPL-2.0-only
/*
 * Holds /dev/lcd for as long as it is loaded, as another display's driver would. The
 * selftests use it to make a probe fail at its last step.
 */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>

static const struct file_operations rival_fops = {
	.owner = THIS_MODULE,
};

static struct miscdevice rival = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &rival_fops,
};
module_misc_device(rival);

MODULE_DESCRIPTION("Holds /dev/lcd for the HD44780 selftests");
MODULE_LICENSE("GPL");

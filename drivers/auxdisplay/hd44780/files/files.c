// SPDX-License-Identifier: GPL-2.0-only
/* Creates and removes all the files of a display. */

#include <linux/debugfs.h>

#include "attribute.h"
#include "chardev.h"
#include "debugfs.h"
#include "files.h"

static const struct attribute_group *hd44780_groups[] = {
	&hd44780_setting_group,
	&hd44780_keyword_group,
	&hd44780_glyph_group,
	&hd44780_row_group,
	NULL
};

/* Display number 0 is /dev/lcd, with the minor of the kernel's charlcd. Number N is /dev/lcdN. */
int hd44780_add_files(struct hd44780_files *files, struct hd44780 *lcd, struct device *parent,
		      int number)
{
	int ret;

	if (number == 0) {
		strscpy(files->name, "lcd", sizeof(files->name));
		files->misc.minor = LCD_MINOR;
	} else {
		snprintf(files->name, sizeof(files->name), "lcd%d", number);
		files->misc.minor = MISC_DYNAMIC_MINOR;
	}
	files->lcd = lcd;
	files->misc.name = files->name;
	files->misc.fops = &hd44780_fops;
	files->misc.groups = hd44780_groups;
	files->misc.parent = parent;

	ret = misc_register(&files->misc);
	if (ret)
		return dev_err_probe(parent, ret, "cannot register /dev/%s\n", files->name);

	files->debugfs = hd44780_debugfs_add(files->name, &lcd->updater.panel);
	return 0;
}

/*
 * The caller must have stopped the display. Removing an attribute waits for those who
 * are writing to it, and they may be waiting for the panel.
 */
void hd44780_remove_files(struct hd44780_files *files)
{
	int row;

	debugfs_remove(files->debugfs);
	misc_deregister(&files->misc);
	for (row = 0; row < HD44780_MAX_ROWS; row++)
		hd44780_free_row_users(&files->row_users[row]);
}

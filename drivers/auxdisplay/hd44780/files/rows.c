// SPDX-License-Identifier: GPL-2.0-only
/* The attributes row0 to row3, which hold the text of one row each. */

#include "attribute.h"

static int row_get(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf)
{
	return hd44780_row_text(&lcd->display.own.screen, attr->number, buf);
}

static int row_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf,
		   size_t count)
{
	hd44780_erase_boot_message(&lcd->display);
	hd44780_screen_set_row(&lcd->display.own.screen, attr->number, buf, count);
	return 0;
}

/* Only those who may read /dev/lcd may read the rows. */
static HD44780_ATTR(row0, 0640, row_get, row_set, .number = 0);
static HD44780_ATTR(row1, 0640, row_get, row_set, .number = 1);
static HD44780_ATTR(row2, 0640, row_get, row_set, .number = 2);
static HD44780_ATTR(row3, 0640, row_get, row_set, .number = 3);

static HD44780_BIN_CONST struct bin_attribute *hd44780_row_attrs[] = {
	&attr_row0.bin,
	&attr_row1.bin,
	&attr_row2.bin,
	&attr_row3.bin,
	NULL
};

/* Hide the attributes of rows that the panel does not have. */
static umode_t row_is_visible(struct kobject *kobj,
			      HD44780_BIN_VISIBLE_CONST struct bin_attribute *bin, int row)
{
	struct hd44780 *lcd = hd44780_files_of(kobj)->lcd;

	return row < lcd->display.own.screen.geometry.rows ? bin->attr.mode : 0;
}

const struct attribute_group hd44780_row_group = {
	.is_bin_visible = row_is_visible,
	.bin_attrs = hd44780_row_attrs,
};

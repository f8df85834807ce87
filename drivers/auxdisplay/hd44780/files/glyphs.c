// SPDX-License-Identifier: GPL-2.0-only
/* The attributes glyph0 to glyph7, which hold the user's custom characters. */

#include "../screen/parse.h"
#include "../screen/settings.h"
#include "attribute.h"

static int glyph_get(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf)
{
	const struct hd44780_screen *screen = &lcd->display.own.screen;
	int slot = hd44780_glyph_slot(screen, attr->number), height = hd44780_glyph_height(screen);
	u8 rows[HD44780_TALL_GLYPH_ROWS];
	int i;

	if (!(screen->user_slots & BIT(slot)))
		return sysfs_emit(buf, "auto\n");

	/* An escape may have set the unused bits, with which the rows could pass for decimal. */
	for (i = 0; i < height; i++)
		rows[i] = screen->glyphs[slot * HD44780_GLYPH_ROWS + i] & HD44780_GLYPH_DOTS;
	return sysfs_emit(buf, "%*ph\n", height, rows);
}

static int glyph_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	bool freed = hd44780_is_keyword(buf, "auto");

	return hd44780_set_glyph(&lcd->display.own.screen, attr->number, freed ? NULL : buf);
}

static HD44780_ATTR(glyph0, 0644, glyph_get, glyph_set, .number = 0);
static HD44780_ATTR(glyph1, 0644, glyph_get, glyph_set, .number = 1);
static HD44780_ATTR(glyph2, 0644, glyph_get, glyph_set, .number = 2);
static HD44780_ATTR(glyph3, 0644, glyph_get, glyph_set, .number = 3);
static HD44780_ATTR(glyph4, 0644, glyph_get, glyph_set, .number = 4);
static HD44780_ATTR(glyph5, 0644, glyph_get, glyph_set, .number = 5);
static HD44780_ATTR(glyph6, 0644, glyph_get, glyph_set, .number = 6);
static HD44780_ATTR(glyph7, 0644, glyph_get, glyph_set, .number = 7);

static struct attribute *hd44780_glyph_attrs[] = {
	&attr_glyph0.dev_attr.attr,
	&attr_glyph1.dev_attr.attr,
	&attr_glyph2.dev_attr.attr,
	&attr_glyph3.dev_attr.attr,
	&attr_glyph4.dev_attr.attr,
	&attr_glyph5.dev_attr.attr,
	&attr_glyph6.dev_attr.attr,
	&attr_glyph7.dev_attr.attr,
	NULL
};

const struct attribute_group hd44780_glyph_group = {
	.attrs = hd44780_glyph_attrs,
};

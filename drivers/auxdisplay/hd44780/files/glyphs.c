// SPDX-License-Identifier: GPL-2.0-only
/* The attributes glyph0 to glyph7, which hold the user's custom characters. */

#include "../screen/parse.h"
#include "../screen/settings.h"
#include "attribute.h"

static int glyph_number(const struct hd44780_attribute *attr)
{
	return attr->dev_attr.attr.name[strlen("glyph")] - '0';
}

static int glyph_get(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf)
{
	const struct hd44780_screen *screen = &lcd->display.screen;
	int slot = hd44780_glyph_slot(screen, glyph_number(attr));

	if (!(screen->user_slots & BIT(slot)))
		return sysfs_emit(buf, "auto\n");

	return sysfs_emit(buf, "%*ph\n", hd44780_glyph_height(screen),
			  &screen->glyphs[slot * HD44780_GLYPH_ROWS]);
}

static int glyph_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	bool freed = hd44780_is_keyword(buf, "auto");

	return hd44780_set_glyph(&lcd->display.screen, glyph_number(attr), freed ? NULL : buf);
}

static HD44780_ATTR(glyph0, 0644, glyph_get, glyph_set);
static HD44780_ATTR(glyph1, 0644, glyph_get, glyph_set);
static HD44780_ATTR(glyph2, 0644, glyph_get, glyph_set);
static HD44780_ATTR(glyph3, 0644, glyph_get, glyph_set);
static HD44780_ATTR(glyph4, 0644, glyph_get, glyph_set);
static HD44780_ATTR(glyph5, 0644, glyph_get, glyph_set);
static HD44780_ATTR(glyph6, 0644, glyph_get, glyph_set);
static HD44780_ATTR(glyph7, 0644, glyph_get, glyph_set);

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

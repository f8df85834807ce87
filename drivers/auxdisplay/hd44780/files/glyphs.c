// SPDX-License-Identifier: GPL-2.0-only
/* The attributes glyph0 to glyph7. */

#include "../screen/parse.h"
#include "../screen/settings.h"
#include "attribute.h"

static int glyph_get(struct hd44780 *lcd, int number, char *buf)
{
	const struct hd44780_screen *screen = &lcd->display.screen;
	int slot = hd44780_glyph_slot(screen, number);

	if (!(screen->user_slots & BIT(slot)))
		return sysfs_emit(buf, "auto\n");

	return sysfs_emit(buf, "%*ph\n", hd44780_glyph_height(screen),
			  &screen->glyphs[slot * HD44780_GLYPH_ROWS]);
}

static int glyph_set(struct hd44780 *lcd, int number, const char *buf)
{
	bool given_back = hd44780_is_keyword(buf, "auto");

	return hd44780_set_glyph(&lcd->display.screen, number, given_back ? NULL : buf);
}

static int glyph0_get(struct hd44780 *lcd, char *buf)
{
	return glyph_get(lcd, 0, buf);
}

static int glyph0_set(struct hd44780 *lcd, const char *buf)
{
	return glyph_set(lcd, 0, buf);
}

static HD44780_ATTR_RW(glyph0);

static int glyph1_get(struct hd44780 *lcd, char *buf)
{
	return glyph_get(lcd, 1, buf);
}

static int glyph1_set(struct hd44780 *lcd, const char *buf)
{
	return glyph_set(lcd, 1, buf);
}

static HD44780_ATTR_RW(glyph1);

static int glyph2_get(struct hd44780 *lcd, char *buf)
{
	return glyph_get(lcd, 2, buf);
}

static int glyph2_set(struct hd44780 *lcd, const char *buf)
{
	return glyph_set(lcd, 2, buf);
}

static HD44780_ATTR_RW(glyph2);

static int glyph3_get(struct hd44780 *lcd, char *buf)
{
	return glyph_get(lcd, 3, buf);
}

static int glyph3_set(struct hd44780 *lcd, const char *buf)
{
	return glyph_set(lcd, 3, buf);
}

static HD44780_ATTR_RW(glyph3);

static int glyph4_get(struct hd44780 *lcd, char *buf)
{
	return glyph_get(lcd, 4, buf);
}

static int glyph4_set(struct hd44780 *lcd, const char *buf)
{
	return glyph_set(lcd, 4, buf);
}

static HD44780_ATTR_RW(glyph4);

static int glyph5_get(struct hd44780 *lcd, char *buf)
{
	return glyph_get(lcd, 5, buf);
}

static int glyph5_set(struct hd44780 *lcd, const char *buf)
{
	return glyph_set(lcd, 5, buf);
}

static HD44780_ATTR_RW(glyph5);

static int glyph6_get(struct hd44780 *lcd, char *buf)
{
	return glyph_get(lcd, 6, buf);
}

static int glyph6_set(struct hd44780 *lcd, const char *buf)
{
	return glyph_set(lcd, 6, buf);
}

static HD44780_ATTR_RW(glyph6);

static int glyph7_get(struct hd44780 *lcd, char *buf)
{
	return glyph_get(lcd, 7, buf);
}

static int glyph7_set(struct hd44780 *lcd, const char *buf)
{
	return glyph_set(lcd, 7, buf);
}

static HD44780_ATTR_RW(glyph7);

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

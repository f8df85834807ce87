// SPDX-License-Identifier: GPL-2.0-only
/* The attributes whose value is one of a few keywords. */

#include "../screen/parse.h"
#include "../screen/settings.h"
#include "attribute.h"

enum keyword_setting { CHARSET, DIRECTION, FONT, NEWLINE, OVERFLOW };

/**
 * struct keyword_attribute - an attribute that takes keywords
 * @attr: the part that all attributes have
 * @setting: the setting of the screen that it stands for
 * @keywords: the name of each value of that setting
 * @count: the number of names
 */
struct keyword_attribute {
	struct hd44780_attribute attr;
	enum keyword_setting setting;
	const char * const *keywords;
	int count;
};

static int read_setting(const struct hd44780_screen *screen, enum keyword_setting setting)
{
	switch (setting) {
	case CHARSET:
		return screen->charset;
	case DIRECTION:
		return screen->leftward;
	case FONT:
		return hd44780_font_is_tall(screen);
	case NEWLINE:
		return screen->scrolls;
	case OVERFLOW:
		return screen->overflow;
	}
	return 0;
}

/* Return -EINVAL if this panel cannot have @value. */
static int change_setting(struct hd44780_screen *screen, enum keyword_setting setting, int value)
{
	switch (setting) {
	case CHARSET:
		return hd44780_set_charset(screen, value);
	case DIRECTION:
		hd44780_set_leftward(screen, value);
		break;
	case FONT:
		return hd44780_set_tall_font(screen, value);
	case NEWLINE:
		hd44780_set_scrolls(screen, value);
		break;
	case OVERFLOW:
		screen->overflow = value;
		break;
	}
	return 0;
}

static int keyword_get(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf)
{
	const struct keyword_attribute *keyword = container_of(attr, typeof(*keyword), attr);
	int value = read_setting(&lcd->display.own.screen, keyword->setting);

	return sysfs_emit(buf, "%s\n", keyword->keywords[value]);
}

static int keyword_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	const struct keyword_attribute *keyword = container_of(attr, typeof(*keyword), attr);
	int value = hd44780_parse_keyword(buf, keyword->keywords, keyword->count);

	if (value < 0)
		return value;
	return change_setting(&lcd->display.own.screen, keyword->setting, value);
}

static const char * const direction_names[] = { "right", "left" };
static const char * const font_names[] = { "5x8", "5x10" };
static const char * const newline_names[] = { "cycle", "scroll" };

#define KEYWORD_ATTR(_name, _setting, _keywords, _count)			\
	struct keyword_attribute attr_##_name = {				\
		.attr = __HD44780_ATTR(_name, 0644, keyword_get, keyword_set),	\
		.setting = _setting,						\
		.keywords = _keywords,						\
		.count = _count,						\
	}

static KEYWORD_ATTR(charset, CHARSET, hd44780_charset_names, HD44780_CHARSETS);
static KEYWORD_ATTR(direction, DIRECTION, direction_names, ARRAY_SIZE(direction_names));
static KEYWORD_ATTR(font, FONT, font_names, ARRAY_SIZE(font_names));
static KEYWORD_ATTR(newline, NEWLINE, newline_names, ARRAY_SIZE(newline_names));
static KEYWORD_ATTR(overflow, OVERFLOW, hd44780_overflow_names, HD44780_OVERFLOWS);

static struct attribute *hd44780_keyword_attrs[] = {
	&attr_charset.attr.dev_attr.attr,
	&attr_direction.attr.dev_attr.attr,
	&attr_font.attr.dev_attr.attr,
	&attr_newline.attr.dev_attr.attr,
	&attr_overflow.attr.dev_attr.attr,
	NULL
};

const struct attribute_group hd44780_keyword_group = {
	.attrs = hd44780_keyword_attrs,
};

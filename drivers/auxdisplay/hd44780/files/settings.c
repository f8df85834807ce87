// SPDX-License-Identifier: GPL-2.0-only
/* The attributes in /sys/class/misc/lcd/, but for the rows and the glyphs. */

#include "../screen/parse.h"
#include "../screen/settings.h"
#include "attribute.h"

static void *value_of(struct hd44780 *lcd, const struct hd44780_attribute *attr)
{
	return (void *)lcd + attr->offset;
}

static int switch_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	bool *setting = value_of(lcd, attr);

	return sysfs_emit(buf, "%d\n", *setting);
}

static int switch_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	bool *setting = value_of(lcd, attr);
	int on = hd44780_parse_switch(buf);

	if (on < 0)
		return on;
	*setting = on;
	return 0;
}

static int number_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	u32 *setting = value_of(lcd, attr);

	return sysfs_emit(buf, "%u\n", *setting);
}

static int number_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	u32 *setting = value_of(lcd, attr), value;

	if (kstrtou32(buf, 10, &value) || value < attr->min || value > attr->max)
		return -EINVAL;
	*setting = value;
	return 0;
}

/* For a bool of the screen, and for a u32 anywhere in struct hd44780. */
#define SWITCH_ATTR(_name, _set, _member)					\
	HD44780_ATTR(_name, 0644, switch_get, _set,				\
		     .offset = offsetof(struct hd44780, display.screen._member))
#define NUMBER_ATTR(_name, _set, _member, _min, _max)				\
	HD44780_ATTR(_name, 0644, number_get, _set,				\
		     .offset = offsetof(struct hd44780, _member), .min = _min, .max = _max)

static SWITCH_ATTR(cursor, switch_set, cursor);
static SWITCH_ATTR(blink, switch_set, blink);
static SWITCH_ATTR(display, switch_set, display);
static SWITCH_ATTR(autoshift, switch_set, autoshift);
static NUMBER_ATTR(contrast, number_set, display.screen.contrast, 0, HD44780_MAX_CONTRAST);
static NUMBER_ATTR(marquee_step_ms, number_set, updater.marquee_step_ms, 1, INT_MAX);
static NUMBER_ATTR(refresh_ms, number_set, updater.refresh_ms, 0, INT_MAX);
static NUMBER_ATTR(oscillator_hz, number_set, updater.oscillator_hz, HD44780_MIN_HZ,
		   HD44780_MAX_HZ);

/* Whoever switches the light gets a whole timeout from then. */
static int backlight_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	int ret = switch_set(lcd, attr, buf);

	if (!ret)
		lcd->display.screen.actions |= HD44780_ACTION_SWITCH_LIGHT;
	return ret;
}

static SWITCH_ATTR(backlight, backlight_set, backlight);

static int timeout_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	int ret = number_set(lcd, attr, buf);

	if (!ret)
		lcd->updater.light.switched_at = ktime_get();
	return ret;
}

static NUMBER_ATTR(backlight_timeout_ms, timeout_set, updater.light.timeout_ms, 0, INT_MAX);

static const char * const direction_names[] = { "right", "left" };

static int direction_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", direction_names[lcd->display.screen.leftward]);
}

static int direction_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	int leftward = hd44780_parse_keyword(buf, direction_names, ARRAY_SIZE(direction_names));

	if (leftward < 0)
		return leftward;
	hd44780_set_leftward(&lcd->display.screen, leftward);
	return 0;
}

static HD44780_ATTR_RW(direction);

static const char * const font_names[] = { "5x8", "5x10" };

static int font_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", font_names[hd44780_font_is_tall(&lcd->display.screen)]);
}

static int font_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	int tall = hd44780_parse_keyword(buf, font_names, ARRAY_SIZE(font_names));

	if (tall < 0)
		return tall;
	return hd44780_set_tall_font(&lcd->display.screen, tall);
}

static HD44780_ATTR_RW(font);

static int shift_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->display.screen.shift);
}

static int shift_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	int shift = lcd->display.screen.shift;

	if (hd44780_is_keyword(buf, "left"))
		shift++;
	else if (hd44780_is_keyword(buf, "right"))
		shift--;
	else if (kstrtoint(buf, 10, &shift))
		return -EINVAL;

	hd44780_screen_set_shift(&lcd->display.screen, shift);
	return 0;
}

static HD44780_ATTR_RW(shift);

static int position_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	const struct hd44780_screen *screen = &lcd->display.screen;

	/* The nearest cell, so that what is read can be written back. */
	return sysfs_emit(buf, "%d %d\n",
			  clamp(screen->column, 0, hd44780_screen_width(screen) - 1),
			  min(screen->row, screen->geometry.rows - 1));
}

static int position_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	return hd44780_set_position(&lcd->display.screen, buf);
}

static HD44780_ATTR_RW(position);

static int charset_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", hd44780_charset_names[lcd->display.screen.charset]);
}

static int charset_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	int charset = hd44780_parse_keyword(buf, hd44780_charset_names, HD44780_CHARSETS);

	if (charset < 0)
		return charset;
	return hd44780_set_charset(&lcd->display.screen, charset);
}

static HD44780_ATTR_RW(charset);

static const char * const overflow_names[] = {
	[HD44780_OVERFLOW_CLIP] = "clip",
	[HD44780_OVERFLOW_KEEP] = "keep",
	[HD44780_OVERFLOW_WRAP] = "wrap",
	[HD44780_OVERFLOW_MARQUEE] = "marquee",
};

static int overflow_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", overflow_names[lcd->display.screen.overflow]);
}

static int overflow_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	int overflow = hd44780_parse_keyword(buf, overflow_names, ARRAY_SIZE(overflow_names));

	if (overflow < 0)
		return overflow;
	lcd->display.screen.overflow = overflow;
	return 0;
}

static HD44780_ATTR_RW(overflow);

static const char * const newline_names[] = { "cycle", "scroll" };

static int newline_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", newline_names[lcd->display.screen.scrolls]);
}

static int newline_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	int scrolls = hd44780_parse_keyword(buf, newline_names, ARRAY_SIZE(newline_names));

	if (scrolls < 0)
		return scrolls;
	hd44780_set_scrolls(&lcd->display.screen, scrolls);
	return 0;
}

static HD44780_ATTR_RW(newline);

static int columns_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->display.screen.geometry.columns);
}

static HD44780_ATTR_RO(columns);

static int rows_get(struct hd44780 *lcd, struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->display.screen.geometry.rows);
}

static HD44780_ATTR_RO(rows);

static int clear_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	if (hd44780_parse_switch(buf) != 1)
		return -EINVAL;
	hd44780_screen_clear(&lcd->display.screen);
	lcd->display.greeting = false;
	return 0;
}

static HD44780_ATTR_WO(clear);

static int reset_set(struct hd44780 *lcd, struct hd44780_attribute *attr, const char *buf)
{
	if (hd44780_parse_switch(buf) != 1)
		return -EINVAL;
	lcd->display.screen.actions |= HD44780_ACTION_RESET;
	return 0;
}

static HD44780_ATTR_WO(reset);

static struct attribute *hd44780_attrs[] = {
	&attr_cursor.dev_attr.attr,
	&attr_blink.dev_attr.attr,
	&attr_display.dev_attr.attr,
	&attr_backlight.dev_attr.attr,
	&attr_backlight_timeout_ms.dev_attr.attr,
	&attr_contrast.dev_attr.attr,
	&attr_autoshift.dev_attr.attr,
	&attr_direction.dev_attr.attr,
	&attr_font.dev_attr.attr,
	&attr_shift.dev_attr.attr,
	&attr_position.dev_attr.attr,
	&attr_charset.dev_attr.attr,
	&attr_overflow.dev_attr.attr,
	&attr_newline.dev_attr.attr,
	&attr_marquee_step_ms.dev_attr.attr,
	&attr_refresh_ms.dev_attr.attr,
	&attr_oscillator_hz.dev_attr.attr,
	&attr_columns.dev_attr.attr,
	&attr_rows.dev_attr.attr,
	&attr_clear.dev_attr.attr,
	&attr_reset.dev_attr.attr,
	NULL
};

static umode_t hd44780_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct hd44780 *lcd = hd44780_files_of(kobj)->lcd;

	if (attr == &attr_contrast.dev_attr.attr && !lcd->display.screen.traits.has_contrast)
		return 0;
	return attr->mode;
}

const struct attribute_group hd44780_setting_group = {
	.is_visible = hd44780_is_visible,
	.attrs = hd44780_attrs,
};

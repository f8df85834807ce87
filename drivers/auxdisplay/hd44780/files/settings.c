// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that take a switch, a number or a position, and the two commands. */

#include "../screen/parse.h"
#include "../screen/settings.h"
#include "attribute.h"

static void *value_of(struct hd44780 *lcd, const struct hd44780_attribute *attr)
{
	return (void *)lcd + attr->offset;
}

static int switch_get(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf)
{
	bool *setting = value_of(lcd, attr);

	return sysfs_emit(buf, "%d\n", *setting);
}

static int switch_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	bool *setting = value_of(lcd, attr);
	int on = hd44780_parse_switch(buf);

	if (on < 0)
		return on;
	*setting = on;
	return 0;
}

static int number_get(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf)
{
	u32 *setting = value_of(lcd, attr);

	return sysfs_emit(buf, "%u\n", *setting);
}

static int number_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	u32 *setting = value_of(lcd, attr), value;

	if (kstrtou32(buf, 10, &value) || value < attr->min || value > attr->max)
		return -EINVAL;
	*setting = value;
	return 0;
}

/* A switch is a bool in the screen. A number is a u32 anywhere in struct hd44780. */
#define SWITCH_ATTR(_name, _set, _member)					\
	HD44780_ATTR(_name, 0644, switch_get, _set,				\
		     .offset = offsetof(struct hd44780, display.own.screen._member))
#define NUMBER_ATTR(_name, _set, _member, _min, _max)				\
	HD44780_ATTR(_name, 0644, number_get, _set,				\
		     .offset = offsetof(struct hd44780, _member), .min = _min, .max = _max)

static SWITCH_ATTR(cursor, switch_set, cursor);
static SWITCH_ATTR(blink, switch_set, blink);
static SWITCH_ATTR(display, switch_set, display);
static SWITCH_ATTR(autoshift, switch_set, autoshift);
static NUMBER_ATTR(contrast, number_set, display.own.screen.contrast, 0, HD44780_MAX_CONTRAST);
static NUMBER_ATTR(marquee_step_ms, number_set, updater.marquee_step_ms, 1, INT_MAX);
static NUMBER_ATTR(refresh_ms, number_set, updater.refresh_ms, 0, INT_MAX);
static NUMBER_ATTR(oscillator_hz, number_set, updater.oscillator_hz, HD44780_MIN_HZ,
		   HD44780_MAX_HZ);

/* Each write restarts the backlight's timeout, even if the switch stays as it was. */
static int backlight_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	int ret = switch_set(lcd, attr, buf);

	if (!ret)
		lcd->display.own.screen.actions |= HD44780_ACTION_SWITCH_LIGHT;
	return ret;
}

static SWITCH_ATTR(backlight, backlight_set, backlight);

/* A new timeout counts from now. */
static int timeout_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	int ret = number_set(lcd, attr, buf);

	if (!ret)
		lcd->display.own.light_switched_at = ktime_get();
	return ret;
}

static NUMBER_ATTR(backlight_timeout_ms, timeout_set, display.own.light_timeout_ms, 0, INT_MAX);

static int shift_get(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->display.own.screen.shift);
}

static int shift_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	int shift = lcd->display.own.screen.shift;

	if (hd44780_is_keyword(buf, "left"))
		shift++;
	else if (hd44780_is_keyword(buf, "right"))
		shift--;
	else if (kstrtoint(buf, 10, &shift))
		return -EINVAL;

	hd44780_screen_set_shift(&lcd->display.own.screen, shift);
	return 0;
}

static HD44780_ATTR_RW(shift);

static int position_get(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf)
{
	const struct hd44780_screen *screen = &lcd->display.own.screen;

	/* A cursor that is off the screen reads as the nearest cell, which can be written back. */
	return sysfs_emit(buf, "%d %d\n",
			    clamp(screen->column, 0, hd44780_screen_width(screen) - 1),
			    min(screen->row, screen->geometry.rows - 1));
}

static int position_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	return hd44780_set_position(&lcd->display.own.screen, buf);
}

static HD44780_ATTR_RW(position);

static int columns_get(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->display.own.screen.geometry.columns);
}

static HD44780_ATTR_RO(columns);

static int rows_get(struct hd44780 *lcd, const struct hd44780_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->display.own.screen.geometry.rows);
}

static HD44780_ATTR_RO(rows);

static int clear_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	if (hd44780_parse_switch(buf) != 1)
		return -EINVAL;
	hd44780_erase_boot_message(&lcd->display);
	hd44780_screen_clear(&lcd->display.own.screen);
	return 0;
}

static HD44780_ATTR_WO(clear);

static int reset_set(struct hd44780 *lcd, const struct hd44780_attribute *attr, const char *buf)
{
	if (hd44780_parse_switch(buf) != 1)
		return -EINVAL;
	lcd->display.own.screen.actions |= HD44780_ACTION_RESET;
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
	&attr_shift.dev_attr.attr,
	&attr_position.dev_attr.attr,
	&attr_marquee_step_ms.dev_attr.attr,
	&attr_refresh_ms.dev_attr.attr,
	&attr_oscillator_hz.dev_attr.attr,
	&attr_columns.dev_attr.attr,
	&attr_rows.dev_attr.attr,
	&attr_clear.dev_attr.attr,
	&attr_reset.dev_attr.attr,
	NULL
};

/* Hide the contrast of a controller that has no such register. */
static umode_t setting_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct hd44780 *lcd = hd44780_files_of(kobj_to_dev(kobj))->lcd;

	if (attr == &attr_contrast.dev_attr.attr && !lcd->display.own.screen.traits.has_contrast)
		return 0;
	return attr->mode;
}

const struct attribute_group hd44780_setting_group = {
	.is_visible = setting_is_visible,
	.attrs = hd44780_attrs,
};

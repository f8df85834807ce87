// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LEDs red:backlight, green:backlight and blue:backlight. A brightness only changes the
 * display's colour, which the updater sends whenever the backlight is on.
 */

#include <linux/bitops.h>
#include <linux/leds.h>

#include "files.h"

/**
 * struct hd44780_led - one of the three LEDs
 * @cdev: the part that the LED core knows
 * @lcd: the display
 * @mask: the bits of the display's colour that this LED sets
 */
struct hd44780_led {
	struct led_classdev cdev;
	struct hd44780 *lcd;
	u32 mask;
};

static int hd44780_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct hd44780_led *led = container_of(cdev, struct hd44780_led, cdev);
	struct hd44780_updater *updater = &led->lcd->updater;
	struct hd44780_display *display = &led->lcd->display;

	/* A display that has stopped keeps its last colour, and the LED core need not log that. */
	if (hd44780_lock(display))
		return 0;

	updater->colour = (updater->colour & ~led->mask) | brightness << __ffs(led->mask);
	hd44780_request_draw(updater, &display->own, NULL);
	mutex_unlock(&display->lock);
	return 0;
}

/* Register the LEDs of a backlight that has colours. They start at full brightness. */
int devm_hd44780_add_leds(struct device *dev, struct hd44780 *lcd)
{
	static const char * const names[] = {
		"red:backlight", "green:backlight", "blue:backlight",
	};
	static const u32 masks[] = { HD44780_RED, HD44780_GREEN, HD44780_BLUE };
	struct hd44780_led *led;
	int i, ret = 0;

	led = devm_kcalloc(dev, ARRAY_SIZE(names), sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(names) && !ret; i++, led++) {
		led->lcd = lcd;
		led->mask = masks[i];
		led->cdev.name = names[i];
		led->cdev.max_brightness = lcd->updater.light.max_brightness;
		led->cdev.brightness = led->cdev.max_brightness;
		led->cdev.brightness_set_blocking = hd44780_led_set;
		led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;
		ret = devm_led_classdev_register(dev, &led->cdev);
	}
	return ret;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LEDs red:backlight, green:backlight and blue:backlight. A brightness only changes the
 * display's colour, which the updater sends whenever the backlight is on.
 */

#include <linux/bitops.h>
#include <linux/leds.h>

#include "leds.h"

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

static int add_led(struct device *dev, struct hd44780 *lcd, const char *name, u32 mask)
{
	struct hd44780_led *led;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->lcd = lcd;
	led->mask = mask;
	led->cdev.name = name;
	led->cdev.max_brightness = lcd->updater.light.max_brightness;
	led->cdev.brightness = led->cdev.max_brightness;
	led->cdev.brightness_set_blocking = hd44780_led_set;
	led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;
	return devm_led_classdev_register(dev, &led->cdev);
}

/* Register the LEDs, if the display's backlight has a colour. They start at full brightness. */
int devm_hd44780_add_leds(struct device *dev, struct hd44780 *lcd)
{
	int ret;

	if (!lcd->updater.light.max_brightness)
		return 0;

	ret = add_led(dev, lcd, "red:backlight", HD44780_RED);
	if (ret)
		return ret;

	ret = add_led(dev, lcd, "green:backlight", HD44780_GREEN);
	if (ret)
		return ret;

	return add_led(dev, lcd, "blue:backlight", HD44780_BLUE);
}

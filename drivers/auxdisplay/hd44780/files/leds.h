/* SPDX-License-Identifier: GPL-2.0-only */
/* The three LEDs in /sys/class/leds through which users set the colour of an RGB backlight. */
#ifndef HD44780_LEDS_H
#define HD44780_LEDS_H

#include "../device/device.h"

#if IS_ENABLED(CONFIG_LEDS_CLASS)
int devm_hd44780_add_leds(struct device *dev, struct hd44780 *lcd);
#else
static inline int devm_hd44780_add_leds(struct device *dev, struct hd44780 *lcd)
{
	return 0;
}
#endif

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Sets a backlight that is not on the panel's own pins. */
#ifndef HD44780_LIGHT_H
#define HD44780_LIGHT_H

#include "../bus/bus.h"
#include "backoff.h"

/**
 * struct hd44780_light - the backlight
 * @dev: the display's device
 * @backlight: the backlight device that the display's node names, or NULL
 * @pca9633: the chip that dims the three colours, or NULL
 * @max_brightness: the greatest brightness of each colour, or 0 if the backlight has no colours
 * @on: the state that @backlight was last switched to
 * @colour: the colour that @pca9633 was last given
 * @error: 0, or the error from setting those two
 * @backoff: when to set them again
 */
struct hd44780_light {
	/* These do not change after probing. */
	struct device *dev;
	struct backlight_device *backlight;
	struct i2c_client *pca9633;
	unsigned int max_brightness;

	/* Only the updater's work item uses these, so they need no lock. */
	bool on;
	u32 colour;
	int error;
	struct hd44780_backoff backoff;
};

int devm_hd44780_light_init(struct hd44780_light *light, const struct hd44780_bus *bus);
void hd44780_light_reset(struct hd44780_light *light);
void hd44780_light_refresh(struct hd44780_light *light);
int hd44780_light_set(struct hd44780_light *light, bool on, u32 colour);

#endif

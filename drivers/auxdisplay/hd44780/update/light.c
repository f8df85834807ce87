// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sets a backlight that is a backlight device or has a PCA9633, and retries if that fails.
 * A backlight on pins beside the panel's own pins is switched by the bus.
 */

#include <linux/backlight.h>

#include "light.h"

/* Set the backlight again at the next drawing, however often it has failed. */
void hd44780_light_reset(struct hd44780_light *light)
{
	light->backoff = (struct hd44780_backoff){};
}

/*
 * Set the backlight again at the next drawing, in case it has lost its power. A backlight
 * that is failing keeps its schedule of retries.
 */
void hd44780_light_refresh(struct hd44780_light *light)
{
	if (!light->error)
		hd44780_light_reset(light);
}

static int switch_backlight(struct backlight_device *backlight, bool was_on, bool on)
{
	int ret;

	if (!backlight)
		return 0;

	/* A user may have blanked the device through its own files. Only a switch undoes that. */
	if (was_on == on)
		ret = backlight_update_status(backlight);
	else if (on)
		ret = backlight_enable(backlight);
	else
		ret = backlight_disable(backlight);

	/* ENOENT means that the backlight's driver is unbound, which is no fault of the display. */
	return ret == -ENOENT ? 0 : ret;
}

/*
 * Switch the backlight device @on or off, and give the PCA9633 @colour, unless they are as they
 * should be and no retry is due. Return 0, or the error of the latest try. Call this without the
 * display's lock.
 */
int hd44780_light_set(struct hd44780_light *light, bool on, u32 colour)
{
	int ret;

	if (light->on == on && light->colour == colour &&
	    ktime_before(ktime_get(), light->backoff.until))
		return light->error;

	ret = switch_backlight(light->backlight, light->on, on);
	if (IS_ENABLED(CONFIG_I2C) && light->pca9633 && !ret)
		ret = hd44780_pca9633_set(light->pca9633, colour);

	if (ret && !light->error)
		dev_err(light->dev, "cannot set the light (%pe), retrying\n", ERR_PTR(ret));
	if (ret)
		hd44780_back_off(&light->backoff, HD44780_BACKOFF_MAX_MS);
	else
		light->backoff = HD44780_NO_RETRY;
	light->on = on;
	light->colour = colour;
	light->error = ret;
	return ret;
}

/* Find the backlight device and the PCA9633 that the node of the display on @bus names. */
int devm_hd44780_light_init(struct hd44780_light *light, const struct hd44780_bus *bus)
{
	struct device *dev = bus->dev;

	light->dev = dev;
	light->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(light->backlight))
		return dev_err_probe(dev, PTR_ERR(light->backlight), "backlight: has no driver\n");

	light->on = light->backlight && !backlight_is_blank(light->backlight);

	if (IS_ENABLED(CONFIG_I2C))
		light->pca9633 = devm_hd44780_find_pca9633(dev);
	if (light->pca9633)
		light->max_brightness = U8_MAX;
	else if (bus->ops->has_rgb_pins)
		light->max_brightness = 1;
	return 0;
}

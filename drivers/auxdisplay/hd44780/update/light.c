// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides when the backlight is on. If it is a backlight device or a set of LEDs, this file
 * switches it too. A backlight on a pin beside the panel's own pins is switched by the bus.
 */

#include <linux/backlight.h>

#include "../bus/log.h"
#include "light.h"

#define FLASH_MS	4000

/* Return when the timeout turns the backlight off, or KTIME_MAX if there is no timeout. */
static ktime_t timeout_due(struct hd44780_light *light)
{
	ktime_t woken = max(light->switched_at, light->display->frame.changed_at);

	return light->timeout_ms ? ktime_add_ms(woken, light->timeout_ms) : KTIME_MAX;
}

/* Restart the timeout or begin a flash, as the HD44780_ACTION_* bits in @actions say. */
void hd44780_light_take_actions(struct hd44780_light *light, u8 actions)
{
	if (actions & HD44780_ACTION_SWITCH_LIGHT)
		light->switched_at = ktime_get();
	if (actions & HD44780_ACTION_FLASH_LIGHT)
		light->flash_end = ktime_add_ms(ktime_get(), FLASH_MS);
}

/* Return whether the backlight is switched on and has not timed out. A flash does not count. */
bool hd44780_light_is_on(struct hd44780_light *light, ktime_t now)
{
	return light->display->screen.backlight && ktime_before(now, timeout_due(light));
}

/* Return whether the backlight should be lit now. The last drawing ends a flash. */
bool hd44780_light_for_frame(struct hd44780_light *light, ktime_t now)
{
	return hd44780_light_is_on(light, now) ||
	       (!light->display->stopped && ktime_before(now, light->flash_end));
}

/* Return when the backlight next needs the updater: for its timeout, a flash or a retry. */
ktime_t hd44780_light_due(struct hd44780_light *light, ktime_t now)
{
	ktime_t due = light->backoff.until;

	if (ktime_before(now, timeout_due(light)))
		due = min(due, timeout_due(light));
	if (ktime_before(now, light->flash_end))
		due = min(due, light->flash_end);
	return due;
}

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
 * Switch the backlight device and the LEDs, unless they are as they should be and no retry is
 * due. Return 0, or the error of the latest try. Call this without the display's lock.
 */
int hd44780_light_switch(struct hd44780_light *light, bool on)
{
	int ret;

	if (light->on == on && ktime_before(ktime_get(), light->backoff.until))
		return light->error;

	ret = switch_backlight(light->backlight, light->on, on);
	if (!ret && light->leds)
		ret = hd44780_leds_switch(light->leds, on);

	if (ret && !light->error)
		hd44780_err(light->dev, "cannot set the light (%pe), retrying\n", ERR_PTR(ret));
	if (ret)
		hd44780_back_off(&light->backoff, HD44780_BACKOFF_MAX_MS);
	else
		light->backoff = HD44780_NO_RETRY;
	light->on = on;
	light->error = ret;
	return ret;
}

/* Find @dev's backlight device, and register the LED trigger @trigger unless that is NULL. */
int devm_hd44780_light_init(struct hd44780_light *light, struct device *dev, const char *trigger)
{
	light->dev = dev;
	light->switched_at = ktime_get();
	light->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(light->backlight))
		return dev_err_probe(dev, PTR_ERR(light->backlight), "backlight: has no driver\n");

	light->on = light->backlight && !backlight_is_blank(light->backlight);

	if (trigger)
		light->leds = devm_hd44780_leds(dev, trigger);
	return PTR_ERR_OR_ZERO(light->leds);
}

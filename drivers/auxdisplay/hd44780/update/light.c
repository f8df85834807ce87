// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the light is on, and those kinds of it that are another driver's. One on a
 * pin beside the panel's is the bus's.
 */

#include <linux/backlight.h>

#include "../bus/log.h"
#include "light.h"

#define FLASH_MS	4000

/* When to try again after an LED was in use, and after an error. */
#define IN_USE_RETRY_MS	20
#define ERROR_RETRY_MS	500

void hd44780_light_restart_timeout(struct hd44780_light *light)
{
	light->display->frame.changed_at = ktime_get();
}

static ktime_t timeout_due(struct hd44780_light *light)
{
	u32 ms = light->timeout_ms;

	return ms ? ktime_add_ms(light->display->frame.changed_at, ms) : KTIME_MAX;
}

bool hd44780_light_is_on(struct hd44780_light *light, ktime_t now)
{
	return light->display->screen.backlight && ktime_before(now, timeout_due(light));
}

/* Whether it should be on for the frame that is about to be drawn. */
bool hd44780_light_for_frame(struct hd44780_light *light, ktime_t now)
{
	if (light->flashes != light->display->screen.flashes)
		light->flash_end = ktime_add_ms(now, FLASH_MS);
	light->flashes = light->display->screen.flashes;

	return hd44780_light_is_on(light, now) ||
	       (!light->display->stopped && ktime_before(now, light->flash_end));
}

/* When it next changes with no write. */
ktime_t hd44780_light_due(struct hd44780_light *light, ktime_t now)
{
	int error = light->error;
	ktime_t due = KTIME_MAX;

	if (error)
		due = ktime_add_ms(now, error == -EDEADLK ? IN_USE_RETRY_MS : ERROR_RETRY_MS);
	if (ktime_before(now, timeout_due(light)))
		due = min(due, timeout_due(light));
	if (ktime_before(now, light->flash_end))
		due = min(due, light->flash_end);
	return due;
}

/* The light may have lost its power or missed a switch. Have it set again. */
void hd44780_light_doubt(struct hd44780_light *light)
{
	light->known = false;
}

static int switch_backlight(struct backlight_device *backlight, bool was_on, bool on)
{
	int ret;

	if (!backlight)
		return 0;

	/* With no switch to make, what its user has set since must stand. */
	if (was_on == on)
		ret = backlight_update_status(backlight);
	else if (on)
		ret = backlight_enable(backlight);
	else
		ret = backlight_disable(backlight);

	/* This one means that its driver has gone, and the text works without it. */
	return ret == -ENOENT ? 0 : ret;
}

/*
 * For the updater, without the display's lock. Text works with a broken light, so an
 * error is returned only by the call that changes @on. Later calls try again quietly.
 */
int hd44780_light_switch(struct hd44780_light *light, bool on)
{
	bool was_on = light->on;
	int ret, error;

	if (light->known && was_on == on)
		return 0;

	ret = switch_backlight(light->backlight, was_on, on);
	if (!ret && light->leds)
		ret = hd44780_leds_switch(light->leds, on);

	error = ret == -EDEADLK ? 0 : ret;
	if (error && !light->error)
		hd44780_err(light->dev, "cannot set the light (%pe), retrying\n", ERR_PTR(error));
	light->on = on;
	light->known = !ret;
	light->error = ret;
	return was_on == on ? 0 : error;
}

int devm_hd44780_light_init(struct hd44780_light *light, struct device *dev, const char *trigger)
{
	light->dev = dev;
	hd44780_light_restart_timeout(light);
	light->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(light->backlight))
		return dev_err_probe(dev, PTR_ERR(light->backlight), "backlight: has no driver\n");

	light->on = light->backlight && !backlight_is_blank(light->backlight);

	if (trigger)
		light->leds = devm_hd44780_leds(dev, trigger);
	return PTR_ERR_OR_ZERO(light->leds);
}

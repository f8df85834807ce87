// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LED trigger that hit,backlight-trigger names. Each LED that is given this trigger goes off
 * with the backlight, and comes on again with the brightness that it had.
 */

#include <linux/leds.h>
#include <linux/slab.h>

#include "updater.h"

/**
 * struct hd44780_trigger - the trigger of one display
 * @trigger: the part that the LED core knows
 * @display: the display, whose lock guards @leds and @on
 * @leds: a struct switched_led for each LED that has the trigger
 * @on: whether the backlight is on
 */
struct hd44780_trigger {
	struct led_trigger trigger;
	struct hd44780_display *display;
	struct list_head leds;
	bool on;
};

/**
 * struct switched_led - an LED that has the trigger
 * @node: the entry in the trigger's list
 * @trigger: the trigger
 * @cdev: the LED
 * @brightness: the brightness that the LED has while the backlight is on
 */
struct switched_led {
	struct list_head node;
	struct hd44780_trigger *trigger;
	struct led_classdev *cdev;
	unsigned int brightness;
};

/* This does not sleep. If the LED's driver has to, the LED core calls it from a work item. */
static void switch_led(struct switched_led *led, bool on)
{
	/* An LED is at 0 only because it has been switched off, or has never been on. */
	if (led->cdev->brightness)
		led->brightness = led->cdev->brightness;
	led_set_brightness(led->cdev, on ? led->brightness : LED_OFF);
}

void hd44780_trigger_switch(struct hd44780_trigger *trigger, bool on)
{
	struct switched_led *led;

	lockdep_assert_held(&trigger->display->lock);

	if (trigger->on == on)
		return;

	trigger->on = on;
	list_for_each_entry(led, &trigger->leds, node)
		switch_led(led, on);
}

static int hd44780_trigger_activate(struct led_classdev *cdev)
{
	struct hd44780_trigger *trigger = container_of(cdev->trigger, typeof(*trigger), trigger);
	struct switched_led *led;

	/* The LED core offers a new trigger even an LED that it will free with no deactivation. */
	if (cdev->flags & LED_UNREGISTERING)
		return -ENODEV;

	led = kzalloc(sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->trigger = trigger;
	led->cdev = cdev;
	led->brightness = cdev->max_brightness;
	led_set_trigger_data(cdev, led);

	mutex_lock(&trigger->display->lock);
	list_add(&led->node, &trigger->leds);
	switch_led(led, trigger->on);
	mutex_unlock(&trigger->display->lock);
	return 0;
}

static void hd44780_trigger_deactivate(struct led_classdev *cdev)
{
	struct switched_led *led = led_get_trigger_data(cdev);

	mutex_lock(&led->trigger->display->lock);
	list_del(&led->node);
	mutex_unlock(&led->trigger->display->lock);
	kfree(led);
}

/* Register a trigger called @name. A name that is taken is no error, since the text works. */
int devm_hd44780_add_trigger(struct device *dev, struct hd44780_updater *updater, const char *name)
{
	struct hd44780_trigger *trigger;
	int ret;

	trigger = devm_kzalloc(dev, sizeof(*trigger), GFP_KERNEL);
	if (!trigger)
		return -ENOMEM;

	trigger->trigger.name = name;
	trigger->trigger.activate = hd44780_trigger_activate;
	trigger->trigger.deactivate = hd44780_trigger_deactivate;
	trigger->display = updater->display;
	trigger->on = true;
	INIT_LIST_HEAD(&trigger->leds);
	updater->trigger = trigger;

	ret = devm_led_trigger_register(dev, &trigger->trigger);
	if (ret == -EEXIST)
		dev_warn(dev, "hit,backlight-trigger: %s is taken\n", name);
	return ret == -EEXIST ? 0 : ret;
}

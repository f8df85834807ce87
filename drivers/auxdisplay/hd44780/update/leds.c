// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LEDs of an RGB module follow the light's switch, by way of an LED trigger.
 * So their driver may come late or never.
 *
 * Their brightness is the colour, and is the user's alone. While the light is off
 * they are suspended, and the LED core stores a new brightness without showing it.
 */

#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/property.h>

#include "../bus/log.h"
#include "light.h"

#define MAX_LEDS	4

#define PCA9633_MODE1	0x00
#define PCA9633_AWAKE	0x00

/**
 * struct hd44780_led - one that follows
 * @dev: its class device, held; or NULL
 * @parent: the device whose driver made it, held
 * @brightness_get: that driver's own, for which read_colour() stands in
 * @colour: its brightness, while the LED core takes the trigger away
 */
struct hd44780_led {
	struct device *dev;
	struct device *parent;
	enum led_brightness (*brightness_get)(struct led_classdev *cdev);
	unsigned int colour;
};

/**
 * struct hd44780_leds - those of one display
 * @dev: the display's device
 * @trigger: tells of new ones
 * @lock: guards the rest. It is taken last: after an LED's parent's, and the LED's own.
 * @leds: the followers
 * @on: the light's switch
 * @registering: the LEDs that join were there before the trigger
 * @had_colour: and one of them had a brightness, as after a rebind
 */
struct hd44780_leds {
	struct device *dev;
	struct led_trigger trigger;
	struct mutex lock;	/* see above */
	struct hd44780_led leds[MAX_LEDS];
	bool on;
	bool registering;
	bool had_colour;
};

/*
 * A PCA9633 that has lost its power is asleep, and dims nothing. Its driver wakes it
 * only when all its LEDs have been dark, and going that way would blink a healthy light.
 */
static int wake_pca9633(struct device *parent)
{
#if IS_ENABLED(CONFIG_I2C)
	struct i2c_client *client = i2c_verify_client(parent);

	if (client && (device_property_match_string(parent, "compatible", "nxp,pca9633") >= 0 ||
		       device_property_match_string(parent, "compatible", "nxp,pca9632") >= 0))
		return i2c_smbus_write_byte_data(client, PCA9633_MODE1, PCA9633_AWAKE);
#endif
	return 0;
}

/*
 * As led_classdev_suspend() and led_classdev_resume(), but those report no error.
 * An LED that is as it should be does not change.
 */
static int switch_led(struct led_classdev *cdev, bool on)
{
	unsigned int brightness = on ? cdev->brightness : LED_OFF;
	int ret = 0;

	if (on)
		cdev->flags &= ~LED_SUSPENDED;
	else
		cdev->flags |= LED_SUSPENDED;
	/* A brightness that the user has just written must not arrive after ours. */
	flush_work(&cdev->set_brightness_work);

	if (cdev->brightness_set)
		cdev->brightness_set(cdev, brightness);
	else if (cdev->brightness_set_blocking)
		ret = cdev->brightness_set_blocking(cdev, brightness);
	if (ret < 0)
		return ret;
	return brightness ? wake_pca9633(cdev->dev->parent) : 0;
}

/* A driver that reads its pin back would have a read of "brightness" in the dark store 0. */
static enum led_brightness read_colour(struct led_classdev *cdev)
{
	return cdev->brightness;
}

static void forget_led(struct hd44780_led *led)
{
	put_device(led->dev);
	put_device(led->parent);
	*led = (struct hd44780_led){};
}

/* The entry of @dev, or with NULL a free one. LEDs that are gone are forgotten on the way. */
static struct hd44780_led *find_led(struct hd44780_leds *leds, const struct device *dev)
{
	struct hd44780_led *led;

	for (led = leds->leds; led < leds->leds + MAX_LEDS; led++) {
		if (led->dev && !device_is_registered(led->dev))
			forget_led(led);
		if (led->dev == dev)
			return led;
	}
	return NULL;
}

/* Its parent's lock must keep it alive, and unbinding that must not wait for the updater. */
static bool may_follow(struct hd44780_leds *leds, const struct device *parent)
{
	const struct device *above;

	for (above = leds->dev; above; above = above->parent)
		if (above == parent)
			return false;
	return parent && parent->driver;
}

/* A new light is white. An error must not stop the other LEDs; the next refresh mends it. */
static int start_led(struct hd44780_leds *leds, struct hd44780_led *led, struct led_classdev *cdev)
{
	cdev->brightness = cdev->max_brightness;
	switch_led(cdev, leds->on);
	return 0;
}

static int hd44780_led_activate(struct led_classdev *cdev)
{
	struct hd44780_leds *leds = container_of(cdev->trigger, struct hd44780_leds, trigger);
	struct hd44780_led *led;

	/*
	 * While an LED is being unregistered, the LED core still offers it to a new trigger.
	 * When we refuse, it turns the LED off by a work item, unless the LED is suspended.
	 */
	if (cdev->flags & LED_UNREGISTERING) {
		cdev->flags |= LED_SUSPENDED;
		return -ENODEV;
	}
	if (!may_follow(leds, cdev->dev->parent))
		return -EINVAL;

	mutex_lock(&leds->lock);
	led = find_led(leds, cdev->dev) ?: find_led(leds, NULL);
	if (led && !led->dev) {
		led->dev = get_device(cdev->dev);
		led->parent = get_device(cdev->dev->parent);
		led->brightness_get = cdev->brightness_get;
		cdev->brightness_get = read_colour;
	}
	if (led && leds->registering)
		leds->had_colour |= cdev->brightness != LED_OFF;
	else if (led)
		start_led(leds, led, cdev);
	mutex_unlock(&leds->lock);
	return led ? 0 : -ENOSPC;
}

/* An LED that we have put out stays dark, but answers to its users again. */
static void release_led(struct hd44780_led *led, struct led_classdev *cdev)
{
	/* If another display had it first, that one has the real function. */
	if (led->brightness_get != read_colour)
		cdev->brightness_get = led->brightness_get;
	cdev->flags &= ~LED_SUSPENDED;
	forget_led(led);
}

/*
 * Writing 0 to an LED's brightness takes it off its trigger, and that is how a
 * colour is chosen. So one whose node names this trigger goes on following.
 */
static void hd44780_led_deactivate(struct led_classdev *cdev)
{
	struct hd44780_leds *leds = container_of(cdev->trigger, struct hd44780_leds, trigger);
	struct hd44780_led *led;

	if (cdev->default_trigger && !strcmp(cdev->default_trigger, leds->trigger.name))
		return;

	mutex_lock(&leds->lock);
	led = find_led(leds, cdev->dev);
	if (led)
		release_led(led, cdev);
	mutex_unlock(&leds->lock);
}

typedef int (*led_action)(struct hd44780_leds *leds, struct hd44780_led *led,
			  struct led_classdev *cdev);

/* An LED's driver may free it with no word to us. Holding its parent's lock prevents that. */
static int act_on_led(struct hd44780_leds *leds, struct hd44780_led *led, led_action action)
{
	struct hd44780_led held = {};
	struct led_classdev *cdev;
	int ret = 0;

	mutex_lock(&leds->lock);
	held.dev = get_device(led->dev);
	held.parent = get_device(led->parent);
	mutex_unlock(&leds->lock);
	if (!held.dev)
		return 0;

	device_lock(held.parent);
	if (device_is_registered(held.dev)) {
		cdev = dev_get_drvdata(held.dev);
		mutex_lock(&cdev->led_access);
		mutex_lock(&leds->lock);
		if (led->dev == held.dev)
			ret = action(leds, led, cdev);
		mutex_unlock(&leds->lock);
		mutex_unlock(&cdev->led_access);
	}
	device_unlock(held.parent);
	forget_led(&held);
	return ret;
}

/* The LEDs mostly share one chip, so after an error the rest wait for the next try. */
static int act_on_leds(struct hd44780_leds *leds, led_action action)
{
	int i, ret = 0;

	for (i = 0; i < MAX_LEDS && !ret; i++)
		ret = act_on_led(leds, &leds->leds[i], action);
	return ret;
}

/* One that the user has given to another trigger follows that alone from now on. */
static int follow_switch(struct hd44780_leds *leds, struct hd44780_led *led,
			 struct led_classdev *cdev)
{
	if (!cdev->trigger || cdev->trigger == &leds->trigger)
		return switch_led(cdev, leds->on);
	return cdev->flags & LED_SUSPENDED ? switch_led(cdev, true) : 0;
}

/* Sets every LED anew. */
int hd44780_leds_switch(struct hd44780_leds *leds, bool on)
{
	mutex_lock(&leds->lock);
	leds->on = on;
	mutex_unlock(&leds->lock);
	return act_on_leds(leds, follow_switch);
}

static int save_colour(struct hd44780_leds *leds, struct hd44780_led *led,
		       struct led_classdev *cdev)
{
	led->colour = cdev->brightness;
	cdev->flags |= LED_SUSPENDED;
	return 0;
}

static int restore_colour(struct hd44780_leds *leds, struct hd44780_led *led,
			  struct led_classdev *cdev)
{
	cdev->brightness = led->colour;
	release_led(led, cdev);
	return 0;
}

/* The LED core sets an LED to 0 when its trigger goes. The light should stay as it is. */
static void unregister_trigger(void *data)
{
	struct hd44780_leds *leds = data;
	int i;

	act_on_leds(leds, save_colour);
	led_trigger_unregister(&leds->trigger);
	act_on_leds(leds, restore_colour);
	for (i = 0; i < MAX_LEDS; i++)
		forget_led(&leds->leds[i]);
	mutex_destroy(&leds->lock);
}

/* Returns NULL if the trigger's name is taken, since text works without the LEDs. */
struct hd44780_leds *devm_hd44780_leds(struct device *dev, const char *trigger)
{
	struct hd44780_leds *leds;
	int ret;

	leds = devm_kzalloc(dev, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return ERR_PTR(-ENOMEM);

	mutex_init(&leds->lock);
	leds->dev = dev;
	leds->on = true;
	leds->registering = true;
	leds->trigger.name = trigger;
	leds->trigger.activate = hd44780_led_activate;
	leds->trigger.deactivate = hd44780_led_deactivate;
	if (led_trigger_register(&leds->trigger)) {
		hd44780_warn(dev, "hit,backlight-trigger: %s is taken\n", trigger);
		return NULL;
	}

	mutex_lock(&leds->lock);
	leds->registering = false;
	mutex_unlock(&leds->lock);
	act_on_leds(leds, leds->had_colour ? follow_switch : start_led);

	ret = devm_add_action_or_reset(dev, unregister_trigger, leds);
	return ret ? ERR_PTR(ret) : leds;
}

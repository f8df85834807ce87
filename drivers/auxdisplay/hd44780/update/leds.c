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
 */
struct hd44780_led {
	struct device *dev;
	struct device *parent;
};

struct hd44780_leds {
	struct led_trigger trigger;
	struct mutex lock;	/* guards the rest; taken inside the LED core's locks */
	struct hd44780_led leds[MAX_LEDS];
	bool on;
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
	int ret;

	if (on)
		cdev->flags &= ~LED_SUSPENDED;
	else
		cdev->flags |= LED_SUSPENDED;
	/* A brightness that the user has just written must not arrive after ours. */
	flush_work(&cdev->set_brightness_work);

	if (cdev->brightness_set) {
		cdev->brightness_set(cdev, brightness);
		return 0;
	}
	if (!cdev->brightness_set_blocking)
		return 0;

	ret = cdev->brightness_set_blocking(cdev, brightness);
	if (ret < 0)
		return ret;
	return brightness ? wake_pca9633(cdev->dev->parent) : 0;
}

static void forget_led(struct hd44780_led *led)
{
	put_device(led->dev);
	put_device(led->parent);
	*led = (struct hd44780_led){};
}

/* Forget those that are gone, and @also. Returns a free entry, or NULL. */
static struct hd44780_led *prune_leds(struct hd44780_leds *leds, const struct device *also)
{
	struct hd44780_led *led, *free = NULL;

	for (led = leds->leds; led < leds->leds + MAX_LEDS; led++) {
		if (led->dev && (led->dev == also || !device_is_registered(led->dev)))
			forget_led(led);
		if (!led->dev)
			free = led;
	}
	return free;
}

static int hd44780_led_activate(struct led_classdev *cdev)
{
	struct hd44780_leds *leds = container_of(cdev->trigger, struct hd44780_leds, trigger);
	struct hd44780_led *led;

	if (!cdev->dev->parent)
		return -EINVAL;

	mutex_lock(&leds->lock);
	led = prune_leds(leds, cdev->dev);
	if (led) {
		led->dev = get_device(cdev->dev);
		led->parent = get_device(cdev->dev->parent);
		cdev->brightness = cdev->max_brightness;
		/* If this fails, the next refresh mends it. */
		switch_led(cdev, leds->on);
	}
	mutex_unlock(&leds->lock);
	return led ? 0 : -ENOSPC;
}

/*
 * Writing 0 to an LED's brightness takes it off its trigger, and that is how a
 * colour is chosen. So one whose node names this trigger goes on following.
 */
static void hd44780_led_deactivate(struct led_classdev *cdev)
{
	struct hd44780_leds *leds = container_of(cdev->trigger, struct hd44780_leds, trigger);

	if (cdev->default_trigger && !strcmp(cdev->default_trigger, leds->trigger.name))
		return;

	mutex_lock(&leds->lock);
	prune_leds(leds, cdev->dev);
	cdev->flags &= ~LED_SUSPENDED;
	mutex_unlock(&leds->lock);
}

/*
 * Locks the LED's parent, which keeps its driver bound, and then the LED against its
 * users. Returns -EDEADLK if either lock is taken: its owner may be waiting for ours.
 */
static int try_to_switch_led(struct hd44780_leds *leds, struct hd44780_led *led)
{
	struct led_classdev *cdev;
	int ret = 0;

	if (!device_trylock(led->parent))
		return -EDEADLK;
	if (!device_is_registered(led->dev))
		goto unlock_parent;

	cdev = dev_get_drvdata(led->dev);
	if (!mutex_trylock(&cdev->led_access)) {
		ret = -EDEADLK;
		goto unlock_parent;
	}

	/* One that the user has given to another trigger follows that alone from now on. */
	if (!cdev->trigger || cdev->trigger == &leds->trigger)
		ret = switch_led(cdev, leds->on);
	else if (cdev->flags & LED_SUSPENDED)
		ret = switch_led(cdev, true);

	mutex_unlock(&cdev->led_access);
unlock_parent:
	device_unlock(led->parent);
	return ret;
}

/* Sets every LED anew. Returns 0, a bus's error, or else -EDEADLK if one was in use. */
int hd44780_leds_switch(struct hd44780_leds *leds, bool on)
{
	struct hd44780_led *led;
	int error = 0;

	mutex_lock(&leds->lock);
	leds->on = on;
	for (led = leds->leds; led < leds->leds + MAX_LEDS; led++) {
		int ret = led->dev ? try_to_switch_led(leds, led) : 0;

		if (ret && (!error || error == -EDEADLK))
			error = ret;
	}
	mutex_unlock(&leds->lock);
	return error;
}

/* An LED that we have put out stays dark, but must answer to its users again. */
static void release_led(struct hd44780_led *led)
{
	/* To wait could deadlock with the parent's own unbinding, which ends the LED anyway. */
	if (!device_trylock(led->parent))
		return;

	if (device_is_registered(led->dev)) {
		struct led_classdev *cdev = dev_get_drvdata(led->dev);

		mutex_lock(&cdev->led_access);
		if (cdev->flags & LED_SUSPENDED)
			cdev->brightness = LED_OFF;
		cdev->flags &= ~LED_SUSPENDED;
		mutex_unlock(&cdev->led_access);
	}
	device_unlock(led->parent);
}

static void unregister_trigger(void *data)
{
	struct hd44780_leds *leds = data;
	struct hd44780_led *led;

	led_trigger_unregister(&leds->trigger);
	for (led = leds->leds; led < leds->leds + MAX_LEDS; led++) {
		if (led->dev)
			release_led(led);
		forget_led(led);
	}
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
	leds->on = true;
	leds->trigger.name = trigger;
	leds->trigger.activate = hd44780_led_activate;
	leds->trigger.deactivate = hd44780_led_deactivate;
	if (led_trigger_register(&leds->trigger)) {
		hd44780_warn(dev, "hit,backlight-trigger: %s is taken\n", trigger);
		return NULL;
	}

	ret = devm_add_action_or_reset(dev, unregister_trigger, leds);
	return ret ? ERR_PTR(ret) : leds;
}

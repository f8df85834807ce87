// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LEDs of an RGB backlight belong to another driver, which may be loaded late or
 * never. The display registers an LED trigger, and each LED that is given this trigger
 * becomes a follower: it is switched on and off with the backlight.
 *
 * The followers' brightnesses make up the colour, which belongs to the user. So a follower
 * is switched off by suspending it. The LED core then keeps its brightness, and stores
 * a new one without showing it.
 *
 * The LED core takes an LED off its trigger when a user writes 0 to its brightness, but
 * that is also how a colour is chosen. So an LED that has this trigger as its default goes
 * on following, and the trigger is then not told when the LED is unregistered. A class
 * interface reports that instead: see led_removed(). Any other LED stops following.
 *
 * The locks nest in this order: removal_lock, an LED's led_access, its trigger_lock,
 * watch_lock, followers_lock. The one exception is explained in lock_led().
 */

#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../base/compat.h"
#include "../bus/log.h"
#include "light.h"

#define MAX_FOLLOWERS	4

#define PCA9633_MODE1	0x00
#define PCA9633_AWAKE	0x00

/**
 * struct follower - an LED that is switched with the backlight
 * @cdev: the LED, or NULL if this entry is free
 * @brightness_get: the function of the LED's driver that stored_brightness() has replaced
 * @saved_brightness: the LED's brightness from before the trigger was unregistered
 */
struct follower {
	/* followers_lock guards these. */
	struct led_classdev *cdev;
	enum led_brightness (*brightness_get)(struct led_classdev *cdev);
	unsigned int saved_brightness;
};

/**
 * struct hd44780_leds - the LEDs of one display
 * @trigger: the trigger that makes an LED a follower
 * @node: the entry in all_displays
 * @followers: the LEDs that are switched with the backlight
 * @on: whether the backlight is on
 * @registering: true while the trigger is being registered and collects the existing LEDs
 */
struct hd44780_leds {
	/* The LED core guards this with its own locks. */
	struct led_trigger trigger;

	/* followers_lock guards these. */
	struct list_head node;
	struct follower followers[MAX_FOLLOWERS];
	bool on;
	bool registering;
};

/* Holding this lock keeps a follower's LED from being freed, as led_removed() waits for it. */
static DEFINE_MUTEX(removal_lock);

/* This lock guards all_displays, and the followers of each display on that list. */
static DEFINE_MUTEX(followers_lock);
static LIST_HEAD(all_displays);

/* Returns the entry that holds @cdev, or NULL. A @cdev of NULL finds a free entry. */
static struct follower *find_follower(struct hd44780_leds *leds, const struct led_classdev *cdev)
{
	int i;

	lockdep_assert_held(&followers_lock);

	for (i = 0; i < MAX_FOLLOWERS; i++)
		if (leds->followers[i].cdev == cdev)
			return &leds->followers[i];
	return NULL;
}

/*
 * This replaces a follower's brightness_get(). Some LED drivers read the pin back, and the
 * LED core stores what they return. Reading the brightness of a follower that is switched
 * off would then erase its part of the colour.
 */
static enum led_brightness stored_brightness(struct led_classdev *cdev)
{
	return cdev->brightness;
}

/* Make @cdev a follower, unless it is one already. */
static int add_follower(struct hd44780_leds *leds, struct led_classdev *cdev)
{
	struct follower *follower;

	lockdep_assert_held(&followers_lock);

	/* It may be too late for led_removed() to hear of this LED. */
	if (cdev->flags & LED_UNREGISTERING)
		return -ENODEV;
	if (find_follower(leds, cdev))
		return 0;

	follower = find_follower(leds, NULL);
	if (!follower)
		return -ENOSPC;

	follower->cdev = cdev;
	follower->brightness_get = cdev->brightness_get;
	cdev->brightness_get = stored_brightness;
	return 0;
}

/*
 * Give @cdev back to its users, if it is a follower. An LED that is switched off stays dark
 * until its brightness is next written.
 */
static void remove_follower(struct hd44780_leds *leds, struct led_classdev *cdev)
{
	struct follower *follower = find_follower(leds, cdev);

	if (!follower)
		return;

	/* If the LED followed another display first, that display has the driver's function. */
	if (follower->brightness_get != stored_brightness)
		cdev->brightness_get = follower->brightness_get;
	cdev->flags &= ~LED_SUSPENDED;
	*follower = (struct follower){};
}

/*
 * The driver core calls this for every LED in the system, from within
 * led_classdev_unregister(). The LED's driver may free the LED as soon as that returns.
 */
static void led_removed(HD44780_CLASS_CALLBACK_ARGS(struct device *dev))
{
	struct hd44780_leds *leds;

	mutex_lock(&removal_lock);
	mutex_lock(&followers_lock);
	list_for_each_entry(leds, &all_displays, node)
		remove_follower(leds, dev_get_drvdata(dev));
	mutex_unlock(&followers_lock);
	mutex_unlock(&removal_lock);
}

/*
 * All displays share one class interface, since its callback gets no context. watch_lock
 * guards it, and its class is set for as long as it is registered.
 */
static DEFINE_MUTEX(watch_lock);
static struct class_interface removal_watch = {
	.remove_dev = led_removed,
};

/* The LED class is not exported, so the watch can start only when there is an LED to ask. */
static int start_removal_watch(struct led_classdev *cdev)
{
	int ret;

	lockdep_assert_held(&watch_lock);

	if (removal_watch.class)
		return 0;

	/* A class interface does not by itself keep the module of its class loaded. */
	if (IS_MODULE(CONFIG_LEDS_CLASS) && !symbol_get(led_classdev_unregister))
		return -ENODEV;

	removal_watch.class = cdev->dev->class;
	ret = class_interface_register(&removal_watch);
	if (ret) {
		removal_watch.class = NULL;
		if (IS_MODULE(CONFIG_LEDS_CLASS))
			symbol_put(led_classdev_unregister);
	}
	return ret;
}

static void stop_removal_watch(void)
{
	lockdep_assert_held(&watch_lock);

	if (!removal_watch.class)
		return;

	class_interface_unregister(&removal_watch);
	removal_watch.class = NULL;
	if (IS_MODULE(CONFIG_LEDS_CLASS))
		symbol_put(led_classdev_unregister);
}

static void add_display(struct hd44780_leds *leds)
{
	mutex_lock(&followers_lock);
	list_add(&leds->node, &all_displays);
	mutex_unlock(&followers_lock);
}

/* The removal watch ends with the last display, so that this module can be unloaded. */
static void remove_display(struct hd44780_leds *leds)
{
	bool was_last;

	mutex_lock(&watch_lock);
	mutex_lock(&followers_lock);
	list_del(&leds->node);
	was_last = list_empty(&all_displays);
	mutex_unlock(&followers_lock);
	if (was_last)
		stop_removal_watch();
	mutex_unlock(&watch_lock);
}

/*
 * A PCA9633 that has lost its power comes back asleep, and then cannot dim. Its driver
 * wakes it only after all its LEDs have been dark, and making them dark for that would
 * blink a healthy backlight. So the chip is woken directly. Any other @chip is left alone.
 */
static int wake_pca9633(struct device *chip)
{
#if IS_ENABLED(CONFIG_I2C)
	struct i2c_client *client = chip ? i2c_verify_client(chip) : NULL;

	if (client && (device_property_match_string(chip, "compatible", "nxp,pca9633") >= 0 ||
		       device_property_match_string(chip, "compatible", "nxp,pca9632") >= 0))
		return i2c_smbus_write_byte_data(client, PCA9633_MODE1, PCA9633_AWAKE);
#endif
	return 0;
}

/*
 * This does the work of led_classdev_resume() or led_classdev_suspend(), which cannot
 * report an error. An LED that is already in the wanted state does not blink.
 */
static int switch_led(struct led_classdev *cdev, bool on)
{
	unsigned int brightness = on ? cdev->brightness : LED_OFF;
	int ret = 0;

	/* The LED core has the last word on an LED that is going away. */
	if (cdev->flags & LED_UNREGISTERING)
		return 0;

	if (on)
		cdev->flags &= ~LED_SUSPENDED;
	else
		cdev->flags |= LED_SUSPENDED;
	/* A brightness that the user has just written must not reach the LED after this one. */
	flush_work(&cdev->set_brightness_work);

	if (cdev->brightness_set)
		cdev->brightness_set(cdev, brightness);
	else if (cdev->brightness_set_blocking)
		ret = cdev->brightness_set_blocking(cdev, brightness);
	if (ret < 0)
		return ret;
	return brightness ? wake_pca9633(cdev->dev->parent) : 0;
}

/*
 * A new follower gets full brightness, so that a new backlight is white. An error is
 * ignored, because the next refresh sets the LED again.
 */
static void start_at_full_brightness(struct led_classdev *cdev, bool on)
{
	cdev->brightness = cdev->max_brightness;
	switch_led(cdev, on);
}

static int start_following(struct hd44780_leds *leds, struct led_classdev *cdev)
{
	int ret;

	if (cdev->flags & LED_UNREGISTERING)
		return -ENODEV;

	mutex_lock(&watch_lock);
	ret = start_removal_watch(cdev);
	mutex_unlock(&watch_lock);
	if (ret)
		return ret;

	mutex_lock(&followers_lock);
	ret = add_follower(leds, cdev);
	/* The LEDs that are older than the trigger are left to start_existing_leds(). */
	if (!ret && !leds->registering)
		start_at_full_brightness(cdev, leds->on);
	mutex_unlock(&followers_lock);
	return ret;
}

static int hd44780_led_activate(struct led_classdev *cdev)
{
	struct hd44780_leds *leds = container_of(cdev->trigger, struct hd44780_leds, trigger);
	int ret = start_following(leds, cdev);

	/*
	 * The LED core offers a new trigger even an LED that is being unregistered. When the
	 * trigger refuses, the core queues a work item to turn the LED off, which could run
	 * after the LED is freed. It queues none for a suspended LED.
	 */
	if (ret && (cdev->flags & LED_UNREGISTERING))
		cdev->flags |= LED_SUSPENDED;
	return ret;
}

static void hd44780_led_deactivate(struct led_classdev *cdev)
{
	struct hd44780_leds *leds = container_of(cdev->trigger, struct hd44780_leds, trigger);

	/* An LED with this default trigger goes on following: the user may just have written 0. */
	if (cdev->default_trigger && !strcmp(cdev->default_trigger, leds->trigger.name))
		return;

	mutex_lock(&followers_lock);
	remove_follower(leds, cdev);
	mutex_unlock(&followers_lock);
}

static struct led_classdev *led_of(struct follower *follower)
{
	struct led_classdev *cdev;

	mutex_lock(&followers_lock);
	cdev = follower->cdev;
	mutex_unlock(&followers_lock);
	return cdev;
}

static void unlock_led(struct led_classdev *cdev)
{
	lockdep_assert_held(&removal_lock);
	lockdep_assert_held(&cdev->led_access);

	mutex_unlock(&cdev->led_access);
	mutex_unlock(&removal_lock);
}

/*
 * Returns a follower's LED, or NULL if the entry is free. Until unlock_led(), the LED
 * cannot be freed, and its users cannot change it through sysfs.
 */
static struct led_classdev *lock_led(struct follower *follower)
{
	struct led_classdev *cdev;

	mutex_lock(&removal_lock);
	cdev = led_of(follower);
	if (!cdev) {
		mutex_unlock(&removal_lock);
		return NULL;
	}

	/*
	 * This takes led_access under removal_lock, and lockdep would see a cycle:
	 *
	 *   registering an LED:    its led_access -> the LED class's mutex
	 *   unregistering an LED:  the LED class's mutex -> removal_lock
	 *
	 * It cannot deadlock, because a follower's LED has finished registering. The subclass
	 * tells lockdep so. Starting and stopping the watch take the class's mutex too, but
	 * neither happens while there is a follower.
	 */
	mutex_lock_nested(&cdev->led_access, SINGLE_DEPTH_NESTING);

	/* The previous holder of led_access may have taken the LED off the trigger. */
	if (led_of(follower) != cdev) {
		unlock_led(cdev);
		return NULL;
	}
	return cdev;
}

/*
 * Switch a follower to the state of the backlight. An LED that the user has given another
 * trigger obeys that trigger alone, and only has to be resumed if it was switched off.
 */
static int update_led(struct hd44780_leds *leds, struct led_classdev *cdev, bool on)
{
	lockdep_assert_held(&removal_lock);
	lockdep_assert_held(&cdev->led_access);

	if (!cdev->trigger || cdev->trigger == &leds->trigger)
		return switch_led(cdev, on);
	if (cdev->flags & LED_SUSPENDED)
		return switch_led(cdev, true);
	return 0;
}

/*
 * Switch all followers on or off. Each is set even if @on has not changed, in case its chip
 * has lost power. They usually share one chip, so after an error the rest are not tried.
 */
int hd44780_leds_switch(struct hd44780_leds *leds, bool on)
{
	struct led_classdev *cdev;
	int i, ret;

	mutex_lock(&followers_lock);
	leds->on = on;
	mutex_unlock(&followers_lock);

	for (i = 0; i < MAX_FOLLOWERS; i++) {
		cdev = lock_led(&leds->followers[i]);
		if (!cdev)
			continue;
		ret = update_led(leds, cdev, on);
		unlock_led(cdev);
		if (ret)
			return ret;
	}
	return 0;
}

static bool has_colour(struct hd44780_leds *leds)
{
	int i;

	lockdep_assert_held(&followers_lock);

	for (i = 0; i < MAX_FOLLOWERS; i++)
		if (leds->followers[i].cdev && leds->followers[i].cdev->brightness)
			return true;
	return false;
}

static void light_up_white(struct hd44780_leds *leds)
{
	struct led_classdev *cdev;
	int i;

	for (i = 0; i < MAX_FOLLOWERS; i++) {
		cdev = lock_led(&leds->followers[i]);
		if (!cdev)
			continue;
		start_at_full_brightness(cdev, true);
		unlock_led(cdev);
	}
}

/*
 * The LEDs that are older than the trigger may already have a colour, as they do when the
 * display is bound again. They keep that colour, and become white only if all are dark.
 */
static void start_existing_leds(struct hd44780_leds *leds)
{
	bool keep_colour;

	mutex_lock(&followers_lock);
	leds->registering = false;
	keep_colour = has_colour(leds);
	mutex_unlock(&followers_lock);

	if (keep_colour)
		hd44780_leds_switch(leds, true);
	else
		light_up_white(leds);
}

/* Remember each brightness, and suspend the LEDs so that they go on showing what they show. */
static void freeze_followers(struct hd44780_leds *leds)
{
	struct led_classdev *cdev;
	int i;

	for (i = 0; i < MAX_FOLLOWERS; i++) {
		cdev = lock_led(&leds->followers[i]);
		if (!cdev)
			continue;
		mutex_lock(&followers_lock);
		leds->followers[i].saved_brightness = cdev->brightness;
		mutex_unlock(&followers_lock);
		cdev->flags |= LED_SUSPENDED;
		unlock_led(cdev);
	}
}

/* Give the LEDs back to their users, each with the brightness that freeze_followers() saved. */
static void release_followers(struct hd44780_leds *leds)
{
	struct led_classdev *cdev;
	int i;

	for (i = 0; i < MAX_FOLLOWERS; i++) {
		cdev = lock_led(&leds->followers[i]);
		if (!cdev)
			continue;
		mutex_lock(&followers_lock);
		cdev->brightness = leds->followers[i].saved_brightness;
		remove_follower(leds, cdev);
		mutex_unlock(&followers_lock);
		unlock_led(cdev);
	}
}

/*
 * The LED core sets an LED's brightness to 0 when its trigger is unregistered. The
 * backlight should stay as it is, and keep its colour for the next time the display binds.
 */
static void unregister_trigger(void *data)
{
	struct hd44780_leds *leds = data;

	freeze_followers(leds);
	led_trigger_unregister(&leds->trigger);
	release_followers(leds);
	remove_display(leds);
}

/*
 * Register an LED trigger with the name @trigger, for as long as @dev is bound. If that name
 * is taken, this returns NULL and not an error, since the text works without the LEDs.
 */
struct hd44780_leds *devm_hd44780_leds(struct device *dev, const char *trigger)
{
	struct hd44780_leds *leds;
	int ret;

	leds = devm_kzalloc(dev, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return ERR_PTR(-ENOMEM);

	leds->on = true;
	leds->registering = true;
	leds->trigger.name = trigger;
	leds->trigger.activate = hd44780_led_activate;
	leds->trigger.deactivate = hd44780_led_deactivate;
	add_display(leds);
	if (led_trigger_register(&leds->trigger)) {
		remove_display(leds);
		hd44780_warn(dev, "hit,backlight-trigger: %s is taken\n", trigger);
		return NULL;
	}
	start_existing_leds(leds);

	ret = devm_add_action_or_reset(dev, unregister_trigger, leds);
	return ret ? ERR_PTR(ret) : leds;
}

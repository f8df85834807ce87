// SPDX-License-Identifier: GPL-2.0-only
/*
 * A module for the selftests, with one LED. Its driver stays bound, but unregisters and
 * frees the LED at the worst moment: while another driver is setting its brightness.
 */

#include <linux/delay.h>
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

/* This is ample time to unregister an LED, unless something holds the removal back. */
#define SLOW_CALL_MS	500

static char *trigger;
module_param(trigger, charp, 0);
MODULE_PARM_DESC(trigger, "The LED's default trigger");

static bool armed;
module_param(armed, bool, 0644);
MODULE_PARM_DESC(armed, "Remove the LED during the next call that sets its brightness");

static char *fate = "registered";
module_param(fate, charp, 0444);
MODULE_PARM_DESC(fate, "What has become of the LED");

static struct platform_device *parent;
static struct led_classdev *led;
static bool in_slow_call;

static void remove_led(struct work_struct *work)
{
	led_classdev_unregister(led);
	fate = READ_ONCE(in_slow_call) ? "freed in use" : "freed after use";
	kfree(led);
	led = NULL;
}

static DECLARE_WORK(removal, remove_led);

static int set_brightness(struct led_classdev *cdev, enum led_brightness brightness)
{
	if (!armed)
		return 0;

	armed = false;
	WRITE_ONCE(in_slow_call, true);
	schedule_work(&removal);
	msleep(SLOW_CALL_MS);
	WRITE_ONCE(in_slow_call, false);
	return 0;
}

static int vanishing_led_probe(struct platform_device *pdev)
{
	int ret;

	led = kzalloc(sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->name = "vanishing";
	led->default_trigger = trigger;
	led->brightness_set_blocking = set_brightness;
	ret = led_classdev_register(&pdev->dev, led);
	if (ret)
		kfree(led);
	return ret;
}

static struct platform_driver vanishing_led_driver = {
	.driver.name = "hd44780-sim-led",
};

static int __init vanishing_led_init(void)
{
	parent = platform_create_bundle(&vanishing_led_driver, vanishing_led_probe,
					NULL, 0, NULL, 0);
	return PTR_ERR_OR_ZERO(parent);
}
module_init(vanishing_led_init);

static void __exit vanishing_led_exit(void)
{
	armed = false;
	flush_work(&removal);
	if (led)
		remove_led(&removal);
	platform_device_unregister(parent);
	platform_driver_unregister(&vanishing_led_driver);
}
module_exit(vanishing_led_exit);

MODULE_DESCRIPTION("An LED that is freed while its driver stays bound, for the HD44780 selftests");
MODULE_LICENSE("GPL");

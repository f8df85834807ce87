// SPDX-License-Identifier: GPL-2.0-only
/* HD44780 character LCD driver: a display's life, from probe to its last open file. */

#include <linux/debugfs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/utsname.h>

#include "hd44780.h"
#include "terminal.h"

#define MAX_DISPLAYS		100
#define DEFAULT_MARQUEE_STEP_MS	400
#define DEFAULT_REFRESH_MS	5000

static DEFINE_IDA(hd44780_numbers);

/* Take the lock for a user, unless there is no panel any more. */
int hd44780_lock(struct hd44780 *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->stopped)
		return 0;

	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

static void print(struct hd44780 *lcd, const char *text)
{
	struct hd44780_terminal terminal = {};

	hd44780_terminal_write(&terminal, &lcd->screen, text, strlen(text));
	hd44780_text_flush(&terminal.text, &lcd->screen);
}

static void greet(struct hd44780 *lcd, const char *message)
{
	print(lcd, message ?: "Linux-");
	if (!message)
		print(lcd, init_utsname()->release);
	hd44780_screen_move(&lcd->screen, 0, 0);
	lcd->greeting = true;
}

/* Only the text goes: attributes may have been set meanwhile. */
void hd44780_end_greeting(struct hd44780 *lcd)
{
	int row;

	lockdep_assert_held(&lcd->lock);

	for (row = 0; lcd->greeting && row < HD44780_MAX_ROWS; row++)
		hd44780_screen_erase(&lcd->screen, row, 0, HD44780_ROW_CELLS);
	lcd->greeting = false;
}

/* Turn users away and draw one last frame: @notice, or if that is empty, theirs. */
static void stop(struct hd44780 *lcd, const char *notice)
{
	if (hd44780_lock(lcd))
		return;

	if (*notice) {
		hd44780_screen_default_modes(&lcd->screen);
		hd44780_screen_clear(&lcd->screen);
		lcd->screen.cursor = false;
		lcd->screen.blink = false;
		lcd->screen.backlight = true;
		print(lcd, notice);
		hd44780_request_draw(lcd);
	}
	WRITE_ONCE(lcd->stopped, true);
	mutex_unlock(&lcd->lock);

	hd44780_updater_stop(lcd);
}

/* A notifier, since by the time of ->shutdown() a GPIO expander may be gone. */
static int hd44780_reboot(struct notifier_block *block, unsigned long action, void *unused)
{
	struct hd44780 *lcd = container_of(block, struct hd44780, reboot);
	const char *notice = "Halted";

	if (action == SYS_RESTART)
		notice = "Rebooting";
	else if (action == SYS_POWER_OFF)
		notice = "Power off";

	stop(lcd, lcd->shutdown_message ?: notice);
	return NOTIFY_DONE;
}

/* There is nothing to do at suspend: the updater's queue is frozen by then. */
static int hd44780_resume(struct device *dev)
{
	struct hd44780 *lcd = dev_get_drvdata(dev);

	if (hd44780_lock(lcd))
		return 0;
	lcd->resumed = true;
	if (lcd->requested)
		hd44780_request_draw(lcd);
	mutex_unlock(&lcd->lock);
	return 0;
}

const struct dev_pm_ops hd44780_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(NULL, hd44780_resume)
};

static void hd44780_free(struct kref *kref)
{
	struct hd44780 *lcd = container_of(kref, struct hd44780, kref);

	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void hd44780_put(struct hd44780 *lcd)
{
	kref_put(&lcd->kref, hd44780_free);
}

static void put_action(void *lcd)
{
	hd44780_put(lcd);
}

static void unregister_action(void *data)
{
	struct hd44780 *lcd = data;

	/* In this order, or removing the attributes would wait for their blocked writers. */
	stop(lcd, "");
	debugfs_remove(lcd->debugfs);
	misc_deregister(&lcd->misc);
	ida_free(&hd44780_numbers, lcd->number);
}

/*
 * The display whose alias this is, as a pointer only to compare. Not by way of
 * of_alias_get_id(), which misses the aliases of overlays applied at run time.
 */
static const struct device_node *alias_owner(int number)
{
	struct device_node *node;
	char alias[16];
	bool ours;

	snprintf(alias, sizeof(alias), "lcd%d", number);
	node = of_find_node_by_path(alias);
	/* Other kinds of device have such aliases too, and must not cost us /dev/lcd. */
	ours = node && of_device_is_available(node) &&
	       (of_device_is_compatible(node, "hit,hd44780") ||
		of_device_is_compatible(node, "hit,hd44780-pcf8574"));
	of_node_put(node);
	return ours ? node : NULL;
}

/* The device's alias, or else the first number that no display has or is promised. */
static int claim_number(struct device *dev)
{
	int number, ret = -ENOSPC;

	for (number = 0; dev->of_node && number < MAX_DISPLAYS; number++)
		if (alias_owner(number) == dev->of_node)
			return ida_alloc_range(&hd44780_numbers, number, number, GFP_KERNEL);

	for (number = 0; ret == -ENOSPC && number < MAX_DISPLAYS; number++)
		if (!alias_owner(number))
			ret = ida_alloc_range(&hd44780_numbers, number, number, GFP_KERNEL);
	return ret;
}

static int register_misc(struct hd44780 *lcd, struct device *dev)
{
	int ret;

	lcd->number = claim_number(dev);
	if (lcd->number < 0)
		return dev_err_probe(dev, lcd->number, "cannot have its lcd number\n");

	snprintf(lcd->name, sizeof(lcd->name), lcd->number ? "lcd%d" : "lcd", lcd->number);
	lcd->misc.minor = lcd->number ? MISC_DYNAMIC_MINOR : LCD_MINOR;
	lcd->misc.name = lcd->name;
	lcd->misc.fops = &hd44780_fops;
	lcd->misc.groups = hd44780_groups;
	lcd->misc.parent = dev;

	ret = misc_register(&lcd->misc);
	if (ret) {
		ida_free(&hd44780_numbers, lcd->number);
		return dev_err_probe(dev, ret, "cannot register /dev/%s\n", lcd->name);
	}
	lcd->debugfs = hd44780_debugfs_add(lcd);
	return devm_add_action_or_reset(dev, unregister_action, lcd);
}

/* Make a display of @bus, for as long as its device stays bound. */
int devm_hd44780_register(struct hd44780_bus *bus)
{
	struct device *dev = bus->dev;
	const char *message = hd44780_read_string(dev, "hit,boot-message");
	struct hd44780 *lcd;
	int ret;

	/* Not managed memory: an open file outlives the device. */
	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	kref_init(&lcd->kref);
	mutex_init(&lcd->lock);
	init_waitqueue_head(&lcd->wait);
	init_waitqueue_head(&lcd->pollers);
	lcd->marquee_step_ms = DEFAULT_MARQUEE_STEP_MS;
	lcd->refresh_ms = DEFAULT_REFRESH_MS;
	dev_set_drvdata(dev, lcd);
	ret = devm_add_action_or_reset(dev, put_action, lcd);
	if (ret)
		return ret;

	ret = hd44780_read_properties(lcd, bus);
	if (ret)
		return ret;

	greet(lcd, message);
	hd44780_updater_init(lcd, bus);
	ret = register_misc(lcd, dev);
	if (ret)
		return ret;

	/* With an empty message, what a boot loader left stays up until someone writes. */
	mutex_lock(&lcd->lock);
	if (!message || *message)
		hd44780_request_draw(lcd);
	mutex_unlock(&lcd->lock);

	lcd->reboot.notifier_call = hd44780_reboot;
	return devm_register_reboot_notifier(dev, &lcd->reboot);
}

static int __init hd44780_init(void)
{
	int ret;

	hd44780_debugfs_init();
	ret = platform_driver_register(&hd44780_gpio_driver);
	if (!ret) {
		ret = hd44780_backpack_init();
		if (ret)
			platform_driver_unregister(&hd44780_gpio_driver);
	}
	if (ret)
		hd44780_debugfs_exit();
	return ret;
}
module_init(hd44780_init);

static void __exit hd44780_exit(void)
{
	hd44780_backpack_exit();
	platform_driver_unregister(&hd44780_gpio_driver);
	hd44780_debugfs_exit();
	ida_destroy(&hd44780_numbers);
}
module_exit(hd44780_exit);

MODULE_DESCRIPTION("HD44780 character LCD driver");
MODULE_LICENSE("GPL");

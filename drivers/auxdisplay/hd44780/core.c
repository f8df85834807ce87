// SPDX-License-Identifier: GPL-2.0-only
/* Builds a display when its device is bound, and handles resume, shutdown and unbinding. */

#include <linux/device.h>
#include <linux/reboot.h>

#include "core.h"
#include "files/files.h"
#include "numbers.h"

/**
 * struct hd44780_binding - the parts of a display that last only while its device is bound
 * @lcd: the display, on which the binding holds a reference
 * @files: the display's files in /dev, sysfs and debugfs
 * @number: the N of /dev/lcdN
 * @reboot: the notifier that shows a message when the machine goes down
 * @shutdown_message: the message that the device tree gives for that, or NULL for the usual one
 */
struct hd44780_binding {
	struct hd44780 *lcd;
	struct hd44780_files files;
	int number;
	struct notifier_block reboot;
	const char *shutdown_message;
};

static const char *shutdown_notice(struct hd44780_binding *binding, unsigned long action)
{
	if (binding->shutdown_message)
		return binding->shutdown_message;
	if (action == SYS_RESTART)
		return "Rebooting";
	return action == SYS_POWER_OFF ? "Power off" : "Halted";
}

/*
 * Show the shutdown message, and stop the display. This is a reboot notifier because a GPIO
 * expander that the panel is on may be gone by the time that ->shutdown() is called.
 */
static int hd44780_reboot(struct notifier_block *block, unsigned long action, void *unused)
{
	struct hd44780_binding *binding = container_of(block, struct hd44780_binding, reboot);
	struct hd44780_display *display = &binding->lcd->display;
	struct hd44780_updater *updater = &binding->lcd->updater;
	const char *notice = shutdown_notice(binding, action);
	struct hd44780_canvas *own = &display->own;
	bool lit;

	if (hd44780_lock(display))
		return NOTIFY_DONE;

	hd44780_frame_finish(own);
	lit = hd44780_canvas_is_lit(own, ktime_get());
	/* A halted machine runs no timers, so a backlight with a timeout would stay on for ever. */
	if (own->light_timeout_ms && action != SYS_RESTART)
		lit = false;
	own->screen.backlight = lit;
	own->light_timeout_ms = 0;

	if (*notice) {
		hd44780_erase_boot_message(display);
		hd44780_screen_default_modes(&own->screen);
		hd44780_screen_clear(&own->screen);
		own->screen.cursor = false;
		own->screen.blink = false;
		hd44780_print(display, notice);
	}
	if (*notice || !lit)
		hd44780_request_draw(updater, own, NULL);
	hd44780_unlock_and_stop(updater);
	return NOTIFY_DONE;
}

/* The panel may have lost its power. Suspend needs no handler, as the workqueue is freezable. */
static int hd44780_resume(struct device *dev)
{
	struct hd44780_binding *binding = dev_get_drvdata(dev);

	hd44780_updater_start(&binding->lcd->updater);
	return 0;
}

const struct dev_pm_ops hd44780_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(NULL, hd44780_resume)
};

static void put_display(void *lcd)
{
	hd44780_put(lcd);
}

static void unregister_display(void *data)
{
	struct hd44780_binding *binding = data;
	struct hd44780 *lcd = binding->lcd;

	if (!hd44780_lock(&lcd->display)) {
		hd44780_frame_finish(&lcd->display.own);
		hd44780_unlock_and_stop(&lcd->updater);
	}
	hd44780_remove_files(&binding->files);
	hd44780_free_number(binding->number);
}

static int register_display(struct hd44780_binding *binding, struct device *dev)
{
	int ret;

	binding->number = hd44780_claim_number(dev);
	if (binding->number < 0)
		return dev_err_probe(dev, binding->number, "cannot have its lcd number\n");

	ret = hd44780_add_files(&binding->files, binding->lcd, dev, binding->number);
	if (ret) {
		hd44780_free_number(binding->number);
		return ret;
	}
	return devm_add_action_or_reset(dev, unregister_display, binding);
}

/* Create a display on @bus. It lasts for as long as the bus's device stays bound. */
int devm_hd44780_register(struct hd44780_bus *bus, const struct hd44780_defaults *defaults)
{
	struct device *dev = bus->dev;
	const char *message = hd44780_read_string(dev, "hit,boot-message");
	const char *trigger = hd44780_read_string(dev, "hit,backlight-trigger");
	struct hd44780_binding *binding;
	struct hd44780 *lcd;
	int ret;

	binding = devm_kzalloc(dev, sizeof(*binding), GFP_KERNEL);
	if (!binding)
		return -ENOMEM;

	lcd = hd44780_alloc(bus);
	if (!lcd)
		return -ENOMEM;

	binding->lcd = lcd;
	dev_set_drvdata(dev, binding);
	ret = devm_add_action_or_reset(dev, put_display, lcd);
	if (ret)
		return ret;

	ret = hd44780_read_properties(lcd, bus, defaults);
	if (ret)
		return ret;

	ret = devm_hd44780_light_init(&lcd->updater.light, bus);
	if (IS_ENABLED(CONFIG_LEDS_TRIGGERS) && trigger && !ret)
		ret = devm_hd44780_add_trigger(dev, &lcd->updater, trigger);
	if (ret)
		return ret;

	hd44780_show_boot_message(&lcd->display, message);
	/* With an empty message, what a boot loader left stays up until a user changes the view. */
	lcd->updater.draws_screen = !message || *message;
	lcd->updater.first_contrast = lcd->display.own.screen.contrast;

	ret = register_display(binding, dev);
	if (ret)
		return ret;

	hd44780_updater_start(&lcd->updater);

	if (IS_ENABLED(CONFIG_LEDS_CLASS) && lcd->updater.light.max_brightness)
		ret = devm_hd44780_add_leds(dev, lcd);
	if (ret)
		return ret;

	binding->shutdown_message = hd44780_read_string(dev, "hit,shutdown-message");
	binding->reboot.notifier_call = hd44780_reboot;
	return devm_register_reboot_notifier(dev, &binding->reboot);
}

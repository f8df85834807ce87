/* SPDX-License-Identifier: GPL-2.0-only */
/* One display, as the kernel-facing parts of the driver share it. */
#ifndef HD44780_H
#define HD44780_H

#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "bus.h"
#include "render.h"

/**
 * struct hd44780_updater - what brings the panel in line with the screen
 * @work: the updater itself
 * @alarm: queues @work when something falls due with no write
 * @bus: the way to the panel; gone once the display is stopped
 * @have: what each controller holds
 * @want: the screen, as last rendered
 * @plan: the way from one to the other
 * @light: the backlight's state, or negative if that of any line is unknown
 * @marquee_stepped: when the marquee began or last moved; 0 if none runs
 * @flash_end: until when the backlight is forced on
 * @resets: the screen's count, as last acted on
 * @flashes: likewise
 *
 * No lock: a work item never runs twice at once, and hd44780_updater_stop()
 * takes over only when it can run no more.
 */
struct hd44780_updater {
	struct work_struct work;
	struct hrtimer alarm;
	struct hd44780_bus *bus;
	struct hd44780_image have[HD44780_MAX_CHIPS];
	struct hd44780_image want[HD44780_MAX_CHIPS];
	struct hd44780_plan plan;
	int light;
	ktime_t marquee_stepped;
	ktime_t flash_end;
	unsigned int resets;
	unsigned int flashes;
};

/**
 * struct hd44780 - one display
 * @kref: held by the bound device and by each open file
 * @misc: /dev/lcd and its attributes
 * @name: of @misc
 * @number: the N of lcdN
 * @reboot: shows the last message
 * @shutdown_message: that message, or NULL for the usual one
 * @updater: owns the bus
 * @wait: woken when @drawn or @stopped changes
 * @pollers: woken when @changes or @stopped does
 * @lock: guards every member below it. It is never held across bus traffic,
 *	a copy from or to user space, or a wait for the updater, and no other
 *	lock of this driver's is taken inside it.
 * @screen: what should be shown
 * @announced: the screen as pollers last heard of it
 * @changes: counts those announcements
 * @marquee_step_ms: between two steps of a marquee
 * @oscillator_hz: the controller's slowest clock
 * @requested: counts requests to draw; while it is 0, the panel is left alone
 * @drawn: the last of them that the updater has tried
 * @error: how that went
 * @openers: open files
 * @exclusive: one of them was opened with O_EXCL
 * @greeting: the boot message is still up
 * @stopped: the device is gone or the machine is going down. From then on
 *	nothing queues the updater, and users get ENODEV.
 */
struct hd44780 {
	struct kref kref;
	struct miscdevice misc;
	char name[16];
	int number;
	struct notifier_block reboot;
	const char *shutdown_message;
	struct hd44780_updater updater;
	wait_queue_head_t wait;
	wait_queue_head_t pollers;

	struct mutex lock;	/* see above */
	struct hd44780_screen screen;
	struct hd44780_screen announced;
	unsigned long changes;
	u32 marquee_step_ms;
	u32 oscillator_hz;
	unsigned long requested;
	unsigned long drawn;
	int error;
	unsigned int openers;
	bool exclusive;
	bool greeting;
	bool stopped;
};

/* core.c */
int devm_hd44780_register(struct hd44780_bus *bus);
void hd44780_put(struct hd44780 *lcd);
int hd44780_lock(struct hd44780 *lcd);
void hd44780_end_greeting(struct hd44780 *lcd);

/* properties.c */
int hd44780_read_properties(struct hd44780 *lcd, struct hd44780_bus *bus);
const char *hd44780_read_string(struct device *dev, const char *name);

/* updater.c */
void hd44780_updater_init(struct hd44780 *lcd, struct hd44780_bus *bus);
void hd44780_updater_stop(struct hd44780 *lcd);
unsigned long hd44780_request_draw(struct hd44780 *lcd);
int hd44780_wait_drawn(struct hd44780 *lcd, unsigned long request);

extern const char * const hd44780_charset_names[HD44780_CHARSETS];
extern const struct file_operations hd44780_fops;
extern const struct attribute_group *hd44780_groups[];
extern struct i2c_driver hd44780_backpack_driver;
extern struct platform_driver hd44780_gpio_driver;

#endif

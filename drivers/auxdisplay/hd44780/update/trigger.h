/* SPDX-License-Identifier: GPL-2.0-only */
/* An LED trigger that switches other drivers' LEDs with the backlight. */
#ifndef HD44780_TRIGGER_H
#define HD44780_TRIGGER_H

#include <linux/device.h>

#include "../display/display.h"

struct hd44780_trigger;

#ifdef CONFIG_LEDS_TRIGGERS
struct hd44780_trigger *devm_hd44780_trigger(struct device *dev, struct hd44780_display *display,
					     const char *name);
void hd44780_trigger_switch(struct hd44780_trigger *trigger, bool on);
#else
static inline struct hd44780_trigger *
devm_hd44780_trigger(struct device *dev, struct hd44780_display *display, const char *name)
{
	return NULL;
}

static inline void hd44780_trigger_switch(struct hd44780_trigger *trigger, bool on) { }
#endif

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Switches a backlight that another driver controls. */
#ifndef HD44780_LIGHT_H
#define HD44780_LIGHT_H

#include <linux/device.h>

#include "backoff.h"

/**
 * struct hd44780_light - the backlight
 * @dev: the display's device
 * @backlight: the backlight device that the display's node names, or NULL
 * @leds: the LEDs that follow the backlight's switch, or NULL
 * @on: the state that @backlight and @leds were last switched to
 * @error: 0, or the error from that switching
 * @backoff: when to switch them again
 */
struct hd44780_light {
	/* These do not change after probing. */
	struct device *dev;
	struct backlight_device *backlight;
	struct hd44780_leds *leds;

	/* Only the updater's work item uses these, so they need no lock. */
	bool on;
	int error;
	struct hd44780_backoff backoff;
};

/* light.c */
int devm_hd44780_light_init(struct hd44780_light *light, struct device *dev, const char *trigger);
void hd44780_light_reset(struct hd44780_light *light);
void hd44780_light_refresh(struct hd44780_light *light);
int hd44780_light_switch(struct hd44780_light *light, bool on);

/* leds.c */
#ifdef CONFIG_LEDS_TRIGGERS
struct hd44780_leds *devm_hd44780_leds(struct device *dev, const char *trigger);
int hd44780_leds_switch(struct hd44780_leds *leds, bool on);
#else
static inline struct hd44780_leds *devm_hd44780_leds(struct device *dev, const char *trigger)
{
	return NULL;
}

static inline int hd44780_leds_switch(struct hd44780_leds *leds, bool on) { return 0; }
#endif

#endif

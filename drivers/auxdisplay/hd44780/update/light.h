/* SPDX-License-Identifier: GPL-2.0-only */
/* The backlight: when it is on, and those kinds of it that are another driver's. */
#ifndef HD44780_LIGHT_H
#define HD44780_LIGHT_H

#include <linux/device.h>

#include "../display/display.h"
#include "backoff.h"

/**
 * struct hd44780_light - the backlight
 * @dev: the display's device
 * @backlight: the device that the node names, or NULL
 * @leds: those that follow, or NULL
 * @on: how those two were last switched
 * @error: why that did not work, or 0
 * @backoff: when to set them again
 * @display: whose light it is
 * @timeout_ms: how long it stays on after a change; 0 for ever
 * @switched_at: when a user last switched it
 * @flash_end: until when the light is forced on
 *
 * Only the updater uses the members up to @backoff. The display's lock guards the rest.
 */
struct hd44780_light {
	struct device *dev;
	struct backlight_device *backlight;
	struct hd44780_leds *leds;
	bool on;
	int error;
	struct hd44780_backoff backoff;

	struct hd44780_display *display;
	u32 timeout_ms;
	ktime_t switched_at;
	ktime_t flash_end;
};

/* light.c */
int devm_hd44780_light_init(struct hd44780_light *light, struct device *dev, const char *trigger);
void hd44780_light_take_actions(struct hd44780_light *light, u8 actions);
bool hd44780_light_is_on(struct hd44780_light *light, ktime_t now);
bool hd44780_light_for_frame(struct hd44780_light *light, ktime_t now);
ktime_t hd44780_light_due(struct hd44780_light *light, ktime_t now);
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

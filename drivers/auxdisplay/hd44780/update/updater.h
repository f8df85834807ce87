/* SPDX-License-Identifier: GPL-2.0-only */
/* The updater makes the panel show the screen. Nothing else uses the bus. */
#ifndef HD44780_UPDATER_H
#define HD44780_UPDATER_H

#include <linux/hrtimer.h>
#include <linux/workqueue.h>

#include "../display/display.h"
#include "light.h"
#include "panel.h"

/**
 * struct hd44780_updater - the work item that draws one display, and its state
 * @display: the display that is drawn
 * @light: the backlight
 * @trigger: the LED trigger that follows the backlight, or NULL
 * @panel: the panel. Its bus must not be used once the display is stopped.
 * @work: the work item
 * @alarm: queues @work for the next deadline
 * @wait: woken when @drawn changes, or when the display is stopped
 * @bus_idle_until: until this time, the bus is used only for what users request
 * @refresh_began: when the latest refresh began
 * @refresh_took: how long the last complete refresh took, or at first an estimate
 * @backoff: when to retry a panel that could not be reached
 * @marquee_step_ms: the time between two steps of the marquee
 * @refresh_ms: the longest time that the panel may stay wrong, or 0 for no repair
 * @oscillator_hz: the slowest clock that the controller may have
 * @colour: the colour that the backlight has while it is on
 * @draws_screen: the updater draws the screen on the panel. Until this is set, the panel keeps
 *	what a boot loader left on it, and only the backlight is switched.
 * @first_contrast: the contrast that the screen had before any user could change it
 * @requested: the number of the latest request to draw. It wraps, so no number is special.
 * @awaited: a user is waiting for a request that has not been tried yet
 * @drawn: the number of the latest request that has been tried
 * @panel_error: 0, or the error from drawing on the panel for request @drawn
 * @light_error: 0, or the error from setting the backlight for request @drawn
 * @powered: the panel may have got its power just now, so it must be initialised
 */
struct hd44780_updater {
	/* These need no lock, or say in their own headers what guards them. */
	struct hd44780_display *display;
	struct hd44780_light light;
	struct hd44780_trigger *trigger;
	struct hd44780_panel panel;
	struct work_struct work;
	struct hrtimer alarm;
	wait_queue_head_t wait;

	/*
	 * Only the work item uses these, so they need no lock. It never runs twice at once, and
	 * hd44780_unlock_and_stop() takes its place only after it has been cancelled.
	 */
	ktime_t bus_idle_until;
	ktime_t refresh_began;
	ktime_t refresh_took;
	struct hd44780_backoff backoff;

	/* The display's lock guards these. Waiters also read @drawn without it. */
	u32 marquee_step_ms;
	u32 refresh_ms;
	u32 oscillator_hz;
	u32 colour;
	bool draws_screen;
	u32 first_contrast;
	unsigned long requested;
	bool awaited;
	unsigned long drawn;
	int panel_error;
	int light_error;
	bool powered;
};

/**
 * struct hd44780_request - a drawing that a user waits for. It starts out as all zeroes.
 * @number: the number that the updater gave the request
 * @for_light: the user has switched the backlight, and so is told of its error too
 */
struct hd44780_request {
	unsigned long number;
	bool for_light;
};

void hd44780_updater_init(struct hd44780_updater *updater, struct hd44780_display *display,
			  struct hd44780_bus *bus);
void hd44780_updater_start(struct hd44780_updater *updater);
void hd44780_request_draw(struct hd44780_updater *updater, struct hd44780_canvas *canvas,
			  struct hd44780_request *request);
int hd44780_wait_drawn(struct hd44780_updater *updater, const struct hd44780_request *request);

/* trigger.c, which is built only with CONFIG_LEDS_TRIGGERS */
int devm_hd44780_add_trigger(struct device *dev, struct hd44780_updater *updater, const char *name);
void hd44780_trigger_switch(struct hd44780_trigger *trigger, bool on);

/* These two are called with the display's lock, and return without it. */
void hd44780_unlock_and_stop(struct hd44780_updater *updater);
int hd44780_unlock_and_draw(struct hd44780_updater *updater);

#endif

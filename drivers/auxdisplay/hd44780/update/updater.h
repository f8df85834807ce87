/* SPDX-License-Identifier: GPL-2.0-only */
/* The updater: brings the panel in line with the screen, and alone uses the bus. */
#ifndef HD44780_UPDATER_H
#define HD44780_UPDATER_H

#include <linux/hrtimer.h>
#include <linux/workqueue.h>

#include "light.h"
#include "panel.h"

/**
 * struct hd44780_updater - one display's
 * @display: what it draws
 * @light: the backlight
 * @work: the updater itself
 * @alarm: queues @work when something falls due with no write
 * @wait: woken when @drawn changes, or the display is stopped
 * @panel: its bus is gone once the display is stopped
 * @marquee_stepped: when the marquee began or last moved; 0 if none runs
 * @rest_until: before this, the driver does nothing on the bus of its own accord
 * @refresh_began: when the latest refresh did
 * @refresh_took: how long the last whole one was under way; at first, an estimate
 * @backoff: when to try a panel again that could not be reached
 * @marquee_step_ms: between two steps of a marquee
 * @refresh_ms: the longest that the panel may stay wrong; 0 for no repair
 * @oscillator_hz: the controller's slowest clock
 * @requested: counts requests to draw; while it is 0, the controller is left alone
 * @awaited: someone waits for one that has not been tried
 * @drawn: the last of them that has been tried; between retries it stands still
 * @panel_error: how that went
 * @light_error: and how the light was then
 * @actions: those of the requests that have not been tried
 * @powered: the panel may have got its power just now
 *
 * The display's lock guards the members from @marquee_step_ms on. Those from @panel up
 * to there need none: a work item never runs twice at once, and hd44780_unlock_and_stop()
 * takes over only when it can run no more. What others read of @panel is in panel.h.
 */
struct hd44780_updater {
	struct hd44780_display *display;
	struct hd44780_light light;
	struct work_struct work;
	struct hrtimer alarm;
	wait_queue_head_t wait;

	struct hd44780_panel panel;
	ktime_t marquee_stepped;
	ktime_t rest_until;
	ktime_t refresh_began;
	ktime_t refresh_took;
	struct hd44780_backoff backoff;

	u32 marquee_step_ms;
	u32 refresh_ms;
	u32 oscillator_hz;
	unsigned long requested;
	bool awaited;
	unsigned long drawn;
	int panel_error;
	int light_error;
	u8 actions;
	bool powered;
};

/**
 * struct hd44780_request - what a user waits for; all zeroes to begin with
 * @number: the updater's count of requests
 * @for_light: the user switched the light, and so hears of its error too
 */
struct hd44780_request {
	unsigned long number;
	bool for_light;
};

void hd44780_updater_init(struct hd44780_updater *updater, struct hd44780_display *display,
			  struct hd44780_bus *bus);
void hd44780_updater_start(struct hd44780_updater *updater, bool draws);
void hd44780_unlock_and_stop(struct hd44780_updater *updater);
void hd44780_request_draw(struct hd44780_updater *updater, struct hd44780_request *request);
int hd44780_wait_drawn(struct hd44780_updater *updater, const struct hd44780_request *request);
int hd44780_unlock_and_draw(struct hd44780_updater *updater);

#endif

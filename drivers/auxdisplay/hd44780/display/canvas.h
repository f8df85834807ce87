/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A canvas is a screen, with all that decides how the screen is shown as time passes. A display
 * has a canvas of its own, and each pop-up is another. The display's lock guards them all.
 */
#ifndef HD44780_CANVAS_H
#define HD44780_CANVAS_H

#include <linux/list.h>

#include "frame.h"

/**
 * struct hd44780_canvas - a screen, its frames, its marquee and the times of its backlight
 * @node: the canvas's entry in its display's list
 * @ready: the canvas may be shown. A pop-up is not ready while it waits for its first text.
 * @screen: the screen as all edits so far have left it
 * @announced: a copy of @screen from when pollers were last told of it
 * @frame: tells how much of @screen belongs to a whole frame
 * @marquee: how far each row that is too long has scrolled
 * @marquee_stepped: when @marquee began or last moved, or 0 if it is not running
 * @light_timeout_ms: how long the backlight stays on after the text changes, or 0 for ever
 * @light_switched_at: when a user last switched the backlight, which restarts the timeout too
 * @flash_end: the backlight is on until this time, whatever its switch says
 * @actions: the HD44780_ACTION_* bits that the updater takes when it next draws this canvas
 */
struct hd44780_canvas {
	struct list_head node;
	bool ready;
	struct hd44780_screen screen;
	struct hd44780_screen announced;
	struct hd44780_frame frame;
	struct hd44780_marquee marquee;
	ktime_t marquee_stepped;
	u32 light_timeout_ms;
	ktime_t light_switched_at;
	ktime_t flash_end;
	u8 actions;
};

void hd44780_canvas_take_actions(struct hd44780_canvas *canvas);
bool hd44780_canvas_is_lit(const struct hd44780_canvas *canvas, ktime_t now);
ktime_t hd44780_canvas_light_due(const struct hd44780_canvas *canvas, ktime_t now);

#endif

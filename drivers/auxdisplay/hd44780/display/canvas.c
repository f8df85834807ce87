// SPDX-License-Identifier: GPL-2.0-only
/* Decides when a canvas wants the backlight on. All functions here need the display's lock. */

#include "canvas.h"

#define FLASH_MS	4000

/* Return when the timeout turns the backlight off, or KTIME_MAX if there is no timeout. */
static ktime_t timeout_due(const struct hd44780_canvas *canvas)
{
	ktime_t woken = max(canvas->light_switched_at, canvas->frame.changed_at);

	return canvas->light_timeout_ms ? ktime_add_ms(woken, canvas->light_timeout_ms) : KTIME_MAX;
}

/* Take the actions of the latest edits from the screen, and start the times that they imply. */
void hd44780_canvas_take_actions(struct hd44780_canvas *canvas)
{
	u8 actions = canvas->screen.actions;

	if (actions & HD44780_ACTION_SWITCH_LIGHT)
		canvas->light_switched_at = ktime_get();
	if (actions & HD44780_ACTION_FLASH_LIGHT)
		canvas->flash_end = ktime_add_ms(ktime_get(), FLASH_MS);
	canvas->actions |= actions;
	canvas->screen.actions = 0;
}

/* Return whether the backlight is switched on and has not timed out. A flash does not count. */
bool hd44780_canvas_is_lit(const struct hd44780_canvas *canvas, ktime_t now)
{
	return canvas->screen.backlight && ktime_before(now, timeout_due(canvas));
}

/* Return when the backlight's timeout or flash next ends, or KTIME_MAX if neither is running. */
ktime_t hd44780_canvas_light_due(const struct hd44780_canvas *canvas, ktime_t now)
{
	ktime_t due = KTIME_MAX;

	if (ktime_before(now, timeout_due(canvas)))
		due = timeout_due(canvas);
	if (ktime_before(now, canvas->flash_end))
		due = min(due, canvas->flash_end);
	return due;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* The panel as the updater knows it: drawing on it, and keeping it right. */
#ifndef HD44780_PANEL_H
#define HD44780_PANEL_H

#include "../bus/bus.h"

/**
 * struct hd44780_panel - the updater's alone, as is its bus
 * @bus: the way to it
 * @have: what each controller holds
 * @want: the screen, as last rendered. It changes only under the display's
 *	lock, so others may read it under that.
 * @plan: the way from one to the other
 * @light: the backlight is on
 * @lines_known: @light and the other lines are as we left them
 * @lost: the latest work failed; the next is a retry itself, and gets no second try
 * @was_disturbed: the latest work met a failure
 * @refresh_step: how far the refresh has got; 0 between two
 * @bus_errors: counts the drawings and steps whose first try failed
 * @refreshes: counts those that were finished
 * @repairs: counts the bytes of RAM that were read back wrong
 */
struct hd44780_panel {
	struct hd44780_bus *bus;
	struct hd44780_image have[HD44780_MAX_CHIPS];
	struct hd44780_image want[HD44780_MAX_CHIPS];
	struct hd44780_plan plan;
	bool light;
	bool lines_known;
	bool lost;
	bool was_disturbed;
	unsigned int refresh_step;
	unsigned long bus_errors;
	unsigned long refreshes;
	unsigned long repairs;
};

void hd44780_panel_init(struct hd44780_panel *panel, struct hd44780_bus *bus);
void hd44780_panel_reset(struct hd44780_panel *panel);
int hd44780_panel_draw(struct hd44780_panel *panel, bool light);
int hd44780_panel_refresh(struct hd44780_panel *panel);

#endif

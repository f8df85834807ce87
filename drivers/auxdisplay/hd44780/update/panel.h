/* SPDX-License-Identifier: GPL-2.0-only */
/* What the updater knows of the panel, and the calls that draw on it and repair it. */
#ifndef HD44780_PANEL_H
#define HD44780_PANEL_H

#include "../bus/bus.h"

/**
 * struct hd44780_panel - the state of the panel
 * @want: for each controller, the image that was last rendered from the screen
 * @bus: the bus that reaches the panel
 * @have: for each controller, the image that it is believed to hold
 * @plan: a buffer for the instructions that turn @have into @want
 * @light: the colour that the bus's backlight pins were last set to, or 0 for off
 * @lines_known: the backlight pin and the bus's other lines are as the driver left them
 * @lost: the latest drawing or refresh step failed for good. The next one is a retry
 *	already, and is not sent a second time if it fails.
 * @was_disturbed: a transfer of the latest drawing or refresh step failed, mended or not
 * @refresh_step: the next step of the refresh, or 0 between two refreshes
 * @bus_errors: counts the drawings and refresh steps whose first try failed
 * @refreshes: counts the refreshes that were finished
 * @repairs: counts the bytes of RAM that were read back wrong
 */
struct hd44780_panel {
	/* Only the updater writes this, under the display's lock. Others read it under the lock. */
	struct hd44780_image want[HD44780_MAX_CHIPS];

	/* Only the updater's work item uses these, so they need no lock. */
	struct hd44780_bus *bus;
	struct hd44780_image have[HD44780_MAX_CHIPS];
	struct hd44780_plan plan;
	u32 light;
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
int hd44780_panel_draw(struct hd44780_panel *panel, u32 light);
int hd44780_panel_refresh(struct hd44780_panel *panel);

#endif

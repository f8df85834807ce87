// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing and repair are the same plan. Repair only doubts or forgets a part of
 * what the panel is thought to have, or reads it back, and then draws.
 */

#include "panel.h"

/* A refresh goes in steps this small, so that a writer waits for one at most. */
#define SLICE		HD44780_GLYPH_ROWS
#define STEPS_PER_CHIP	(1 + HD44780_RAM_SIZE / SLICE)

static void forget_panel_state(struct hd44780_panel *panel)
{
	int chip;

	for (chip = 0; chip < HD44780_MAX_CHIPS; chip++)
		hd44780_image_forget(&panel->have[chip]);
	panel->lines_known = false;
	panel->refresh_step = 0;
}

/* Have the next drawing start from nothing. */
void hd44780_panel_reset(struct hd44780_panel *panel)
{
	panel->bus->polling = panel->bus->read_back;
	forget_panel_state(panel);
}

static int draw_chip(struct hd44780_panel *panel, int chip)
{
	hd44780_plan(&panel->plan, &panel->bus->model, &panel->have[chip], &panel->want[chip]);
	return hd44780_bus_run(panel->bus, chip, &panel->plan);
}

static int draw_all_chips(struct hd44780_panel *panel)
{
	struct hd44780_bus *bus = panel->bus;
	int first = 0, i, ret;

	if (!panel->lines_known) {
		ret = bus->ops->idle(bus, panel->light);
		if (ret)
			return ret;
		panel->lines_known = true;
	}

	/* The half that has the cursor goes last, so that there are never two. */
	if (panel->want[0].counter != HD44780_UNKNOWN)
		first = 1;

	for (i = 0; i < bus->chips; i++) {
		ret = draw_chip(panel, (first + i) % bus->chips);
		if (ret)
			return ret;
	}
	return 0;
}

/* Nothing is known of a panel after a failure, not even that it is ready. */
static void recover_from_failure(struct hd44780_panel *panel)
{
	hd44780_bus_unsettled(panel->bus);
	forget_panel_state(panel);
}

/*
 * @ret is the result of some bus work. If the bus asks for a new start, draw once
 * more from nothing. Returns what a writer should hear.
 */
static int retry_or_report(struct hd44780_panel *panel, int ret)
{
	if (ret == -EAGAIN) {
		recover_from_failure(panel);
		ret = draw_all_chips(panel);
	}
	if (!ret)
		return 0;

	recover_from_failure(panel);
	/* To a writer, EAGAIN would mean that the text was not taken. */
	return ret == -EAGAIN ? -EIO : ret;
}

/* Bring the panel in line with @panel->want. */
int hd44780_panel_draw(struct hd44780_panel *panel, bool light)
{
	int ret;

	if (panel->light != light)
		panel->lines_known = false;
	panel->light = light;

	ret = draw_all_chips(panel);
	return retry_or_report(panel, ret);
}

/* See whether a busy flag that was given up on works now. */
static int retry_polling(struct hd44780_panel *panel, int chip)
{
	int ret;

	/* If R/W is not wired, the attempt to read sets the address. */
	panel->have[chip].counter = HD44780_UNKNOWN;
	hd44780_plan_hide_cursor(&panel->plan, &panel->have[chip]);
	ret = hd44780_bus_run(panel->bus, chip, &panel->plan);
	if (ret)
		return ret;

	ret = hd44780_bus_try_polling(panel->bus, chip);
	if (ret)
		return ret;

	return draw_chip(panel, chip);
}

/* No register can be read back, so all are sent again. */
static int refresh_registers(struct hd44780_panel *panel, int chip)
{
	struct hd44780_bus *bus = panel->bus;
	int ret;

	panel->have[chip].in_doubt = true;
	ret = bus->ops->idle(bus, panel->light);
	if (ret)
		return ret;

	ret = draw_chip(panel, chip);
	if (ret)
		return ret;

	if (bus->read_back && !bus->polling)
		return retry_polling(panel, chip);
	return 0;
}

static int read_slice(struct hd44780_panel *panel, int chip, int from)
{
	struct hd44780_image *have = &panel->have[chip];
	int i, ret;

	hd44780_plan_read(&panel->plan, have, from);
	ret = hd44780_bus_run(panel->bus, chip, &panel->plan);
	if (ret)
		return ret;

	for (i = from; i < from + SLICE; i++) {
		int byte = hd44780_bus_read_ram(panel->bus, chip);

		if (byte < 0)
			return byte;
		if (i >= HD44780_CGRAM_START)
			byte &= HD44780_GLYPH_DOTS;
		if (have->ram[i] != byte)
			panel->repairs++;
		have->ram[i] = byte;
	}
	return 0;
}

/* Read a slice back, or else forget it. Either way, drawing then mends it. */
static int refresh_ram(struct hd44780_panel *panel, int chip, int from)
{
	bool in_use = panel->want[chip].ram[from] != HD44780_UNKNOWN;
	int ret;

	if (in_use && panel->bus->polling) {
		ret = read_slice(panel, chip, from);
		if (ret)
			return ret;
	} else {
		memset16(&panel->have[chip].ram[from], HD44780_UNKNOWN, SLICE);
	}

	return draw_chip(panel, chip);
}

/* Take the next step of a refresh. The panel must have been drawn since the last rendering. */
int hd44780_panel_refresh(struct hd44780_panel *panel)
{
	int chip = panel->refresh_step / STEPS_PER_CHIP;
	int step = panel->refresh_step % STEPS_PER_CHIP;
	int ret;

	if (step == 0)
		ret = refresh_registers(panel, chip);
	else
		ret = refresh_ram(panel, chip, (step - 1) * SLICE);
	if (ret)
		return retry_or_report(panel, ret);

	panel->refresh_step++;
	if (panel->refresh_step == panel->bus->chips * STEPS_PER_CHIP) {
		panel->refresh_step = 0;
		panel->refreshes++;
	}
	return 0;
}

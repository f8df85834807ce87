// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws on the panel, and repairs it. A drawing sends the difference between the image that
 * a controller has and the one that it should have. A repair is a drawing too: it first marks
 * a part of what the controller has as unknown, or reads that part back.
 */

#include "panel.h"

/* A step of a refresh covers only this many bytes of RAM, since writers wait for it. */
#define SLICE		HD44780_GLYPH_ROWS
#define STEPS_PER_CHIP	(1 + HD44780_RAM_SIZE / SLICE)

/* Noise comes in bursts, so the mending after a failed transfer may itself fail a few times. */
#define MENDING_TRIES	4

static void forget_panel_state(struct hd44780_panel *panel)
{
	int chip;

	for (chip = 0; chip < HD44780_MAX_CHIPS; chip++)
		hd44780_image_forget(&panel->have[chip]);
	panel->lines_known = false;
	panel->refresh_step = 0;
}

/* Until the screen is rendered, nothing is wanted, and a drawing only sets the backlight. */
void hd44780_panel_init(struct hd44780_panel *panel, struct hd44780_bus *bus)
{
	int chip;

	panel->bus = bus;
	for (chip = 0; chip < HD44780_MAX_CHIPS; chip++)
		hd44780_image_forget(&panel->want[chip]);
}

/* Have the next drawing initialise the controllers, and send everything again. */
void hd44780_panel_reset(struct hd44780_panel *panel)
{
	panel->bus->polling = panel->bus->read_back;
	forget_panel_state(panel);
}

/* Draw on one controller. If that fails, its image in @panel->have stays as it was. */
static int draw_chip(struct hd44780_panel *panel, int chip)
{
	struct hd44780_image image = panel->have[chip];
	int ret;

	hd44780_plan(&panel->plan, &panel->bus->model, &image, &panel->want[chip]);
	ret = hd44780_bus_run(panel->bus, chip, &panel->plan);
	if (!ret)
		panel->have[chip] = image;
	return ret;
}

static int draw_all_chips(struct hd44780_panel *panel)
{
	/* The controller that gets the cursor goes last, so that two cursors never show. */
	int first = panel->want[0].counter != HD44780_UNKNOWN ? 1 : 0;
	int i, ret = 0;

	for (i = 0; i < panel->bus->chips && !ret; i++)
		ret = draw_chip(panel, (first + i) % panel->bus->chips);
	return ret;
}

/* Bring the bus's lines to their idle levels and set the backlight pin, unless that is done. */
static int rest_lines(struct hd44780_panel *panel, u32 light)
{
	int ret;

	if (panel->lines_known && panel->light == light)
		return 0;

	panel->light = light;
	ret = panel->bus->ops->idle(panel->bus, light);
	panel->lines_known = !ret;
	return ret;
}

/*
 * Draw again after a failed transfer. Any part of the transfer may have arrived, or the panel may
 * have lost its power. Mend both in such a way that a healthy panel shows only the new frame.
 */
static int send_again(struct hd44780_panel *panel)
{
	struct hd44780_bus *bus = panel->bus;
	int chip, ret;

	hd44780_bus_interrupted(bus);
	hd44780_bus_wait(bus);
	panel->lines_known = false;
	panel->refresh_step = 0;
	ret = rest_lines(panel, panel->light);

	for (chip = 0; chip < bus->chips && !ret; chip++) {
		hd44780_plan_after_failure(&panel->plan, &bus->model, &panel->have[chip],
					   bus->last_nibble);
		ret = hd44780_bus_run(bus, chip, &panel->plan);
	}
	if (!ret)
		ret = draw_all_chips(panel);
	if (ret)
		return ret;

	/*
	 * Rewrite the RAM that is in view, and leave the rest for the refresh. RAM is forgotten
	 * only now, since moving a letter to another slot needs the old text.
	 */
	for (chip = 0; chip < bus->chips; chip++)
		memset16(panel->have[chip].ram, HD44780_SUSPECT, HD44780_RAM_SIZE);
	return draw_all_chips(panel);
}

/* Only the first try waits for a panel to power up, so that one which is gone fails promptly. */
static int mend_unseen(struct hd44780_panel *panel)
{
	int tries = 0, ret;

	hd44780_bus_powered(panel->bus);
	do {
		ret = send_again(panel);
	} while (ret && ++tries < MENDING_TRIES);
	return ret;
}

/*
 * Finish a drawing or a refresh step whose first try returned @ret, and return the result for
 * the writer. If that is an error, the next drawing initialises the controllers.
 */
static int retry_or_report(struct hd44780_panel *panel, int ret)
{
	panel->was_disturbed = ret != 0;
	if (ret && ret != -HD44780_EFLAGSTUCK)
		panel->bus_errors++;
	if (ret == -HD44780_EFLAGSTUCK || (ret && !panel->lost))
		ret = mend_unseen(panel);

	panel->lost = ret != 0;
	if (panel->lost) {
		hd44780_bus_powered(panel->bus);
		forget_panel_state(panel);
	}
	/* An adapter's EAGAIN would tell the writer that the text was not taken, and it was. */
	return ret == -EAGAIN || ret == -HD44780_EFLAGSTUCK ? -EIO : ret;
}

/* Make the panel show @panel->want, and give the bus's backlight the colour @light. */
int hd44780_panel_draw(struct hd44780_panel *panel, u32 light)
{
	int ret;

	ret = rest_lines(panel, light);
	if (!ret)
		ret = draw_all_chips(panel);
	return retry_or_report(panel, ret);
}

/* The busy flag has timed out earlier. Read it once, to see whether it can be trusted again. */
static int retry_polling(struct hd44780_panel *panel, int chip)
{
	int ret;

	/* If R/W is not wired, the attempt moves the address, as a read of RAM does. */
	hd44780_plan_read(&panel->plan, &panel->have[chip], 0);
	ret = hd44780_bus_run(panel->bus, chip, &panel->plan);
	if (ret)
		return ret;

	ret = hd44780_bus_try_polling(panel->bus, chip);
	if (ret)
		return ret;

	return draw_chip(panel, chip);
}

/* The controller's registers cannot be read back, so a refresh sends them all again. */
static int refresh_registers(struct hd44780_panel *panel, int chip)
{
	struct hd44780_bus *bus = panel->bus;
	int ret;

	panel->have[chip].needs_resync = true;
	panel->lines_known = false;
	ret = rest_lines(panel, panel->light);
	if (ret)
		return ret;

	ret = draw_chip(panel, chip);
	if (ret)
		return ret;

	if (bus->read_back && !bus->polling)
		return retry_polling(panel, chip);
	return 0;
}

/* Read one slice of a controller's RAM into @panel->have, and count the bytes that differ. */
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
		if (have->ram[i] != byte && have->ram[i] != HD44780_SUSPECT)
			panel->repairs++;
		have->ram[i] = byte;
	}
	return 0;
}

/* Read a slice of RAM back if the bus can, or else mark it unknown. Then draw what differs. */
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

	if (!ret && ++panel->refresh_step == panel->bus->chips * STEPS_PER_CHIP) {
		panel->refresh_step = 0;
		panel->refreshes++;
	}
	return retry_or_report(panel, ret);
}

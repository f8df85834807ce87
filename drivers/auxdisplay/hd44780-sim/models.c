// SPDX-License-Identifier: GPL-2.0-only
/* The modules that the simulator can play. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "chip.h"

/*
 * The SD1602HU0B's sheet says that clear fills with 0x00. Keeping the address
 * is a quirk of other clones, lent to the same model to try a driver on both.
 */
static const struct sim_model sim_models[] = {
	/*		size	cycle pulse RS	     data     read kHz	execution */
	{ "FDCC1602B",	16, 2,	1000, 450,  60,  20, 195, 10, 360, 270,	39, 43, 1530, ' ' },
	{ "LCD-1602B",	16, 2,	500,  300,  100, 10, 60,  10, 190, 250,	40, 46, 1640, ' ' },
	{ "SD1602HU0B",	16, 2,	1200, 140,  0,   10, 40,  10, 100, 270,	39, 43, 1530, 0, true },
	{ "FDCC0802B",	8,  2,	500,  230,  40,  10, 80,  10, 120, 270,	38, 38, 1520, ' ' },
	{ "RXK1602B",	16, 2,	500,  230,  40,  10, 80,  10, 120, 270,	38, 38, 1520, ' ' },
	/* Second-hand: 6.2 ms for clear, and the strictest of the others for the rest. */
	{ "WS0010",	16, 2,	1200, 450,  100, 20, 195, 10, 360, 270,	39, 43, 6200, ' ',
	  .wakes_itself = true, .stays_narrow = true, .has_graphics = true, .sync_zeroes = 5,
	  .has_font_tables = true, .line = 64 },
	/* Second-hand too. These have no bus figures, since they speak I2C. */
	{ "AIP31068",	16, 2,	.khz = 270, 39, 43, 1530, ' ',
	  .native_i2c = true, .power_up_ms = 50, .wake_us = 5000 },
	{ "ST7032",	16, 2,	.khz = 380, 27, 27, 1080, ' ',
	  .native_i2c = true, .wakes_itself = true, .has_extension = true },
};

const struct sim_model *sim_find_model(const char *name)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(sim_models); i++)
		if (!strcasecmp(sim_models[i].name, name))
			return &sim_models[i];
	return NULL;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file lists the supported makes of controller, and works out how long each kind of
 * instruction takes at a given oscillator frequency.
 */

#include "controller.h"

/* Hitachi's initialisation waits 100 us after the second function set. */
#define SYNC_NS		100000
/* The ST7032's LCD supply takes 200 ms to settle once it is switched on. */
#define SUPPLY_NS	200000000

#define HITACHI_TIMES							\
	.rated_hz = 270000, .command_us = 39, .data_us = 43, .home_us = 1530

const struct hd44780_controller hd44780_controllers[HD44780_CONTROLLERS] = {
	[HD44780_HITACHI] = {
		.compatible = "hit,hd44780",
		HITACHI_TIMES, .slowest_hz = HD44780_DEFAULT_HZ, .wake_us = 4100,
	},
	/* The WS0010's font table 1 is a Western ROM for which the driver has no map. */
	[HD44780_WS0010] = {
		.compatible = "winstar,ws0010",
		HITACHI_TIMES, .slowest_hz = HD44780_DEFAULT_HZ, .wake_us = 4100,
		.least_home_us = 6200,
		.sync_zeroes = 5,
		.text_mode = 0x17,
		.traits.long_lines = true,
		.traits.lacks = BIT(HD44780_CHARSET_A02),
		.traits.font_tables = {
			[HD44780_CHARSET_CYRILLIC] = 2,
			[HD44780_CHARSET_ST7066_0B] = 3,
		},
	},
	/*
	 * The range of the AiP31068's oscillator is not known. A slowest clock of 230 kHz
	 * gives the 50 us that RIOT's driver waits.
	 */
	[HD44780_AIP31068] = {
		.compatible = "icore,aip31068",
		HITACHI_TIMES, .slowest_hz = 230000, .wake_us = 5000,
		.late_ms = 10,
	},
	/* The ST7032 is allowed to fall as far below its rated clock as an HD44780 may. */
	[HD44780_ST7032] = {
		.compatible = "sitronix,st7032",
		.rated_hz = 380000, .command_us = 27, .data_us = 27, .home_us = 1080,
		.slowest_hz = 270000, .wake_us = 4100,
		.traits = { .kana_only = true, .no_tall_font = true, .has_contrast = true },
	},
};

static u32 scale_to_ns(const struct hd44780_controller *controller, u32 rated_us, u32 oscillator_hz)
{
	return DIV_ROUND_UP(rated_us * controller->rated_hz, oscillator_hz / 1000);
}

/* Fill @ns with the time that each kind of instruction takes at @oscillator_hz. */
void hd44780_execution_times(const struct hd44780_model *model, u32 oscillator_hz,
			     u32 ns[HD44780_OP_KINDS])
{
	const struct hd44780_controller *controller = hd44780_controller_of(model);

	ns[HD44780_OP_COMMAND] = scale_to_ns(controller, controller->command_us, oscillator_hz);
	ns[HD44780_OP_DATA] = scale_to_ns(controller, controller->data_us, oscillator_hz);
	ns[HD44780_OP_HOME] = scale_to_ns(controller, controller->home_us, oscillator_hz);
	ns[HD44780_OP_HOME] = max_t(u32, ns[HD44780_OP_HOME], controller->least_home_us * 1000);
	ns[HD44780_OP_SUPPLY] = SUPPLY_NS;

	/*
	 * A sync strobe may complete a half-sent byte, so its wait must cover that byte too.
	 * The first strobe may complete a return home, and a later one a write to RAM.
	 */
	ns[HD44780_OP_SYNC] = max_t(u32, SYNC_NS, ns[HD44780_OP_DATA]);
	ns[HD44780_OP_WAKE] = max_t(u32, controller->wake_us * 1000, ns[HD44780_OP_HOME]);
}

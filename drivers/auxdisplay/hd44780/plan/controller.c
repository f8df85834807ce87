// SPDX-License-Identifier: GPL-2.0-only
/* The makes of controller, and their execution times at a given clock. */

#include "controller.h"

#define SYNC_NS		100000
#define SUPPLY_NS	200000000

#define HITACHI_TIMES							\
	.rated_hz = 270000, .command_us = 39, .data_us = 43, .home_us = 1530

const struct hd44780_controller hd44780_controllers[HD44780_CONTROLLERS] = {
	[HD44780_HITACHI] = {
		.compatible = "hit,hd44780",
		HITACHI_TIMES, .slowest_hz = HD44780_DEFAULT_HZ, .wake_us = 4100,
	},
	/* Its table 1 is a Western ROM that is none of ours. */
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
	/* Its clock's range is not known. This one gives the 50 us that RIOT's driver waits. */
	[HD44780_AIP31068] = {
		.compatible = "icore,aip31068",
		HITACHI_TIMES, .slowest_hz = 230000, .wake_us = 5000,
		.late_ms = 10,
	},
	/* As much slower than its rating as Hitachi's may be. */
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

void hd44780_execution_times(const struct hd44780_model *model, u32 oscillator_hz,
			     u32 ns[HD44780_OP_KINDS])
{
	const struct hd44780_controller *controller = hd44780_controller_of(model);

	ns[HD44780_OP_COMMAND] = scale_to_ns(controller, controller->command_us, oscillator_hz);
	ns[HD44780_OP_DATA] = scale_to_ns(controller, controller->data_us, oscillator_hz);
	ns[HD44780_OP_HOME] = scale_to_ns(controller, controller->home_us, oscillator_hz);
	ns[HD44780_OP_HOME] = max_t(u32, ns[HD44780_OP_HOME], controller->least_home_us * 1000);
	ns[HD44780_OP_SUPPLY] = SUPPLY_NS;

	/* A sync strobe may finish half a byte: a RAM write, or at first a return home. */
	ns[HD44780_OP_SYNC] = max_t(u32, SYNC_NS, ns[HD44780_OP_DATA]);
	ns[HD44780_OP_WAKE] = max_t(u32, controller->wake_us * 1000, ns[HD44780_OP_HOME]);
}

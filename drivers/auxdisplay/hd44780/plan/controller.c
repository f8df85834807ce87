// SPDX-License-Identifier: GPL-2.0-only
/* The makes of controller, and their execution times at a given clock. */

#include "controller.h"

#define SYNC_NS		100000
#define WAKE_NS		4100000

const struct hd44780_controller hd44780_controllers[HD44780_CONTROLLERS] = {
	[HD44780_HITACHI] = {
		.compatible = "hit,hd44780",
		.command_us = 39, .data_us = 43, .home_us = 1530,
	},
	[HD44780_WS0010] = {
		.compatible = "winstar,ws0010",
		.command_us = 39, .data_us = 43, .home_us = 1530, .least_home_us = 6200,
		.sync_zeroes = 5,
		.text_mode = 0x17,
	},
};

static u32 scale_to_ns(u32 rated_us, u32 oscillator_hz)
{
	return DIV_ROUND_UP(rated_us * HD44780_RATED_HZ, oscillator_hz / 1000);
}

void hd44780_execution_times(const struct hd44780_model *model, u32 oscillator_hz,
			     u32 ns[HD44780_OP_KINDS])
{
	const struct hd44780_controller *controller = hd44780_controller_of(model);

	ns[HD44780_OP_COMMAND] = scale_to_ns(controller->command_us, oscillator_hz);
	ns[HD44780_OP_DATA] = scale_to_ns(controller->data_us, oscillator_hz);
	ns[HD44780_OP_HOME] = max_t(u32, scale_to_ns(controller->home_us, oscillator_hz),
				    controller->least_home_us * 1000);

	/* A sync strobe may finish half a byte: a RAM write, or at first a return home. */
	ns[HD44780_OP_SYNC] = max_t(u32, SYNC_NS, ns[HD44780_OP_DATA]);
	ns[HD44780_OP_WAKE] = max_t(u32, WAKE_NS, ns[HD44780_OP_HOME]);
}

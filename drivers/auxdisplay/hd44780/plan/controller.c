// SPDX-License-Identifier: GPL-2.0-only
/* Execution times, scaled from the datasheets' to the controller's clock. */

#include "controller.h"

#define COMMAND_US	39
#define DATA_US		43
#define HOME_US		1530
#define OLED_HOME_NS	6200000
#define SYNC_NS		100000
#define WAKE_NS		4100000

static u32 scale_to_ns(u32 rated_us, u32 oscillator_hz)
{
	return DIV_ROUND_UP(rated_us * HD44780_RATED_HZ, oscillator_hz / 1000);
}

void hd44780_execution_times(const struct hd44780_model *model, u32 oscillator_hz,
			     u32 ns[HD44780_OP_KINDS])
{
	ns[HD44780_OP_COMMAND] = scale_to_ns(COMMAND_US, oscillator_hz);
	ns[HD44780_OP_DATA] = scale_to_ns(DATA_US, oscillator_hz);
	ns[HD44780_OP_HOME] = scale_to_ns(HOME_US, oscillator_hz);
	if (model->ws0010)
		ns[HD44780_OP_HOME] = max_t(u32, OLED_HOME_NS, ns[HD44780_OP_HOME]);

	/* A sync strobe may finish half a byte: a RAM write, or at first a return home. */
	ns[HD44780_OP_SYNC] = max_t(u32, SYNC_NS, ns[HD44780_OP_DATA]);
	ns[HD44780_OP_WAKE] = max_t(u32, WAKE_NS, ns[HD44780_OP_HOME]);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus: runs a plan against the clock. Only the updater calls it. */
#ifndef HD44780_BUS_H
#define HD44780_BUS_H

#include <linux/ktime.h>

#include "plan.h"

struct hd44780_bus;

/**
 * struct hd44780_bus_ops - one way of reaching the panel's pins
 * @write: send @count instructions, the first no sooner than the bus's
 *	deadline, and leave the deadline of the last
 * @backlight: switch the light
 *
 * All may sleep, and return a negative errno on failure.
 */
struct hd44780_bus_ops {
	int (*write)(struct hd44780_bus *bus, const struct hd44780_op *op, unsigned int count);
	int (*backlight)(struct hd44780_bus *bus, bool on);
};

/**
 * struct hd44780_bus - embedded in each implementation's own state
 * @ops: the implementation
 * @dev: the display's device
 * @model: the controller on the other end
 * @strobe_ns: the least length of each phase of a strobe
 * @execution_ns: how long each kind of instruction takes
 * @deadline: when the controller will be ready for the next one
 */
struct hd44780_bus {
	const struct hd44780_bus_ops *ops;
	struct device *dev;
	struct hd44780_model model;
	u32 strobe_ns;
	u32 execution_ns[HD44780_OP_KINDS];
	ktime_t deadline;
};

/* To be called once the strobe that completes @op is over. */
static inline void hd44780_bus_sent(struct hd44780_bus *bus, struct hd44780_op op)
{
	bus->deadline = ktime_add_ns(ktime_get(), bus->execution_ns[op.kind]);
}

void hd44780_bus_wait(struct hd44780_bus *bus);
void hd44780_bus_set_clock(struct hd44780_bus *bus, u32 oscillator_hz);
void hd44780_bus_powered(struct hd44780_bus *bus);
int hd44780_bus_run(struct hd44780_bus *bus, const struct hd44780_plan *plan);

#endif

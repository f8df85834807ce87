/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus: runs a plan against the clock. Only the updater calls it. */
#ifndef HD44780_BUS_H
#define HD44780_BUS_H

#include <linux/ktime.h>

#include "../plan/plan.h"
#include "log.h"

struct hd44780_bus;
struct i2c_client;

/**
 * struct hd44780_bus_ops - one way of reaching the panel's pins
 * @idle: bring the lines to rest, whatever state they are in, and set the light
 * @write: send @count instructions to one controller, the first no sooner
 *	than the bus's deadline, and leave the deadline of the last
 * @read: at the deadline, return a byte of RAM, or else the status. NULL if
 *	the board cannot be read.
 *
 * All may sleep, and return a negative errno on failure.
 */
struct hd44780_bus_ops {
	int (*idle)(struct hd44780_bus *bus, bool light);
	int (*write)(struct hd44780_bus *bus, int chip, const struct hd44780_op *op,
		     unsigned int count);
	int (*read)(struct hd44780_bus *bus, int chip, bool ram);
};

/**
 * struct hd44780_bus - embedded in each implementation's own state
 * @ops: the implementation
 * @dev: the display's device
 * @model: the controllers on the other end
 * @chips: how many there are
 * @strobe_ns: the least length of each phase of a strobe
 * @poll_ns: what one status read costs; a shorter wait is better sat out
 * @read_back: the bus may be read
 * @polling: and the busy flag has not let us down
 * @oscillator_hz: the controller's slowest clock
 * @polled: a bit for each kind of instruction whose end the busy flag tells
 * @execution_ns: how long each kind takes or, if polled, when to look first
 * @read_ns: how long a read of RAM takes
 * @instructions: a count for debugfs
 * @busy_timeouts: likewise
 * @last_nibble: after a failure and then @ops->idle(), what DB4 to DB7 last carried
 * @deadline: when the controller will be ready for the next one
 */
struct hd44780_bus {
	const struct hd44780_bus_ops *ops;
	struct device *dev;
	struct hd44780_model model;
	u8 chips;
	u32 strobe_ns;
	u32 poll_ns;
	bool read_back;

	bool polling;
	u32 oscillator_hz;
	unsigned int polled;
	u32 execution_ns[HD44780_OP_KINDS];
	u32 read_ns;
	unsigned long instructions;
	unsigned long busy_timeouts;
	u8 last_nibble;
	ktime_t deadline;
};

/* To be called once the strobe that completes an instruction is over. */
static inline void hd44780_bus_sent(struct hd44780_bus *bus, enum hd44780_op_kind kind)
{
	bus->deadline = ktime_add_ns(ktime_get(), bus->execution_ns[kind]);
}

/* Whether @op takes two strobes. */
static inline bool hd44780_bus_in_nibbles(const struct hd44780_bus *bus, struct hd44780_op op)
{
	return !bus->model.eight_bit && !hd44780_op_is_sync(op);
}

/* Each claims the wiring that its device describes, and returns the bus or an ERR_PTR(). */
struct hd44780_bus *devm_hd44780_gpio_bus(struct device *dev);
struct hd44780_bus *devm_hd44780_pcf8574_bus(struct i2c_client *client);
struct hd44780_bus *devm_hd44780_mcp23008_bus(struct i2c_client *client);
struct hd44780_bus *devm_hd44780_native_i2c_bus(struct i2c_client *client);

void hd44780_bus_wait(struct hd44780_bus *bus);
void hd44780_bus_set_clock(struct hd44780_bus *bus, u32 oscillator_hz);
void hd44780_bus_powered(struct hd44780_bus *bus);
int hd44780_bus_run(struct hd44780_bus *bus, int chip, const struct hd44780_plan *plan);
int hd44780_bus_read_ram(struct hd44780_bus *bus, int chip);
int hd44780_bus_try_polling(struct hd44780_bus *bus, int chip);

#endif

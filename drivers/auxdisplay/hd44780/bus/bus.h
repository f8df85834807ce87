/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A bus runs a plan on the panel's wires, and waits as long as each instruction takes. Only
 * the updater's work item calls a bus, so a bus needs no lock.
 */
#ifndef HD44780_BUS_H
#define HD44780_BUS_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/ktime.h>

#include "../plan/plan.h"

/*
 * This error means that the busy flag did not clear, and that the bus will time its waits from
 * now on. It is no real errno, because an I2C adapter or a GPIO chip may return any of those.
 */
#define HD44780_EFLAGSTUCK	MAX_ERRNO

/* A colour of the backlight has a brightness in each of these fields. */
#define HD44780_RED		0xff0000
#define HD44780_GREEN		0x00ff00
#define HD44780_BLUE		0x0000ff
#define HD44780_WHITE		(HD44780_RED | HD44780_GREEN | HD44780_BLUE)

struct hd44780_bus;
struct i2c_client;

/**
 * struct hd44780_bus_ops - one way of reaching the panel's pins
 * @idle: Bring the lines to rest, whatever state they are in, and give the backlight the
 *	colour @light. That is 0 for off, and any other colour switches a plain backlight on.
 * @write: Send @count instructions to controller number @chip. Send the first no sooner than
 *	the bus's deadline, and set the deadline for the last before returning.
 * @read: Wait for the deadline. Then return a byte of RAM if @ram is set, or else the busy
 *	flag and address. A board that cannot be read leaves this NULL.
 * @has_rgb_pins: The backlight's red, green and blue each have a pin that @idle switches.
 *
 * Each operation may sleep, and returns a negative errno on failure.
 */
struct hd44780_bus_ops {
	int (*idle)(struct hd44780_bus *bus, u32 light);
	int (*write)(struct hd44780_bus *bus, int chip, const struct hd44780_op *op,
		     unsigned int count);
	int (*read)(struct hd44780_bus *bus, int chip, bool ram);
	bool has_rgb_pins;
};

/**
 * struct hd44780_bus - the state that all buses share, embedded in each one's own struct
 * @ops: These operations implement the bus.
 * @dev: The bus belongs to this device.
 * @model: The panel's controllers have this make and wiring.
 * @chips: The panel has this many controllers.
 * @strobe_ns: Each phase of a bus cycle lasts at least this long.
 * @poll_ns: One read of the busy flag takes this long, so shorter waits are not polled.
 * @read_back: The user allows the driver to read from the controller.
 * @polling: The busy flag is in use: @read_back is set, and the flag has not got stuck.
 * @oscillator_hz: The controller's oscillator is taken to be no slower than this.
 * @polled: This mask has a bit for each kind of op after which the busy flag is polled.
 * @execution_ns: Each kind of op is followed by this wait. For a kind in @polled, the wait
 *	only lasts until the first poll.
 * @read_ns: The controller is busy for this long after a read of RAM.
 * @instructions: This counts the ops that were handed to the bus, for debugfs.
 * @busy_timeouts: This counts how often the busy flag got stuck, for debugfs.
 * @last_nibble: DB4 to DB7 last carried this nibble. It is valid once @ops->idle() has run
 *	after a failure, and is meant for hd44780_plan_after_failure().
 * @deadline: The controller will be ready for the next instruction at this time.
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

/* Start the wait for an op of @kind. Call this when the op's last strobe is over. */
static inline void hd44780_bus_sent(struct hd44780_bus *bus, enum hd44780_op_kind kind)
{
	bus->deadline = ktime_add_ns(ktime_get(), bus->execution_ns[kind]);
}

/* Tell whether @op is sent as two nibbles, and so takes two strobes. */
static inline bool hd44780_bus_in_nibbles(const struct hd44780_bus *bus, struct hd44780_op op)
{
	return !bus->model.eight_bit && !hd44780_op_is_sync(op);
}

/* Each of these claims the wiring that its device describes, and returns a bus or an ERR_PTR(). */
struct hd44780_bus *devm_hd44780_gpio_bus(struct device *dev);
struct hd44780_bus *devm_hd44780_pcf8574_bus(struct i2c_client *client);
struct hd44780_bus *devm_hd44780_mcp23008_bus(struct i2c_client *client);
struct hd44780_bus *devm_hd44780_mcp23017_bus(struct i2c_client *client);
struct hd44780_bus *devm_hd44780_native_i2c_bus(struct i2c_client *client);

/* pca9633.c, which is built only with CONFIG_I2C */
struct i2c_client *devm_hd44780_find_pca9633(struct device *dev);
int hd44780_pca9633_set(struct i2c_client *chip, u32 colour);

void hd44780_bus_wait(struct hd44780_bus *bus);
void hd44780_bus_set_clock(struct hd44780_bus *bus, u32 oscillator_hz);
void hd44780_bus_powered(struct hd44780_bus *bus);
void hd44780_bus_interrupted(struct hd44780_bus *bus);
int hd44780_bus_run(struct hd44780_bus *bus, int chip, const struct hd44780_plan *plan);
int hd44780_bus_read_ram(struct hd44780_bus *bus, int chip);
int hd44780_bus_try_polling(struct hd44780_bus *bus, int chip);

#endif

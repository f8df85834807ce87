/* SPDX-License-Identifier: GPL-2.0-only */
/* What all boards with an I2C port expander share. Each make of expander has a file of its own. */
#ifndef HD44780_BACKPACK_H
#define HD44780_BACKPACK_H

#include "bus.h"
#include "link.h"

/* The hit,pin-map property lists the signals in this order. */
enum { PIN_RS, PIN_RW, PIN_ENABLE, PIN_BACKLIGHT, PIN_DB4, PIN_COUNT = PIN_DB4 + 4 };

/**
 * struct hd44780_backpack - a bus that goes through a port expander
 * @bus: This is the state that all buses share.
 * @link: This link carries bytes to the expander.
 * @pins: Each entry is the mask of the expander's pin that carries one PIN_* signal.
 * @backlight_active_low: The backlight is on when its pin is low.
 * @speed_measured: The speed of the I2C bus has been measured.
 * @port: The pins will have these levels once @link is flushed.
 * @other_port: An expander with two ports has these levels on the one without the panel.
 */
struct hd44780_backpack {
	struct hd44780_bus bus;
	struct hd44780_link link;
	u8 pins[PIN_COUNT];
	bool backlight_active_low;
	bool speed_measured;
	u8 port;
	u8 other_port;
};

/**
 * struct hd44780_expander - what differs between makes of port expander
 * @ops: These operations implement the bus on this expander.
 * @port_register: Each transfer begins with the number of this register, which sets the pins.
 *	An expander with no registers has 0 here.
 * @map: The commonest board has this pin for each signal. The hit,pin-map property overrides
 *	it.
 * @backlight_active_low: The board's backlight is on when its pin is low.
 */
struct hd44780_expander {
	struct hd44780_bus_ops ops;
	u8 port_register;
	u32 map[PIN_COUNT];
	bool backlight_active_low;
};

struct hd44780_bus *devm_hd44780_backpack_bus(struct i2c_client *client,
					      const struct hd44780_expander *expander);
struct hd44780_backpack *hd44780_backpack_begin(struct hd44780_bus *bus);
int hd44780_backpack_rest(struct hd44780_backpack *pack, u8 port, bool light);
int hd44780_backpack_write(struct hd44780_bus *bus, int chip, const struct hd44780_op *op,
			   unsigned int count);

#endif

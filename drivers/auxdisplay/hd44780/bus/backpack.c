// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file drives a panel through an I2C port expander. The commonest is the PCF8574, which
 * has no registers, and needs nothing more.
 *
 * Each byte of an I2C transfer appears on the expander's pins in turn. So the I2C clock does
 * the timing, and a whole run of instructions fits in one transfer. A short wait is made of
 * padding: bytes that repeat the pins' levels.
 */

#include <linux/bitops.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "backpack.h"

/* A wait that exceeds either limit is slept, not padded, which frees the I2C bus for others. */
#define PADDING_MAX_BYTES	24
#define PADDING_MAX_NS		(500 * NSEC_PER_USEC)
/* One read of the busy flag puts this many bytes on the wire, I2C addresses included. */
#define POLL_BYTES		14

/* The link sends nothing while it holds an error, so each access begins by clearing that. */
struct hd44780_backpack *hd44780_backpack_begin(struct hd44780_bus *bus)
{
	struct hd44780_backpack *pack = container_of(bus, struct hd44780_backpack, bus);

	pack->link.error = 0;
	return pack;
}

static void repeat_port(struct hd44780_backpack *pack, int count)
{
	hd44780_link_queue(&pack->link, pack->port, count);
}

/* Queue new @levels for the pins in @mask, and hold them for one phase of the bus cycle. */
static void set_pins(struct hd44780_backpack *pack, u8 mask, u8 levels)
{
	u32 ns = pack->bus.strobe_ns;

	pack->port = (pack->port & ~mask) | levels;
	repeat_port(pack, ns ? hd44780_link_bytes_for(&pack->link, ns) : 1);
}

static u8 nibble_to_pins(const struct hd44780_backpack *pack, u8 nibble)
{
	u8 levels = 0;
	int bit;

	for (bit = 0; bit < 4; bit++)
		if (nibble & BIT(bit))
			levels |= pack->pins[PIN_DB4 + bit];
	return levels;
}

static u8 pins_to_nibble(const struct hd44780_backpack *pack, u8 levels)
{
	u8 nibble = 0;
	int bit;

	for (bit = 0; bit < 4; bit++)
		if (levels & pack->pins[PIN_DB4 + bit])
			nibble |= BIT(bit);
	return nibble;
}

/* Set RS and R/W. A change takes a byte of its own, as both must settle before E rises. */
static void set_control(struct hd44780_backpack *pack, bool ram, bool reading)
{
	u8 mask = pack->pins[PIN_RS] | pack->pins[PIN_RW];
	u8 levels = 0;

	if (ram)
		levels |= pack->pins[PIN_RS];
	if (reading)
		levels |= pack->pins[PIN_RW];

	if ((pack->port & mask) != levels)
		set_pins(pack, mask, levels);
}

static void raise_enable(struct hd44780_backpack *pack, u8 nibble)
{
	set_pins(pack, nibble_to_pins(pack, 0xf),
		 nibble_to_pins(pack, nibble) | pack->pins[PIN_ENABLE]);
}

static void strobe(struct hd44780_backpack *pack, u8 nibble)
{
	raise_enable(pack, nibble);
	set_pins(pack, pack->pins[PIN_ENABLE], 0);
}

/*
 * Return how many bytes of padding make a wait of @ns between two instructions, or -1 if the
 * wait should be slept. Two bytes of the second instruction count towards the wait: the one
 * that raises E, and the one that lowers E, at which the controller takes the nibble.
 */
static int padding_for(const struct hd44780_backpack *pack, u32 ns)
{
	/* At the I2C speed that the link assumes, the wait must be over when E rises. */
	int until_rise = DIV_ROUND_UP(ns, pack->link.byte_ns) - 1;
	/* If the I2C bus is faster by the link's whole margin, it must be over when E falls. */
	int until_fall = hd44780_link_bytes_for(&pack->link, ns) - 2;
	int bytes = max(until_rise, until_fall);

	return ns <= PADDING_MAX_NS && bytes <= PADDING_MAX_BYTES ? bytes : -1;
}

/* Queue @padding bytes, which wait for the previous instruction to finish, and then @op. */
static void queue_op(struct hd44780_backpack *pack, struct hd44780_op op, int padding)
{
	u8 port_before = pack->port;

	set_control(pack, op.kind == HD44780_OP_DATA, false);
	/* A byte that changes RS or R/W counts towards the wait too. */
	if (pack->port != port_before)
		padding--;
	repeat_port(pack, padding);
	strobe(pack, op.value >> 4);
	if (hd44780_bus_in_nibbles(&pack->bus, op))
		strobe(pack, op.value);
}

/* Send the ops in bursts. A burst ends at the last op, or at a wait that is too long to pad. */
int hd44780_backpack_write(struct hd44780_bus *bus, int chip, const struct hd44780_op *op,
			   unsigned int count)
{
	struct hd44780_backpack *pack = hd44780_backpack_begin(bus);
	const struct hd44780_op *end = op + count;

	while (op < end && !pack->link.error) {
		int padding = 0;

		hd44780_bus_wait(bus);
		for (; op < end && padding >= 0; op++) {
			queue_op(pack, *op, padding);
			padding = padding_for(pack, bus->execution_ns[op->kind]);
		}
		hd44780_link_flush(&pack->link);
		hd44780_bus_sent(bus, op[-1].kind);
	}
	return pack->link.error;
}

/* Send all that is queued. Then return the levels of a PCF8574's pins, or a negative errno. */
static int read_port(struct hd44780_backpack *pack)
{
	int ret;

	ret = hd44780_link_flush(&pack->link);
	if (ret)
		return ret;

	return i2c_smbus_read_byte(pack->link.client);
}

/* Strobe E, and return the nibble on DB4 to DB7 or a negative errno. */
static int read_nibble(struct hd44780_backpack *pack)
{
	int port;

	/* A PCF8574 only pulls a high pin up weakly, so the controller can drive that pin. */
	raise_enable(pack, 0xf);
	port = read_port(pack);
	if (port < 0)
		return port;
	set_pins(pack, pack->pins[PIN_ENABLE], 0);
	return pins_to_nibble(pack, port);
}

static int hd44780_pcf8574_read(struct hd44780_bus *bus, int chip, bool ram)
{
	struct hd44780_backpack *pack = hd44780_backpack_begin(bus);
	int high, low, ret;

	hd44780_bus_wait(bus);
	set_control(pack, ram, true);

	high = read_nibble(pack);
	if (high < 0)
		return high;

	low = read_nibble(pack);
	if (low < 0)
		return low;

	ret = hd44780_link_flush(&pack->link);
	if (ret)
		return ret;

	return high << 4 | low;
}

/*
 * Set E, RS and R/W low, and the backlight's pin to @light, starting from the levels @port at
 * which the pins were found. Pins at rest can be repeated without harm, so this is also the
 * moment to find the I2C adapter's longest transfer and its speed.
 */
int hd44780_backpack_rest(struct hd44780_backpack *pack, u8 port, bool light)
{
	u8 backlight_level = light != pack->backlight_active_low ? pack->pins[PIN_BACKLIGHT] : 0;
	struct hd44780_bus *bus = &pack->bus;
	int ret;

	bus->last_nibble = port & pack->pins[PIN_RW] ? 0 : pins_to_nibble(pack, port);
	/*
	 * E and R/W are high after a PCF8574's power-up, and E may be high after a failed
	 * transfer. E must fall before the other bus lines change. That edge may start any
	 * instruction, so the panel then gets as long as after power-up.
	 */
	if (port & pack->pins[PIN_ENABLE]) {
		pack->port = port & ~(pack->pins[PIN_ENABLE] | pack->pins[PIN_BACKLIGHT]);
		pack->port |= backlight_level;
		repeat_port(pack, 1);
		hd44780_link_flush(&pack->link);
		hd44780_bus_powered(bus);
	}

	/* The data pins stay, so that they still tell the last nibble if the mending fails too. */
	pack->port = nibble_to_pins(pack, bus->last_nibble) | backlight_level;
	repeat_port(pack, 1);
	ret = hd44780_link_flush(&pack->link);
	if (ret)
		return ret;

	ret = hd44780_link_find_limit(&pack->link, pack->port);
	if (ret || pack->speed_measured)
		return ret;

	/* Even a measurement that fails half way may have changed the link's speed. */
	ret = hd44780_link_measure(&pack->link, pack->port);
	pack->speed_measured = !ret;
	bus->poll_ns = POLL_BYTES * pack->link.byte_ns;
	hd44780_bus_set_clock(bus, bus->oscillator_hz);
	return ret;
}

static int hd44780_pcf8574_idle(struct hd44780_bus *bus, u32 light)
{
	struct hd44780_backpack *pack = hd44780_backpack_begin(bus);
	int port;

	port = read_port(pack);
	if (port < 0)
		return port;

	return hd44780_backpack_rest(pack, port, light);
}

static const struct hd44780_expander pcf8574 = {
	.ops.idle = hd44780_pcf8574_idle,
	.ops.write = hd44780_backpack_write,
	.ops.read = hd44780_pcf8574_read,
	.map = { 0, 1, 2, 3, 4, 5, 6, 7 },
};

/* Fill @pack->pins from hit,pin-map, or else from @map. Each pin must be named exactly once. */
static int read_pin_map(struct hd44780_backpack *pack, struct device *dev, const u32 *map)
{
	u32 given[PIN_COUNT];
	u8 used = 0;
	int i;

	if (device_property_present(dev, "hit,pin-map")) {
		if (device_property_count_u32(dev, "hit,pin-map") != PIN_COUNT ||
		    device_property_read_u32_array(dev, "hit,pin-map", given, PIN_COUNT))
			return -EINVAL;
		map = given;
	}

	for (i = 0; i < PIN_COUNT; i++) {
		if (map[i] >= PIN_COUNT || (used & BIT(map[i])))
			return -EINVAL;
		pack->pins[i] = BIT(map[i]);
		used |= pack->pins[i];
	}
	return 0;
}

/* Making the bus sends nothing on I2C, because the panel may be plugged in later. */
struct hd44780_bus *devm_hd44780_backpack_bus(struct i2c_client *client,
					      const struct hd44780_expander *expander)
{
	struct device *dev = &client->dev;
	struct hd44780_backpack *pack;
	int ret;

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return ERR_PTR(-ENOMEM);

	pack->bus.ops = &expander->ops;
	pack->bus.dev = dev;
	pack->bus.chips = 1;
	pack->backlight_active_low = expander->backlight_active_low ||
				     device_property_read_bool(dev, "hit,backlight-active-low");
	pack->link.prefix = expander->port_register;

	if (read_pin_map(pack, dev, expander->map)) {
		ret = dev_err_probe(dev, -EINVAL, "hit,pin-map: must list each of 0 to 7 once\n");
		return ERR_PTR(ret);
	}

	ret = hd44780_link_init(&pack->link, client, expander->port_register != 0);
	if (ret)
		return ERR_PTR(ret);

	return &pack->bus;
}

struct hd44780_bus *devm_hd44780_pcf8574_bus(struct i2c_client *client)
{
	return devm_hd44780_backpack_bus(client, &pcf8574);
}

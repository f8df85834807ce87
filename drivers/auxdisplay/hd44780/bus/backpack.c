// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel behind a PCF8574 or an MCP23008.
 *
 * Each byte of a transfer becomes the expander's pins in turn, so the I2C clock
 * does the timing and a whole run of instructions is one transfer.
 */

#include <linux/bitops.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "bus.h"
#include "link.h"

/* A wait that is longer than either is slept, leaving the bus to others. */
#define PADDING_MAX_BYTES	24
#define PADDING_MAX_NS		(500 * NSEC_PER_USEC)
/* The bytes of a status read, with their addresses. */
#define POLL_BYTES		14

#define MCP23008_IODIR		0x00
#define MCP23008_IOCON		0x05
#define MCP23008_IOCON_SEQOP	BIT(5)
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a

/* The entries of hit,pin-map. */
enum { PIN_RS, PIN_RW, PIN_ENABLE, PIN_LIGHT, PIN_DB4, PIN_COUNT = PIN_DB4 + 4 };

/**
 * struct hd44780_backpack - the expander
 * @bus: the common part
 * @link: the way to it
 * @pins: its bit for each signal
 * @light_inverted: the light is on when its pin is low
 * @timed: the link's speed has been tried
 * @port: the pins, as they will be once the link is flushed
 */
struct hd44780_backpack {
	struct hd44780_bus bus;
	struct hd44780_link link;
	u8 pins[PIN_COUNT];
	bool light_inverted;
	bool timed;
	u8 port;
};

/* The link sends nothing after a failure, so each access begins by forgetting the last one. */
static struct hd44780_backpack *begin_access(struct hd44780_bus *bus)
{
	struct hd44780_backpack *pack = container_of(bus, struct hd44780_backpack, bus);

	pack->link.error = 0;
	return pack;
}

static void repeat_port(struct hd44780_backpack *pack, int count)
{
	hd44780_link_queue(&pack->link, pack->port, count);
}

/* Change some pins, for one phase of the bus cycle. */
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

/* RS and R/W must settle a byte before E rises. Returns whether they needed to. */
static bool set_control(struct hd44780_backpack *pack, bool ram, bool reading)
{
	u8 mask = pack->pins[PIN_RS] | pack->pins[PIN_RW];
	u8 levels = 0;

	if (ram)
		levels |= pack->pins[PIN_RS];
	if (reading)
		levels |= pack->pins[PIN_RW];

	if ((pack->port & mask) == levels)
		return false;
	set_pins(pack, mask, levels);
	return true;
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
 * The idle bytes to put between two instructions for a wait of @ns, or -1 if there
 * would be too many. The second one's own bytes count too: its first raises E, and
 * its second lowers E, at which the controller takes the nibble.
 */
static int padding_for(const struct hd44780_backpack *pack, u32 ns)
{
	/* At the bus's speed as we know it, the wait is over when E rises. */
	int until_rise = DIV_ROUND_UP(ns, pack->link.byte_ns) - 1;
	/* On a bus that is faster by the whole margin, it is still over when E falls. */
	int until_fall = hd44780_link_bytes_for(&pack->link, ns) - 2;
	int bytes = max(until_rise, until_fall);

	return ns <= PADDING_MAX_NS && bytes <= PADDING_MAX_BYTES ? bytes : -1;
}

/* Queue @op, after @padding bytes that wait for the instruction before it. */
static void queue_op(struct hd44780_backpack *pack, struct hd44780_op op, int padding)
{
	/* A byte that changes RS or R/W is a byte of the wait too. */
	if (set_control(pack, op.kind == HD44780_OP_DATA, false))
		padding--;
	repeat_port(pack, padding);
	strobe(pack, op.value >> 4);
	if (hd44780_bus_in_nibbles(&pack->bus, op))
		strobe(pack, op.value);
}

/* A burst ends with the last instruction, or with one whose wait is too long for padding. */
static int hd44780_backpack_write(struct hd44780_bus *bus, int chip, const struct hd44780_op *op,
				  unsigned int count)
{
	struct hd44780_backpack *pack = begin_access(bus);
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

/* Returns the levels of the pins once all that is queued has been sent, or an error. */
static int read_port(struct hd44780_backpack *pack)
{
	int ret;

	ret = hd44780_link_flush(&pack->link);
	if (ret)
		return ret;

	return i2c_smbus_read_byte(pack->link.client);
}

/* Returns DB4 to DB7, or an error. */
static int read_nibble(struct hd44780_backpack *pack)
{
	int port;

	/* A pin that is written high is only pulled up, so the controller can drive it. */
	raise_enable(pack, 0xf);
	port = read_port(pack);
	if (port < 0)
		return port;
	set_pins(pack, pack->pins[PIN_ENABLE], 0);
	return pins_to_nibble(pack, port);
}

static int hd44780_pcf8574_read(struct hd44780_bus *bus, int chip, bool ram)
{
	struct hd44780_backpack *pack = begin_access(bus);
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

/* Bring the pins to rest from @port, which is how they were found. */
static int rest_pins(struct hd44780_backpack *pack, u8 port, bool light)
{
	u8 lit = light != pack->light_inverted ? pack->pins[PIN_LIGHT] : 0;
	struct hd44780_bus *bus = &pack->bus;
	int ret;

	bus->last_nibble = port & pack->pins[PIN_RW] ? 0 : pins_to_nibble(pack, port);
	/*
	 * E is high after a PCF8574's power-up, with R/W, and perhaps after a failed
	 * transfer. It must fall on its own, and then the panel may be busy with anything.
	 */
	if (port & pack->pins[PIN_ENABLE]) {
		pack->port = (port & ~(pack->pins[PIN_ENABLE] | pack->pins[PIN_LIGHT])) | lit;
		repeat_port(pack, 1);
		hd44780_link_flush(&pack->link);
		hd44780_bus_powered(bus);
	}

	pack->port = lit;
	repeat_port(pack, 1);
	ret = hd44780_link_flush(&pack->link);
	if (ret)
		return ret;

	ret = hd44780_link_find_limit(&pack->link, pack->port);
	if (ret || pack->timed)
		return ret;

	/* Even a trial that fails part of the way may have changed the link's speed. */
	ret = hd44780_link_measure(&pack->link, pack->port);
	pack->timed = !ret;
	bus->poll_ns = POLL_BYTES * pack->link.byte_ns;
	hd44780_bus_set_clock(bus, bus->oscillator_hz);
	return ret;
}

static int hd44780_pcf8574_idle(struct hd44780_bus *bus, bool light)
{
	struct hd44780_backpack *pack = begin_access(bus);
	int port;

	port = read_port(pack);
	if (port < 0)
		return port;

	return rest_pins(pack, port, light);
}

/*
 * After a loss of power every pin is an input, and the register pointer moves on
 * with each byte, so a burst may since have run through all of the registers.
 */
static int hd44780_mcp23008_idle(struct hd44780_bus *bus, bool light)
{
	struct hd44780_backpack *pack = begin_access(bus);
	struct i2c_client *client = pack->link.client;
	int port, inputs, ret;

	ret = i2c_smbus_write_byte_data(client, MCP23008_IOCON, MCP23008_IOCON_SEQOP);
	if (ret)
		return ret;

	port = i2c_smbus_read_byte_data(client, MCP23008_OLAT);
	if (port < 0)
		return port;

	ret = rest_pins(pack, port, light);
	if (ret)
		return ret;

	inputs = i2c_smbus_read_byte_data(client, MCP23008_IODIR);
	if (inputs < 0)
		return inputs;
	if (!inputs)
		return 0;

	ret = i2c_smbus_write_byte_data(client, MCP23008_IODIR, 0);
	hd44780_bus_powered(bus);
	return ret;
}

/**
 * struct hd44780_expander - a make of expander
 * @ops: its bus
 * @port_register: the register that sets the pins, which each transfer must name; or 0
 * @map: its pins on the commonest board
 */
struct hd44780_expander {
	struct hd44780_bus_ops ops;
	u8 port_register;
	u32 map[PIN_COUNT];
};

static const struct hd44780_expander pcf8574 = {
	.ops.idle = hd44780_pcf8574_idle,
	.ops.write = hd44780_backpack_write,
	.ops.read = hd44780_pcf8574_read,
	.map = { 0, 1, 2, 3, 4, 5, 6, 7 },
};

/* Adafruit's backpack. It has R/W on ground, so the spare pin stands for that. */
static const struct hd44780_expander mcp23008 = {
	.ops.idle = hd44780_mcp23008_idle,
	.ops.write = hd44780_backpack_write,
	.port_register = MCP23008_GPIO,
	.map = { 1, 0, 2, 7, 3, 4, 5, 6 },
};

/* Fails unless the map names each of the expander's pins once. */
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

/* This needs no answer from the address: a panel may be plugged in later. */
static struct hd44780_bus *make_bus(struct i2c_client *client,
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
	pack->light_inverted = device_property_read_bool(dev, "hit,backlight-active-low");
	pack->link.prefix = expander->port_register;

	if (read_pin_map(pack, dev, expander->map)) {
		ret = hd44780_probe_err(dev, -EINVAL,
					"hit,pin-map: must list each of 0 to 7 once\n");
		return ERR_PTR(ret);
	}

	ret = hd44780_link_init(&pack->link, client, expander->port_register != 0);
	if (ret)
		return ERR_PTR(ret);

	return &pack->bus;
}

struct hd44780_bus *devm_hd44780_pcf8574_bus(struct i2c_client *client)
{
	return make_bus(client, &pcf8574);
}

/* With its pointer held still, it would pass for a PCF8574 with whoever looks next. */
static void hd44780_mcp23008_release(void *client)
{
	i2c_smbus_write_byte_data(client, MCP23008_IOCON, 0);
}

struct hd44780_bus *devm_hd44780_mcp23008_bus(struct i2c_client *client)
{
	int ret;

	ret = devm_add_action(&client->dev, hd44780_mcp23008_release, client);
	if (ret)
		return ERR_PTR(ret);

	return make_bus(client, &mcp23008);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel behind a PCF8574.
 *
 * Each byte of a transfer becomes the expander's pins in turn, so the I2C clock
 * does the timing and a whole run of instructions is one transfer.
 */

#include <linux/bitops.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "bus.h"

#define BYTE_NS(hz)	(9 * (NSEC_PER_SEC / (hz)))

/* Room for a 20x4 frame at 100 kHz. */
#define BUFFER_SIZE	512
/* A wait of more bytes than this is slept, leaving the bus to others. */
#define PADDING_MAX	24
/* The bytes of a status read, with their addresses. */
#define POLL_BYTES	14
#define TRIAL_BYTES	64
#define TRIALS		3

/* The entries of hit,pin-map. */
enum { PIN_RS, PIN_RW, PIN_ENABLE, PIN_LIGHT, PIN_DB4, PIN_COUNT = PIN_DB4 + 4 };

/**
 * struct hd44780_backpack - the expander, and the transfer being built
 * @bus: the common part
 * @client: the expander
 * @pins: its bit for each signal
 * @light_inverted: the light is on when its pin is low
 * @byte_ns: the least time that a byte takes on the wire; 0 until known
 * @transfer_max: the most bytes that the adapter sends at once
 * @port: the pins, as they will be once @buffer is sent
 * @error: the first failure of this call
 * @length: bytes in @buffer
 * @buffer: the transfer
 */
struct hd44780_backpack {
	struct hd44780_bus bus;
	struct i2c_client *client;
	u8 pins[PIN_COUNT];
	bool light_inverted;
	u32 byte_ns;
	unsigned int transfer_max;
	u8 port;
	int error;
	unsigned int length;
	u8 buffer[BUFFER_SIZE];
};

static struct hd44780_backpack *begin(struct hd44780_bus *bus)
{
	struct hd44780_backpack *pack = container_of(bus, struct hd44780_backpack, bus);

	pack->error = 0;
	return pack;
}

static bool adapter_can(struct hd44780_backpack *pack, u32 function)
{
	return i2c_check_functionality(pack->client->adapter, function);
}

static int transmit(struct hd44780_backpack *pack, const u8 *bytes, int count)
{
	int ret;

	if (adapter_can(pack, I2C_FUNC_I2C)) {
		ret = i2c_master_send(pack->client, bytes, count);
		return ret >= 0 && ret != count ? -EIO : min(ret, 0);
	}
	/* The expander has no registers: SMBus's command is one more byte for its pins. */
	if (count > 1)
		return i2c_smbus_write_i2c_block_data(pack->client, bytes[0], count - 1, bytes + 1);
	return i2c_smbus_write_byte(pack->client, bytes[0]);
}

static int flush(struct hd44780_backpack *pack)
{
	if (pack->length && !pack->error)
		pack->error = transmit(pack, pack->buffer, pack->length);
	pack->length = 0;
	return pack->error;
}

/* The pins keep their state between transfers, so a run may be cut anywhere. */
static void repeat_port(struct hd44780_backpack *pack, int count)
{
	for (; count > 0; count--) {
		pack->buffer[pack->length++] = pack->port;
		if (pack->length == pack->transfer_max)
			flush(pack);
	}
}

/* Change some pins, for one phase of the bus cycle. */
static void set_pins(struct hd44780_backpack *pack, u8 mask, u8 levels)
{
	pack->port = (pack->port & ~mask) | levels;
	repeat_port(pack, max(1U, DIV_ROUND_UP(pack->bus.strobe_ns, pack->byte_ns)));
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

/* RS and R/W must settle a byte before E rises. Returns whether they needed to. */
static bool set_control(struct hd44780_backpack *pack, bool ram, bool reading)
{
	u8 mask = pack->pins[PIN_RS] | pack->pins[PIN_RW];
	u8 levels = (ram ? pack->pins[PIN_RS] : 0) | (reading ? pack->pins[PIN_RW] : 0);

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

static int hd44780_backpack_write(struct hd44780_bus *bus, int chip, const struct hd44780_op *op,
				  unsigned int count)
{
	struct hd44780_backpack *pack = begin(bus);
	int padding = 0;

	hd44780_bus_wait(bus);
	for (; count && !pack->error; count--, op++) {
		padding -= set_control(pack, op->kind == HD44780_OP_DATA, false);
		repeat_port(pack, padding);
		strobe(pack, op->value >> 4);
		if (hd44780_bus_in_nibbles(bus, *op))
			strobe(pack, op->value);

		/* The byte that raises E again is the last of the wait. */
		padding = DIV_ROUND_UP(bus->execution_ns[op->kind], pack->byte_ns) - 1;
		if (count > 1 && padding <= PADDING_MAX)
			continue;

		flush(pack);
		hd44780_bus_sent(bus, op->kind);
		if (count > 1)
			hd44780_bus_wait(bus);
		padding = 0;
	}
	return flush(pack);
}

static u8 read_port(struct hd44780_backpack *pack)
{
	int ret = flush(pack) ?: i2c_smbus_read_byte(pack->client);

	pack->error = min(ret, 0);
	return ret;
}

/* A pin that is written high is only pulled up, so the controller can drive it. */
static u8 read_nibble(struct hd44780_backpack *pack)
{
	u8 port, nibble = 0;
	int bit;

	raise_enable(pack, 0xf);
	port = read_port(pack);
	set_pins(pack, pack->pins[PIN_ENABLE], 0);

	for (bit = 0; bit < 4; bit++)
		if (port & pack->pins[PIN_DB4 + bit])
			nibble |= BIT(bit);
	return nibble;
}

static int hd44780_backpack_read(struct hd44780_bus *bus, int chip, bool ram)
{
	struct hd44780_backpack *pack = begin(bus);
	u8 byte;

	hd44780_bus_wait(bus);
	set_control(pack, ram, true);
	byte = read_nibble(pack) << 4;
	byte |= read_nibble(pack);
	return flush(pack) ?: byte;
}

static void set_speed(struct hd44780_backpack *pack, u32 hz)
{
	pack->byte_ns = BYTE_NS(hz);
	pack->bus.poll_ns = POLL_BYTES * pack->byte_ns;
}

/* For an adapter that does not say: the slowest standard speed that explains the best trial. */
static void measure_speed(struct hd44780_backpack *pack)
{
	static const u32 speeds[] = {
		I2C_MAX_STANDARD_MODE_FREQ, I2C_MAX_FAST_MODE_FREQ, I2C_MAX_FAST_MODE_PLUS_FREQ,
	};
	ktime_t best = KTIME_MAX;
	int i;

	for (i = 0; i < TRIALS; i++) {
		ktime_t start = ktime_get();

		repeat_port(pack, TRIAL_BYTES);
		if (flush(pack))
			return;
		best = min(best, ktime_sub(ktime_get(), start));
	}

	for (i = 0; i < ARRAY_SIZE(speeds) - 1; i++)
		if (best >= TRIAL_BYTES * BYTE_NS(speeds[i]))
			break;
	set_speed(pack, speeds[i]);
	hd44780_bus_set_clock(&pack->bus, pack->bus.oscillator_hz);
}

static int hd44780_backpack_idle(struct hd44780_bus *bus, bool light)
{
	struct hd44780_backpack *pack = begin(bus);
	u8 lit = light != pack->light_inverted ? pack->pins[PIN_LIGHT] : 0;
	u8 port = read_port(pack);

	/*
	 * E is high after power-up, with R/W, and perhaps after a failed transfer.
	 * It must fall on its own, and then the panel may be busy with anything.
	 */
	if (port & pack->pins[PIN_ENABLE]) {
		pack->port = (port & ~(pack->pins[PIN_ENABLE] | pack->pins[PIN_LIGHT])) | lit;
		repeat_port(pack, 1);
		flush(pack);
		hd44780_bus_powered(bus);
	}

	pack->port = lit;
	repeat_port(pack, 1);
	if (!flush(pack) && !pack->byte_ns)
		measure_speed(pack);
	return pack->error;
}

static const struct hd44780_bus_ops hd44780_backpack_ops = {
	.idle = hd44780_backpack_idle,
	.write = hd44780_backpack_write,
	.read = hd44780_backpack_read,
};

static int read_pin_map(struct hd44780_backpack *pack, struct device *dev)
{
	u32 map[PIN_COUNT] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	unsigned int used = 0;
	int i;

	if (device_property_present(dev, "hit,pin-map") &&
	    (device_property_count_u32(dev, "hit,pin-map") != PIN_COUNT ||
	     device_property_read_u32_array(dev, "hit,pin-map", map, PIN_COUNT)))
		map[0] = PIN_COUNT;

	for (i = 0; i < PIN_COUNT && map[i] < PIN_COUNT; i++) {
		pack->pins[i] = BIT(map[i]);
		used |= pack->pins[i];
	}
	if (used != GENMASK(PIN_COUNT - 1, 0))
		return dev_err_probe(dev, -EINVAL, "hit,pin-map: must list each of 0 to 7 once\n");

	pack->light_inverted = device_property_read_bool(dev, "hit,backlight-active-low");
	return 0;
}

static int learn_adapter(struct hd44780_backpack *pack, struct i2c_adapter *adapter)
{
	struct device *parent = adapter->dev.parent;
	u32 hz = 0;

	if (adapter_can(pack, I2C_FUNC_I2C))
		pack->transfer_max = BUFFER_SIZE;
	else if (!adapter_can(pack, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(pack->bus.dev, -EOPNOTSUPP,
				     "the adapter must do I2C, or SMBus byte transfers\n");
	else if (adapter_can(pack, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		pack->transfer_max = 1 + I2C_SMBUS_BLOCK_MAX;
	else
		pack->transfer_max = 1;

	if (adapter->quirks)
		pack->transfer_max = min_not_zero(pack->transfer_max,
						  (unsigned int)adapter->quirks->max_write_len);

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && parent)
		device_property_read_u32(parent, "clock-frequency", &hz);
	if (hz >= 1000 && hz <= I2C_MAX_ULTRA_FAST_MODE_FREQ)
		set_speed(pack, hz);
	return 0;
}

/* This needs no answer from the address: a panel may be plugged in later. */
struct hd44780_bus *devm_hd44780_backpack_bus(struct i2c_client *client)
{
	struct hd44780_backpack *pack;
	int ret;

	pack = devm_kzalloc(&client->dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return ERR_PTR(-ENOMEM);

	pack->client = client;
	pack->bus.ops = &hd44780_backpack_ops;
	pack->bus.dev = &client->dev;
	pack->bus.chips = 1;

	ret = read_pin_map(pack, &client->dev) ?: learn_adapter(pack, client->adapter);
	return ret ? ERR_PTR(ret) : &pack->bus;
}

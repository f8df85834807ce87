// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file has what is particular to Adafruit's two boards: the backpack with an MCP23008, and
 * the RGB plate with an MCP23017.
 *
 * These expanders power up with all pins as inputs, and with a register pointer that advances
 * with each byte. A burst needs the pointer to stay where the pins are set, which SEQOP does.
 */

#include "backpack.h"
#include "mcp23017.h"
#include "transfer.h"

#define IOCON_SEQOP		BIT(5)

#define MCP23008_IODIR		0x00
#define MCP23008_IOCON		0x05
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a

/* An MCP23017 has IOCON here if another program has set its bit BANK. */
#define MCP23017_BANKED_IOCON	0x05

/* With six bytes between them, these lead from GPIOB to just before IOCON, and no further. */
#define PLATE_CHANGES_MAX	7

/*
 * Bring the panel's port to rest. Its registers are @olat and @iodir. After a loss of power the
 * pins are inputs, and they become outputs only once their levels are right.
 */
static int rest_port(struct hd44780_backpack *pack, u8 olat, u8 iodir, bool light)
{
	struct i2c_client *client = pack->link.client;
	int port, inputs, ret;

	port = i2c_smbus_read_byte_data(client, olat);
	if (port < 0)
		return port;

	ret = hd44780_backpack_rest(pack, port, light);
	if (ret)
		return ret;

	inputs = i2c_smbus_read_byte_data(client, iodir);
	if (inputs < 0)
		return inputs;
	if (!inputs)
		return 0;

	ret = i2c_smbus_write_byte_data(client, iodir, 0);
	hd44780_bus_powered(&pack->bus);
	return ret;
}

/* After a loss of power, a burst may have overwritten any register. So hold the pointer again. */
static int hd44780_mcp23008_idle(struct hd44780_bus *bus, u32 light)
{
	struct hd44780_backpack *pack = hd44780_backpack_begin(bus);
	int ret;

	ret = i2c_smbus_write_byte_data(pack->link.client, MCP23008_IOCON, IOCON_SEQOP);
	if (ret)
		return ret;

	return rest_port(pack, MCP23008_OLAT, MCP23008_IODIR, light);
}

/* The map is that of Adafruit's backpack. Its R/W is grounded, so the spare pin stands for R/W. */
static const struct hd44780_expander mcp23008 = {
	.ops.idle = hd44780_mcp23008_idle,
	.ops.write = hd44780_backpack_write,
	.port_register = MCP23008_GPIO,
	.map = { 1, 0, 2, 7, 3, 4, 5, 6 },
};

/*
 * Let the register pointer advance again. With the pointer held still, the next program to
 * probe the MCP23008 would mistake it for a PCF8574.
 */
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

	return devm_hd44780_backpack_bus(client, &mcp23008);
}

/*
 * With SEQOP, an MCP23017's pointer goes back and forth between GPIOB and GPIOA. So put the
 * levels of port A between each two bytes for port B. The first of @bytes is GPIOB's address.
 *
 * A loss of power clears SEQOP, at any moment and unnoticed. The bytes then run on through the
 * other registers, and must not make a button's pin an output, which a press would short. They
 * cannot: the registers of A and B alternate too, so IODIRA gets a byte for port A, in which the
 * bits of all inputs are set. The transfer ends before it reaches IOCON and changes that order.
 *
 * With BANK set too, the pointer would stay at GPIOB, for twice the speed. But after a loss of
 * power that would send the panel's data to IODIRA, and no check beforehand could rule it out.
 */
static int hd44780_mcp23017_write_message(struct hd44780_link *link, u8 *bytes, int count)
{
	struct hd44780_backpack *pack = container_of(link, struct hd44780_backpack, link);
	u8 message[2 * PLATE_CHANGES_MAX] = { bytes[0], bytes[1] };
	int length = 2, i;

	for (i = 2; i < count; i++) {
		message[length++] = pack->other_port;
		message[length++] = bytes[i];
	}
	return hd44780_i2c_write_once(link->client, message, length);
}

static int hd44780_mcp23017_idle(struct hd44780_bus *bus, u32 light)
{
	u8 port_a = PLATE_INPUTS | (light & HD44780_RED ? 0 : PLATE_RED) |
		    (light & HD44780_GREEN ? 0 : PLATE_GREEN);
	const u8 settings[][2] = {
		/* If BANK is clear already, this write goes to GPINTENB, and does no harm. */
		{ MCP23017_BANKED_IOCON, 0 },
		{ MCP23017_IOCON, IOCON_SEQOP },
		{ MCP23017_IPOLA, 0 },
		{ MCP23017_GPPUA, PLATE_BUTTONS },
		{ MCP23017_OLATA, port_a },
		{ MCP23017_IODIRA, PLATE_INPUTS },
	};
	struct hd44780_backpack *pack = hd44780_backpack_begin(bus);
	int i, ret;

	pack->other_port = port_a;
	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		ret = i2c_smbus_write_byte_data(pack->link.client, settings[i][0], settings[i][1]);
		if (ret)
			return ret;
	}
	return rest_port(pack, MCP23017_OLATB, MCP23017_IODIRB, light & HD44780_BLUE);
}

/* The map is that of the plate's port B, on which the backlight's pin is that of the blue LED. */
static const struct hd44780_expander mcp23017 = {
	.ops.idle = hd44780_mcp23017_idle,
	.ops.write = hd44780_backpack_write,
	.ops.has_rgb_pins = true,
	.port_register = MCP23017_GPIOB,
	.map = { 7, 6, 5, 0, 4, 3, 2, 1 },
	.backlight_active_low = true,
};

static void hd44780_mcp23017_release(void *client)
{
	i2c_smbus_write_byte_data(client, MCP23017_IOCON, 0);
}

struct hd44780_bus *devm_hd44780_mcp23017_bus(struct i2c_client *client)
{
	struct hd44780_backpack *pack;
	struct hd44780_bus *bus;
	int ret;

	bus = devm_hd44780_backpack_bus(client, &mcp23017);
	if (IS_ERR(bus))
		return bus;

	pack = container_of(bus, struct hd44780_backpack, bus);
	pack->link.write_message = hd44780_mcp23017_write_message;
	pack->link.declared_max = min(pack->link.declared_max, 1U + PLATE_CHANGES_MAX);
	pack->link.transfer_max = pack->link.declared_max;

	ret = devm_add_action(&client->dev, hd44780_mcp23017_release, client);
	if (IS_ENABLED(CONFIG_INPUT) && !ret)
		ret = devm_hd44780_add_buttons(client);
	return ret ? ERR_PTR(ret) : bus;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file has what is particular to Adafruit's two boards: the backpack with an MCP23008, and
 * the RGB plate with an MCP23017.
 *
 * These expanders power up with all pins as inputs, and with a register pointer that advances
 * with each byte. A burst needs the pointer to stay at the register that sets the pins.
 */

#include "backpack.h"
#include "mcp23017.h"
#include "transfer.h"

#define IOCON_SEQOP		BIT(5)
#define IOCON_BANK		BIT(7)

#define MCP23008_IODIR		0x00
#define MCP23008_IOCON		0x05
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a

/* An MCP23017 has these two registers here while IOCON.BANK is set. */
#define MCP23017_BANKED_IOCON	0x05
#define MCP23017_BANKED_GPIOB	0x19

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
 * Write @bytes, of which the first is the address of GPIOB.
 *
 * An MCP23017 holds its pointer at one register only while both SEQOP and BANK are set. If a
 * loss of power had cleared them, a burst would run on into IODIRA and make the buttons' pins
 * outputs, which a press would then short. So each burst is one transfer of three messages, which
 * set those bits, send the burst, and clear the bits. A chip that is reset in the middle of a
 * transfer does not acknowledge the rest. Between transfers the chip is as it powers up, which
 * is also how other programs expect to find it.
 *
 * A single byte needs none of this. So an adapter that cannot join messages still works, since
 * the link finds that longer writes fail.
 */
static int hd44780_mcp23017_write_message(struct i2c_client *client, u8 *bytes, int count)
{
	u8 hold_pointer[] = { MCP23017_IOCON, IOCON_BANK | IOCON_SEQOP };
	u8 release_pointer[] = { MCP23017_BANKED_IOCON, 0 };
	struct i2c_msg messages[] = {
		hd44780_i2c_message(client, hold_pointer, sizeof(hold_pointer)),
		hd44780_i2c_message(client, bytes, count),
		hd44780_i2c_message(client, release_pointer, sizeof(release_pointer)),
	};
	int ret;

	if (count == 2)
		return hd44780_i2c_write_once(client, bytes, count);

	bytes[0] = MCP23017_BANKED_GPIOB;
	ret = hd44780_i2c_transfer_once(client, messages, ARRAY_SIZE(messages));
	bytes[0] = MCP23017_GPIOB;
	return ret;
}

static int hd44780_mcp23017_idle(struct hd44780_bus *bus, u32 light)
{
	u8 dark_pins = (light & HD44780_RED ? 0 : PLATE_RED) |
		       (light & HD44780_GREEN ? 0 : PLATE_GREEN);
	const u8 settings[][2] = {
		/* A failed burst may have left BANK set. If not, this write goes to GPINTENB. */
		{ MCP23017_BANKED_IOCON, 0 },
		{ MCP23017_IPOLA, 0 },
		{ MCP23017_GPPUA, PLATE_BUTTONS },
		{ MCP23017_OLATA, dark_pins },
		{ MCP23017_IODIRA, (u8)~(PLATE_RED | PLATE_GREEN) },
	};
	struct hd44780_backpack *pack = hd44780_backpack_begin(bus);
	int i, ret;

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
	.write_message = hd44780_mcp23017_write_message,
	.map = { 7, 6, 5, 0, 4, 3, 2, 1 },
	.backlight_active_low = true,
};

struct hd44780_bus *devm_hd44780_mcp23017_bus(struct i2c_client *client)
{
	int ret;

	ret = devm_hd44780_add_buttons(client);
	if (ret)
		return ERR_PTR(ret);

	return devm_hd44780_backpack_bus(client, &mcp23017);
}

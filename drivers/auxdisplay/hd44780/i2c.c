// SPDX-License-Identifier: GPL-2.0-only
/* The I2C driver: gives each board the bus that it needs. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "core.h"

static struct hd44780_bus *make_bus(struct i2c_client *client, enum hd44780_interface interface)
{
	switch (interface) {
	case HD44780_VIA_PCF8574:
		return devm_hd44780_pcf8574_bus(client);
	case HD44780_VIA_MCP23008:
		return devm_hd44780_mcp23008_bus(client);
	case HD44780_VIA_SERIAL:
		return devm_hd44780_serial_bus(client);
	}
	return ERR_PTR(-ENODEV);
}

static int hd44780_i2c_probe(struct i2c_client *client)
{
	const struct hd44780_board *board = hd44780_i2c_match_data(client, hd44780_i2c_ids);
	struct hd44780_bus *bus;

	if (!board)
		return -ENODEV;

	bus = make_bus(client, board->interface);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return devm_hd44780_register(bus, &board->defaults);
}

static struct i2c_driver hd44780_i2c_driver = {
	.driver = {
		.name = "hd44780-pcf8574",
		.of_match_table = hd44780_i2c_of_match,
		.pm = pm_sleep_ptr(&hd44780_pm_ops),
	},
	.HD44780_I2C_PROBE = hd44780_i2c_probe,
	.id_table = hd44780_i2c_ids,
};

int hd44780_i2c_init(void)
{
	return i2c_add_driver(&hd44780_i2c_driver);
}

void hd44780_i2c_exit(void)
{
	i2c_del_driver(&hd44780_i2c_driver);
}

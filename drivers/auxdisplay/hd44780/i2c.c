// SPDX-License-Identifier: GPL-2.0-only
/* The I2C driver: which boards it takes, and the bus for each. */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "hd44780.h"

static int hd44780_i2c_probe(struct i2c_client *client)
{
	struct hd44780_bus *bus = devm_hd44780_backpack_bus(client);

	return IS_ERR(bus) ? PTR_ERR(bus) : devm_hd44780_register(bus);
}

static const struct of_device_id hd44780_i2c_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_i2c_of_match);

static const struct i2c_device_id hd44780_i2c_ids[] = {
	{ .name = "hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, hd44780_i2c_ids);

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

// SPDX-License-Identifier: GPL-2.0-only
/* The I2C driver, and the table of the boards that it binds to, by compatible and by name. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "core.h"

/**
 * struct hd44780_board - the match data of an I2C device
 * @make_bus: creates the bus that reaches the board's controller
 * @defaults: the values of the properties that the device does not give
 */
struct hd44780_board {
	struct hd44780_bus *(*make_bus)(struct i2c_client *client);
	struct hd44780_defaults defaults;
};

static const struct hd44780_board pcf8574 = {
	.make_bus = devm_hd44780_pcf8574_bus,
};

static const struct hd44780_board mcp23008 = {
	.make_bus = devm_hd44780_mcp23008_bus,
	.defaults = { HD44780_HITACHI, 16, 2, HD44780_CHARSET_A00 },
};

static const struct hd44780_board mcp23017 = {
	.make_bus = devm_hd44780_mcp23017_bus,
	.defaults = { HD44780_HITACHI, 16, 2, HD44780_CHARSET_A00 },
};

static const struct hd44780_board aip31068 = {
	.make_bus = devm_hd44780_native_i2c_bus,
	.defaults = { HD44780_AIP31068, 16, 2, HD44780_CHARSET_A00 },
};

static const struct hd44780_board st7032 = {
	.make_bus = devm_hd44780_native_i2c_bus,
	.defaults = { HD44780_ST7032, 16, 2, HD44780_CHARSET_A00 },
};

/* A backpack whose name gives its size, so that it can be created through sysfs's new_device. */
#define BACKPACK(columns, rows, split) (&(const struct hd44780_board){			\
	.make_bus = devm_hd44780_pcf8574_bus,						\
	.defaults = { HD44780_HITACHI, columns, rows, HD44780_CHARSET_A00, split },	\
})

static const struct of_device_id hd44780_i2c_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574", .data = &pcf8574 },
	{ .compatible = "hit,hd44780-mcp23008", .data = &mcp23008 },
	{ .compatible = "hit,hd44780-mcp23017", .data = &mcp23017 },
	{ .compatible = "icore,aip31068", .data = &aip31068 },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_i2c_of_match);

static const struct i2c_device_id hd44780_i2c_ids[] = {
	{ .name = "hd44780-pcf8574", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "hd44780-mcp23008", .driver_data = (kernel_ulong_t)&mcp23008 },
	{ .name = "hd44780-mcp23017", .driver_data = (kernel_ulong_t)&mcp23017 },
	{ .name = "lcd0802", .driver_data = (kernel_ulong_t)BACKPACK(8, 2, false) },
	{ .name = "lcd1601", .driver_data = (kernel_ulong_t)BACKPACK(16, 1, true) },
	{ .name = "lcd1602", .driver_data = (kernel_ulong_t)BACKPACK(16, 2, false) },
	{ .name = "lcd1604", .driver_data = (kernel_ulong_t)BACKPACK(16, 4, false) },
	{ .name = "lcd2002", .driver_data = (kernel_ulong_t)BACKPACK(20, 2, false) },
	{ .name = "lcd2004", .driver_data = (kernel_ulong_t)BACKPACK(20, 4, false) },
	{ .name = "lcd2402", .driver_data = (kernel_ulong_t)BACKPACK(24, 2, false) },
	{ .name = "lcd4002", .driver_data = (kernel_ulong_t)BACKPACK(40, 2, false) },
	{ .name = "aip31068", .driver_data = (kernel_ulong_t)&aip31068 },
	{ .name = "st7032", .driver_data = (kernel_ulong_t)&st7032 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, hd44780_i2c_ids);

static int hd44780_i2c_probe(struct i2c_client *client)
{
	const struct hd44780_board *board = hd44780_i2c_match_data(client, hd44780_i2c_ids);
	struct hd44780_bus *bus;

	if (!board)
		return -ENODEV;

	bus = board->make_bus(client);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return devm_hd44780_register(bus, &board->defaults);
}

struct i2c_driver hd44780_i2c_driver = {
	.driver = {
		.name = "hd44780",
		.of_match_table = hd44780_i2c_of_match,
		.pm = pm_sleep_ptr(&hd44780_pm_ops),
	},
	.HD44780_I2C_PROBE = hd44780_i2c_probe,
	.id_table = hd44780_i2c_ids,
};

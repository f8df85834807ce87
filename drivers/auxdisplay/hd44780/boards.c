// SPDX-License-Identifier: GPL-2.0-only
/* The devices that the driver takes, by compatible and by name. */

#include <linux/module.h>
#include <linux/of.h>

#include "core.h"

const struct of_device_id hd44780_gpio_of_match[] = {
	{ .compatible = "hit,hd44780" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_gpio_of_match);

static const struct hd44780_board pcf8574 = {
	.interface = HD44780_VIA_PCF8574,
};

/* These need no property, so that new_device can make one. */
static const struct hd44780_board lcd0802 = {
	.interface = HD44780_VIA_PCF8574,
	.defaults = { HD44780_HITACHI, 8, 2, HD44780_CHARSET_A00 },
};

static const struct hd44780_board lcd1601 = {
	.interface = HD44780_VIA_PCF8574,
	.defaults = { HD44780_HITACHI, 16, 1, HD44780_CHARSET_A00, .split = true },
};

static const struct hd44780_board lcd1602 = {
	.interface = HD44780_VIA_PCF8574,
	.defaults = { HD44780_HITACHI, 16, 2, HD44780_CHARSET_A00 },
};

static const struct hd44780_board lcd1604 = {
	.interface = HD44780_VIA_PCF8574,
	.defaults = { HD44780_HITACHI, 16, 4, HD44780_CHARSET_A00 },
};

static const struct hd44780_board lcd2002 = {
	.interface = HD44780_VIA_PCF8574,
	.defaults = { HD44780_HITACHI, 20, 2, HD44780_CHARSET_A00 },
};

static const struct hd44780_board lcd2004 = {
	.interface = HD44780_VIA_PCF8574,
	.defaults = { HD44780_HITACHI, 20, 4, HD44780_CHARSET_A00 },
};

static const struct hd44780_board lcd2402 = {
	.interface = HD44780_VIA_PCF8574,
	.defaults = { HD44780_HITACHI, 24, 2, HD44780_CHARSET_A00 },
};

static const struct hd44780_board lcd4002 = {
	.interface = HD44780_VIA_PCF8574,
	.defaults = { HD44780_HITACHI, 40, 2, HD44780_CHARSET_A00 },
};

static const struct hd44780_board mcp23008 = {
	.interface = HD44780_VIA_MCP23008,
	.defaults = { HD44780_HITACHI, 16, 2, HD44780_CHARSET_A00 },
};

static const struct hd44780_board aip31068 = {
	.interface = HD44780_VIA_SERIAL,
	.defaults = { HD44780_AIP31068, 16, 2, HD44780_CHARSET_A00 },
};

static const struct hd44780_board st7032 = {
	.interface = HD44780_VIA_SERIAL,
	.defaults = { HD44780_ST7032, 16, 2, HD44780_CHARSET_A00 },
};

const struct of_device_id hd44780_i2c_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574", .data = &pcf8574 },
	{ .compatible = "hit,hd44780-mcp23008", .data = &mcp23008 },
	{ .compatible = "icore,aip31068", .data = &aip31068 },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ }
};

const struct i2c_device_id hd44780_i2c_ids[] = {
	{ .name = "hd44780-pcf8574", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ .name = "hd44780-mcp23008", .driver_data = (kernel_ulong_t)&mcp23008 },
	{ .name = "lcd0802", .driver_data = (kernel_ulong_t)&lcd0802 },
	{ .name = "lcd1601", .driver_data = (kernel_ulong_t)&lcd1601 },
	{ .name = "lcd1602", .driver_data = (kernel_ulong_t)&lcd1602 },
	{ .name = "lcd1604", .driver_data = (kernel_ulong_t)&lcd1604 },
	{ .name = "lcd2002", .driver_data = (kernel_ulong_t)&lcd2002 },
	{ .name = "lcd2004", .driver_data = (kernel_ulong_t)&lcd2004 },
	{ .name = "lcd2402", .driver_data = (kernel_ulong_t)&lcd2402 },
	{ .name = "lcd4002", .driver_data = (kernel_ulong_t)&lcd4002 },
	{ .name = "aip31068", .driver_data = (kernel_ulong_t)&aip31068 },
	{ .name = "st7032", .driver_data = (kernel_ulong_t)&st7032 },
	{ }
};

#if IS_ENABLED(CONFIG_I2C)
MODULE_DEVICE_TABLE(of, hd44780_i2c_of_match);
MODULE_DEVICE_TABLE(i2c, hd44780_i2c_ids);
#endif

/* Whether @node is a display of this driver's, on whichever bus. */
bool hd44780_node_is_display(const struct device_node *node)
{
	return of_match_node(hd44780_gpio_of_match, node) ||
	       of_match_node(hd44780_i2c_of_match, node);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* What the platform driver and the I2C driver share, to build a display from a device. */
#ifndef HD44780_CORE_H
#define HD44780_CORE_H

#include <linux/i2c.h>
#include <linux/pm.h>

#include "device/device.h"

/**
 * struct hd44780_defaults - what a device's name implies, for the properties that it lacks
 * @controller: the make of the controller
 * @columns: the panel's width, or 0 if a property must give it
 * @rows: the panel's height, or 0 if a property must give it
 * @charset: the controller's font ROM
 * @split: the panel's only row is addressed as two lines, one for each half
 */
struct hd44780_defaults {
	enum hd44780_controller_id controller;
	u8 columns;
	u8 rows;
	enum hd44780_charset charset;
	bool split;
};

/* core.c */
extern const struct dev_pm_ops hd44780_pm_ops;
int devm_hd44780_register(struct hd44780_bus *bus, const struct hd44780_defaults *defaults);

/* properties.c */
int hd44780_read_properties(struct hd44780 *lcd, struct hd44780_bus *bus,
			    const struct hd44780_defaults *defaults);
const char *hd44780_read_string(struct device *dev, const char *name);

/* i2c.c, which is built only with CONFIG_I2C */
extern struct i2c_driver hd44780_i2c_driver;
#if IS_ENABLED(CONFIG_I2C)
#define HD44780_I2C_MATCHES		(hd44780_i2c_driver.driver.of_match_table)
#define hd44780_i2c_add_driver()	i2c_add_driver(&hd44780_i2c_driver)
#define hd44780_i2c_del_driver()	i2c_del_driver(&hd44780_i2c_driver)
#else
#define HD44780_I2C_MATCHES		NULL
#define hd44780_i2c_add_driver()	0
#define hd44780_i2c_del_driver()	do { } while (0)
#endif

#endif

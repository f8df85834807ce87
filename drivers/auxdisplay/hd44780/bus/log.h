/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * These macros log a message under the name of the board. dev_err() would print the name of
 * the I2C driver, which is the same for all I2C boards.
 */
#ifndef HD44780_LOG_H
#define HD44780_LOG_H

#include <linux/i2c.h>

static inline const char *hd44780_board_name(struct device *dev)
{
	struct i2c_client *client = IS_ENABLED(CONFIG_I2C) ? i2c_verify_client(dev) : NULL;

	return client ? client->name : dev_driver_string(dev);
}

#define hd44780_printk(level, dev, format, ...)	({				\
	struct device *_dev = (dev);						\
										\
	dev_printk_emit(level, _dev, "%s %s: " format, hd44780_board_name(_dev),	\
			dev_name(_dev), ##__VA_ARGS__);				\
})

#define hd44780_err(dev, ...)	hd44780_printk(LOGLEVEL_ERR, dev, __VA_ARGS__)
#define hd44780_warn(dev, ...)	hd44780_printk(LOGLEVEL_WARNING, dev, __VA_ARGS__)

/* Log and return @error as dev_err_probe() does. Do not use this for -EPROBE_DEFER. */
#define hd44780_probe_err(dev, error, format, ...) ({				\
	int _error = (error);							\
										\
	hd44780_err(dev, "error %pe: " format, ERR_PTR(_error), ##__VA_ARGS__);	\
	_error;									\
})

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The PCA9633 that dims the red, green and blue of a backlight. */
#ifndef HD44780_PCA9633_H
#define HD44780_PCA9633_H

#include <linux/i2c.h>

#if IS_ENABLED(CONFIG_I2C)
struct i2c_client *devm_hd44780_find_pca9633(struct device *dev);
int hd44780_pca9633_set(struct i2c_client *chip, u32 colour);
#else
static inline struct i2c_client *devm_hd44780_find_pca9633(struct device *dev)
{
	return NULL;
}

static inline int hd44780_pca9633_set(struct i2c_client *chip, u32 colour)
{
	return 0;
}
#endif

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* An I2C write that the I2C core does not repeat. */
#ifndef HD44780_TRANSFER_H
#define HD44780_TRANSFER_H

#include <linux/i2c.h>

int hd44780_i2c_write_once(struct i2c_client *client, u8 *bytes, int count);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* I2C writes that the I2C core does not repeat. */
#ifndef HD44780_TRANSFER_H
#define HD44780_TRANSFER_H

#include <linux/i2c.h>

/* Return a message that writes @count @bytes to @client. */
static inline struct i2c_msg hd44780_i2c_message(struct i2c_client *client, u8 *bytes, int count)
{
	return (struct i2c_msg){
		.addr = client->addr,
		.flags = client->flags & I2C_M_TEN,
		.len = count,
		.buf = bytes,
	};
}

int hd44780_i2c_transfer_once(struct i2c_client *client, struct i2c_msg *messages, int count);
int hd44780_i2c_write_once(struct i2c_client *client, u8 *bytes, int count);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file sends one I2C write, and keeps the I2C core from sending it a second time.
 *
 * When an adapter loses arbitration it returns -EAGAIN, and the core silently repeats the whole
 * message, up to adapter->retries times. The Raspberry Pi 5's adapter does that in the middle
 * of a message. That is harmless for a register, but our messages are streams of strobes or
 * characters, and the part that had arrived would take effect twice. No flag of a message turns
 * the repeats off, so the adapter's count is set to 0 for as long as we hold its bus.
 */

#include "transfer.h"

/* Write @bytes as one message. The caller holds the bus. */
static int write_message(struct i2c_client *client, u8 *bytes, int count)
{
	struct i2c_adapter *adapter = client->adapter;
	union i2c_smbus_data data = {};
	int protocol, ret;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C)) {
		struct i2c_msg message = {
			.addr = client->addr,
			.flags = client->flags & I2C_M_TEN,
			.len = count,
			.buf = bytes,
		};

		ret = __i2c_transfer(adapter, &message, 1);
		if (ret < 0)
			return ret;
		return ret == 1 ? 0 : -EIO;
	}

	/* An SMBus command is just one more byte on the wire, so the first byte serves as one. */
	if (count == 1) {
		protocol = I2C_SMBUS_BYTE;
	} else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		protocol = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = count - 1;
		memcpy(&data.block[1], &bytes[1], count - 1);
	} else {
		protocol = I2C_SMBUS_BYTE_DATA;
		data.byte = bytes[1];
	}
	return __i2c_smbus_xfer(adapter, client->addr, client->flags, I2C_SMBUS_WRITE, bytes[0],
				protocol, &data);
}

/*
 * Write with no retries on @adapter or on any adapter above it. Behind a multiplexer, each
 * adapter on the way to the root repeats a message by itself.
 *
 * A parent-locked multiplexer, such as a PCA954x, holds its parent's bus for us. A mux-locked
 * one does not, so there another client may use the parent while its count is 0. That client
 * may be another of our displays, and so a count that was found at 0 is not written back.
 * If that display finishes first and restores the count, our one write has the retries again.
 */
static int write_without_retries(struct i2c_adapter *adapter, struct i2c_client *client,
				 u8 *bytes, int count)
{
	struct i2c_adapter *parent = i2c_parent_is_i2c_adapter(adapter);
	int retries = xchg(&adapter->retries, 0);
	int ret;

	if (parent)
		ret = write_without_retries(parent, client, bytes, count);
	else
		ret = write_message(client, bytes, count);

	if (retries)
		WRITE_ONCE(adapter->retries, retries);
	return ret;
}

/**
 * hd44780_i2c_write_once() - write one message, which arrives at most once
 * @client: The message goes to this client.
 * @bytes: These are the bytes of the message.
 * @count: The message has this many bytes. An SMBus adapter must have a protocol for that many.
 *
 * Return: 0, or a negative errno. After an error, any first part of the message may have arrived.
 */
int hd44780_i2c_write_once(struct i2c_client *client, u8 *bytes, int count)
{
	int ret;

	i2c_lock_bus(client->adapter, I2C_LOCK_SEGMENT);
	ret = write_without_retries(client->adapter, client, bytes, count);
	i2c_unlock_bus(client->adapter, I2C_LOCK_SEGMENT);
	return ret;
}

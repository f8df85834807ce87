/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A link collects bytes into a burst, and sends the burst to an I2C client in as few transfers
 * as the adapter allows. It also estimates how long a byte takes on the wire, so that its user
 * can make short waits out of bytes.
 */
#ifndef HD44780_LINK_H
#define HD44780_LINK_H

#include <linux/i2c.h>

/*
 * A burst and its prefix must fit in 255 bytes. hid-cp2112 keeps a transfer's length in one
 * byte, so it could accept a longer transfer and send only a part.
 */
#define HD44780_LINK_SIZE	254

/**
 * struct hd44780_link - what is known of an I2C adapter, and the burst that is being built
 * @client: The bytes go to this I2C client.
 * @write_message: If the link's user sets this, each transfer is sent through it.
 * @prefix_length: This is 1 if each transfer must begin with @prefix, and 0 if not.
 * @prefix: The link's user sets this byte, which is a register number or a control byte.
 * @byte_ns: One byte is assumed to take this long on the wire.
 * @clock_stated: The adapter has a clock-frequency property.
 * @declared_max: The adapter claims to send this many bytes in one transfer, a prefix
 *	included. The link's user may lower this and @transfer_max before the first transfer.
 * @transfer_max: The link sends at most this many bytes in one transfer, a prefix included.
 * @limit_known: @transfer_max was found by trial, and there is no reason to search again.
 * @failed_length: A transfer of this many bytes has failed, and none as long has worked since.
 *	It is 0 if there is no such transfer.
 * @error: The first failure is kept here, and nothing is flushed until the user clears it.
 * @length: The burst has this many bytes so far.
 * @buffer: The first byte is room for a prefix, and the burst follows it.
 */
struct hd44780_link {
	struct i2c_client *client;
	int (*write_message)(struct hd44780_link *link, u8 *bytes, int count);
	unsigned int prefix_length;
	u8 prefix;
	u32 byte_ns;
	bool clock_stated;
	unsigned int declared_max;
	unsigned int transfer_max;
	bool limit_known;
	unsigned int failed_length;
	int error;
	unsigned int length;
	u8 buffer[1 + HD44780_LINK_SIZE];
};

int hd44780_link_init(struct hd44780_link *link, struct i2c_client *client, bool prefixed);
void hd44780_link_queue(struct hd44780_link *link, u8 byte, int count);
int hd44780_link_flush(struct hd44780_link *link);
int hd44780_link_find_limit(struct hd44780_link *link, u8 harmless);
int hd44780_link_measure(struct hd44780_link *link, u8 harmless);
int hd44780_link_bytes_for(const struct hd44780_link *link, u32 ns);

#endif

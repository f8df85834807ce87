// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file drives controllers that have an I2C interface of their own, such as the AiP31068
 * and the ST7032. A transfer is a control byte followed by either instructions or data. The
 * driver never reads these controllers, because a read may hang an AiP31068.
 */

#include "bus.h"
#include "link.h"

#define CONTROL_INSTRUCTIONS	0x00
#define CONTROL_DATA		0x40

struct hd44780_native {
	struct hd44780_bus bus;
	struct hd44780_link link;
};

/* Tell whether the controller finishes an op of @kind before the next I2C byte has arrived. */
static bool done_within_a_byte(const struct hd44780_bus *bus, const struct hd44780_link *link,
			       enum hd44780_op_kind kind)
{
	return hd44780_link_bytes_for(link, bus->execution_ns[kind]) <= 1;
}

static int hd44780_native_write(struct hd44780_bus *bus, int chip, const struct hd44780_op *op,
				unsigned int count)
{
	struct hd44780_link *link = &container_of(bus, struct hd44780_native, bus)->link;

	link->error = 0;
	hd44780_bus_wait(bus);
	for (; count && !link->error; count--, op++) {
		u8 control = op->kind == HD44780_OP_DATA ? CONTROL_DATA : CONTROL_INSTRUCTIONS;

		if (link->prefix != control)
			hd44780_link_flush(link);
		link->prefix = control;
		hd44780_link_queue(link, op->value, 1);

		/* No byte can serve as padding, so a wait longer than one byte is slept. */
		if (count > 1 && done_within_a_byte(bus, link, op->kind))
			continue;

		hd44780_link_flush(link);
		hd44780_bus_sent(bus, op->kind);
		if (count > 1)
			hd44780_bus_wait(bus);
	}
	return hd44780_link_flush(link);
}

/*
 * This bus has no lines to bring to rest, and another chip drives the backlight. All that is
 * left to do is to find the longest transfer, if the I2C bus is slow enough to use long ones.
 */
static int hd44780_native_idle(struct hd44780_bus *bus, u32 light)
{
	struct hd44780_link *link = &container_of(bus, struct hd44780_native, bus)->link;
	int ret;

	if (link->limit_known || !done_within_a_byte(bus, link, HD44780_OP_COMMAND))
		return 0;

	hd44780_bus_wait(bus);
	link->prefix = CONTROL_INSTRUCTIONS;
	/* The controller is always in this entry mode, so setting it again is harmless. */
	ret = hd44780_link_find_limit(link, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	hd44780_bus_sent(bus, HD44780_OP_COMMAND);
	return ret;
}

static const struct hd44780_bus_ops hd44780_native_ops = {
	.idle = hd44780_native_idle,
	.write = hd44780_native_write,
};

struct hd44780_bus *devm_hd44780_native_i2c_bus(struct i2c_client *client)
{
	struct hd44780_native *native;
	int ret;

	native = devm_kzalloc(&client->dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return ERR_PTR(-ENOMEM);

	native->bus.ops = &hd44780_native_ops;
	native->bus.dev = &client->dev;
	native->bus.chips = 1;
	native->bus.model.eight_bit = true;
	native->link.prefix = CONTROL_INSTRUCTIONS;

	ret = hd44780_link_init(&native->link, client, true);
	if (ret)
		return ERR_PTR(ret);

	return &native->bus;
}

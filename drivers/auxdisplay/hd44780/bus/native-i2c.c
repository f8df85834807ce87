// SPDX-License-Identifier: GPL-2.0-only
/*
 * Controllers that speak I2C themselves. A transfer is a control byte, and then
 * instructions or data. They are never read: an AiP31068 may hang if it is.
 */

#include "bus.h"
#include "link.h"

#define CONTROL_INSTRUCTIONS	0x00
#define CONTROL_DATA		0x40

struct hd44780_native {
	struct hd44780_bus bus;
	struct hd44780_link link;
};

/* Whether the controller is done with an instruction by the time the next byte has come. */
static bool byte_outlasts(const struct hd44780_bus *bus, const struct hd44780_link *link,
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

		/* No byte is idle here, so a wait that the next does not cover is slept. */
		if (count > 1 && byte_outlasts(bus, link, op->kind))
			continue;

		hd44780_link_flush(link);
		hd44780_bus_sent(bus, op->kind);
		if (count > 1)
			hd44780_bus_wait(bus);
	}
	return hd44780_link_flush(link);
}

/* There are no lines, and the light is another chip's. Only the link may need attention. */
static int hd44780_native_idle(struct hd44780_bus *bus, bool light)
{
	struct hd44780_link *link = &container_of(bus, struct hd44780_native, bus)->link;
	int ret;

	if (link->limit_known || !byte_outlasts(bus, link, HD44780_OP_COMMAND))
		return 0;

	hd44780_bus_wait(bus);
	link->prefix = CONTROL_INSTRUCTIONS;
	/* The controller is always in this entry mode. */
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

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The five buttons of Adafruit's plate are an input device. The expander's interrupt is not
 * wired, so the input core polls them while the device is open. Polling only reads the expander,
 * and every write names its own register, so it needs no lock against the updater.
 */

#include <linux/input.h>
#include <linux/of.h>

#include "mcp23017.h"

#define POLL_MS		50

/* The button on pin N of port A is key number N. */
static const unsigned short keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

/* Return a mask of the buttons whose pins are low, or a negative errno. */
static int read_low_pins(struct i2c_client *client)
{
	int port = i2c_smbus_read_byte_data(client, MCP23017_GPIOA);

	return port < 0 ? port : ~port & PLATE_BUTTONS;
}

/*
 * Return a mask of the buttons that are pressed, or a negative errno. After a loss of power the
 * pins float until the updater restores the pull-ups. So a pin counts only if it is low both
 * before and after the pull-ups are seen to be on.
 */
static int read_buttons(struct i2c_client *client)
{
	int before, after;

	before = read_low_pins(client);
	if (before <= 0)
		return before;

	if (i2c_smbus_read_byte_data(client, MCP23017_GPPUA) != PLATE_BUTTONS)
		return -EIO;

	after = read_low_pins(client);
	return after < 0 ? after : before & after;
}

static void hd44780_poll_buttons(struct input_dev *input)
{
	int pressed = read_buttons(input_get_drvdata(input));
	int i;

	/* The keys keep their state, so that a fault does not turn one press into two. */
	if (pressed < 0)
		return;

	for (i = 0; i < ARRAY_SIZE(keys); i++)
		input_report_key(input, keys[i], pressed & BIT(i));
	input_sync(input);
}

/* The device is called "lcd-buttons", or "lcd-buttons-1" for the display with the alias lcd1. */
static const char *devm_buttons_name(struct device *dev)
{
	int alias = of_alias_get_id(dev->of_node, "lcd");

	return alias > 0 ? devm_kasprintf(dev, GFP_KERNEL, "lcd-buttons-%d", alias) : "lcd-buttons";
}

int devm_hd44780_add_buttons(struct i2c_client *client)
{
	const char *name = devm_buttons_name(&client->dev);
	struct input_dev *input = devm_input_allocate_device(&client->dev);
	int i, ret;

	if (!name || !input)
		return -ENOMEM;

	input->name = name;
	input->id.bustype = BUS_I2C;
	input_set_drvdata(input, client);
	for (i = 0; i < ARRAY_SIZE(keys); i++)
		input_set_capability(input, EV_KEY, keys[i]);

	ret = input_setup_polling(input, hd44780_poll_buttons);
	if (ret)
		return ret;

	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}

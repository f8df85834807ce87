// SPDX-License-Identifier: GPL-2.0-only
/*
 * Driving a panel on an I2C board from user space, through i2c-dev; see trial.h. Each
 * change of the pins is a transfer of its own, which is slow enough for the panel on any
 * bus.
 */

#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "i2c-bus.h"
#include "i2c-probe.h"
#include "i2c-trial.h"

/* One of these control bytes begins each transfer to a native I2C controller. */
#define CONTROL_INSTRUCTION	0x00
#define CONTROL_DATA		0x40

/**
 * struct i2c_trial - a panel on an I2C board
 * @trial: the common part. It must be first, since the callbacks cast its pointer.
 * @board: the kind of board
 * @fd: the bus's i2c-dev device, with @address selected
 * @address: the board's I2C address
 * @pins: for each signal, its bit in the expander's port
 * @light: the backlight's bit while that pin is to be high, or else 0
 */
struct i2c_trial {
	struct trial trial;
	const struct board *board;
	int fd, address;
	u8 pins[PINS];
	u8 light;
};

static void require_sent(const struct i2c_trial *i2c, bool sent)
{
	if (!sent)
		err(EXIT_TROUBLE, "cannot write to 0x%02x", i2c->address);
}

/* Set the expander's pins to @port, plus the backlight's bit. */
static void set_port(const struct i2c_trial *i2c, u8 port)
{
	const struct expander *expander = i2c->board->expander;

	port |= i2c->light;
	if (expander->registers)
		require_sent(i2c, write_register(i2c->fd, expander->outputs, port));
	else
		require_sent(i2c, write_byte(i2c->fd, port));
}

/* Clock the low four bits of @nibble into the panel, with RS high if they are @data. */
static void send_nibble(const struct i2c_trial *i2c, bool data, u8 nibble)
{
	u8 port = data ? i2c->pins[PIN_RS] : 0;

	for (int bit = 0; bit < 4; bit++)
		if (nibble & BIT(bit))
			port |= i2c->pins[PIN_D4 + bit];
	set_port(i2c, port);
	set_port(i2c, port | i2c->pins[PIN_EN]);
	set_port(i2c, port);
}

/* Send @op as two nibbles. A step of the reset sequence has only the upper one. */
static void send_to_expander(struct trial *trial, int chip, struct hd44780_op op)
{
	(void)chip;
	send_nibble((struct i2c_trial *)trial, op.kind == HD44780_OP_DATA, op.value >> 4);
	if (!hd44780_op_is_sync(op))
		send_nibble((struct i2c_trial *)trial, op.kind == HD44780_OP_DATA, op.value);
}

/*
 * Switch the backlight. This is a trial's first access to the expander, so it also makes
 * the other pins outputs, and sets them low.
 */
static void set_expander_light(struct trial *trial, bool on)
{
	struct i2c_trial *i2c = (struct i2c_trial *)trial;
	const struct expander *expander = i2c->board->expander;
	bool high = i2c->board->light == LIGHT_LOW ? !on : on;

	i2c->light = high ? i2c->pins[PIN_BL] : 0;
	if (expander->registers) {
		set_port(i2c, 0);
		require_sent(i2c, write_register(i2c->fd, expander->directions, 0));
	} else {
		/* A PCF8574 starts with every pin high, and E must fall before the others do. */
		set_port(i2c, ~(i2c->pins[PIN_EN] | i2c->pins[PIN_BL]));
		set_port(i2c, 0);
	}
}

/* Send @op to a native I2C controller, after its control byte. */
static void send_to_controller(struct trial *trial, int chip, struct hd44780_op op)
{
	struct i2c_trial *i2c = (struct i2c_trial *)trial;
	u8 control = op.kind == HD44780_OP_DATA ? CONTROL_DATA : CONTROL_INSTRUCTION;

	(void)chip;
	require_sent(i2c, write_register(i2c->fd, control, op.value));
}

/* A native I2C controller has no pin for the backlight. */
static void set_no_light(struct trial *trial, bool on)
{
	(void)trial;
	(void)on;
}

/* Return a trial of @board at the address in @parameters. Nothing is sent to the board yet. */
struct trial *i2c_trial(int bus, const struct board *board, const struct parameters *parameters)
{
	struct i2c_trial *i2c = calloc(1, sizeof(*i2c));

	if (!i2c)
		err(EXIT_TROUBLE, NULL);
	i2c->board = board;
	i2c->address = parameters->numbers[ADDR];
	i2c->fd = open_i2c(bus);
	require_sent(i2c, !ioctl(i2c->fd, I2C_SLAVE, i2c->address));

	if (board->connection == ON_EXPANDER) {
		map_pins(i2c->pins, board, parameters);
		i2c->trial.set_light = set_expander_light;
		i2c->trial.send = send_to_expander;
	} else {
		i2c->trial.model.eight_bit = true;
		i2c->trial.set_light = set_no_light;
		i2c->trial.send = send_to_controller;
	}
	i2c->trial.model.controller = board->controller;
	start_trial(&i2c->trial, parameters);
	return &i2c->trial;
}

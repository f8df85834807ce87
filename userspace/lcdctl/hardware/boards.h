/* SPDX-License-Identifier: GPL-2.0-only */
/* The boards that lcdctl knows, and all that differs between them. */
#ifndef LCDCTL_BOARDS_H
#define LCDCTL_BOARDS_H

#include "parameters.h"
#include "plan/controller.h"

/* What the host's wires go to. */
enum connection {
	ON_GPIO_LINES,	/* the panel's own pins */
	ON_EXPANDER,	/* an I2C chip whose pins are the panel's */
	ON_I2C,		/* a controller that speaks I2C itself */
};

enum light {
	LIGHT_APART,	/* it is another chip's, or cannot be switched */
	LIGHT_HIGH,	/* it is on while its pin is high */
	LIGHT_LOW,	/* it is on while its pin is low */
};

/**
 * struct expander - a make of I2C expander
 * @registers: how many it has. A PCF8574 has none, and each byte is its pins.
 * @directions: the register that makes the panel's pins outputs
 * @outputs: the register that sets them
 */
struct expander {
	int registers;
	u8 directions;
	u8 outputs;
};

/* The name by which the driver makes a display of one size, with no device tree. */
struct i2c_id {
	const char *name;
	u8 columns, rows;
	bool split;
};

/**
 * struct board - one kind of board
 * @name: as it is sold, to follow "Trying it as"
 * @overlay: the overlay that describes it
 * @parameters: a PARAMETER() bit for each parameter of that overlay
 * @preset: for a variant of the overlay's usual board, the parameters that say so
 * @connection: how it is reached
 * @controller: the make of its panel's controller
 * @one_rom: it comes with one font ROM only, so there is no call to ask
 * @light: how the backlight is switched
 * @usual_addresses: where it is as it comes from the shop
 * @addresses: the ranges in which it can be at all
 * @ids: its I2C ids, up to an empty one; or NULL if it needs a device tree
 * @chip: a part of the name of its I2C device, where that tells which board it is
 * @kernel_driven: a driver of the kernel's keeps its address while ours is away
 * @expander: the chip, for ON_EXPANDER
 * @pins: that chip's pin for each signal
 */
struct board {
	const char *name;
	const char *overlay;
	u64 parameters;
	char *preset;
	enum connection connection;
	enum hd44780_controller_id controller;
	bool one_rom;
	enum light light;
	u8 usual_addresses[2];
	struct {
		u8 first, last;
	} addresses[2];
	const struct i2c_id *ids;
	const char *chip;
	bool kernel_driven;
	const struct expander *expander;
	u8 pins[PINS];
};

/* Up to an empty row. Of those that could be at one address, the commonest is first. */
extern const struct board boards[];
extern const struct board *const bare_module, *const common_backpack;

const struct board *board_of_overlay(const char *overlay);
bool can_be_at(const struct board *board, int address);
bool is_safe_to_read(int address);
const struct board *likeliest_board_at(int address);
const char *i2c_id_of(const struct board *board, const struct hd44780_geometry *geometry);
const struct board *board_of_i2c_id(const char *name, struct parameters *parameters);
int foreign_parameter(const struct board *board, const struct parameters *parameters);
void require_valid_parameters(const struct board *board, const struct parameters *parameters);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The boards that lcdctl knows, and all that differs between them. */
#ifndef LCDCTL_BOARDS_H
#define LCDCTL_BOARDS_H

#include "parameters.h"
#include "plan/controller.h"

/* A board's connection says what the host's wires go to. */
enum connection {
	ON_GPIO_LINES,	/* the panel's own pins */
	ON_EXPANDER,	/* an I2C chip whose pins are the panel's */
	ON_I2C,		/* a native I2C controller */
};

enum light {
	LIGHT_APART,	/* Another chip switches the backlight, or nothing does. */
	LIGHT_HIGH,	/* The backlight is on while its pin is high. */
	LIGHT_LOW,	/* The backlight is on while its pin is low. */
};

/**
 * struct expander - a type of I2C GPIO expander
 * @registers: the number of its registers. A PCF8574 has none: each byte sets its pins.
 * @directions: the register that makes the panel's pins outputs
 * @outputs: the register that sets the levels of those pins
 */
struct expander {
	int registers;
	u8 directions;
	u8 outputs;
};

/**
 * struct i2c_id - a name that makes a display of one size when it is written to new_device
 * @name: the name, as in the driver's table of I2C ids
 * @columns: the width of the display
 * @rows: the height of the display
 * @split: the single row is two lines to the controller, as on most 16x1 panels
 */
struct i2c_id {
	const char *name;
	u8 columns, rows;
	bool split;
};

/**
 * struct board - one kind of board
 * @name: the name under which it is sold, worded to follow "Trying it as"
 * @overlay: the name of the device-tree overlay that describes it
 * @parameters: a PARAMETER() bit for each parameter of that overlay
 * @preset: the parameters that set this board apart from the overlay's usual one, or NULL
 * @connection: how the host reaches the panel
 * @controller: the type of the panel's controller
 * @one_rom: the board is made with one font ROM only, so the user is not asked which
 * @light: how the backlight is switched
 * @usual_addresses: the I2C addresses that it has when it is sold; 0 is an unused entry
 * @addresses: the ranges of I2C addresses that it can be set to
 * @ids: its I2C ids, ended with an empty one, or NULL if it needs a device tree
 * @chip: a part of its I2C device's name that identifies the board, or NULL
 * @expander: the type of expander, if @connection is ON_EXPANDER
 * @pins: the expander's pin for each signal, indexed by PIN_RS and the like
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
	const struct expander *expander;
	u8 pins[PINS];
};

/* An empty row ends the table. Of the boards that can share an address, the commonest is first. */
extern const struct board boards[];
extern const struct board *const bare_module, *const common_backpack;

const struct board *board_of_overlay(const char *overlay);
bool can_be_at(const struct board *board, int address);
bool is_safe_to_read(int address);
const struct board *likeliest_board_at(int address);
const char *i2c_id_of(const struct board *board, const struct hd44780_geometry *geometry);
const struct board *board_of_i2c_id(const char *name, struct parameters *parameters);
int foreign_parameter(const struct board *board, const struct parameters *parameters);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* The table of boards. Documentation/architecture.md says how to add one. */

#include "boards.h"

/* Every overlay takes these parameters. */
#define ANY_BOARD	(PARAMETER(WIDTH) | PARAMETER(HEIGHT) | PARAMETER(BUFFER_WIDTH) |	\
			 PARAMETER(SPLIT) | PARAMETER(CHARSET) | PARAMETER(OSCILLATOR) |	\
			 PARAMETER(TIMEOUT) | PARAMETER(BOOT_MESSAGE) |				\
			 PARAMETER(SHUTDOWN_MESSAGE) | PARAMETER(SECOND))
#define ANY_I2C_BOARD	(ANY_BOARD | PARAMETER(ADDR) | BUS_PARAMETERS)
/* A board that can be fitted to any panel takes these too. */
#define ANY_PANEL	(PARAMETER(STROBE) | PARAMETER(WS0010))
/* A board that may be wired in any way takes these too. */
#define ANY_WIRING	(PARAMETER(PIN_D4) | PARAMETER(PIN_D5) | PARAMETER(PIN_D6) |		\
			 PARAMETER(PIN_D7) | PARAMETER(PIN_RS) | PARAMETER(PIN_RW) |		\
			 PARAMETER(PIN_EN) | PARAMETER(PIN_BL) | PARAMETER(READ_BACK) |		\
			 PARAMETER(ACTIVE_LOW))

static const struct expander pcf8574 = { .registers = 0 };
static const struct expander mcp23008 = { .registers = 11, .directions = 0x00, .outputs = 0x09 };
/* These are the registers of port B, which has the plate's panel and its blue backlight. */
static const struct expander mcp23017 = { .registers = 22, .directions = 0x01, .outputs = 0x13 };

const struct board boards[] = {
	{
		.name = "a bare module",
		.overlay = "hd44780",
		.parameters = ANY_BOARD | ANY_PANEL | ANY_WIRING | PARAMETER(PIN_D0) |
			      PARAMETER(PIN_D1) | PARAMETER(PIN_D2) | PARAMETER(PIN_D3) |
			      PARAMETER(PIN_EN2) | PARAMETER(PWM_LIGHT),
		.connection = ON_GPIO_LINES,
		.light = LIGHT_HIGH,
	},
	{
		.name = "the common backpack",
		.overlay = "hd44780-i2c",
		.parameters = ANY_I2C_BOARD | ANY_PANEL | ANY_WIRING,
		.connection = ON_EXPANDER,
		.light = LIGHT_HIGH,
		.usual_addresses = { 0x27, 0x3f },
		.addresses = { { 0x20, 0x27 }, { 0x38, 0x3f } },
		.ids = (const struct i2c_id[]){
			{ "lcd0802", 8, 2, false }, { "lcd1601", 16, 1, true },
			{ "lcd1602", 16, 2, false }, { "lcd1604", 16, 4, false },
			{ "lcd2002", 20, 2, false }, { "lcd2004", 20, 4, false },
			{ "lcd2402", 24, 2, false }, { "lcd4002", 40, 2, false }, { }
		},
		.expander = &pcf8574,
		.pins = { [PIN_RS] = 0, [PIN_RW] = 1, [PIN_EN] = 2, [PIN_BL] = 3,
			  [PIN_D4] = 4, [PIN_D5] = 5, [PIN_D6] = 6, [PIN_D7] = 7 },
	},
	{
		.name = "an mjkdz or GY-IICLCD backpack",
		.overlay = "hd44780-i2c",
		.parameters = ANY_I2C_BOARD | ANY_PANEL | ANY_WIRING,
		.preset = "pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,backlight_active_low",
		.connection = ON_EXPANDER,
		.light = LIGHT_HIGH,
		.addresses = { { 0x20, 0x27 }, { 0x38, 0x3f } },
		.expander = &pcf8574,
	},
	{
		.name = "a Grove, Waveshare or DFRobot module",
		.overlay = "hd44780-aip31068",
		.parameters = ANY_I2C_BOARD | PARAMETER(RGB) | PARAMETER(RGB_ADDR),
		.connection = ON_I2C,
		.controller = HD44780_AIP31068,
		.one_rom = true,
		.light = LIGHT_APART,
		.usual_addresses = { 0x3e },
		.addresses = { { 0x3e, 0x3e } },
		.ids = (const struct i2c_id[]){ { "aip31068", 16, 2, false }, { } },
		.chip = "aip31068",
	},
	{
		.name = "an AQM0802 or AQM1602",
		.overlay = "hd44780-st7032",
		.parameters = ANY_I2C_BOARD | PARAMETER(CONTRAST) | PARAMETER(FIVE_VOLTS),
		.connection = ON_I2C,
		.controller = HD44780_ST7032,
		.one_rom = true,
		.light = LIGHT_APART,
		.usual_addresses = { 0x3e },
		.addresses = { { 0x3e, 0x3e } },
		.ids = (const struct i2c_id[]){ { "st7032", 16, 2, false }, { } },
		.chip = "st7032",
	},
	{
		.name = "Adafruit's backpack",
		.overlay = "hd44780-mcp23008",
		.parameters = ANY_I2C_BOARD | ANY_PANEL,
		.connection = ON_EXPANDER,
		.light = LIGHT_HIGH,
		.usual_addresses = { 0x20 },
		.addresses = { { 0x20, 0x27 } },
		.ids = (const struct i2c_id[]){ { "hd44780-mcp23008", 16, 2, false }, { } },
		.chip = "mcp23008",
		.expander = &mcp23008,
		.pins = { [PIN_RS] = 1, [PIN_RW] = 0, [PIN_EN] = 2, [PIN_BL] = 7,
			  [PIN_D4] = 3, [PIN_D5] = 4, [PIN_D6] = 5, [PIN_D7] = 6 },
	},
	{
		.name = "Adafruit's RGB plate",
		.overlay = "hd44780-mcp23017",
		.parameters = ANY_I2C_BOARD,
		.connection = ON_EXPANDER,
		.light = LIGHT_LOW,
		.usual_addresses = { 0x20 },
		.addresses = { { 0x20, 0x27 } },
		.ids = (const struct i2c_id[]){ { "hd44780-mcp23017", 16, 2, false }, { } },
		.chip = "mcp23017",
		.expander = &mcp23017,
		.pins = { [PIN_RS] = 7, [PIN_RW] = 6, [PIN_EN] = 5, [PIN_BL] = 0,
			  [PIN_D4] = 4, [PIN_D5] = 3, [PIN_D6] = 2, [PIN_D7] = 1 },
	},
	{ }
};

const struct board *const bare_module = &boards[0];
const struct board *const common_backpack = &boards[1];

/* Return the commonest board that uses @overlay, or NULL if the overlay is not one of ours. */
const struct board *board_of_overlay(const char *overlay)
{
	for (const struct board *board = boards; board->name; board++)
		if (!strcmp(board->overlay, overlay))
			return board;
	return NULL;
}

bool can_be_at(const struct board *board, int address)
{
	for (int i = 0; i < ARRAY_SIZE(board->addresses); i++)
		if (address >= board->addresses[i].first && address <= board->addresses[i].last)
			return true;
	return false;
}

/* Guess the board from its address alone, for when it cannot be read or does not answer. */
const struct board *likeliest_board_at(int address)
{
	for (const struct board *board = boards; board->name; board++)
		if (board->connection == ON_I2C && can_be_at(board, address))
			return board;
	return common_backpack;
}

/* An address is not safe to read if a native I2C controller may be there: an AiP31068 can hang. */
bool is_safe_to_read(int address)
{
	return likeliest_board_at(address)->connection != ON_I2C;
}

/* Return the I2C id for @board with a panel of this size, or NULL if the driver has none. */
const char *i2c_id_of(const struct board *board, const struct hd44780_geometry *geometry)
{
	for (const struct i2c_id *id = board->ids; id && id->name; id++)
		if (id->columns == geometry->columns && id->rows == geometry->rows &&
		    id->split == geometry->split)
			return id->name;
	return NULL;
}

/*
 * Return the board that has the I2C id @name, or NULL. Where the size that the id stands
 * for differs from 16x2, it is set in @parameters.
 */
const struct board *board_of_i2c_id(const char *name, struct parameters *parameters)
{
	for (const struct board *board = boards; board->name; board++) {
		for (const struct i2c_id *id = board->ids; id && id->name; id++) {
			if (strcmp(id->name, name))
				continue;
			if (id->columns != 16)
				set_number(parameters, WIDTH, id->columns);
			if (id->rows != 2)
				set_number(parameters, HEIGHT, id->rows);
			if (id->split)
				set_number(parameters, SPLIT, true);
			return board;
		}
	}
	return NULL;
}

/* Return a parameter that was given although the overlay of @board does not take it, or -1. */
int foreign_parameter(const struct board *board, const struct parameters *parameters)
{
	for (int i = 0; i < PARAMETERS; i++)
		if (parameters->given[i] && !(board->parameters & PARAMETER(i)))
			return i;
	return -1;
}

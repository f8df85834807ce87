/* SPDX-License-Identifier: GPL-2.0-only */
/* The MCP23017 on Adafruit's plate. Port A has the buttons, red and green, and port B the rest. */
#ifndef HD44780_MCP23017_H
#define HD44780_MCP23017_H

#include <linux/i2c.h>

/* These are the registers' addresses while IOCON.BANK is clear, as it is at power-up. */
#define MCP23017_IODIRA		0x00
#define MCP23017_IODIRB		0x01
#define MCP23017_IPOLA		0x02
#define MCP23017_IOCON		0x0a
#define MCP23017_GPPUA		0x0c
#define MCP23017_GPIOA		0x12
#define MCP23017_GPIOB		0x13
#define MCP23017_OLATA		0x14
#define MCP23017_OLATB		0x15

/* These are pins of port A. The buttons and the LEDs are active low. */
#define PLATE_BUTTONS		0x1f
#define PLATE_INPUTS		0x3f
#define PLATE_RED		0x40
#define PLATE_GREEN		0x80

/* buttons.c, which is built only with CONFIG_INPUT */
int devm_hd44780_add_buttons(struct i2c_client *client);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574 and the MCP230xx, and the boards that put a module behind one. */

#include <linux/ktime.h>
#include <linux/string.h>

#include "sim.h"

/* An MCP23017 has each register twice, for ports A and B in turn. */
enum { IODIR, IPOL, IOCON = 5, GPPU, INTF, INTCAP, GPIO, OLAT, MCP_REGISTERS };

#define IOCON_SEQOP	BIT(5)
#define IOCON_BANK	BIT(7)
/* With IOCON_BANK, the registers of port A begin at 0, and those of port B here. */
#define BANK_B		0x10

#define PLATE_BUTTONS	0x1f
#define PLATE_RED	BIT(6)
#define PLATE_GREEN	BIT(7)
#define PLATE_BLUE	BIT(8)

static const struct sim_target mcp23017;

static unsigned int port_to_pins(const struct sim_spec *spec, unsigned int port)
{
	unsigned int pins = 0;
	int i;

	for (i = 0; i < 8; i++)
		pins |= (port >> (spec->map[i] % 16) & 1) << sim_signals[i];
	return pins ^ (spec->light_low ? BIT(SIM_LIGHT) : 0);
}

static void pcf8574_write(struct sim_panel *panel, int index, u8 port, s64 at)
{
	unsigned int pins = port_to_pins(&panel->spec, port);

	/* A high pin is only pulled up, and fights nobody. */
	panel->levels = port;
	sim_panel_drive(panel, pins, ~pins & 0xf0, at);
}

static u8 pcf8574_read(struct sim_panel *panel, s64 at)
{
	unsigned int pins = sim_panel_sample(panel, at);
	u8 port = panel->levels;
	int i;

	for (i = 4; i < 8; i++)
		if (!(pins & BIT(sim_signals[i])))
			port &= ~BIT(panel->spec.map[i] % 8);
	/* The base of the light's NPN transistor holds its pin low. */
	return panel->spec.light_low ? port : port & ~BIT(panel->spec.map[3] % 8);
}

/* The module powers up with the expander, so it sees no edge. */
static void start_pins(struct sim_panel *panel, unsigned int pins)
{
	panel->pins = pins | 0x0f;
	panel->chips[0].pins = panel->pins;
}

static void pcf8574_power_on(struct sim_panel *panel)
{
	panel->levels = 0xff;
	start_pins(panel, port_to_pins(&panel->spec, 0xff));
}

static int ports(const struct sim_panel *panel)
{
	return panel->spec.wiring->target == &mcp23017 ? 2 : 1;
}

static unsigned int mcp_register(const struct sim_panel *panel, int number)
{
	const u8 *first = &panel->registers[number * ports(panel)];

	return first[0] | (ports(panel) > 1 ? first[1] << 8 : 0);
}

/* Of the pins that it leaves as inputs, the module pulls up all but E, and the light is off. */
static unsigned int mcp_pins(const struct sim_panel *panel)
{
	unsigned int flip = panel->spec.light_low ? BIT(SIM_LIGHT) : 0;
	unsigned int loose = port_to_pins(&panel->spec, mcp_register(panel, IODIR)) ^ flip;
	unsigned int pins = port_to_pins(&panel->spec, mcp_register(panel, OLAT));

	pins = (pins | loose) & ~(loose & (BIT(SIM_E) | BIT(SIM_LIGHT)));
	/* Adafruit's backpack has R/W on ground. */
	return ports(panel) > 1 ? pins : pins & ~BIT(SIM_RW);
}

u8 sim_mcp230xx_iocon(const struct sim_panel *panel)
{
	return mcp_register(panel, IOCON);
}

static bool is_banked(const struct sim_panel *panel)
{
	return ports(panel) > 1 && sim_mcp230xx_iocon(panel) & IOCON_BANK;
}

/* Return the index in @panel->registers of the register at @address, or -1 if none is there. */
static int mcp_index(const struct sim_panel *panel, u8 address)
{
	int port = address / BANK_B, number = address % BANK_B;

	if (is_banked(panel))
		return port < 2 && number < MCP_REGISTERS ? 2 * number + port : -1;
	return address < MCP_REGISTERS * ports(panel) ? address : -1;
}

/*
 * With SEQOP the pointer stays, or goes back and forth between A and B if they are side by side.
 * The datasheet does not say where it goes from an unused address, so it takes the worst way: to
 * IODIR.
 */
static void mcp_step(struct sim_panel *panel)
{
	if (sim_mcp230xx_iocon(panel) & IOCON_SEQOP)
		panel->pointer ^= is_banked(panel) ? 0 : ports(panel) - 1;
	else if (is_banked(panel) && panel->pointer == OLAT)
		panel->pointer = BANK_B;
	else if (mcp_index(panel, ++panel->pointer) < 0)
		panel->pointer = IODIR;
}

static void mcp_store(struct sim_panel *panel, int index, u8 byte)
{
	int number = index / ports(panel);

	if (number == IOCON)
		memset(&panel->registers[IOCON * ports(panel)], byte, ports(panel));
	else if (number != INTF && number != INTCAP)
		panel->registers[index + (number == GPIO ? ports(panel) : 0)] = byte;

	if (ports(panel) > 1 && index == IODIR && ~byte & PLATE_BUTTONS)
		panel->chips[0].violations[SIM_BUTTON_OUTPUT]++;
}

static void mcp_write(struct sim_panel *panel, int index, u8 byte, s64 at)
{
	if (!index) {
		panel->pointer = byte;
		return;
	}

	if (mcp_index(panel, panel->pointer) >= 0)
		mcp_store(panel, mcp_index(panel, panel->pointer), byte);
	mcp_step(panel);
	sim_panel_drive(panel, mcp_pins(panel), true, at);
}

/* An input is high only through the chip's own pull-up, so a button without one reads pressed. */
static u8 mcp_read(struct sim_panel *panel, s64 at)
{
	unsigned int inputs = mcp_register(panel, IODIR), levels;
	int index = mcp_index(panel, panel->pointer);
	u8 byte = index < 0 ? 0 : panel->registers[index];

	if (index / ports(panel) == GPIO) {
		levels = (mcp_register(panel, GPPU) & ~panel->pressed) ^ mcp_register(panel, IPOL);
		levels = (levels & inputs) | (mcp_register(panel, OLAT) & ~inputs);
		byte = levels >> 8 * (index % ports(panel));
	}
	mcp_step(panel);
	return byte;
}

static void mcp_power_on(struct sim_panel *panel)
{
	memset(panel->registers, 0, sizeof(panel->registers));
	memset(panel->registers, 0xff, ports(panel));
	start_pins(panel, mcp_pins(panel));
}

/* As 0xRRGGBB. Each colour of the plate is on while its pin is driven low. */
u32 sim_mcp23017_colour(const struct sim_panel *panel)
{
	unsigned int low = ~(mcp_register(panel, IODIR) | mcp_register(panel, OLAT));

	if (ports(panel) < 2)
		return 0;
	return (low & PLATE_RED ? 0xff0000 : 0) | (low & PLATE_GREEN ? 0xff00 : 0) |
	       (low & PLATE_BLUE ? 0xff : 0);
}

static const struct sim_target pcf8574 = { 0x27, pcf8574_write, pcf8574_read };
static const struct sim_target mcp23008 = { 0x20, mcp_write, mcp_read };
static const struct sim_target mcp23017 = { 0x20, mcp_write, mcp_read };

#define BOARD(_target, _power_on, ...)					\
	.target = &(_target), .power_on = _power_on, .map = { __VA_ARGS__ },	\
	.add = sim_i2c_add, .attach = sim_i2c_attach

#define COMMON_BACKPACK		BOARD(pcf8574, pcf8574_power_on, 0, 1, 2, 3, 4, 5, 6, 7)
#define ADAFRUIT_BACKPACK	BOARD(mcp23008, mcp_power_on, 1, 0, 2, 7, 3, 4, 5, 6)
#define ADAFRUIT_PLATE		BOARD(mcp23017, mcp_power_on, 15, 14, 13, 6, 12, 11, 10, 9)

const struct sim_wiring sim_backpack_wiring = {
	.name = "backpack", .client = "hd44780-pcf8574", COMMON_BACKPACK,
};

const struct sim_wiring sim_expander_wiring = {
	.name = "expander", .client = "pcf8574", .lines = true, COMMON_BACKPACK,
};

const struct sim_wiring sim_mcp23008_wiring = {
	.name = "mcp23008", .client = "hd44780-mcp23008", ADAFRUIT_BACKPACK,
};

const struct sim_wiring sim_mcp23008_lines_wiring = {
	.name = "mcp23008-lines", .client = "mcp23008", .lines = true, ADAFRUIT_BACKPACK,
};

const struct sim_wiring sim_mcp23017_wiring = {
	.name = "mcp23017", .client = "hd44780-mcp23017", .light_low = true, ADAFRUIT_PLATE,
};

const struct sim_wiring sim_mcp23017_lines_wiring = {
	.name = "mcp23017-lines", .client = "mcp23017", .lines = true, .light_low = true,
	ADAFRUIT_PLATE,
};

/* SPDX-License-Identifier: GPL-2.0-only */
/* This header describes the controller: its instructions, its timing and its makes. */
#ifndef HD44780_CONTROLLER_H
#define HD44780_CONTROLLER_H

#include "../screen/screen.h"

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02
#define HD44780_ENTRY			0x04
#define HD44780_ENTRY_INCREMENT		BIT(1)
#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		BIT(2)
#define HD44780_CONTROL_CURSOR		BIT(1)
#define HD44780_CONTROL_BLINK		BIT(0)
#define HD44780_SHIFT_LEFT		0x18
#define HD44780_SHIFT_RIGHT		0x1c
#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8BIT		BIT(4)
#define HD44780_FUNCTION_TWO_LINES	BIT(3)
#define HD44780_FUNCTION_TALL_FONT	BIT(2)
#define HD44780_FUNCTION_EXTENDED	BIT(0)
#define HD44780_SET_CGRAM		0x40
#define HD44780_SET_DDRAM		0x80
#define HD44780_STATUS_BUSY		BIT(7)

/* The second line of DDRAM begins at this address. */
#define HD44780_SECOND_LINE		0x40

/* Each bus timing is that of the slowest supported module. */
#define HD44780_CYCLE_NS		1200
#define HD44780_PULSE_NS		450
#define HD44780_REST_NS			230
#define HD44780_SETUP_NS		100
#define HD44780_HOLD_NS			20
#define HD44780_POWER_UP_MS		40

/* A user may stretch each phase of a bus cycle to this length at most. */
#define HD44780_STROBE_MAX_NS		1000000

/* Hitachi's oscillator runs at 190 to 350 kHz. The wider limits leave room for clones. */
#define HD44780_DEFAULT_HZ		190000
#define HD44780_MIN_HZ			10000
#define HD44780_MAX_HZ			1000000

/**
 * enum hd44780_op_kind - how a byte is sent, and how long the controller then needs
 * @HD44780_OP_COMMAND: The byte is an ordinary instruction.
 * @HD44780_OP_DATA: The byte is written to DDRAM or CGRAM. Only this kind has RS high.
 * @HD44780_OP_HOME: The byte is "clear display" or "return home", which are slow.
 * @HD44780_OP_SYNC: The byte goes out in a single strobe of E, because the controller may be
 *	in either 4-bit or 8-bit mode. A 4-bit bus carries only the high nibble.
 * @HD44780_OP_WAKE: The byte goes out as for HD44780_OP_SYNC, but is followed by the long wait
 *	that the first function set after power-up needs.
 * @HD44780_OP_SUPPLY: The byte is an instruction that switches on the LCD's supply voltage.
 * @HD44780_OP_KINDS: This is the number of kinds.
 */
enum hd44780_op_kind {
	HD44780_OP_COMMAND,
	HD44780_OP_DATA,
	HD44780_OP_HOME,
	HD44780_OP_SYNC,
	HD44780_OP_WAKE,
	HD44780_OP_SUPPLY,
	HD44780_OP_KINDS
};

/* An op is one byte for the controller. Its @kind is an enum hd44780_op_kind. */
struct hd44780_op {
	u8 kind;
	u8 value;
};

enum hd44780_controller_id {
	HD44780_HITACHI,
	HD44780_WS0010,
	HD44780_AIP31068,
	HD44780_ST7032,
	HD44780_CONTROLLERS
};

/**
 * struct hd44780_controller - what differs between makes of controller
 * @compatible: This entry in a node's "compatible" property selects the make.
 * @rated_hz: The datasheet states its execution times at this oscillator frequency.
 * @slowest_hz: The driver allows for an oscillator this slow, unless the user gives a
 *	frequency.
 * @command_us: An ordinary instruction takes this long at @rated_hz.
 * @data_us: A write to RAM takes this long at @rated_hz.
 * @home_us: "Clear display" and "return home" take this long at @rated_hz.
 * @least_home_us: "Clear display" and "return home" take at least this long at any frequency.
 * @late_ms: After power-up the controller needs this much longer than HD44780_POWER_UP_MS.
 * @wake_us: The first function set after power-up takes this long.
 * @sync_zeroes: A controller that stays in 4-bit mode when told to use 8 bits is brought into
 *	step by this many zero nibbles. Other controllers have 0 here.
 * @text_mode: This instruction must follow each function set, unless it is 0.
 * @traits: The make limits or extends the user's settings in these ways.
 */
struct hd44780_controller {
	const char *compatible;
	u32 rated_hz;
	u32 slowest_hz;
	u16 command_us;
	u16 data_us;
	u16 home_us;
	u16 least_home_us;
	u8 late_ms;
	u16 wake_us;
	u8 sync_zeroes;
	u8 text_mode;
	struct hd44780_traits traits;
};

extern const struct hd44780_controller hd44780_controllers[HD44780_CONTROLLERS];

/**
 * struct hd44780_model - what is known of a controller and its wiring before anything is sent
 * @controller: The controller is of this make.
 * @eight_bit: The controller is sent whole bytes, and not nibbles.
 * @five_volts: The controller runs on 5 V, so an ST7032 must leave its voltage booster off.
 */
struct hd44780_model {
	enum hd44780_controller_id controller;
	bool eight_bit;
	bool five_volts;
};

static inline const struct hd44780_controller *
hd44780_controller_of(const struct hd44780_model *model)
{
	return &hd44780_controllers[model->controller];
}

static inline bool hd44780_op_is_sync(struct hd44780_op op)
{
	return op.kind == HD44780_OP_SYNC || op.kind == HD44780_OP_WAKE;
}

void hd44780_execution_times(const struct hd44780_model *model, u32 oscillator_hz,
			     u32 ns[HD44780_OP_KINDS]);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The controller: its instructions and its timing. */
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

/* The address at which the second line of display RAM begins. */
#define HD44780_SECOND_LINE		0x40

/* Bus timing: for each figure, the slowest of the supported modules. */
#define HD44780_CYCLE_NS		1200
#define HD44780_PULSE_NS		450
#define HD44780_REST_NS			230
#define HD44780_SETUP_NS		100
#define HD44780_HOLD_NS			20
#define HD44780_POWER_UP_MS		40

/* The longest that a user may make each phase of a bus cycle. */
#define HD44780_STROBE_MAX_NS		1000000

/* Hitachi allows 190 to 350 kHz. The limits leave room for clones. */
#define HD44780_DEFAULT_HZ		190000
#define HD44780_MIN_HZ			10000
#define HD44780_MAX_HZ			1000000

/**
 * enum hd44780_op_kind - how a byte is sent, and how long the chip takes over it
 * @HD44780_OP_COMMAND: an ordinary instruction
 * @HD44780_OP_DATA: a write to RAM, the one kind with RS high
 * @HD44780_OP_HOME: clear or return home
 * @HD44780_OP_SYNC: one strobe whatever the bus width, while the chip's own
 *	is unknown. A 4-bit bus carries the high nibble.
 * @HD44780_OP_WAKE: the same, as the first function set after power-up
 * @HD44780_OP_SUPPLY: an instruction that starts the glass's own supply
 * @HD44780_OP_KINDS: the number of kinds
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
 * @compatible: the entry of a node's "compatible" that names it
 * @rated_hz: its usual clock
 * @slowest_hz: the clock to allow for, unless the user knows better
 * @command_us: how long an instruction takes at @rated_hz
 * @data_us: likewise for a write to RAM
 * @home_us: likewise for clear and return home
 * @least_home_us: what those take however fast the clock is said to be
 * @late_ms: how much longer than HD44780_POWER_UP_MS it needs after power
 * @wake_us: what the first function set after power-up takes
 * @sync_zeroes: for one that stays on four data lines when told to use eight:
 *	the zero nibbles after which it waits for a low one
 * @text_mode: an instruction that must follow each function set, or 0
 * @traits: what it means for the settings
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

/* What is known of a controller and its wiring before anything is sent. */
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

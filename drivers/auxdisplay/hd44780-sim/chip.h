/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A controller, from its pins inward. This is the judge of the driver, so it is
 * written from the datasheets and shares no code or constant with it.
 */
#ifndef HD44780_SIM_CHIP_H
#define HD44780_SIM_CHIP_H

#include <linux/bits.h>
#include <linux/types.h>

/* A module's pins, as bit numbers. DB0 to DB7 are 0 to 7. */
enum sim_pin {
	SIM_RS = 8,
	SIM_RW,
	SIM_E,
	SIM_LIGHT,
	SIM_E2,		/* the second controller's E */
	SIM_PINS
};

#define SIM_DATA	0xff

enum sim_violation {
	SIM_CYCLE,
	SIM_PULSE,
	SIM_RS_SETUP,
	SIM_RS_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_READ_DELAY,
	SIM_CONTENTION,	/* both ends drove the data lines */
	SIM_POWER_UP,	/* a strobe too soon after power */
	SIM_BUSY,
	SIM_EARLY_READ,	/* a read before initialisation */
	SIM_STALE_READ,	/* a RAM read with no address set since a write */
	SIM_ADDRESS,	/* a write where there is no RAM */
	SIM_FUNCTION,	/* lines or font changed outside initialisation */
	SIM_FORBIDDEN_READ, /* a read of a controller that may hang on one */
	SIM_BOOSTER,	/* the voltage booster on with a supply of 5 V */
	SIM_BUTTON_OUTPUT, /* the pin of a button became an output */
	SIM_VIOLATIONS
};

/* One module's datasheet. Bus figures are in ns, execution times in us at @khz. */
struct sim_model {
	const char *name;
	u16 columns, rows;
	u16 cycle, pulse, rs_setup, rs_hold, data_setup, data_hold, read_delay;
	u16 khz, instruction, data, home;
	u8 clear_fill;
	bool clear_keeps_address;
	bool wakes_itself;	/* it needs no initialisation, and takes its layout at any time */
	bool stays_narrow;	/* it does not come back from 4 bits */
	bool has_graphics;	/* shift instructions that end in 11 set its mode and power */
	bool has_font_tables;	/* the low bits of function set choose a ROM */
	bool native_i2c;	/* it takes whole bytes by I2C, whatever width it is told */
	bool has_extension;	/* bit 0 of function set chooses a second instruction table */
	u8 line;		/* cells in each of two lines, if not 40 */
	u8 power_up_ms;		/* if not 40 */
	u16 wake_us;		/* after the first function set, if not 4100 */
	u8 sync_zeroes;		/* after this many zero nibbles it takes the next for a low one */
};

struct sim_chip {
	const struct sim_model *model;
	u32 khz;
	bool five_volts;

	/* Memory and registers */
	u8 ddram[128];
	u8 cgram[64];
	u8 counter;
	u8 shift;
	bool in_cgram, read_primed;
	bool eight_bit, two_lines, tall_font;
	bool increment, shift_on_write;
	bool display, underline, blink;
	bool text_mode;	/* it is not in graphics mode, nor is its power off */
	u8 font_table, contrast;
	bool extended, booster, follower;
	bool unplugged;
	bool deaf;	/* the next strobe goes unheard */
	bool jammed;	/* the busy flag reads as set for ever */

	/* Initialisation: 8-bit function sets since power, and the latest run of any */
	unsigned int wakeups, function_run;
	bool width_changed, layout_changed;

	/* The bus interface. Times are in ns. */
	unsigned int pins;
	unsigned int zero_nibbles;
	bool second_nibble, ignoring;
	u8 first_nibble, output, old_counter;
	s64 powered_at, busy_until, counter_settles;
	s64 rose_at, fell_at, control_at, data_at;

	unsigned int instructions, data_writes, reads, clears;
	unsigned int violations[SIM_VIOLATIONS];
};

/* models.c */
const struct sim_model *sim_find_model(const char *name);

/* A controller that makes the glass's voltage itself shows nothing until it is told to. */
static inline bool sim_chip_has_bias(const struct sim_chip *chip)
{
	return !chip->model->has_extension ||
	       (chip->follower && (chip->booster || chip->five_volts));
}

/* chip.c */
void sim_chip_power_on(struct sim_chip *chip, s64 now);
void sim_chip_write(struct sim_chip *chip, bool data, u8 byte, s64 now);
u8 sim_chip_peek(struct sim_chip *chip, bool data, s64 now);
void sim_chip_finish_read(struct sim_chip *chip, bool data, s64 now);
u8 sim_chip_address(const struct sim_chip *chip, int line, int position);

/* pins.c */
void sim_chip_drive(struct sim_chip *chip, unsigned int pins, bool host_drives, s64 now);
void sim_chip_take_byte(struct sim_chip *chip, bool data, u8 byte, s64 now);
int sim_chip_sample(struct sim_chip *chip, s64 now);
void sim_chip_latch(struct sim_chip *chip, bool data, u8 lines, s64 now);

#endif

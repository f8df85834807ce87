/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A plan is the list of instructions that takes a controller from one image to another. An
 * image is the contents of the controller's RAM and registers. Planning does no I/O: the bus
 * runs the plan afterwards.
 */
#ifndef HD44780_PLAN_H
#define HD44780_PLAN_H

#include "controller.h"

/* An image keeps all RAM in one array: DDRAM, line after line with no gap, and then CGRAM. */
#define HD44780_CGRAM_START	HD44780_DDRAM_SIZE
#define HD44780_RAM_SIZE	(HD44780_DDRAM_SIZE + HD44780_CGRAM_SIZE)

/*
 * In the image that a controller has, this marks a value that is not known. In the image that
 * it should have, this marks a value that does not matter.
 */
#define HD44780_UNKNOWN		0x100

/*
 * In the image that a controller has, this marks a byte of RAM that is not known either, but
 * that is only worth writing once it comes into view.
 */
#define HD44780_SUSPECT		0x101

/* Character codes below 16 show CGRAM. Codes 8 to 15 show the same glyphs as 0 to 7. */
#define HD44780_GLYPH_CODES	16

/*
 * The longest plan is the sum of these parts:
 *
 * - Initialisation and the cursor take fewer than 64 instructions.
 * - Each byte of CGRAM is written once, and each byte of DDRAM up to twice.
 * - At worst, every other write needs an address, as does the start of each line.
 * - The display is shifted by half a line at most.
 */
#define HD44780_PLAN_MAX	(64 + 3 * (HD44780_RAM_SIZE + HD44780_DDRAM_SIZE) / 2 + \
				 HD44780_DDRAM_SIZE / 2)

/**
 * struct hd44780_image - the state of one controller
 * @ram: Each entry is a byte of DDRAM or CGRAM, HD44780_UNKNOWN or HD44780_SUSPECT.
 * @in_view: Each entry tells whether the glass shows that byte of @ram. Only the image that a
 *	controller should have sets these.
 * @letters: Each entry is the character of the driver's font to which that CGRAM slot is lent,
 *	or 0 if the slot is not lent.
 * @counter: The address counter points at this index of @ram, or is HD44780_UNKNOWN.
 * @function: Function set has these line, font and ROM bits. HD44780_UNKNOWN means that the
 *	controller must be initialised.
 * @control: Display control has these display, cursor and blink bits, or is HD44780_UNKNOWN.
 * @contrast: A controller with a contrast register has this value in it, or HD44780_UNKNOWN.
 * @shift: The display is shifted left by this many cells, which is less than a line.
 * @needs_resync: The controller may be a nibble out of step or have lost a register, so the
 *	next plan must begin by restoring both.
 */
struct hd44780_image {
	u16 ram[HD44780_RAM_SIZE];
	bool in_view[HD44780_RAM_SIZE];
	u16 letters[HD44780_SLOTS];
	u16 counter;
	u16 function;
	u16 control;
	u16 contrast;
	u16 shift;
	bool needs_resync;
};

struct hd44780_plan {
	struct hd44780_op ops[HD44780_PLAN_MAX];
	unsigned int count;
};

/*
 * Return a mask of the CGRAM slots that character code @code shows. A slot is eight bytes of
 * CGRAM. A 5x8 glyph takes one slot, a 5x10 glyph two, and a character of the ROM none.
 */
static inline u8 hd44780_slots_of(const struct hd44780_image *image, u16 code)
{
	if (code >= HD44780_GLYPH_CODES)
		return 0;
	if (image->function & HD44780_FUNCTION_TALL_FONT)
		return 3 << (code & 6);
	return BIT(code % HD44780_SLOTS);
}

u8 hd44780_slots_shown(const struct hd44780_image *image);
void hd44780_image_forget(struct hd44780_image *image);
void hd44780_plan(struct hd44780_plan *plan, const struct hd44780_model *model,
		  struct hd44780_image *have, const struct hd44780_image *want);
void hd44780_plan_after_failure(struct hd44780_plan *plan, const struct hd44780_model *model,
				struct hd44780_image *have, u8 last_nibble);
void hd44780_plan_read(struct hd44780_plan *plan, struct hd44780_image *have, int index);

#endif

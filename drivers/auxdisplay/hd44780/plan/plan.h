/* SPDX-License-Identifier: GPL-2.0-only */
/* The plan: the instructions that take a controller from one image to another. */
#ifndef HD44780_PLAN_H
#define HD44780_PLAN_H

#include "controller.h"

/* An image's RAM is display RAM, line after line, and then CGRAM. */
#define HD44780_CGRAM_START	HD44780_DDRAM_SIZE
#define HD44780_RAM_SIZE	(HD44780_DDRAM_SIZE + HD44780_CGRAM_SIZE)

/* In what a controller has: not known. In what it should have: anything will do. */
#define HD44780_UNKNOWN		0x100

/* Codes 8 to 15 show the glyph slots too. */
#define HD44780_GLYPH_CODES	16

/*
 * Start-up and the cursor; each byte of RAM, with those on display twice; an
 * address for every other byte and each line's start; half a line of shifts.
 */
#define HD44780_PLAN_MAX	(64 + 3 * (HD44780_RAM_SIZE + HD44780_DDRAM_SIZE) / 2 + \
				 HD44780_DDRAM_SIZE / 2)

/**
 * struct hd44780_image - the state of one controller
 * @ram: each byte, or HD44780_UNKNOWN
 * @letters: the character of our font that each glyph slot is lent to, or 0
 * @counter: the address counter as an index into @ram, or HD44780_UNKNOWN
 * @function: the line, font and ROM bits of function set, or HD44780_UNKNOWN
 * @control: the bits of display control
 * @contrast: for a controller that has it; or HD44780_UNKNOWN
 * @shift: cells that the display is shifted left, less than a line
 * @needs_resync: the controller may have lost step or any register since
 */
struct hd44780_image {
	u16 ram[HD44780_RAM_SIZE];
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

/* A bit for each eight bytes of CGRAM that @code shows. */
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

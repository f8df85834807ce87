/* SPDX-License-Identifier: GPL-2.0-only */
/* The plan: the instructions that take a controller from one image to another. */
#ifndef HD44780_PLAN_H
#define HD44780_PLAN_H

#include "controller.h"

/* An image's RAM is display RAM, line after line, and then CGRAM. */
#define HD44780_CGRAM_START	HD44780_DDRAM_SIZE
#define HD44780_RAM_SIZE	(HD44780_DDRAM_SIZE + HD44780_CGRAM_SIZE)

/* In what a panel has: not known. In what it should have: anything will do. */
#define HD44780_UNKNOWN		0x100

/* Start-up, an address for every byte of RAM, half a line of shifts, the cursor. */
#define HD44780_PLAN_MAX	(24 + 2 * HD44780_RAM_SIZE + HD44780_DDRAM_SIZE / 2 + 2)

/**
 * struct hd44780_image - the state of one controller
 * @ram: each byte, or HD44780_UNKNOWN
 * @counter: the address counter as an index into @ram, or HD44780_UNKNOWN
 * @function: the line and font bits of function set, or HD44780_UNKNOWN
 * @control: the bits of display control
 * @shift: cells that the display is shifted left, less than a line
 */
struct hd44780_image {
	u16 ram[HD44780_RAM_SIZE];
	u16 counter;
	u16 function;
	u16 control;
	u16 shift;
};

struct hd44780_plan {
	struct hd44780_op ops[HD44780_PLAN_MAX];
	unsigned int count;
};

void hd44780_image_forget(struct hd44780_image *image);
void hd44780_plan(struct hd44780_plan *plan, const struct hd44780_model *model,
		  struct hd44780_image *have, const struct hd44780_image *want);

#endif

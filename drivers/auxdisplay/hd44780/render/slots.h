/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A slot is the eight bytes of CGRAM that hold one 5x8 glyph. The driver lends slots to the
 * characters in view that the ROM lacks, and draws them there from its own font. Such a
 * character is called a letter.
 */
#ifndef HD44780_SLOTS_H
#define HD44780_SLOTS_H

#include "../plan/plan.h"

/**
 * struct hd44780_claim - one letter's request for a slot
 * @character: The driver's font has a glyph for this character.
 * @loss: Without a slot, the reader loses this much. The value is an enum hd44780_loss.
 * @cells: This many cells in view show the letter.
 */
struct hd44780_claim {
	u16 character;
	u8 loss;
	u8 cells;
};

/* This list has one claim for each letter that is in view in a frame. */
struct hd44780_claims {
	struct hd44780_claim list[HD44780_DDRAM_SIZE];
	int count;
};

/**
 * struct hd44780_slot_use - what else CGRAM is used for, as masks with a bit for each slot
 * @user: The user has defined these slots, or has written their codes. They are lent only when
 *	all other slots have run out.
 * @pinned: These slots, which are among @user, are never lent.
 * @on_glass: The last frame showed these slots. Redrawing one of them costs extra writes.
 */
struct hd44780_slot_use {
	u8 user;
	u8 pinned;
	u8 on_glass;
};

void hd44780_claim_slot(struct hd44780_claims *claims, u16 character, u8 loss);
void hd44780_lend_slots(struct hd44780_image *image, struct hd44780_claims *claims,
			const struct hd44780_slot_use *use);
int hd44780_slot_of(const struct hd44780_image *image, u16 character);

#endif

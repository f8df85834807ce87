/* SPDX-License-Identifier: GPL-2.0-only */
/* Lends glyph slots to the characters in view that the ROM lacks. */
#ifndef HD44780_SLOTS_H
#define HD44780_SLOTS_H

#include "../plan/plan.h"

/* The characters that ask for a slot, each once, with what is at stake. */
struct hd44780_claims {
	struct hd44780_claim {
		u16 character;
		u8 loss;
		u8 cells;
	} list[HD44780_DDRAM_SIZE];
	int count;
};

void hd44780_claim_slot(struct hd44780_claims *claims, u16 character, u8 loss);
void hd44780_lend_slots(struct hd44780_image *image, struct hd44780_claims *claims, u8 users,
			u8 in_use, u8 recent);
int hd44780_slot_of(const struct hd44780_image *image, u16 character);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file decides which letters get a CGRAM slot, and which slot each gets.
 *
 * There are only eight slots, or four in the 5x10 font. A letter that gets none is shown as a
 * stand-in, which is a similar character of the ROM. So the slots go to the letters whose
 * stand-ins are worst. Among equals, a letter that has a slot keeps it, so that frames do not
 * flicker.
 */

#include "slots.h"

/* Record that one more cell in view shows @character, and so would like a slot for it. */
void hd44780_claim_slot(struct hd44780_claims *claims, u16 character, u8 loss)
{
	struct hd44780_claim *claim = claims->list;

	while (claim < claims->list + claims->count && claim->character != character)
		claim++;
	if (claim == claims->list + claims->count) {
		*claim = (struct hd44780_claim){ .character = character, .loss = loss };
		claims->count++;
	}
	claim->cells++;
}

/* Return the slot that is lent to @character, or -ENOENT if it has none. */
int hd44780_slot_of(const struct hd44780_image *image, u16 character)
{
	int slot;

	for (slot = 0; slot < HD44780_SLOTS; slot++)
		if (image->letters[slot] == character)
			return slot;
	return -ENOENT;
}

static bool holds_slot(const struct hd44780_image *image, const struct hd44780_claim *claim)
{
	return hd44780_slot_of(image, claim->character) >= 0;
}

static bool outranks(const struct hd44780_image *image, const struct hd44780_claim *one,
		     const struct hd44780_claim *other)
{
	if (one->loss != other->loss)
		return one->loss > other->loss;
	if (holds_slot(image, one) != holds_slot(image, other))
		return holds_slot(image, one);
	return one->cells > other->cells;
}

/* Keep only the best @count claims, best first. Equal claims stay in their order. */
static void keep_best_claims(const struct hd44780_image *image, struct hd44780_claims *claims,
			     int count)
{
	struct hd44780_claim *list = claims->list, winner;
	int place, best, i;

	for (place = 0; place < min(count, claims->count); place++) {
		for (best = place, i = place + 1; i < claims->count; i++)
			if (outranks(image, &list[i], &list[best]))
				best = i;
		winner = list[best];
		memmove(&list[place + 1], &list[place], (best - place) * sizeof(*list));
		list[place] = winner;
	}
	claims->count = place;
}

/* Return a mask of the slots at which a glyph could begin without overlapping @taken. */
static u8 slots_outside(const struct hd44780_image *image, u8 taken)
{
	int slots_per_glyph = image->function & HD44780_FUNCTION_TALL_FONT ? 2 : 1;
	u8 slots = 0;
	int slot;

	for (slot = 0; slot < HD44780_SLOTS; slot += slots_per_glyph)
		if (!(hd44780_slots_of(image, slot) & taken))
			slots |= BIT(slot);
	return slots;
}

/*
 * Return a mask of the slots that letters may have in this frame. The pool has all @unowned
 * slots. If those are fewer than the claims, the rest are borrowed from the user's slots in
 * @lendable.
 */
static u8 pool_for_claims(const struct hd44780_image *image, const struct hd44780_claims *claims,
			  u8 unowned, u8 lendable)
{
	u8 pool = unowned;
	int slot, i;

	/* Borrow first the slots that the letters already hold, which need no redrawing. */
	for (i = 0; i < claims->count && hweight8(pool) < claims->count; i++) {
		slot = hd44780_slot_of(image, claims->list[i].character);
		if (slot >= 0)
			pool |= lendable & BIT(slot);
	}
	/* Then borrow from the top down, since users define their glyphs from slot 0 up. */
	for (slot = HD44780_SLOTS - 1; slot >= 0 && hweight8(pool) < claims->count; slot--)
		pool |= lendable & BIT(slot);
	return pool;
}

static void evict_letters_outside(struct hd44780_image *image, u8 pool)
{
	int slot;

	for (slot = 0; slot < HD44780_SLOTS; slot++)
		if (!(pool & BIT(slot)))
			image->letters[slot] = 0;
}

/* Return a mask of the slots that the letters in @claims already hold. */
static u8 slots_held(const struct hd44780_image *image, const struct hd44780_claims *claims)
{
	u8 held = 0;
	int slot, i;

	for (i = 0; i < claims->count; i++) {
		slot = hd44780_slot_of(image, claims->list[i].character);
		if (slot >= 0)
			held |= BIT(slot);
	}
	return held;
}

/*
 * Return the best of the @available slots, of which there must be one. These rules apply in
 * turn:
 *
 * - Prefer a slot that is not on the glass, since it can be redrawn unseen.
 * - Prefer an empty slot to one with an old letter, which may be needed again.
 * - Prefer a high slot, since users define their glyphs from slot 0 up.
 */
static int choose_slot(const struct hd44780_image *image, u8 available, u8 on_glass)
{
	int slot, best = -1;

	if (available & ~on_glass)
		available &= ~on_glass;
	for (slot = HD44780_SLOTS - 1; slot >= 0; slot--) {
		if (!(available & BIT(slot)))
			continue;
		if (!image->letters[slot])
			return slot;
		if (best < 0)
			best = slot;
	}
	return best;
}

/* Give a slot of @pool to each letter in @claims that has none. */
static void place_new_letters(struct hd44780_image *image, const struct hd44780_claims *claims,
			      u8 pool, u8 on_glass)
{
	u8 available = pool & ~slots_held(image, claims);
	int slot, i;

	for (i = 0; i < claims->count; i++) {
		if (holds_slot(image, &claims->list[i]))
			continue;
		slot = choose_slot(image, available, on_glass);
		image->letters[slot] = claims->list[i].character;
		available &= ~BIT(slot);
	}
}

/**
 * hd44780_lend_slots() - decide which letter each CGRAM slot holds in this frame
 * @image: Its letters are the last frame's on entry, and this frame's on return. Its function
 *	bits must already be set, since they select the font.
 * @claims: These letters want a slot. On return, the list has only those that got one.
 * @use: These masks tell which slots are the user's, which of those must not be borrowed, and
 *	which slots the glass shows now.
 *
 * A letter that has left the view stays in its slot until the slot is needed, unless the slot
 * is the user's.
 */
void hd44780_lend_slots(struct hd44780_image *image, struct hd44780_claims *claims,
			const struct hd44780_slot_use *use)
{
	u8 unowned = slots_outside(image, use->user);
	u8 lendable = slots_outside(image, use->pinned);
	u8 pool;

	keep_best_claims(image, claims, hweight8(lendable));
	pool = pool_for_claims(image, claims, unowned, lendable);
	evict_letters_outside(image, pool);
	place_new_letters(image, claims, pool, use->on_glass);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The difference between two images, as instructions.
 *
 * Clear is for initialisation only. It would flash a blank screen, takes as
 * long as 35 characters, and not every clone fills RAM with spaces.
 */

#include "plan.h"

void hd44780_image_forget(struct hd44780_image *image)
{
	memset16(image->ram, HD44780_UNKNOWN, HD44780_RAM_SIZE);
	image->counter = HD44780_UNKNOWN;
	image->function = HD44780_UNKNOWN;
}

u8 hd44780_slots_shown(const struct hd44780_image *image)
{
	u8 slots = 0;
	int i;

	for (i = 0; i < HD44780_DDRAM_SIZE; i++)
		slots |= hd44780_slots_of(image, image->ram[i]);
	return slots;
}

static void emit(struct hd44780_plan *plan, enum hd44780_op_kind kind, u8 value)
{
	plan->ops[plan->count++] = (struct hd44780_op){ .kind = kind, .value = value };
}

static int line_size(const struct hd44780_image *image)
{
	return image->function & HD44780_FUNCTION_TWO_LINES ? HD44780_LINE_SIZE :
							      HD44780_DDRAM_SIZE;
}

/*
 * A WS0010 may not leave 4-bit mode when told to. Five zero nibbles leave it
 * waiting for a low one, so that the next is a return home or else sets 4 bits.
 */
static void plan_oled_sync(struct hd44780_plan *plan, const struct hd44780_model *model)
{
	int i;

	if (!model->ws0010 || model->eight_bit)
		return;

	for (i = 0; i < 5; i++)
		emit(plan, HD44780_OP_SYNC, 0);
	emit(plan, HD44780_OP_WAKE, HD44780_FUNCTION);
}

/* Hitachi's "initializing by instruction", which works from any state. */
static void plan_start(struct hd44780_plan *plan, const struct hd44780_model *model,
		       struct hd44780_image *have, u8 function)
{
	const u8 wide = HD44780_FUNCTION | HD44780_FUNCTION_8BIT;

	plan_oled_sync(plan, model);
	emit(plan, HD44780_OP_WAKE, wide);
	emit(plan, HD44780_OP_SYNC, wide);
	emit(plan, HD44780_OP_SYNC, wide);
	if (!model->eight_bit)
		emit(plan, HD44780_OP_SYNC, HD44780_FUNCTION);
	emit(plan, HD44780_OP_COMMAND, (model->eight_bit ? wide : HD44780_FUNCTION) | function);
	emit(plan, HD44780_OP_COMMAND, HD44780_CONTROL);
	if (model->ws0010)
		emit(plan, HD44780_OP_COMMAND, HD44780_OLED_TEXT_MODE);
	emit(plan, HD44780_OP_HOME, HD44780_CLEAR);
	emit(plan, HD44780_OP_COMMAND, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	hd44780_image_forget(have);
	have->function = function;
	have->control = 0;
	have->shift = 0;
}

static void plan_seek(struct hd44780_plan *plan, struct hd44780_image *have, int index)
{
	int size = line_size(have);

	if (have->counter == index)
		return;

	if (index >= HD44780_CGRAM_START)
		emit(plan, HD44780_OP_COMMAND, HD44780_SET_CGRAM | (index - HD44780_CGRAM_START));
	else
		emit(plan, HD44780_OP_COMMAND,
		     HD44780_SET_DDRAM | (index / size * HD44780_SECOND_LINE + index % size));
	have->counter = index;
}

static void plan_write(struct hd44780_plan *plan, struct hd44780_image *have, int index, u8 value)
{
	int next = index + 1;

	plan_seek(plan, have, index);
	emit(plan, HD44780_OP_DATA, value);
	have->ram[index] = value;

	/* Where the counter goes from the end of a line is not the same on every clone. */
	if (next == line_size(have) || next == HD44780_DDRAM_SIZE || next == HD44780_RAM_SIZE)
		next = HD44780_UNKNOWN;
	have->counter = next;
}

static void plan_ram(struct hd44780_plan *plan, struct hd44780_image *have,
		     const struct hd44780_image *want, int from, int to)
{
	for (; from < to; from++)
		if (want->ram[from] != have->ram[from] && want->ram[from] != HD44780_UNKNOWN)
			plan_write(plan, have, from, want->ram[from]);
}

static void plan_slots(struct hd44780_plan *plan, struct hd44780_image *have,
		       const struct hd44780_image *want, u8 slots)
{
	int slot, from = HD44780_CGRAM_START;

	for (slot = 0; slot < HD44780_SLOTS; slot++, from += HD44780_GLYPH_ROWS)
		if (slots & BIT(slot))
			plan_ram(plan, have, want, from, from + HD44780_GLYPH_ROWS);
}

/*
 * A slot that passes to another letter must be on display nowhere while it is
 * redrawn. Its cells get their new code first or, if that is not ready, a blank.
 */
static void plan_glyphs(struct hd44780_plan *plan, struct hd44780_image *have,
			const struct hd44780_image *want)
{
	u8 passing = 0;
	int i;

	for (i = 0; i < HD44780_SLOTS; i++)
		if (have->letters[i] != want->letters[i])
			passing |= hd44780_slots_of(have, i);
	if (passing)
		passing &= hd44780_slots_shown(have);

	plan_slots(plan, have, want, ~passing);
	for (i = 0; passing && i < HD44780_DDRAM_SIZE; i++) {
		bool ready = !(hd44780_slots_of(have, want->ram[i]) & passing);

		if (hd44780_slots_of(have, have->ram[i]) & passing)
			plan_write(plan, have, i, ready ? want->ram[i] : ' ');
	}
	plan_slots(plan, have, want, passing);
	memcpy(have->letters, want->letters, sizeof(have->letters));
}

static void plan_shift(struct hd44780_plan *plan, struct hd44780_image *have, int shift)
{
	int size = line_size(have);
	int left = (shift - have->shift + size) % size;
	int steps = min(left, size - left);
	u8 step = steps == left ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT;

	while (steps--)
		emit(plan, HD44780_OP_COMMAND, step);
	have->shift = shift;
}

static void plan_control(struct hd44780_plan *plan, struct hd44780_image *have, u8 control)
{
	if (have->control != control)
		emit(plan, HD44780_OP_COMMAND, HD44780_CONTROL | control);
	have->control = control;
}

/**
 * hd44780_plan() - list the instructions that turn one image into another
 * @plan: the result
 * @model: the controller
 * @have: what it has; becomes what it will have once @plan has run
 * @want: what it should have
 */
void hd44780_plan(struct hd44780_plan *plan, const struct hd44780_model *model,
		  struct hd44780_image *have, const struct hd44780_image *want)
{
	plan->count = 0;

	/* The datasheet lets lines and font change only here. */
	if (have->function != want->function)
		plan_start(plan, model, have, want->function);

	/* What is being hidden goes first and what is being shown last. */
	if (!(want->control & ~have->control))
		plan_control(plan, have, want->control);

	plan_glyphs(plan, have, want);
	plan_ram(plan, have, want, 0, HD44780_DDRAM_SIZE);
	plan_shift(plan, have, want->shift);
	if (want->counter != HD44780_UNKNOWN)
		plan_seek(plan, have, want->counter);
	plan_control(plan, have, want->control);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file turns the difference between two images into instructions. Throughout, @have is
 * the image that the controller has, and @want the image that it should have. Each plan_*()
 * helper appends to the plan, and updates @have to match what it has appended.
 *
 * An op's kind selects how it is sent and how long the bus waits after it. So a clear is an
 * HD44780_OP_HOME, because it takes as long as a "return home".
 *
 * "Clear display" is used only for initialisation. It would flash a blank glass, it takes as
 * long as writing 35 characters, and not every clone fills DDRAM with spaces.
 */

#include "plan.h"

#define FUNCTION_SET_8BIT	(HD44780_FUNCTION | HD44780_FUNCTION_8BIT)
#define RESYNC_FILLER		0xa0
#define HARMLESS_NIBBLE		6

/* These instructions belong to the ST7032's extended instruction set. */
#define BIAS_AND_CLOCK	0x14
#define POWER		0x50
#define POWER_BOOSTER	BIT(2)
#define FOLLOWER_ON	0x6c
#define CONTRAST	0x70

/* Mark the controller's state as unknown, so that the next plan initialises it afresh. */
void hd44780_image_forget(struct hd44780_image *image)
{
	memset16(image->ram, HD44780_UNKNOWN, HD44780_RAM_SIZE);
	image->counter = HD44780_UNKNOWN;
	image->function = HD44780_UNKNOWN;
}

/* Return a mask of the CGRAM slots that any byte of DDRAM refers to, in view or not. */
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

static void plan_control(struct hd44780_plan *plan, struct hd44780_image *have, u8 control)
{
	if (have->control != control)
		emit(plan, HD44780_OP_COMMAND, HD44780_CONTROL | control);
	have->control = control;
}

/* The cursor follows the address counter, so it is hidden before the counter goes elsewhere. */
static void plan_hide_cursor(struct hd44780_plan *plan, struct hd44780_image *have)
{
	if (have->control & (HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK))
		plan_control(plan, have, have->control & HD44780_CONTROL_DISPLAY);
}

/*
 * Bring a WS0010 into step. Unlike Hitachi's controller, it may stay in 4-bit mode when told to
 * use 8 bits, and it takes a run of zero nibbles as a signal to wait for a low nibble. The 2 that
 * follows then completes a "return home". In 8-bit mode, the 2 is the switch to 4-bit mode.
 */
static void plan_zero_sync(struct hd44780_plan *plan, const struct hd44780_model *model)
{
	int zeroes = hd44780_controller_of(model)->sync_zeroes;

	if (!zeroes || model->eight_bit)
		return;

	while (zeroes--)
		emit(plan, HD44780_OP_SYNC, 0);
	emit(plan, HD44780_OP_WAKE, HD44780_FUNCTION);
}

static void plan_function_set(struct hd44780_plan *plan, const struct hd44780_model *model,
			      u8 function)
{
	u8 text_mode = hd44780_controller_of(model)->text_mode;

	emit(plan, HD44780_OP_COMMAND,
	     HD44780_FUNCTION | (model->eight_bit ? HD44780_FUNCTION_8BIT : 0) | function);
	if (text_mode)
		emit(plan, HD44780_OP_COMMAND, text_mode);
}

/*
 * Set an ST7032's contrast, and with it the LCD's supply, which shares an instruction with the
 * contrast. @kind decides how long to wait after the voltage follower is switched on.
 */
static void plan_contrast(struct hd44780_plan *plan, const struct hd44780_model *model,
			  struct hd44780_image *have, u8 contrast, enum hd44780_op_kind kind)
{
	if (!hd44780_controller_of(model)->traits.has_contrast || have->contrast == contrast)
		return;

	plan_function_set(plan, model, have->function | HD44780_FUNCTION_EXTENDED);
	emit(plan, HD44780_OP_COMMAND, BIAS_AND_CLOCK);
	emit(plan, HD44780_OP_COMMAND, CONTRAST | (contrast & 0xf));
	emit(plan, HD44780_OP_COMMAND,
	     POWER | (model->five_volts ? 0 : POWER_BOOSTER) | contrast >> 4);
	emit(plan, kind, FOLLOWER_ON);
	plan_function_set(plan, model, have->function);
	have->contrast = contrast;
}

/* Follow Hitachi's "initializing by instruction", which works from any state. */
static void plan_start(struct hd44780_plan *plan, const struct hd44780_model *model,
		       struct hd44780_image *have, u8 function)
{
	plan_zero_sync(plan, model);
	emit(plan, HD44780_OP_WAKE, FUNCTION_SET_8BIT);
	emit(plan, HD44780_OP_SYNC, FUNCTION_SET_8BIT);
	emit(plan, HD44780_OP_SYNC, FUNCTION_SET_8BIT);
	if (!model->eight_bit)
		emit(plan, HD44780_OP_SYNC, HD44780_FUNCTION);
	plan_function_set(plan, model, function);
	emit(plan, HD44780_OP_COMMAND, HD44780_CONTROL);
	emit(plan, HD44780_OP_HOME, HD44780_CLEAR);
	emit(plan, HD44780_OP_COMMAND, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	hd44780_image_forget(have);
	have->function = function;
	have->control = 0;
	have->contrast = HD44780_UNKNOWN;
	have->shift = 0;
}

static void plan_resync_strobe(struct hd44780_plan *plan, const struct hd44780_model *model,
			       enum hd44780_op_kind kind, u8 value)
{
	if (!model->eight_bit)
		emit(plan, HD44780_OP_SYNC, RESYNC_FILLER);
	emit(plan, kind, value);
}

/*
 * Bring the controller back into step and restore its registers, without any visible effect on
 * a healthy panel.
 *
 * On a 4-bit bus, Hitachi's nibbles 3 3 3 2 would drop a healthy panel to one line for 4 ms.
 * So each of them follows a filler nibble, which makes the sequence A3 A3 A3 A2:
 *
 * - A controller that is in step only sets its DDRAM address, to 0x23 and then 0x22.
 * - A controller that is a nibble out of step reads 3A, and goes to 8-bit mode.
 * - A controller in 8-bit mode, as after power-up, goes to 4-bit mode at the final 2.
 */
static void plan_resync(struct hd44780_plan *plan, const struct hd44780_model *model,
			struct hd44780_image *have, u8 control)
{
	plan_hide_cursor(plan, have);
	plan_zero_sync(plan, model);
	plan_resync_strobe(plan, model, HD44780_OP_WAKE, FUNCTION_SET_8BIT | have->function);
	plan_resync_strobe(plan, model, HD44780_OP_SYNC, FUNCTION_SET_8BIT | have->function);
	plan_resync_strobe(plan, model, HD44780_OP_SYNC, FUNCTION_SET_8BIT | have->function);
	if (!model->eight_bit)
		plan_resync_strobe(plan, model, HD44780_OP_SYNC, HD44780_FUNCTION | have->function);
	plan_function_set(plan, model, have->function);
	emit(plan, HD44780_OP_COMMAND, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	/* After a failed transfer, the cursor can only be hidden now that the chip is in step. */
	if (have->control == HD44780_UNKNOWN)
		plan_control(plan, have, control & HD44780_CONTROL_DISPLAY);
	/* Only "return home" undoes a stray display shift, which cannot even be read back. */
	emit(plan, HD44780_OP_HOME, HD44780_HOME);

	have->counter = HD44780_UNKNOWN;
	have->control = HD44780_UNKNOWN;
	have->contrast = HD44780_UNKNOWN;
	have->shift = 0;
}

/* Point the address counter at @index of the image's RAM, unless it is there already. */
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

	plan_hide_cursor(plan, have);
	plan_seek(plan, have, index);
	emit(plan, HD44780_OP_DATA, value);
	have->ram[index] = value;

	/* Clones differ in where the address counter goes after the end of a line. */
	if (next == line_size(have) || next == HD44780_DDRAM_SIZE || next == HD44780_RAM_SIZE)
		next = HD44780_UNKNOWN;
	have->counter = next;
}

static bool needs_writing(const struct hd44780_image *have, const struct hd44780_image *want,
			  int index)
{
	if (want->ram[index] == have->ram[index] || want->ram[index] == HD44780_UNKNOWN)
		return false;
	return have->ram[index] != HD44780_SUSPECT || want->in_view[index];
}

/* Write the bytes that differ, from index @from up to but not including @to. */
static void plan_ram(struct hd44780_plan *plan, struct hd44780_image *have,
		     const struct hd44780_image *want, int from, int to)
{
	int i;

	for (i = from; i < to; i++) {
		if (!needs_writing(have, want, i))
			continue;
		plan_write(plan, have, i, want->ram[i]);

		/* On I2C, rewriting one unchanged byte is cheaper than a new address. */
		if (i + 2 < to && have->counter == i + 1 && needs_writing(have, want, i + 2) &&
		    want->ram[i + 1] != HD44780_UNKNOWN) {
			i++;
			plan_write(plan, have, i, want->ram[i]);
		}
	}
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
 * Bring CGRAM up to date. A slot that is reassigned to another letter must not be on display
 * while it is redrawn, or the new letter would flash in the old letter's cells. So those cells
 * first get their new code, or a blank if the new code's own slot has yet to be redrawn.
 */
static void plan_glyphs(struct hd44780_plan *plan, struct hd44780_image *have,
			const struct hd44780_image *want)
{
	u8 reassigned = 0;
	int i;

	for (i = 0; i < HD44780_SLOTS; i++)
		if (have->letters[i] != want->letters[i])
			reassigned |= hd44780_slots_of(have, i);
	if (reassigned)
		reassigned &= hd44780_slots_shown(have);

	plan_slots(plan, have, want, ~reassigned);
	for (i = 0; reassigned && i < HD44780_DDRAM_SIZE; i++) {
		bool ready = !(hd44780_slots_of(have, want->ram[i]) & reassigned);

		if (hd44780_slots_of(have, have->ram[i]) & reassigned)
			plan_write(plan, have, i, ready ? want->ram[i] : ' ');
	}
	plan_slots(plan, have, want, reassigned);
	memcpy(have->letters, want->letters, sizeof(have->letters));
}

/* Shift the display to @shift, in whichever direction takes fewer instructions. */
static void plan_shift(struct hd44780_plan *plan, struct hd44780_image *have, int shift)
{
	int size = line_size(have);
	int left = (shift - have->shift + size) % size;
	int steps = min(left, size - left);
	u8 step = steps == left ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT;

	if (steps)
		plan_hide_cursor(plan, have);
	while (steps--)
		emit(plan, HD44780_OP_COMMAND, step);
	have->shift = shift;
}

/**
 * hd44780_plan() - list the instructions that turn one image into another
 * @plan: The instructions replace whatever this plan held.
 * @model: The instructions are for this controller and wiring.
 * @have: The controller has this image now. It is updated to the state after @plan has run.
 * @want: The controller should have this image.
 */
void hd44780_plan(struct hd44780_plan *plan, const struct hd44780_model *model,
		  struct hd44780_image *have, const struct hd44780_image *want)
{
	bool starts = have->function != want->function;

	plan->count = 0;

	/* The datasheet lets the number of lines and the font change only at initialisation. */
	if (starts)
		plan_start(plan, model, have, want->function);
	else if (have->needs_resync)
		plan_resync(plan, model, have, want->control);
	have->needs_resync = false;
	plan_contrast(plan, model, have, want->contrast,
		      starts ? HD44780_OP_SUPPLY : HD44780_OP_COMMAND);

	/* If the display or the cursor is only being switched off, do that before the writes. */
	if (!(want->control & ~have->control))
		plan_control(plan, have, want->control);

	plan_glyphs(plan, have, want);
	plan_ram(plan, have, want, 0, HD44780_DDRAM_SIZE);
	plan_shift(plan, have, want->shift);
	if (want->counter != HD44780_UNKNOWN)
		plan_seek(plan, have, want->counter);
	plan_control(plan, have, want->control);
}

/* Tell whether @nibble is the high half of a function set, for either bus width. */
static bool begins_function_set(u8 nibble)
{
	return nibble == HD44780_FUNCTION >> 4 || nibble == FUNCTION_SET_8BIT >> 4;
}

/**
 * hd44780_plan_after_failure() - safely end a byte that a failed transfer may have cut in half
 * @plan: The instructions replace whatever this plan held.
 * @model: The instructions are for this controller and wiring.
 * @have: This image is marked, so that the next hd44780_plan() brings the controller into
 *	step.
 * @last_nibble: DB4 to DB7 carried this nibble when the transfer failed.
 *
 * On a 4-bit bus, the controller may have taken @last_nibble as the high half of an
 * instruction, and be waiting for the low half. The first nibble of plan_resync() could then
 * complete "display off". So HARMLESS_NIBBLE goes first, which does no harm as either half.
 *
 * The exception is a half-sent function set, whose low half selects the lines and the font.
 * There the correct low half goes out before HARMLESS_NIBBLE.
 */
void hd44780_plan_after_failure(struct hd44780_plan *plan, const struct hd44780_model *model,
				struct hd44780_image *have, u8 last_nibble)
{
	plan->count = 0;
	if (have->function == HD44780_UNKNOWN)
		return;

	if (!model->eight_bit) {
		/* A sync strobe sends the high half of its value. */
		if (begins_function_set(last_nibble))
			emit(plan, HD44780_OP_SYNC, have->function << 4);
		emit(plan, HD44780_OP_SYNC, HARMLESS_NIBBLE << 4);
	}
	have->control = HD44780_UNKNOWN;
	have->needs_resync = true;
}

/*
 * Plan the instructions that must precede reading RAM from @index on. The datasheet demands an
 * address before a read, even if the counter is already there. The reads will move the
 * counter, so it is unknown afterwards.
 */
void hd44780_plan_read(struct hd44780_plan *plan, struct hd44780_image *have, int index)
{
	plan->count = 0;
	plan_hide_cursor(plan, have);
	have->counter = HD44780_UNKNOWN;
	plan_seek(plan, have, index);
	have->counter = HD44780_UNKNOWN;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The difference between two images, as instructions.
 *
 * Clear is for initialisation only. It would flash a blank glass, takes as
 * long as 35 characters, and not every clone fills RAM with spaces.
 */

#include "plan.h"

#define WIDE		(HD44780_FUNCTION | HD44780_FUNCTION_8BIT)
#define RESYNC_FILLER	0xa0
#define HARMLESS_NIBBLE	6

/* The ST7032's second table of instructions */
#define BIAS_AND_CLOCK	0x14
#define POWER		0x50
#define POWER_BOOSTER	BIT(2)
#define FOLLOWER_ON	0x6c
#define CONTRAST	0x70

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

static void plan_control(struct hd44780_plan *plan, struct hd44780_image *have, u8 control)
{
	if (have->control != control)
		emit(plan, HD44780_OP_COMMAND, HD44780_CONTROL | control);
	have->control = control;
}

/* The cursor shows wherever the address is, so it is hidden while that goes elsewhere. */
static void plan_no_cursor(struct hd44780_plan *plan, struct hd44780_image *have)
{
	if (have->control & (HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK))
		plan_control(plan, have, have->control & HD44780_CONTROL_DISPLAY);
}

/*
 * For a controller that may not leave 4-bit mode when told to. The zero nibbles leave
 * it waiting for a low one, so that the next is a return home or else sets 4 bits.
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

static void plan_modes(struct hd44780_plan *plan, const struct hd44780_model *model, u8 function)
{
	u8 text_mode = hd44780_controller_of(model)->text_mode;

	emit(plan, HD44780_OP_COMMAND,
	     HD44780_FUNCTION | (model->eight_bit ? HD44780_FUNCTION_8BIT : 0) | function);
	if (text_mode)
		emit(plan, HD44780_OP_COMMAND, text_mode);
}

/* The glass's supply is set with the contrast. @kind is for the instruction that starts it. */
static void plan_contrast(struct hd44780_plan *plan, const struct hd44780_model *model,
			  struct hd44780_image *have, u8 contrast, enum hd44780_op_kind kind)
{
	if (!hd44780_controller_of(model)->traits.has_contrast || have->contrast == contrast)
		return;

	plan_modes(plan, model, have->function | HD44780_FUNCTION_EXTENDED);
	emit(plan, HD44780_OP_COMMAND, BIAS_AND_CLOCK);
	emit(plan, HD44780_OP_COMMAND, CONTRAST | (contrast & 0xf));
	emit(plan, HD44780_OP_COMMAND,
	     POWER | (model->five_volts ? 0 : POWER_BOOSTER) | contrast >> 4);
	emit(plan, kind, FOLLOWER_ON);
	plan_modes(plan, model, have->function);
	have->contrast = contrast;
}

/* Hitachi's "initializing by instruction", which works from any state. */
static void plan_start(struct hd44780_plan *plan, const struct hd44780_model *model,
		       struct hd44780_image *have, u8 function)
{
	plan_zero_sync(plan, model);
	emit(plan, HD44780_OP_WAKE, WIDE);
	emit(plan, HD44780_OP_SYNC, WIDE);
	emit(plan, HD44780_OP_SYNC, WIDE);
	if (!model->eight_bit)
		emit(plan, HD44780_OP_SYNC, HD44780_FUNCTION);
	plan_modes(plan, model, function);
	emit(plan, HD44780_OP_COMMAND, HD44780_CONTROL);
	emit(plan, HD44780_OP_HOME, HD44780_CLEAR);
	emit(plan, HD44780_OP_COMMAND, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	hd44780_image_forget(have);
	have->function = function;
	have->control = 0;
	have->contrast = HD44780_UNKNOWN;
	have->shift = 0;
}

/*
 * The same, but so that a healthy panel shows nothing of it.
 *
 * On four lines, Hitachi's 3 3 3 2 would drop such a panel to one line for 4 ms.
 * With an A before each, a chip that is in step only sets its address, to 0x23
 * or 0x22. One that is half a byte out reads 3A and goes to 8 bits, where the
 * last 2 finds it, as it does one that has just got power.
 */
static void plan_resync(struct hd44780_plan *plan, const struct hd44780_model *model,
			struct hd44780_image *have, u8 control)
{
	int i;

	plan_no_cursor(plan, have);
	plan_zero_sync(plan, model);
	for (i = 0; i < (model->eight_bit ? 3 : 4); i++) {
		if (!model->eight_bit)
			emit(plan, HD44780_OP_SYNC, RESYNC_FILLER);
		emit(plan, i ? HD44780_OP_SYNC : HD44780_OP_WAKE,
		     (i < 3 ? WIDE : HD44780_FUNCTION) | have->function);
	}
	plan_modes(plan, model, have->function);
	emit(plan, HD44780_OP_COMMAND, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	/* After a failure, the cursor can be hidden only now that the chip is in step. */
	if (have->control == HD44780_UNKNOWN)
		plan_control(plan, have, control & HD44780_CONTROL_DISPLAY);
	/* The only way to undo a stray shift, which cannot even be read back. */
	emit(plan, HD44780_OP_HOME, HD44780_HOME);

	have->counter = HD44780_UNKNOWN;
	have->control = HD44780_UNKNOWN;
	have->contrast = HD44780_UNKNOWN;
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

	plan_no_cursor(plan, have);
	plan_seek(plan, have, index);
	emit(plan, HD44780_OP_DATA, value);
	have->ram[index] = value;

	/* Where the counter goes from the end of a line is not the same on every clone. */
	if (next == line_size(have) || next == HD44780_DDRAM_SIZE || next == HD44780_RAM_SIZE)
		next = HD44780_UNKNOWN;
	have->counter = next;
}

static bool needs_writing(const struct hd44780_image *have, const struct hd44780_image *want,
			  int index)
{
	return want->ram[index] != have->ram[index] && want->ram[index] != HD44780_UNKNOWN;
}

static void plan_ram(struct hd44780_plan *plan, struct hd44780_image *have,
		     const struct hd44780_image *want, int from, int to)
{
	int i;

	for (i = from; i < to; i++) {
		if (!needs_writing(have, want, i))
			continue;
		plan_write(plan, have, i, want->ram[i]);

		/* On I2C, a byte between two changes is cheaper to write again than to skip. */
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

	if (steps)
		plan_no_cursor(plan, have);
	while (steps--)
		emit(plan, HD44780_OP_COMMAND, step);
	have->shift = shift;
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
	bool starts = have->function != want->function;

	plan->count = 0;

	/* The datasheet lets lines and font change only here. */
	if (starts)
		plan_start(plan, model, have, want->function);
	else if (have->needs_resync)
		plan_resync(plan, model, have, want->control);
	have->needs_resync = false;
	plan_contrast(plan, model, have, want->contrast,
		      starts ? HD44780_OP_SUPPLY : HD44780_OP_COMMAND);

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

/*
 * The controller may have taken @last_nibble for the high half of an instruction. The
 * first nibble of plan_resync() could make that "display off". So a 6 goes before it,
 * which is harmless as either half. Only after a 2 or a 3, a function set, would it
 * change the lines and the font. There the real low half of that goes first.
 */
void hd44780_plan_after_failure(struct hd44780_plan *plan, const struct hd44780_model *model,
				struct hd44780_image *have, u8 last_nibble)
{
	plan->count = 0;
	if (have->function == HD44780_UNKNOWN)
		return;

	if (!model->eight_bit && (last_nibble << 4 | HD44780_FUNCTION_8BIT) == WIDE)
		emit(plan, HD44780_OP_SYNC, have->function << 4);
	if (!model->eight_bit)
		emit(plan, HD44780_OP_SYNC, HARMLESS_NIBBLE << 4);
	have->control = HD44780_UNKNOWN;
	have->needs_resync = true;
}

/* What must come before reading RAM from @index on: an address, even if the counter is there. */
void hd44780_plan_read(struct hd44780_plan *plan, struct hd44780_image *have, int index)
{
	plan->count = 0;
	plan_no_cursor(plan, have);
	have->counter = HD44780_UNKNOWN;
	plan_seek(plan, have, index);
	have->counter = HD44780_UNKNOWN;
}

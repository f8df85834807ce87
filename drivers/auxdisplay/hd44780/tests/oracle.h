/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs a plan on a second reading of the datasheet, to check it against its promise. */
#ifndef HD44780_TEST_ORACLE_H
#define HD44780_TEST_ORACLE_H

#include "../plan/plan.h"

struct oracle {
	u8 ddram[128], cgram[64];
	u8 address, function, control, shift;
	bool in_cgram, has_extension, extended;
};

static inline void oracle_execute(struct oracle *chip, struct hd44780_op op)
{
	int line = chip->function & 0x08 ? 40 : 80;

	if (op.kind == HD44780_OP_DATA) {
		if (chip->in_cgram)
			chip->cgram[chip->address++ % 64] = op.value;
		else
			chip->ddram[chip->address++ % 128] = op.value;
	} else if (chip->extended && op.value < 0x80 && op.value >> 5 != 1) {
		return;
	} else if (op.value >= 0x40) {
		chip->in_cgram = op.value < 0x80;
		chip->address = op.value & (chip->in_cgram ? 0x3f : 0x7f);
	} else if (op.value >= 0x20) {
		chip->extended = chip->has_extension && op.value & 1;
		chip->function = op.value & 0x0c;
	} else if (op.value >= 0x18) {
		chip->shift = (chip->shift + (op.value & 4 ? line - 1 : 1)) % line;
	} else if (op.value >> 3 == 1) {
		chip->control = op.value & 7;
	} else if (op.kind == HD44780_OP_HOME) {
		/* As the worst clones: any fill, any address. */
		if (op.value == 1)
			memset(chip->ddram, 0xa5, sizeof(chip->ddram));
		chip->address = 0x55;
		chip->shift = 0;
	}
}

static inline u8 oracle_address(const struct oracle *chip, int index)
{
	return chip->function & 0x08 && index >= 40 ? index - 40 + 0x40 : index;
}

/* The dots of a glyph, or else the ROM's code with a mark that no dots have. */
static inline u64 oracle_shape(const struct oracle *chip, int index)
{
	u8 code = chip->ddram[oracle_address(chip, index)];
	u64 shape = 0xff00 | code;

	if (code < 16)
		memcpy(&shape, &chip->cgram[8 * (code & (chip->function == 0x04 ? 6 : 7))], 8);
	return shape;
}

static inline bool oracle_has(const struct oracle *chip, const struct hd44780_image *image)
{
	int i;

	for (i = 0; i < HD44780_RAM_SIZE; i++) {
		u8 byte = i < 80 ? chip->ddram[oracle_address(chip, i)] : chip->cgram[i - 80];

		if (image->ram[i] != HD44780_UNKNOWN && image->ram[i] != byte)
			return false;
	}
	if (image->counter != HD44780_UNKNOWN &&
	    (chip->in_cgram || chip->address != oracle_address(chip, image->counter)))
		return false;
	return chip->function == (image->function & 0x0c) && chip->control == image->control &&
	       chip->shift == image->shift;
}

#endif

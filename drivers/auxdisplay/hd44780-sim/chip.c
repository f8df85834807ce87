// SPDX-License-Identifier: GPL-2.0-only
/* The instruction set. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "chip.h"

/*
 * The worst that the datasheets allow: the reset circuit has failed, so RAM is
 * noise and the chip heeds nothing until it is initialised by instruction.
 */
void sim_chip_power_on(struct sim_chip *chip, s64 now)
{
	int i;

	for (i = 0; i < sizeof(chip->ddram); i++)
		chip->ddram[i] = 0xa1 + i % 61;
	for (i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = i % 2 ? 0x15 : 0x0a;
	chip->counter = 5;
	chip->shift = 3;
	chip->in_cgram = false;
	chip->read_primed = false;
	chip->eight_bit = true;
	chip->two_lines = false;
	chip->tall_font = false;
	chip->increment = false;
	chip->shift_on_write = true;
	chip->display = false;
	chip->underline = false;
	chip->blink = false;
	chip->text_mode = !chip->model->has_graphics;
	chip->font_table = 0;
	chip->contrast = 0;
	chip->extended = false;
	chip->booster = false;
	chip->follower = false;
	chip->wakeups = chip->model->wakes_itself ? 3 : 0;
	chip->function_run = 0;
	chip->second_nibble = false;
	chip->unplugged = false;
	chip->ignoring = true;
	chip->powered_at = now;
	chip->busy_until = now;
}

static int line_length(const struct sim_chip *chip)
{
	return (chip->model->line ?: 40) * (chip->two_lines ? 1 : 2);
}

/* The address that the glass shows at @position along one line. */
u8 sim_chip_address(const struct sim_chip *chip, int line, int position)
{
	return line * 0x40 + (position + chip->shift) % line_length(chip);
}

static void work_for(struct sim_chip *chip, u32 us, s64 now)
{
	chip->busy_until = now + us * 1000 * chip->model->khz / chip->khz;
}

static void step_counter(struct sim_chip *chip, bool up)
{
	u8 last = (chip->two_lines ? 0x40 : 0) + line_length(chip) - 1;

	if (chip->in_cgram)
		chip->counter = (chip->counter + (up ? 1 : -1)) & 0x3f;
	else if (chip->counter == (up ? last : 0))
		chip->counter = up ? 0 : last;
	else if (chip->two_lines && chip->counter == (up ? last - 0x40 : 0x40))
		chip->counter = up ? 0x40 : last - 0x40;
	else
		chip->counter = (chip->counter + (up ? 1 : -1)) & 0x7f;
}

static void shift_display(struct sim_chip *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : line_length(chip) - 1)) % line_length(chip);
}

static void set_address(struct sim_chip *chip, bool cgram, u8 address)
{
	chip->in_cgram = cgram;
	chip->counter = address;
	/* No sheet says so. Others' programs rely on it, one in sigrok's public recordings. */
	if (!cgram && chip->two_lines && address == line_length(chip))
		chip->counter = 0x40;
	chip->read_primed = true;
}

static u8 *addressed_byte(struct sim_chip *chip)
{
	return chip->in_cgram ? &chip->cgram[chip->counter] : &chip->ddram[chip->counter];
}

static void finish_ram_access(struct sim_chip *chip, s64 now)
{
	work_for(chip, chip->model->data, now);
	chip->old_counter = chip->counter;
	chip->counter_settles = chip->busy_until + 1500000 / chip->khz;
	step_counter(chip, chip->increment);
}

static void write_ram(struct sim_chip *chip, u8 byte, s64 now)
{
	int position = chip->two_lines ? chip->counter % 0x40 : chip->counter;

	if (!chip->in_cgram && position >= line_length(chip))
		chip->violations[SIM_ADDRESS]++;
	*addressed_byte(chip) = byte;
	chip->read_primed = false;
	if (chip->shift_on_write && !chip->in_cgram)
		shift_display(chip, chip->increment);
	finish_ram_access(chip, now);
}

static void function_set(struct sim_chip *chip, u8 byte, s64 now)
{
	bool eight_bit = byte & 0x10 || chip->model->native_i2c, two_lines = byte & 0x08;
	bool tall_font = (byte & 0x0c) == 0x04;
	int wake_us = chip->model->wake_us ?: 4100;

	if (chip->wakeups < 3) {
		if (!eight_bit)
			return;
		if (++chip->wakeups < 3)
			chip->busy_until = now + 1000 * (chip->wakeups == 1 ? wake_us : 100);
		chip->width_changed = true;
	}

	chip->width_changed |= chip->model->wakes_itself;
	if (chip->model->stays_narrow)
		eight_bit &= chip->eight_bit;

	chip->function_run++;
	chip->width_changed |= eight_bit != chip->eight_bit;
	chip->layout_changed |= two_lines != chip->two_lines || tall_font != chip->tall_font;
	chip->eight_bit = eight_bit;
	/* An injected one can come between two nibbles, but 8 bits leave no half byte over. */
	chip->second_nibble &= !eight_bit;
	chip->two_lines = two_lines;
	chip->tall_font = tall_font;
	chip->font_table = chip->model->has_font_tables ? byte & 3 : 0;
	chip->extended = chip->model->has_extension && byte & 1;
}

/* Initialisation is a run of function sets that changes the width, or has three and one more. */
static void end_function_run(struct sim_chip *chip)
{
	if (chip->layout_changed && !chip->width_changed && chip->function_run < 4)
		chip->violations[SIM_FUNCTION]++;
	chip->function_run = 0;
	chip->width_changed = false;
	chip->layout_changed = false;
}

static void return_home(struct sim_chip *chip, bool keep_address, s64 now)
{
	if (!keep_address)
		set_address(chip, false, 0);
	chip->shift = 0;
	work_for(chip, chip->model->home, now);
}

/* The ST7032's second table, in place of shift and the CGRAM address. */
static void execute_extended(struct sim_chip *chip, u8 byte)
{
	switch (byte >> 4) {
	case 5:
		chip->booster = byte & 4;
		chip->violations[SIM_BOOSTER] += chip->booster && chip->five_volts;
		chip->contrast = (byte & 3) << 4 | (chip->contrast & 0xf);
		break;
	case 6:
		chip->follower = byte & 8;
		break;
	case 7:
		chip->contrast = (chip->contrast & 0x30) | (byte & 0xf);
		break;
	}
}

/* An instruction is named by its highest set bit. */
static void execute(struct sim_chip *chip, u8 byte, s64 now)
{
	switch (fls(byte)) {
	case 1:
		chip->clears++;
		memset(chip->ddram, chip->model->clear_fill, sizeof(chip->ddram));
		chip->increment = true;
		return_home(chip, chip->model->clear_keeps_address, now);
		break;
	case 2:
		return_home(chip, false, now);
		break;
	case 3:
		chip->increment = byte & 2;
		chip->shift_on_write = byte & 1;
		break;
	case 4:
		chip->display = byte & 4;
		chip->underline = byte & 2;
		chip->blink = byte & 1;
		break;
	case 5:
		if (chip->model->has_graphics && (byte & 3) == 3) {
			chip->text_mode = byte == 0x17;
		} else if (byte & 8) {
			shift_display(chip, !(byte & 4));
		} else {
			step_counter(chip, byte & 4);
			chip->read_primed |= !chip->in_cgram;
		}
		break;
	case 7:
		set_address(chip, true, byte & 0x3f);
		break;
	case 8:
		set_address(chip, false, byte & 0x7f);
		break;
	}
}

/* A whole byte has arrived. */
void sim_chip_write(struct sim_chip *chip, bool data, u8 byte, s64 now)
{
	chip->instructions++;
	chip->data_writes += data;
	work_for(chip, chip->model->instruction, now);

	if (!data && byte >> 5 == 1) {
		function_set(chip, byte, now);
		return;
	}
	if (chip->wakeups < 3)
		return;

	end_function_run(chip);
	if (data)
		write_ram(chip, byte, now);
	else if (chip->extended && byte >= 0x10 && byte < 0x80)
		execute_extended(chip, byte);
	else
		execute(chip, byte, now);
}

/* The byte that a read beginning now will give. */
u8 sim_chip_peek(struct sim_chip *chip, bool data, s64 now)
{
	if (chip->wakeups < 3) {
		chip->violations[SIM_EARLY_READ]++;
		return 0xff;
	}
	if (!data)
		return (now < chip->busy_until || chip->jammed ? 0x80 : 0) |
		       (now < chip->counter_settles ? chip->old_counter : chip->counter);
	if (chip->read_primed)
		return *addressed_byte(chip);

	chip->violations[SIM_STALE_READ]++;
	return ~*addressed_byte(chip);
}

void sim_chip_finish_read(struct sim_chip *chip, bool data, s64 now)
{
	chip->reads++;
	if (data)
		finish_ram_access(chip, now);
}

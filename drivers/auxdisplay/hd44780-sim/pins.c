// SPDX-License-Identifier: GPL-2.0-only
/* The bus interface: edges in, bytes out, and a check on every figure of the datasheet. */

#include <linux/time64.h>

#include "chip.h"

#define CONTROL_PINS	(BIT(SIM_RS) | BIT(SIM_RW))

static bool require(struct sim_chip *chip, enum sim_violation violation, bool holds)
{
	chip->violations[violation] += !holds;
	return holds;
}

static bool pin(const struct sim_chip *chip, enum sim_pin number)
{
	return chip->pins & BIT(number);
}

/* Whether this strobe ends a byte. Reads and writes share the one nibble counter. */
static bool completes_byte(struct sim_chip *chip)
{
	if (chip->eight_bit)
		return true;
	chip->second_nibble = !chip->second_nibble;
	return !chip->second_nibble;
}

/* Take what is on the data lines, as at the end of a write strobe. */
void sim_chip_latch(struct sim_chip *chip, bool data, u8 lines, s64 now)
{
	if (!completes_byte(chip))
		chip->first_nibble = lines & 0xf0;
	else
		sim_chip_write(chip, data,
			       chip->eight_bit ? lines : chip->first_nibble | lines >> 4, now);

	chip->zero_nibbles = data || lines >> 4 ? 0 : chip->zero_nibbles + 1;
	if (chip->model->sync_zeroes && !chip->eight_bit &&
	    chip->zero_nibbles >= chip->model->sync_zeroes) {
		chip->second_nibble = true;
		chip->first_nibble = 0;
	}
}

static bool hears(struct sim_chip *chip, bool even_if_busy, s64 now)
{
	s64 power_up_ns = (chip->model->power_up_ms ?: 40) * NSEC_PER_MSEC;
	bool deaf = chip->unplugged || chip->deaf;

	chip->deaf = false;
	return !deaf && require(chip, SIM_POWER_UP, now - chip->powered_at >= power_up_ns) &&
	       require(chip, SIM_BUSY, even_if_busy || now >= chip->busy_until);
}

/* For a controller that speaks I2C: the byte's last bit has just arrived. */
void sim_chip_take_byte(struct sim_chip *chip, bool data, u8 byte, s64 now)
{
	if (hears(chip, false, now))
		sim_chip_write(chip, data, byte, now);
}

static void enable_rises(struct sim_chip *chip, s64 now)
{
	bool status_read = pin(chip, SIM_RW) && !pin(chip, SIM_RS);

	require(chip, SIM_CYCLE, now - chip->rose_at >= chip->model->cycle);
	require(chip, SIM_RS_SETUP, now - chip->control_at >= chip->model->rs_setup);
	chip->rose_at = now;

	chip->ignoring = !hears(chip, status_read, now);
	if (pin(chip, SIM_RW) && !chip->ignoring && !chip->second_nibble)
		chip->output = sim_chip_peek(chip, pin(chip, SIM_RS), now);
}

static void enable_falls(struct sim_chip *chip, s64 now)
{
	require(chip, SIM_PULSE, now - chip->rose_at >= chip->model->pulse);
	chip->fell_at = now;
	if (chip->ignoring)
		return;

	if (!pin(chip, SIM_RW)) {
		require(chip, SIM_DATA_SETUP, now - chip->data_at >= chip->model->data_setup);
		sim_chip_latch(chip, pin(chip, SIM_RS), chip->pins & SIM_DATA, now);
	} else if (completes_byte(chip)) {
		sim_chip_finish_read(chip, pin(chip, SIM_RS), now);
	}
}

/**
 * sim_chip_drive() - give the pins new levels
 * @chip: the controller
 * @pins: the levels
 * @host_drives: the host holds a data line, and would fight the chip for it
 * @now: when; never earlier than the last call
 *
 * Pins that change in one call have no time between them: none to hold after
 * a falling E, and none to settle before a rising one.
 */
void sim_chip_drive(struct sim_chip *chip, unsigned int pins, bool host_drives, s64 now)
{
	unsigned int changed = chip->pins ^ pins;
	bool stays_high = chip->pins & pins & BIT(SIM_E);

	if (changed & chip->pins & BIT(SIM_E))
		enable_falls(chip, now);

	if (changed & CONTROL_PINS) {
		require(chip, SIM_RS_HOLD,
			!stays_high && now - chip->fell_at >= chip->model->rs_hold);
		chip->control_at = now;
	}
	if (changed & SIM_DATA) {
		require(chip, SIM_DATA_HOLD,
			pin(chip, SIM_RW) || now - chip->fell_at >= chip->model->data_hold);
		chip->data_at = now;
	}
	chip->pins = pins;

	if (changed & pins & BIT(SIM_E))
		enable_rises(chip, now);
	if (pin(chip, SIM_E) && pin(chip, SIM_RW) && !chip->ignoring)
		require(chip, SIM_CONTENTION, !host_drives);
}

/* What the chip puts on the data lines, or -1 if it leaves them alone. */
int sim_chip_sample(struct sim_chip *chip, s64 now)
{
	if (!pin(chip, SIM_E) || !pin(chip, SIM_RW) || chip->ignoring)
		return -1;
	if (!require(chip, SIM_READ_DELAY, now - chip->rose_at >= chip->model->read_delay))
		return -1;

	if (chip->eight_bit)
		return chip->output;
	return (chip->second_nibble ? chip->output << 4 : chip->output) & 0xf0;
}

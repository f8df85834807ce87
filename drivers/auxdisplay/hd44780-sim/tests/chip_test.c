// SPDX-License-Identifier: GPL-2.0-only
/* The judge on trial: each check passes at its figure and fires one nanosecond short. */

#include <kunit/test.h>

#include "../chip.h"

#define RS	BIT(SIM_RS)
#define RW	BIT(SIM_RW)
#define E	BIT(SIM_E)
#define AGES	50000000

struct bench {
	struct sim_chip chip;
	s64 now;
};

/* The datasheets again, so that a slip in the simulator's table shows. */
static const struct sheet {
	const char *name;
	int cycle, pulse, rs_setup, rs_hold, data_setup, data_hold, read_delay;
	int instruction, data, home;
} sheets[] = {
	{ "FDCC1602B", 1000, 450, 60, 20, 195, 10, 360, 39, 43, 1530 },
	{ "LCD-1602B", 500, 300, 100, 10, 60, 10, 190, 40, 46, 1640 },
	{ "SD1602HU0B", 1200, 140, 0, 10, 40, 10, 100, 39, 43, 1530 },
	{ "FDCC0802B", 500, 230, 40, 10, 80, 10, 120, 38, 38, 1520 },
	{ "RXK1602B", 500, 230, 40, 10, 80, 10, 120, 38, 38, 1520 },
};

static void sheet_name(const struct sheet *sheet, char *name)
{
	strscpy(name, sheet->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(sheet, sheets, sheet_name);

static void after(struct bench *bench, s64 ns, unsigned int pins)
{
	bench->now += ns;
	sim_chip_drive(&bench->chip, pins, !(pins & RW), bench->now);
}

/* One unhurried strobe, with E rising @ns from now. */
static int strobe_after(struct bench *bench, s64 ns, unsigned int pins)
{
	int data;

	after(bench, 1000, pins);
	after(bench, ns - 1000, pins | E);
	data = sim_chip_sample(&bench->chip, bench->now + 1000);
	after(bench, 1000, pins);
	return data;
}

static int strobe(struct bench *bench, unsigned int pins)
{
	return strobe_after(bench, AGES, pins);
}

static struct bench *cold(struct kunit *test)
{
	const struct sheet *sheet = test->param_value ?: sheets;
	struct bench *bench = kunit_kzalloc(test, sizeof(*bench), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, bench);
	bench->now = AGES;
	bench->chip.model = sim_find_model(sheet->name);
	bench->chip.khz = bench->chip.model->khz;
	sim_chip_power_on(&bench->chip, bench->now);
	return bench;
}

static struct bench *ready(struct kunit *test)
{
	static const u8 start[] = { 0x30, 0x30, 0x30, 0x38, 0x01, 0x06, 0x80 };
	struct bench *bench = cold(test);
	int i;

	for (i = 0; i < ARRAY_SIZE(start); i++)
		strobe(bench, start[i]);
	return bench;
}

/* No violation but, if @fired, this one. */
static void expect_only(struct kunit *test, struct bench *bench, int violation, bool fired)
{
	int i;

	for (i = 0; i < SIM_VIOLATIONS; i++)
		KUNIT_EXPECT_EQ_MSG(test, bench->chip.violations[i], fired && i == violation,
				    "check %d, while trying %d", i, violation);
}

/* Two status reads and a write, with the phase named @check cut by @cut ns. */
static void bus_cycles(struct kunit *test, int check, int cut)
{
	const struct sheet *sheet = test->param_value;
	int cuts[SIM_VIOLATIONS] = {};
	struct bench *bench = ready(test);

	cuts[check] = cut;
	after(bench, AGES, RW);
	after(bench, sheet->rs_setup - cuts[SIM_RS_SETUP], RW | E);
	after(bench, sheet->pulse - cuts[SIM_PULSE], RW);
	after(bench, sheet->cycle - sheet->pulse + cuts[SIM_PULSE] - cuts[SIM_CYCLE], RW | E);
	sim_chip_sample(&bench->chip, bench->now + sheet->read_delay - cuts[SIM_READ_DELAY]);
	after(bench, 1000, RW);
	after(bench, sheet->rs_hold - cuts[SIM_RS_HOLD], RS);
	after(bench, 1000, RS | E);
	after(bench, 1000, RS | E | 'x');
	after(bench, sheet->data_setup - cuts[SIM_DATA_SETUP], RS | 'x');
	after(bench, sheet->data_hold - cuts[SIM_DATA_HOLD], RS);
	expect_only(test, bench, check, cut);
}

static void each_bus_figure_is_checked(struct kunit *test)
{
	int check;

	for (check = SIM_CYCLE; check <= SIM_READ_DELAY; check++) {
		bus_cycles(test, check, 0);
		bus_cycles(test, check, 1);
	}
}

static void writes_while_busy_are_lost(struct kunit *test)
{
	const struct sheet *sheet = test->param_value;
	const unsigned int first[] = { 0x0c, RS | 'a', 0x01, 0x02 };
	const int us[] = { sheet->instruction, sheet->data, sheet->home, sheet->home };
	int i, cut;

	for (i = 0; i < ARRAY_SIZE(first); i++) {
		for (cut = 0; cut < 2; cut++) {
			struct bench *bench = ready(test);

			strobe(bench, first[i]);
			strobe_after(bench, us[i] * 1000 - cut, 0x09);
			expect_only(test, bench, SIM_BUSY, cut);
			KUNIT_EXPECT_EQ(test, bench->chip.blink, !cut);
		}
	}
}

static void a_slow_clock_stretches_execution(struct kunit *test)
{
	struct bench *bench = ready(test);

	bench->chip.khz = 90;
	strobe(bench, RS | 'a');
	strobe_after(bench, 129000, RS | 'b');
	expect_only(test, bench, SIM_BUSY, false);
	strobe_after(bench, 128999, RS | 'c');
	expect_only(test, bench, SIM_BUSY, true);
}

static void start_up_waits_are_checked(struct kunit *test)
{
	static const int waits[] = { 40000000, 4100000, 100000 };
	int cut, i;

	for (cut = -1; cut < 3; cut++) {
		struct bench *bench = cold(test);

		for (i = 0; i < 3; i++) {
			strobe_after(bench, waits[i] - (i == cut), 0x30);
			if (i == cut)
				break;
		}
		expect_only(test, bench, cut ? SIM_BUSY : SIM_POWER_UP, cut >= 0);
		strobe(bench, 0x0c);
		KUNIT_EXPECT_EQ(test, bench->chip.display, cut < 0);
	}
}

static void misuse_is_noticed(struct kunit *test)
{
	struct bench *bench = cold(test);

	strobe(bench, RW);
	expect_only(test, bench, SIM_EARLY_READ, true);

	bench = ready(test);
	strobe(bench, RS | 'a');
	strobe(bench, RS | RW);
	expect_only(test, bench, SIM_STALE_READ, true);

	bench = ready(test);
	strobe(bench, 0x80 | 0x29);
	strobe(bench, RS | 'a');
	expect_only(test, bench, SIM_ADDRESS, true);

	bench = ready(test);
	strobe(bench, 0x80 | 0x28);
	strobe(bench, RS | 'a');
	expect_only(test, bench, SIM_ADDRESS, false);
	KUNIT_EXPECT_EQ(test, bench->chip.ddram[0x40], 'a');

	bench = ready(test);
	strobe(bench, 0x30);
	strobe(bench, 0x0c);
	expect_only(test, bench, SIM_FUNCTION, true);

	bench = ready(test);
	after(bench, AGES, RW);
	sim_chip_drive(&bench->chip, RW | E, true, bench->now + 1000);
	expect_only(test, bench, SIM_CONTENTION, true);

	bench = ready(test);
	after(bench, AGES, E);
	after(bench, 1000, E | RS);
	expect_only(test, bench, SIM_RS_HOLD, true);
}

static void status_shows_busy_then_a_late_counter(struct kunit *test)
{
	struct bench *bench = ready(test);

	strobe(bench, 0x80 | 0x27);
	strobe(bench, RS | 'a');
	KUNIT_EXPECT_EQ(test, strobe_after(bench, 42000, RW), 0x80 | 0x27);
	KUNIT_EXPECT_EQ(test, strobe_after(bench, 2000, RW), 0x27);
	KUNIT_EXPECT_EQ(test, strobe_after(bench, 3000, RW), 0x40);
	expect_only(test, bench, 0, false);
}

static void both_rams_read_back_in_nibbles(struct kunit *test)
{
	static const unsigned int strobes[] = {
		0x28, 0x40, 0x90, RS | 0x10, RS | 0xe0, 0xc0, 0x10, RS | 0x50, RS | 0xa0, 0x40, 0x90
	};
	struct bench *bench = ready(test);
	int i;

	for (i = 0; i < ARRAY_SIZE(strobes); i++)
		strobe(bench, strobes[i]);
	KUNIT_EXPECT_EQ(test, strobe(bench, RS | RW), 0x10);
	KUNIT_EXPECT_EQ(test, strobe(bench, RS | RW), 0xe0);
	strobe(bench, 0xc0);
	strobe(bench, 0x10);
	KUNIT_EXPECT_EQ(test, strobe(bench, RS | RW), 0x50);
	KUNIT_EXPECT_EQ(test, strobe(bench, RS | RW), 0xa0);
	KUNIT_EXPECT_EQ(test, bench->chip.cgram[9], 0x1e);
	KUNIT_EXPECT_EQ(test, bench->chip.counter, 0x42);
	expect_only(test, bench, 0, false);
}

static void entry_mode_shifts_and_clear(struct kunit *test)
{
	struct bench *bench = ready(test);
	struct sim_chip *chip = &bench->chip;

	strobe(bench, 0x05);
	strobe(bench, RS | 'a');
	KUNIT_EXPECT_EQ(test, chip->counter, 0x67);
	KUNIT_EXPECT_EQ(test, chip->ddram[sim_chip_address(chip, 0, 1)], 'a');
	strobe(bench, 0x14);
	KUNIT_EXPECT_EQ(test, chip->counter, 0);
	strobe(bench, 0x18);
	strobe(bench, 0x18);
	KUNIT_EXPECT_EQ(test, sim_chip_address(chip, 1, 39), 0x40);
	strobe(bench, 0x02);
	KUNIT_EXPECT_EQ(test, chip->ddram[sim_chip_address(chip, 0, 0)], 'a');
	strobe(bench, 0x1c);
	strobe(bench, 0x01);
	KUNIT_EXPECT_EQ(test, chip->ddram[0], ' ');
	KUNIT_EXPECT_EQ(test, chip->shift, 0);
	KUNIT_EXPECT_TRUE(test, chip->increment);
}

static struct kunit_case sim_chip_cases[] = {
	KUNIT_CASE_PARAM(each_bus_figure_is_checked, sheet_gen_params),
	KUNIT_CASE_PARAM(writes_while_busy_are_lost, sheet_gen_params),
	KUNIT_CASE(a_slow_clock_stretches_execution),
	KUNIT_CASE(start_up_waits_are_checked),
	KUNIT_CASE(misuse_is_noticed),
	KUNIT_CASE(status_shows_busy_then_a_late_counter),
	KUNIT_CASE(both_rams_read_back_in_nibbles),
	KUNIT_CASE(entry_mode_shifts_and_clear),
	{ }
};

static struct kunit_suite sim_chip_suite = {
	.name = "hd44780-sim",
	.test_cases = sim_chip_cases,
};

kunit_test_suite(sim_chip_suite);

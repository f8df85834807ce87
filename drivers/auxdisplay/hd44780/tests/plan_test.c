// SPDX-License-Identifier: GPL-2.0-only
/* Pairs of images in, instructions out. */

#include "helpers.h"

struct rig {
	struct hd44780_model model;
	struct hd44780_screen *screen;
	struct hd44780_image have, want;
	struct hd44780_plan plan;
	char text[4 * HD44780_PLAN_MAX];
};

/* The plan for some more input: hex bytes, with ' before data and ! before a lone strobe. */
static const char *plan_for(struct rig *rig, const char *input)
{
	char *end = rig->text;
	int i;

	type(rig->screen, input);
	hd44780_render(&rig->want, rig->screen, 0, true);
	hd44780_plan(&rig->plan, &rig->model, &rig->have, &rig->want);

	*end = '\0';
	for (i = 0; i < rig->plan.count; i++) {
		struct hd44780_op op = rig->plan.ops[i];

		end += sprintf(end, "%s%s%02x", i ? " " : "",
			       op.kind == HD44780_OP_DATA ? "'" : hd44780_op_is_sync(op) ? "!" : "",
			       op.value);
	}
	return rig->text;
}

static struct rig *new_rig(struct kunit *test)
{
	struct rig *rig = allocate(test, sizeof(*rig));

	rig->screen = new_screen(test, 16, 2);
	hd44780_image_forget(&rig->have);
	return rig;
}

static struct rig *showing(struct kunit *test, const char *input)
{
	struct rig *rig = new_rig(test);

	plan_for(rig, input);
	return rig;
}

static void an_unknown_chip_is_initialised(struct kunit *test)
{
	struct rig *rig = new_rig(test);

	KUNIT_EXPECT_TRUE(test, strstarts(plan_for(rig, "a"),
					  "!30 !30 !30 !20 28 08 01 06 80 '61"));
	/* Nothing is assumed of what clear leaves, and the display comes on last. */
	KUNIT_EXPECT_EQ(test, rig->plan.count, 8 + 2 + 80 + 1);
	KUNIT_EXPECT_EQ(test, rig->plan.ops[90].value, 0x0c);

	rig->model.eight_bit = true;
	KUNIT_EXPECT_TRUE(test, strstarts(plan_for(rig, "\e[Ln"), "!30 !30 !30 30 08 01 06 80"));
}

static void a_resync_changes_nothing_in_view(struct kunit *test)
{
	struct rig *rig = showing(test, "a");

	rig->have.needs_resync = true;
	KUNIT_EXPECT_STREQ(test, plan_for(rig, ""), "!a0 !38 !a0 !38 !a0 !38 !a0 !28 28 06 02 0c");
	rig->have.needs_resync = true;
	rig->model.eight_bit = true;
	KUNIT_EXPECT_STREQ(test, plan_for(rig, ""), "!38 !38 !38 38 06 02 0c");
}

static void only_changes_are_sent(struct kunit *test)
{
	struct rig *rig = showing(test, "12:00\nMon");

	KUNIT_EXPECT_STREQ(test, plan_for(rig, "\f12:00\nMon"), "");
	KUNIT_EXPECT_STREQ(test, plan_for(rig, "\f12:01\nMan"), "84 '31 c1 '61");
	KUNIT_EXPECT_STREQ(test, plan_for(rig, "\bd"), "'64");
	KUNIT_EXPECT_STREQ(test, plan_for(rig, "\e[H2231"), "80 '32 '32 '33 '31");
}

static void a_shift_goes_the_short_way(struct kunit *test)
{
	struct rig *rig = showing(test, "a");

	KUNIT_EXPECT_STREQ(test, plan_for(rig, "\e[LR\e[LR"), "1c 1c");
	KUNIT_EXPECT_STREQ(test, plan_for(rig, "\e[LL\e[LL\e[LL"), "18 18 18");
}

static void a_glyph_comes_before_its_use(struct kunit *test)
{
	struct rig *rig = showing(test, "\e[LG10000000000000000;\e[LC");

	KUNIT_EXPECT_STREQ(test, plan_for(rig, "\1\e[LG1001f;"), "0c 49 '1f 80 '01 0e");
	KUNIT_EXPECT_STREQ(test, plan_for(rig, "\e[LG104;"), "0c 48 '04 81 0e");
}

static void hiding_comes_first_and_showing_last(struct kunit *test)
{
	struct rig *rig = showing(test, "");

	KUNIT_EXPECT_STREQ(test, plan_for(rig, "a\e[Ld"), "08 80 '61");
	KUNIT_EXPECT_STREQ(test, plan_for(rig, "\e[LDb"), "'62 0c");
}

static void execution_times_follow_the_clock(struct kunit *test)
{
	struct hd44780_model model = {};
	u32 ns[HD44780_OP_KINDS];

	hd44780_execution_times(&model, 190000, ns);
	KUNIT_EXPECT_EQ(test, ns[HD44780_OP_COMMAND], 55422);
	KUNIT_EXPECT_EQ(test, ns[HD44780_OP_DATA], 61106);
	KUNIT_EXPECT_EQ(test, ns[HD44780_OP_HOME], 2174211);
	KUNIT_EXPECT_EQ(test, ns[HD44780_OP_WAKE], 4100000);

	hd44780_execution_times(&model, HD44780_MIN_HZ, ns);
	KUNIT_EXPECT_EQ(test, ns[HD44780_OP_WAKE], 27 * 1530000);
	KUNIT_EXPECT_EQ(test, ns[HD44780_OP_SYNC], 27 * 43000);
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE(an_unknown_chip_is_initialised),
	KUNIT_CASE(a_resync_changes_nothing_in_view),
	KUNIT_CASE(only_changes_are_sent),
	KUNIT_CASE(a_shift_goes_the_short_way),
	KUNIT_CASE(a_glyph_comes_before_its_use),
	KUNIT_CASE(hiding_comes_first_and_showing_last),
	KUNIT_CASE(execution_times_follow_the_clock),
	{ }
};

HD44780_SUITE(plan);

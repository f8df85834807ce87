// SPDX-License-Identifier: GPL-2.0-only
/* Screens in, images out. */

#include "helpers.h"

static struct hd44780_image *rendered(struct kunit *test, u8 columns, u8 rows, const char *text)
{
	struct hd44780_screen *screen = new_screen(test, columns, rows);
	struct hd44780_image *image = allocate(test, sizeof(*image));

	type(screen, text);
	hd44780_render(image, screen, 0, true);
	return image;
}

static void four_rows_share_two_lines(struct kunit *test)
{
	struct hd44780_image *image = rendered(test, 16, 4, "a\nb\nc\nd\e[LC");

	KUNIT_EXPECT_EQ(test, image->ram[0], 'a');
	KUNIT_EXPECT_EQ(test, image->ram[40], 'b');
	KUNIT_EXPECT_EQ(test, image->ram[16], 'c');
	KUNIT_EXPECT_EQ(test, image->ram[56], 'd');
	KUNIT_EXPECT_EQ(test, image->counter, 57);
}

static void only_slots_in_use_matter(struct kunit *test)
{
	const u16 *cgram = &rendered(test, 16, 2, "\2\e[LG1ff;")->ram[HD44780_CGRAM_START];

	KUNIT_EXPECT_EQ(test, cgram[0], HD44780_UNKNOWN);
	KUNIT_EXPECT_EQ(test, cgram[8], 0x1f);
	KUNIT_EXPECT_EQ(test, cgram[16], 0);
}

static void the_counter_matters_only_under_a_cursor(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, rendered(test, 8, 2, "ab")->counter, HD44780_UNKNOWN);
	KUNIT_EXPECT_EQ(test, rendered(test, 8, 2, "ab\e[LB")->counter, 2);
	KUNIT_EXPECT_EQ(test, rendered(test, 8, 2, "0123456789\e[LC")->counter, 7);
}

static void the_tall_font_needs_one_line(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, rendered(test, 16, 1, "\e[LF")->function, 0x04);
	KUNIT_EXPECT_EQ(test, rendered(test, 16, 2, "\e[LF")->function, 0x08);
}

static struct kunit_case render_cases[] = {
	KUNIT_CASE(four_rows_share_two_lines),
	KUNIT_CASE(only_slots_in_use_matter),
	KUNIT_CASE(the_counter_matters_only_under_a_cursor),
	KUNIT_CASE(the_tall_font_needs_one_line),
	{ }
};

HD44780_SUITE(render);

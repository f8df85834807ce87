// SPDX-License-Identifier: GPL-2.0-only
/* The attributes' parsers. */

#include "../screen/glyph-list.h"
#include "../screen/parse.h"
#include "helpers.h"

static void every_spelling_of_a_glyph_is_taken(struct kunit *test)
{
	static const char * const spellings[] = {
		"0e 11 11 1f 11 11 11 00\n",
		"0e11111f11111100",
		"0x0E, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11, 0X00,",
		" e,11,11,1f\t11\r\n11 11 0\r\n",
	};
	u8 rows[8];
	int i;

	for (i = 0; i < ARRAY_SIZE(spellings); i++) {
		memset(rows, 0xff, sizeof(rows));
		KUNIT_EXPECT_EQ_MSG(test, hd44780_parse_glyph_list(spellings[i], rows, 8), 8,
				    "%d", i);
		KUNIT_EXPECT_MEMEQ(test, rows, "\x0e\x11\x11\x1f\x11\x11\x11", 8);
	}
}

static void the_look_of_a_list_gives_its_base(struct kunit *test)
{
	static const char * const lists[][2] = {
		{ "4,10,31,31,14,4,0,0\n", "\x04\x0a\x1f\x1f\x0e\x04\x00\x00" },
		{ "04 10 20 00 00 00 00 01", "\x04\x0a\x14\x00\x00\x00\x00\x01" },
		{ "4,10,19,11,14,4,0,0", "\x04\x0a\x13\x0b\x0e\x04\x00\x00" },
		{ "4 10 19 11 14 4 0 0", "\x04\x10\x19\x11\x14\x04\x00\x00" },
		{ "04,10,19,11,14,4,0,0", "\x04\x10\x19\x11\x14\x04\x00\x00" },
		{ "40 44 04 44 44 44 44 40", "\x40\x44\x04\x44\x44\x44\x44\x40" },
		{ "4,10,31,ff,14,4,0,0", "\x04\x10\x31\xff\x14\x04\x00\x00" },
		{ "0x14,10,31,31,14,4,0,0", "\x14\x0a\x1f\x1f\x0e\x04\x00\x00" },
		{ "0b11111111111100", "\x0b\x11\x11\x11\x11\x11\x11\x00" },
		{ "0020 1 2 3 4 5 6", "\x00\x20\x01\x02\x03\x04\x05\x06" },
	};
	u8 rows[8];
	int i;

	for (i = 0; i < ARRAY_SIZE(lists); i++) {
		KUNIT_EXPECT_EQ_MSG(test, hd44780_parse_glyph_list(lists[i][0], rows, 8), 8,
				    "%d", i);
		KUNIT_EXPECT_MEMEQ_MSG(test, rows, lists[i][1], 8, "%s", lists[i][0]);
	}
}

static void a_bad_glyph_is_refused(struct kunit *test)
{
	static const char * const mistakes[] = {
		"", "1 2 3 4 5 6 7", "1 2 3 4 5 6 7 8 9", "0e11111f1111110", "1 2 3 4 5 6 7 g",
		"1,,2,3,4,5,6,7,8", "0x 1 2 3 4 5 6 7", "1 2 3 4 5 6 100", "0e11111f1111110000",
		"4,10,31,32,14,4,0,0",
	};
	u8 rows[8];
	int i;

	for (i = 0; i < ARRAY_SIZE(mistakes); i++)
		KUNIT_EXPECT_NE_MSG(test, hd44780_parse_glyph_list(mistakes[i], rows, 8), 8,
				    "%s", mistakes[i]);
}

static void a_position_is_two_numbers(struct kunit *test)
{
	static const char * const mistakes[] = { "", "3", "3 1 0", "-1 0", "3,1", "3 1x" };
	int column, row, i;

	KUNIT_EXPECT_EQ(test, hd44780_parse_position(" 012  1\n", &column, &row), 0);
	KUNIT_EXPECT_EQ(test, column, 12);
	KUNIT_EXPECT_EQ(test, row, 1);
	for (i = 0; i < ARRAY_SIZE(mistakes); i++)
		KUNIT_EXPECT_EQ_MSG(test, hd44780_parse_position(mistakes[i], &column, &row),
				    -EINVAL, "%s", mistakes[i]);
}

static struct kunit_case parse_cases[] = {
	KUNIT_CASE(every_spelling_of_a_glyph_is_taken),
	KUNIT_CASE(the_look_of_a_list_gives_its_base),
	KUNIT_CASE(a_bad_glyph_is_refused),
	KUNIT_CASE(a_position_is_two_numbers),
	{ }
};

HD44780_SUITE(parse);

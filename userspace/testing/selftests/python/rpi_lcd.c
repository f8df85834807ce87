// SPDX-License-Identifier: GPL-2.0-only
/* The Python package with the calls of rpi_lcd. Each glass is the one that rpi_lcd itself gives. */

#include "kselftest_harness.h"
#include "rig.h"

FIXTURE(rpi_lcd) { };

FIXTURE_SETUP(rpi_lcd)
{
	rig_start(NULL);
	ASSERT_PYTHON("from hd44780 import LCD");
}

FIXTURE_TEARDOWN(rpi_lcd)
{
	stop_python();
	rig_finish();
}

TEST_F(rpi_lcd, text_is_aligned_and_wrapped_on_two_rows)
{
	static const char * const cases[][2] = {
		{ "lcd.text('Hello', 1); lcd.text('world', 2, 'right')", "Hello/           world" },
		{ "lcd.text('abc', 1, 'center'); lcd.text('abcd', 2, align='center')",
		  "      abc/      abcd" },
		{ "lcd.text('The quick brown fox jumps over the dog', 1)",
		  "The quick brown/fox jumps over" },
		{ "lcd.text('The quick brown fox', 1, 'right')",
		  " The quick brown/             fox" },
		{ "lcd.text('first', 1); lcd.text('The quick brown fox', 2)",
		  "first/The quick brown" },
		{ "lcd.text('0123456789abcdefGHI', 1, 'center')", "0123456789abcdef/      GHI" },
		{ "lcd.text('kept', 2); lcd.text('0123456789abcdef\\n', 1)",
		  "0123456789abcdef/kept" },
		{ "lcd.text('a long old line', 1); lcd.text('new', 7, 'up')", "new/" },
		{ "lcd.text('21' + chr(223) + 'C', 1); lcd.text('gone', 3)", "21{df}C/" },
		{ "lcd.write(0x40); [lcd.write(dots, 1) for dots in range(8)]\n"
		  "lcd.text('a\\0', 2); lcd.write(0x83); lcd.write(65, mode=1)",
		  "   A/a{0001020304050607}" },
	};

	add_panel("wiring=backpack " A00);
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_PYTHON(format("lcd = LCD(width=16, rows=2); %s", cases[i][0]));
		ASSERT_GLASS(cases[i][1]);
	}

	ASSERT_EQ(1, state("backlight"));
	ASSERT_PYTHON("lcd.clear(); lcd.text('', 2); lcd.backlight(False)");
	ASSERT_GLASS("/");
	ASSERT_EQ(0, state("backlight"));
}

TEST_F(rpi_lcd, text_is_aligned_and_wrapped_on_four_rows)
{
	static const char * const cases[][2] = {
		{ "text = 'It is a truth universally acknowledged, that a single man in'\n"
		  "lcd.text(text + ' possession of a fortune', 1, 'center')",
		  "   It is a truth/    universally/acknowledged, that a/   single man in" },
		{ "lcd.text('one', 1); lcd.text('Three and then some more of it', 3, 'right')",
		  "one// Three and then some/          more of it" },
		{ "lcd.width = 11; lcd.rows = 2\n"
		  "lcd.text('abcd', 4, 'center'); lcd.text('The quick brown fox jumps', 1)",
		  "The quick/brown fox//    abcd" },
	};

	add_panel("wiring=backpack columns=20 rows=4 " A00);
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_PYTHON(format("lcd = LCD(); %s", cases[i][0]));
		ASSERT_GLASS(cases[i][1]);
	}
}

/* Here rpi_lcd would wrap at 20 columns, and the end of each line would be out of view. */
TEST_F(rpi_lcd, a_subclass_with_the_default_size_fits_a_smaller_display)
{
	add_panel("wiring=backpack " A00);
	ASSERT_PYTHON("class Sign(LCD):\n"
		      "    def say(self, text): self.text(text, 1, 'right')\n"
		      "Sign().say('The quick brown fox in Köln')");
	ASSERT_GLASS(" The quick brown/     fox in K{ef}ln");
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl needs only the device to draw, and leaves it as a row's attribute would. */

#include "kselftest_harness.h"
#include "rig.h"

#define HEART	"{000a1f1f0e040000}"

RIG_FIXTURE(container);
RIG_PANEL(container, a00, A00);

TEST_F(container, each_command_works_with_a_read_only_sys)
{
	enter_container();
	ASSERT_EQ(EROFS, try_set("row0", "x"));
	run("echo 000a1f1f0e040000 | lcdctl glyph 1 && lcdctl print '21°C \1'");
	run("lcdctl bar --row 1 --label CPU 1 12");
	ASSERT_GLASS("21{df}C " HEART "/CPU {ff}");
	run("lcdctl glyph 1 auto");
	ASSERT_STREQ("auto", get("glyph1"));
	run("lcdctl big 7");
	ASSERT_GLASS("{1f1f000000000000}{1f1f000000000000}{1f1f1f1f1f1f1f1f}/  {1f1f1f1f1f1f1f1f}");
	run("lcdctl clear");
	ASSERT_GLASS("/");
}

TEST_F(container, a_row_comes_out_as_from_its_attribute_in_any_mode)
{
	static const char * const overflows[] = { "clip", "keep", "wrap", "marquee" };
	static const char * const texts[] = { "21°C", "a line that is too long for its row" };

	set("marquee_step_ms", "10000");
	for (int mode = 0; mode < 8 * ARRAY_SIZE(overflows); mode++) {
		const char *text = texts[mode & 1];
		char *expected;

		set("overflow", overflows[mode / 8]);
		set("direction", mode & 2 ? "left" : "right");
		set("autoshift", mode & 4 ? "1" : "0");
		set("row1", "below");
		set("position", "3 1");
		set("row0", text);
		expected = glass();
		set("row0", "something else");
		run("lcdctl print --row 0 '%s'", text);
		ASSERT_GLASS(expected)
			TH_LOG("mode %d", mode);
		ASSERT_STREQ("3 1", get("position"));
	}
}

TEST_F(container, only_a_print_of_the_whole_screen_undoes_the_shift)
{
	set("shift", "1");
	run("lcdctl print --row 0 Kitchen");
	ASSERT_GLASS("itchen/");
	run("lcdctl print Kitchen");
	ASSERT_GLASS("Kitchen/");
	set("shift", "-39");
	run("lcdctl print Cellar");
	ASSERT_GLASS("Cellar/");
	ASSERT_STREQ("0", get("shift"));
}

TEST_F(container, another_writers_places_are_left_alone)
{
	set("newline", "scroll");
	put("\fab\e7\ncd\n");
	run("lcdctl print --row 1 ef");
	put("gh\e8!");
	ASSERT_GLASS("ef!/gh");
}

TEST_HARNESS_MAIN

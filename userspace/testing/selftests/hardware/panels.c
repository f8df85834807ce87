// SPDX-License-Identifier: GPL-2.0-only
/* Every size of panel, the entry modes and the tall font, and several displays at once. */

#include "kselftest_harness.h"
#include "rig.h"

RIG_FIXTURE(sizes);
RIG_PANEL(sizes, 8x1, "columns=8 rows=1");
RIG_PANEL(sizes, 8x2, "columns=8");
RIG_PANEL(sizes, 16x1, "rows=1");
RIG_PANEL(sizes, 16x1_split, PANEL_SPLIT);
RIG_PANEL(sizes, 16x2, "");
RIG_PANEL(sizes, 16x4, "rows=4");
RIG_PANEL(sizes, 20x2, "columns=20");
RIG_PANEL(sizes, 20x4, "columns=20 rows=4");
RIG_PANEL(sizes, 20x4_backpack, "columns=20 rows=4 wiring=backpack");
RIG_PANEL(sizes, 24x2, "columns=24");
RIG_PANEL(sizes, 40x2, "columns=40");
RIG_PANEL(sizes, 40x4, PANEL_40X4);
RIG_PANEL(sizes, 40x4_read, PANEL_40X4 " bits=8 " READ_BACK);

TEST_F(sizes, every_cell_has_its_own_character)
{
	int columns = atoi(get("columns")), rows = atoi(get("rows"));
	char *text = "", *expected = "";

	for (int row = 0; row < rows; row++) {
		char *line = calloc(columns + 1, 1);

		for (int column = 0; column < columns; column++)
			line[column] = '!' + (row * 41 + column) % 89;
		text = format("%s%sclipped\n", text, line);
		expected = format("%s/%s", expected, line);
	}
	put(text);
	ASSERT_GLASS(expected + 1);
}

TEST_F(sizes, one_cursor_reaches_every_corner)
{
	int columns = atoi(get("columns")), rows = atoi(get("rows"));

	put("\e[LC");
	for (int row = rows - 1; row >= -1; row--) {
		for (int column = 0; column < columns; column += columns - 1) {
			set("position", format("%d %d", column, (row + rows) % rows));
			ASSERT_EQ(1, state("cursors"));
			ASSERT_EQ(column, state("cursor_column"));
			ASSERT_EQ((row + rows) % rows, state("cursor_row"));
		}
	}
}

TEST_F(sizes, a_glyph_shows_in_every_row)
{
	set("glyph3", "0102030405060708");
	put("\3\n\3\n\3\n\3");
	ASSERT_EQ(atoi(get("rows")), count_of("{0102030405060708}", glass()));
}

RIG_FIXTURE(modes);

TEST_F(modes, a_split_row_shifts_as_one)
{
	add_panel(PANEL_SPLIT);
	put("0123456789abcdef\e[Lx9;\e[LC");
	set("shift", "3");
	ASSERT_GLASS("3456789abcdef");
	ASSERT_EQ(6, state("cursor_column"));
}

/* On a 20x4, the RAM after the first row's is the third row's. */
TEST_F(modes, a_cursor_beyond_its_row_stays_in_that_row)
{
	add_panel("columns=20 rows=4");
	put("\e[Lx25y0;\e[LC");
	ASSERT_EQ(0, state("cursor_row"));
	ASSERT_EQ(19, state("cursor_column"));

	set("direction", "left");
	put("\e[Lx0y2;a");
	ASSERT_EQ(2, state("cursor_row"));
	ASSERT_EQ(0, state("cursor_column"));
}

TEST_F(modes, text_runs_left)
{
	add_panel("columns=8");
	put("old text");
	set("direction", "left");
	put("abc\nde\bf");
	ASSERT_GLASS("     cba/      fd");
	put("\f\n\e[H0123456789");
	ASSERT_GLASS("76543210/");
	ASSERT_STREQ("left", get("direction"));
	set("direction", "right");
	put("xy");
	ASSERT_GLASS("xy543210/");
}

TEST_F(modes, autoshift_moves_the_text_and_not_the_cursor)
{
	add_panel("columns=8");
	put("\e[LC\e[Lx7;");
	set("autoshift", "1");
	put("abc");
	ASSERT_GLASS("    abc/");
	ASSERT_STREQ("3", get("shift"));
	put(format("%60sticker!", ""));
	ASSERT_GLASS("ticker!/");
	ASSERT_EQ(7, state("cursor_column"));

	put("\f");
	set("direction", "left");
	put("abc");
	ASSERT_GLASS(" cba/");
}

TEST_F(modes, the_tall_font_has_four_glyphs)
{
	add_panel("rows=1");
	put("a\2");
	set("font", "5x10");
	ASSERT_EQ(1, state("tall_font"));
	ASSERT_EQ(EINVAL, try_set("glyph1", "0102030405060708"));
	ASSERT_EQ(EINVAL, try_set("glyph4", "0102030405060708090a0b"));
	set("glyph1", "0102030405060708090a0b");
	ASSERT_GLASS("a{0102030405060708090a0b}");
	ASSERT_STREQ("01 02 03 04 05 06 07 08 09 0a 0b", get("glyph1"));
	put("\e[Lf");
	ASSERT_STREQ("5x8", get("font"));
	ASSERT_GLASS("a{0102030405060708}");
}

TEST_F(modes, several_displays_keep_apart)
{
	static const char * const panels[] = { "columns=8", "wiring=backpack", "bits=8" };

	for (int id = 0; id < 3; id++) {
		select_panel(id);
		add_panel("%s", panels[id]);
		send(open_lcd(O_WRONLY | O_NONBLOCK), format("panel\n%d", id));
	}
	for (int id = 0; id < 3; id++) {
		select_panel(id);
		set("cursor", id == 1 ? "1" : "0");
		ASSERT_GLASS(format("panel/%d", id));
	}
	ASSERT_EQ(0, state("cursors"));
}

TEST_F(modes, a_probe_that_fails_late_gives_back_its_number_and_its_lines)
{
	static const char * const panels[] = { "bits=4", "wiring=backpack" };

	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		char *log;

		run("insmod /modules/hd44780-sim-rival.ko");
		add_panel("%s", panels[i]);
		log = kernel_log();
		run("rmmod hd44780-sim-rival");
		ASSERT_HAS("cannot register /dev/lcd", log);

		/* The second probe is for the same device, with the same lines. */
		run("echo %s >/sys/bus/%s/drivers_probe", i ? "0-0027" : "hd44780.0",
		    i ? "i2c" : "platform");
		ASSERT_EQ(-1, access("/dev/lcd1", F_OK));
		put("second try");
		ASSERT_GLASS("second try/");
		remove_panel();
	}
}

TEST_F(modes, an_idle_display_wakes_nobody)
{
	add_panel("bits=4");
	put("idle");
	set("refresh_ms", "0");
	trace_start("hrtimer_expire_entry timer_expire_entry workqueue_execute_start");
	sleep_ms(12000);
	ASSERT_EQ(0, count_of("hd44780", trace_stop()));

	trace_start("hrtimer_expire_entry");
	put("!");
	ASSERT_LT(0, count_of("hd44780", trace_stop()));
}

TEST_HARNESS_MAIN

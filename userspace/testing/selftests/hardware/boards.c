// SPDX-License-Identifier: GPL-2.0-only
/* What is particular to a controller or a board, and the light's timeout. */

#include "kselftest_harness.h"
#include "rig.h"

#define TITLE	"A title that is too long for the row"

RIG_FIXTURE(boards);

TEST_F(boards, new_device_needs_no_device_tree)
{
	static const char * const boards[][3] = {
		{ "wiring=backpack", "lcd1602 0x27", "21{df}/b" },
		{ "wiring=backpack address=0x3f columns=20 rows=4", "lcd2004 0x3f", "21{df}/b//" },
		{ "wiring=aip31068", "aip31068 0x3e", "21{df}/b" },
		{ "wiring=st7032", "st7032 0x3e", "21{df}/b" },
		{ "wiring=mcp23017", "hd44780-mcp23017 0x20", "21{df}/b" },
	};

	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		add_panel("%s detached", boards[i][0]);
		run("cd /sys/devices/platform/hd44780-sim.0/i2c-*; echo %s >new_device",
		    boards[i][1]);
		put("21°\nb");
		ASSERT_GLASS(boards[i][2]);
		ASSERT_STREQ(i == 1 ? "20" : "16", get("columns"));
		ASSERT_EQ(i == 3, !access(attribute_path("contrast"), F_OK));
		remove_panel();
	}
}

TEST_F(boards, an_st7032_has_its_contrast_and_its_own_rom)
{
	add_panel("wiring=st7032 rows=1");
	put("ア°ä█");
	ASSERT_GLASS("{b1}{df}{0a000e010f110f00}{1f1f1f1f1f1f1f1f}");
	ASSERT_EQ(32, state("contrast"));
	ASSERT_EQ(1, state("booster"));

	control("film");
	set("contrast", "57");
	ASSERT_EQ(57, state("contrast"));
	ASSERT_EQ(EINVAL, try_set("contrast", "64"));
	ASSERT_EQ(EINVAL, try_set("font", "5x10"));
	put("\e[LF");
	ASSERT_STREQ(glass(), film());

	control("power");
	sleep_after_fault("power", 5000);
	ASSERT_EQ(57, state("contrast"));
}

TEST_F(boards, an_oled_is_told_its_font_table)
{
	add_panel(OLED " node:hit,charset=cyrillic");
	put("Жé");
	ASSERT_GLASS("{a3}{ea}/");
	ASSERT_EQ(2, state("font_table"));
	set("charset", "st7066-0b");
	put("\fé°α\\");
	sleep_ms(6000);
	ASSERT_GLASS("{82}{b2}{df}\\/");
	ASSERT_EQ(3, state("font_table"));
	ASSERT_EQ(EINVAL, try_set("charset", "a02"));
	set("charset", "a00");
	ASSERT_EQ(0, state("font_table"));
	remove_panel();

	add_panel(OLED " node:hit,charset=a02");
	ASSERT_HAS("has no ROM a02, using a00", kernel_log());
	put("21°");
	ASSERT_GLASS("21{df}/");
}

/* Its own lines are 64 cells long, so its own shift would show other cells than these. */
TEST_F(boards, an_oled_shifts_as_any_other_panel)
{
	add_panel(OLED);
	set("refresh_ms", "0");
	set("overflow", "keep");
	put("0123456789abcdefghijklmnopqrstuvwxyzABCD\e[Lx1;\e[LC");
	set("shift", "-5");
	ASSERT_GLASS("zABCD0123456789a/");
	ASSERT_EQ(6, state("cursor_column"));
	set("shift", "22");
	ASSERT_GLASS("mnopqrstuvwxyzAB/");
}

TEST_F(boards, open_drain_lines_are_not_set_from_the_timer)
{
	add_panel("open_drain");
	put("pulled up");
	ASSERT_GLASS("pulled up/");
	ASSERT_EQ(0, state("interrupt_strobes"));
}

TEST_F(boards, the_light_times_out_and_wakes_with_new_text)
{
	add_panel("wiring=backpack node:hit,backlight-timeout-ms=1000");
	set("overflow", "marquee");
	put(TITLE "\nstill");
	sleep_ms(900);
	ASSERT_EQ(1, state("backlight"));
	sleep_ms(150);
	ASSERT_EQ(0, state("backlight"));
	ASSERT_STREQ("1", get("backlight"));

	control("film");
	run("for i in 1 2 3; do { printf '\\f'; echo %s; printf still; } >/dev/lcd; done", TITLE);
	sleep_ms(6000);
	ASSERT_LT(10, count_of("|", film()));
	ASSERT_EQ(1, state("light_changes"));

	set("row1", "news");
	ASSERT_EQ(1, state("backlight"));
	sleep_ms(1100);
	set("backlight", "1");
	ASSERT_EQ(1, state("backlight"));

	set("backlight", "0");
	put("\fdark");
	ASSERT_EQ(0, state("backlight"));
	set("backlight", "1");
	set("backlight_timeout_ms", "0");
	sleep_ms(3000);
	ASSERT_EQ(1, state("backlight"));
}

TEST_F(boards, off_and_on_in_one_write_wakes_the_light)
{
	long changes;

	add_panel("wiring=backpack node:hit,backlight-timeout-ms=1000");
	put("still");
	sleep_ms(1100);
	put("\e[L+");
	ASSERT_EQ(0, state("backlight"));

	changes = state("light_changes");
	for (int i = 0; i < 3; i++) {
		put("\e[L-\e[L+");
		sleep_ms(900);
		ASSERT_EQ(changes + 1, state("light_changes"));
	}
	sleep_ms(150);
	ASSERT_EQ(0, state("backlight"));
}

TEST_F(boards, the_light_times_out_with_an_empty_boot_message)
{
	static const char * const panels[] = { "bits=4", "wiring=backpack", "wiring=mcp23008" };

	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		add_panel("%s node:hit,backlight-timeout-ms=1000 node:hit,boot-message", panels[i]);
		sleep_ms(900);
		ASSERT_EQ(1, state("backlight"));
		sleep_ms(6000);
		ASSERT_EQ(0, state("backlight"));
		ASSERT_EQ(0, state("instructions"));
		put("first");
		ASSERT_GLASS("first/");
		ASSERT_EQ(1, state("backlight"));
		remove_panel();
	}
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* Text, attributes and start-up, on every bus. All of it fits in eight columns. */

#include "kselftest_harness.h"
#include "rig.h"

#define LETTER_A	"{0e11111f11111100}"

RIG_FIXTURE(basics);
RIG_EACH_BUS(basics);

/* Each module at its own clock, with the driver told no less. */
RIG_PANEL(basics, FDCC1602B_4, "model=FDCC1602B " RATED_CLOCK);
RIG_PANEL(basics, FDCC1602B_8, "model=FDCC1602B bits=8 " RATED_CLOCK);
RIG_PANEL(basics, LCD_1602B_4, "model=LCD-1602B node:hit,oscillator-hz=250000");
RIG_PANEL(basics, LCD_1602B_8, "model=LCD-1602B bits=8 node:hit,oscillator-hz=250000");
RIG_PANEL(basics, SD1602HU0B_4, "model=SD1602HU0B " RATED_CLOCK);
RIG_PANEL(basics, SD1602HU0B_8, "model=SD1602HU0B bits=8 " RATED_CLOCK);
RIG_PANEL(basics, FDCC0802B_4, "model=FDCC0802B " RATED_CLOCK);
RIG_PANEL(basics, FDCC0802B_8, "model=FDCC0802B bits=8 " RATED_CLOCK);
RIG_PANEL(basics, RXK1602B_4, "model=RXK1602B " RATED_CLOCK);
RIG_PANEL(basics, RXK1602B_8, "model=RXK1602B bits=8 " RATED_CLOCK);

RIG_PANEL(basics, slow_untuned, "khz=190");
RIG_PANEL(basics, third_speed_read, "khz=90 " READ_BACK);
RIG_PANEL(basics, third_speed_backpack, "khz=90 wiring=backpack i2c_khz=400 " READ_BACK);
RIG_PANEL(basics, third_speed_expander, "khz=90 wiring=expander i2c_khz=400 " READ_BACK);
RIG_PANEL(basics, sleeping8, "sleeping bits=8");
RIG_PANEL(basics, posted, "posted model=SD1602HU0B " RATED_CLOCK);
RIG_PANEL(basics, posted8_read, "posted bits=8 " READ_BACK);
RIG_PANEL(basics, oled, OLED);
RIG_PANEL(basics, oled_backpack, OLED " wiring=backpack");

TEST_F(basics, the_first_writer_clears_the_boot_message)
{
	set("cursor", "0");
	ASSERT_EQ(0, strncmp(glass(), "Linux-", 6));
	ASSERT_EQ(HAS_LIGHT(variant->options), state("backlight"));
	ASSERT_EQ(0, state("cursors"));
	put("hello\n");
	put("again");
	ASSERT_GLASS("hello/again");
	ASSERT_EQ(!!strstr(variant->options, READ_BACK), state("rw_rises") > 0);
}

TEST_F(basics, only_changes_are_sent)
{
	long before;

	set("refresh_ms", "0");
	put("12:00\nMonday");
	before = state("instructions");
	control("film");
	put("\f12:00\nMonday");
	ASSERT_EQ(before, state("instructions"));
	put("\f12:01\nMonday");
	ASSERT_EQ(before + 2, state("instructions"));
	ASSERT_STREQ("12:00/Monday|12:01/Monday", film());
}

TEST_F(basics, cursor_blink_and_position)
{
	put("ab");
	set("cursor", "1");
	ASSERT_EQ(1, state("underline"));
	ASSERT_EQ(0, state("blink"));
	ASSERT_EQ(2, state("cursor_column"));
	put("\e[Lc\e[LB");
	ASSERT_STREQ("0", get("cursor"));
	ASSERT_STREQ("1", get("blink"));
	set("position", "5 1");
	ASSERT_EQ(0, state("underline"));
	ASSERT_EQ(1, state("blink"));
	ASSERT_EQ(5, state("cursor_column"));
	ASSERT_EQ(1, state("cursor_row"));
	put("x");
	ASSERT_GLASS("ab/     x");
	ASSERT_STREQ("6 1", get("position"));
}

TEST_F(basics, display_and_backlight)
{
	put("on");
	set("display", "0");
	set("backlight", "0");
	put("ward");
	ASSERT_GLASS("/");
	ASSERT_EQ(0, state("backlight"));
	set("display", "1");
	put("\e[L+");
	ASSERT_GLASS("onward/");
	ASSERT_EQ(HAS_LIGHT(variant->options), state("backlight"));
	ASSERT_STREQ("1", get("backlight"));
}

TEST_F(basics, shift)
{
	put("abcd\nefgh");
	set("shift", "2");
	ASSERT_GLASS("cd/gh");
	set("shift", "left");
	ASSERT_GLASS("d/h");
	set("shift", "-1");
	put("\e[LR");
	ASSERT_GLASS("  abcd/  efgh");
	ASSERT_STREQ("-2", get("shift"));
	set("shift", "41");
	set("shift", "right");
	ASSERT_GLASS("abcd/efgh");
}

TEST_F(basics, each_glyph_slot)
{
	for (char slot = 0; slot < 8; slot++) {
		char *name = format("glyph%d", slot);

		ASSERT_STREQ("auto", get(name));
		put("\f");
		put_bytes(&slot, 1);
		set(name, format("0e 11 11 1f 11 11 11 %02x", slot));
		ASSERT_GLASS(format("{0e11111f111111%02x}/", slot));
		put(format("\e[LG%d1f;", slot));
		ASSERT_STREQ(format("1f 11 11 1f 11 11 11 %02x", slot), get(name));
	}
	set("glyph7", "auto");
	ASSERT_STREQ("auto", get("glyph7"));
	ASSERT_GLASS("{0000000000000000}/");
}

TEST_F(basics, reset_loses_nothing_and_clear_keeps_glyphs)
{
	long clears;

	set("glyph1", "0e11111f11111100");
	put("a\1\nb\e[LR\e[LC");
	clears = state("clears");
	set("reset", "1");
	ASSERT_EQ(clears + 1, state("clears"));
	ASSERT_GLASS(" a" LETTER_A "/ b");
	ASSERT_EQ(2, state("cursor_column"));
	set("clear", "1");
	ASSERT_GLASS("/");
	put("\1");
	ASSERT_GLASS(LETTER_A "/");
}

/* Leave the chip as another driver might have, and bind to it again. */
static void restart_from(const char *function, int pending_nibble)
{
	control("detach");
	for (int i = 0; i < 3; i++)
		control("instruction 30");
	control("instruction %s", function);
	control("instruction 05");
	/* A shift, or on the OLED graphics mode. */
	control("instruction 1f");
	if (pending_nibble >= 0)
		control("pulse %x0", pending_nibble);
	control("attach");
}

TEST_F(basics, starts_from_any_state)
{
	put("cold");
	ASSERT_GLASS("cold/");

	restart_from("30", -1);
	put("8\nbit");
	ASSERT_GLASS("8/bit");

	for (int nibble = -1; nibble < 16; nibble++) {
		restart_from("20", nibble);
		put(format("half\n%d", nibble));
		ASSERT_GLASS(format("half/%d", nibble));
	}
}

TEST_HARNESS_MAIN

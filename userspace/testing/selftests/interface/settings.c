// SPDX-License-Identifier: GPL-2.0-only
/* Nodes and attribute values, good and bad. */

#include "kselftest_harness.h"
#include "rig.h"

RIG_FIXTURE(settings);

TEST_F(settings, a_bad_node_gets_one_line_that_says_why)
{
	static const char * const nodes[][2] = {
		{ "bits=5", "data-gpios: has 5 lines, must have 4 or 8" },
		{ "omit=data", "data-gpios: has 0 lines, must have 4 or 8" },
		{ "omit=rs", "rs-gpios: entry 0 must be a free GPIO line" },
		{ "omit=enable", "enable-gpios: has 0 lines, must have 1 or 2" },
		{ "node:hit,charset=utf8", "hit,charset: must be a00, a02, cyrillic or raw" },
		{ "controllers=2", "enable-gpios: must have 1 line for up to two rows" },
		{ "omit=rw " READ_BACK, "hit,read-back: allowed only with rw-gpios" },
		{ "node:hit,split-row", "hit,split-row: allowed only for one row" },
		{ "node:hit,strobe-ns=1000001", "hit,strobe-ns: must be a number from 0 to" },
		{ "wiring=backpack node:hit,pin-map=0/1/2", "hit,pin-map: must list each" },
		{ "wiring=backpack node:hit,pin-map=0/1/2/3/4/5/6/6", "hit,pin-map: must list" },
		{ "wiring=backpack node:hit,pin-map=0/1/2/3/4/5/6/40", "hit,pin-map: must list" },
		{ "omit=display-width-chars",
		  "display-width-chars: must be a number from 1 to 40" },
		{ "node:display-width-chars=41",
		  "display-width-chars: must be a number from 1 to 40" },
		{ "columns=24 rows=4", "display-width-chars: over 20 on 4 rows needs two enable" },
		{ "node:display-height-chars=5",
		  "display-height-chars: must be a number from 1 to 4" },
		{ "node:internal-buffer-width=0",
		  "internal-buffer-width: must be a number from 1" },
		{ "node:hit,oscillator-hz=270", "hit,oscillator-hz: must be a number from 10000" },
		{ "node:hit,oscillator-hz=fast", "hit,oscillator-hz: must be a number from 10000" },
	};

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		char *log;

		add_panel("%s detached", nodes[i][0]);
		kernel_log();
		control("attach");
		log = kernel_log();
		EXPECT_EQ(1, count_of(nodes[i][1], log))
			TH_LOG("%s gave: %s", nodes[i][0], log);
		/* The driver core adds a line of its own. */
		EXPECT_EQ(1, count_of("\n", log) - count_of("failed with error", log));
		EXPECT_NE(0, access("/dev/lcd", F_OK));
		remove_panel();
	}
}

TEST_F(settings, the_optional_lines_are_optional)
{
	add_panel("omit=rw");
	put("no rw");
	ASSERT_GLASS("no rw/");
	remove_panel();

	add_panel("omit=backlight");
	put("\e[L-\e[L+unlit");
	ASSERT_GLASS("unlit/");
	ASSERT_EQ(0, state("light_changes"));
}

TEST_F(settings, the_buffer_width_places_the_lower_rows)
{
	add_panel("rows=4 stride=20 node:internal-buffer-width=20");
	put("a\nb\nc\nd");
	ASSERT_GLASS("a/b/c/d");
	ASSERT_STREQ("16", get("columns"));
	ASSERT_STREQ("4", get("rows"));
	remove_panel();

	add_panel("columns=20 rows=4 node:internal-buffer-width=40");
	put("a\nb\nc\nd");
	ASSERT_GLASS("a/b/c/d");
	ASSERT_EQ(1, count_of("internal-buffer-width: 40 puts rows outside", kernel_log()));
}

TEST_F(settings, the_oscillator_sets_the_pace)
{
	add_panel("khz=50 node:hit,oscillator-hz=50000");
	put("slow");
	ASSERT_GLASS("slow/");
	ASSERT_STREQ("50000", get("oscillator_hz"));
	ASSERT_STREQ("", sim_file("violations"));

	set("oscillator_hz", "1000000");
	put("\ffar too fast");
	ASSERT_EQ(1, count_of("busy", sim_file("violations")));

	set("oscillator_hz", "50000");
	sleep_ms(20);
	forgive("busy");
	set("reset", "1");
	ASSERT_GLASS("far too fast/");
}

TEST_F(settings, a_bad_value_changes_nothing)
{
	static const char * const values[][2] = {
		{ "cursor", "2" }, { "cursor", "10" }, { "blink", "yes" }, { "display", " " },
		{ "backlight", "-1" }, { "shift", "up" }, { "shift", "1.5" },
		{ "shift", "99999999999" }, { "position", "16 0" }, { "position", "0 2" },
		{ "position", "3" }, { "glyph0", "1f 1f" }, { "glyph0", "1 2 3 4 5 6 7 z" },
		{ "oscillator_hz", "0" }, { "oscillator_hz", "1000001" },
		{ "direction", "up" }, { "autoshift", "2" }, { "font", "5x10" }, { "font", "8" },
		{ "charset", "utf8" }, { "overflow", "scroll" }, { "newline", "wrap" },
		{ "marquee_step_ms", "0" }, { "marquee_step_ms", "1s" },
		{ "refresh_ms", "-1" }, { "clear", "0" }, { "reset", "2" },
	};
	const char *snapshot = "grep . $(find /sys/class/misc/lcd/ -maxdepth 1 -perm -400 -type f)";
	long before;

	add_panel("bits=4");
	set("refresh_ms", "0");
	put("kept\e[LG00102030405060708;");
	run("%s >/tmp/before", snapshot);
	before = state("instructions");
	for (int i = 0; i < ARRAY_SIZE(values); i++) {
		EXPECT_EQ(EINVAL, try_set(values[i][0], values[i][1]))
			TH_LOG("%s took \"%s\"", values[i][0], values[i][1]);
	}
	ASSERT_EQ(EACCES, try_set("columns", "20"));
	run("%s >/tmp/after", snapshot);
	ASSERT_STREQ(read_file("/tmp/before"), read_file("/tmp/after"));
	ASSERT_EQ(before, state("instructions"));
}

TEST_F(settings, switches_and_keywords_are_taken_as_people_type_them)
{
	static const char * const switches[] = { "on", "off", "Y", "n", "ON\r", "0" };

	add_panel("node:hit,charset=A00");
	put("21°");
	ASSERT_GLASS("21{df}/");
	for (int i = 0; i < ARRAY_SIZE(switches); i++) {
		set("backlight", switches[i]);
		ASSERT_EQ(!(i % 2), state("backlight"));
	}
	set("charset", "A02");
	set("shift", "Left");
	set("glyph0", "AUTO");
	set("font", "5X8");
	set("overflow", "Wrap");
	ASSERT_STREQ("wrap", get("overflow"));
	ASSERT_GLASS("1{b0}/");
	set("clear", "y");
	ASSERT_GLASS("/");
}

TEST_F(settings, chmod_opens_no_way_that_is_not_there)
{
	char byte;

	add_panel("bits=4");
	ASSERT_STREQ("640\n=0", output_of("stat -c %%a /sys/class/misc/lcd/row0"));
	run("chmod a+rw /sys/class/misc/lcd/clear /sys/class/misc/lcd/rows");
	ASSERT_EQ(EIO, try_set("rows", "4"));
	ASSERT_EQ(-1, read(open(attribute_path("clear"), O_RDONLY), &byte, 1));
	ASSERT_EQ(EIO, errno);
}

TEST_HARNESS_MAIN

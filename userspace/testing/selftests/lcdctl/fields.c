// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl's --column and --width, with which several scripts share a row. */

#include "kselftest_harness.h"
#include "rig.h"

#define TITLE		"Yesterday, by The Beatles"
#define BEFORE		"\f0123456789abcdef\nABCDEFGHIJKLMNOP"

/* New text rests for three steps of 400 ms. After this time it has moved by two cells. */
#define TWO_STEPS_MS	2100

RIG_FIXTURE(fields);
RIG_PANEL(fields, a00, A00);

TEST_F(fields, a_command_changes_its_cells_and_no_others)
{
	static const char * const cases[][2] = {
		{ "print --row 0 --column 4 --width 6 21°C",
		  "012321{df}C  abcdef/ABCDEFGHIJKLMNOP" },
		{ "print -r 0 --width 5 -a right 1°C", "  1{df}C56789abcdef/ABCDEFGHIJKLMNOP" },
		{ "print -r 1 --column 2 --width 2 '°°°'",
		  "0123456789abcdef/AB{df}{df}EFGHIJKLMNOP" },
		{ "print -r 1 --column 9 -a center abc", "0123456789abcdef/ABCDEFGHI  abc" },
		{ "print -r 0 --column 9 -l '> ' " TITLE, "012345678> Yeste/ABCDEFGHIJKLMNOP" },
		{ "print --column 8 --width 5 --wrap one two",
		  "01234567one  def/ABCDEFGHtwo  NOP" },
		{ "bar -r 1 --column 8 --width 6 -l V 50",
		  "0123456789abcdef/ABCDEFGHV {ff}{ff}  OP" },
		{ "clear --row 0", "/ABCDEFGHIJKLMNOP" },
		{ "clear --row 1 --column 3 --width 2", "0123456789abcdef/ABC  FGHIJKLMNOP" },
		{ "clear --column 3", "012/ABC" },
	};
	static const char * const modes[][2] = {
		{ "overflow", "wrap" }, { "overflow", "marquee" }, { "direction", "left" },
		{ "autoshift", "1" },
	};

	for (int mode = 0; mode < ARRAY_SIZE(modes); mode++) {
		set(modes[mode][0], modes[mode][1]);
		for (int i = 0; i < ARRAY_SIZE(cases); i++) {
			set("row0", "0123456789abcdef");
			set("row1", "ABCDEFGHIJKLMNOP");
			set("position", "5 1");
			run("lcdctl %s", cases[i][0]);
			ASSERT_GLASS(cases[i][1])
				TH_LOG("%s, in mode %d", cases[i][0], mode);
			ASSERT_STREQ("5 1", get("position"));
			ASSERT_GE(16 + 2, strlen(get("row0")));
		}
	}
}

TEST_F(fields, a_field_is_one_change)
{
	put(BEFORE);
	control("film");
	run("lcdctl print --row 0 --column 4 --width 6 45678X");
	ASSERT_STREQ("0123456789abcdef/ABCDEFGHIJKLMNOP|012345678Xabcdef/ABCDEFGHIJKLMNOP", film());
}

TEST_F(fields, a_title_scrolls_beside_a_field_that_changes)
{
	put(BEFORE);
	run("lcdctl print --row 1 --column 6 --scroll '" TITLE "'");
	run("lcdctl print --row 1 --width 6 12:00");
	sleep_ms(TWO_STEPS_MS);
	ASSERT_GLASS("0123456789abcdef/12:00 sterday, b");
	run("lcdctl print --row 1 --column 6 --scroll '" TITLE "'; lcdctl clear -r 1 --width 2");
	ASSERT_HAS("/  :00 ", glass());
	ASSERT_EQ(NULL, strstr(glass(), "Yest"));
}

TEST_F(fields, a_field_in_the_scrolling_part_ends_the_scrolling)
{
	static const char * const titles[] = {
		"print -r 0 --scroll -l 'Now: ' '" TITLE "'", "print -r 0 'Now: " TITLE "'",
	};

	set("overflow", "marquee");
	for (int i = 0; i < ARRAY_SIZE(titles); i++) {
		run("lcdctl %s", titles[i]);
		sleep_ms(TWO_STEPS_MS);
		run("lcdctl print --row 0 --column 10 --width 4 -a right 21C");
		sleep_ms(TWO_STEPS_MS);
		ASSERT_GLASS("Now: Yeste 21C,/");
	}
}

TEST_F(fields, a_mistake_is_named_and_changes_nothing)
{
	static const char * const mistakes[][2] = {
		{ "print --width 5 --scroll x", "--width or --scroll, not both" },
		{ "print --column 16 x", "/dev/lcd has no column 16: its last is 15\n=1" },
		{ "clear --column 10 --width 7", "/dev/lcd has no column 16" },
		{ "bar --width 0 1", "--width must be a number from 1 to 40" },
		{ "bar --width 4 --label Disk 1", "the label leaves no room for the bar" },
		{ "clear --row 2", "has no row 2" },
	};
	int fd;

	put("\fkept");
	for (int i = 0; i < ARRAY_SIZE(mistakes); i++)
		ASSERT_HAS(mistakes[i][1], output_of("lcdctl %s", mistakes[i][0]));
	fd = open_lcd(O_WRONLY | O_EXCL);
	ASSERT_HAS("O_EXCL, which keeps fields out", output_of("lcdctl print --column 1 x"));
	close(fd);
	ASSERT_GLASS("kept/");
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* Debian's own shells, Python and ncurses, with the ways of writing that each has. */

#include "kselftest_harness.h"
#include "rig.h"

#define PANEL_20X4	"columns=20 rows=4 " A00
#define FRAME		"printf '\\fthe first of four\\nthe second\\nthe third\\nthe last'"

RIG_FIXTURE(programs);

TEST_F(programs, a_shell_that_repeats_a_frame_sends_nothing)
{
	static const char * const shells[] = { "bash", "dash" };
	long before;

	add_panel(PANEL_20X4 " wiring=backpack");
	set("refresh_ms", "0");
	run(FRAME " >/dev/lcd");
	before = state("i2c_bytes");
	for (int i = 0; i < ARRAY_SIZE(shells); i++) {
		run("%s -c \"" FRAME " >/dev/lcd\"", shells[i]);
		run("TERM=linux %s -c \"{ clear; " FRAME "; } >/dev/lcd\"", shells[i]);
		ASSERT_EQ(before, state("i2c_bytes"));
	}
	run("bash -c \"printf '\\fone\\ntwo' >/dev/lcd\"");
	ASSERT_GLASS("one/two//");
}

TEST_F(programs, a_title_scrolls_while_bash_rewrites_the_frame)
{
	add_panel(A00 " wiring=backpack");
	set("overflow", "marquee");
	control("film");
	run("bash -c 'while ((SECONDS < 6)); do printf \"\\f%%s\\n%s\" $SECONDS >/dev/lcd; sleep 1; done'",
	    "A title that is much too long for one row");
	ASSERT_HAS("/that is much too|", film());
}

TEST_F(programs, unbuffered_python_sets_attributes)
{
	add_panel(A00);
	run("python3 -u -c \"print('hello')\" >%s", attribute_path("row0"));
	ASSERT_GLASS("hello/");
	run("python3 -u -c 'print(0)' >%s", attribute_path("backlight"));
	ASSERT_EQ(0, state("backlight"));
	run("bash -c 'cd /sys/class/misc/lcd; printf x >row0; echo >row0'");
	ASSERT_GLASS("/");
	ASSERT_HAS("columns=16, lines=2",
		   output_of("python3 -c 'import os; print(os.get_terminal_size(0))' </dev/lcd"));
}

TEST_F(programs, no_mark_that_python_knows_takes_a_cell)
{
	/* Not on A00, whose voicing marks have cells of their own. */
	add_panel("node:hit,charset=a02");
	run("python3 -c \"from unicodedata import category; print(%s)\" >/dev/lcd",
	    "'|' + ''.join(chr(c) for c in range(0x1f000) if category(chr(c))[0] == 'M') + '|'");
	ASSERT_GLASS("||/");
}

TEST_F(programs, a_bar_takes_a_number_from_a_german_locale)
{
	add_panel(A00);
	setenv("LC_ALL", "de_DE.UTF-8", true);
	ASSERT_STREQ("62,5\n=0", output_of("awk 'BEGIN { print 62.5 }'"));
	run("lcdctl bar $(awk 'BEGIN { print 62.5 }')");
	ASSERT_EQ(10, count_of("{ff}", glass()));
}

TEST_F(programs, print_takes_any_encoding_that_iconv_has)
{
	add_panel("node:hit,charset=cyrillic");
	run("printf '\\360\\322\\311\\327\\305\\324\\r\\n2' | lcdctl print --encoding koi8-r");
	ASSERT_GLASS("{a8}p{b8}{b3}e{bf}/2");
	set("charset", "a00");
	run("lcdctl print --encoding SHIFT_JIS '\x83\x41\x83'");
	ASSERT_GLASS("{b1}/");
	ASSERT_HAS("line 2: byte 0xff is not utf-8",
		   output_of("printf 'a\\n\\377' | lcdctl print --encoding utf-8"));
	ASSERT_HAS("no encoding \"klingon\"", output_of("lcdctl print --encoding klingon x"));
	ASSERT_GLASS("a/?");
}

FIXTURE(ncurses) { };
FIXTURE_VARIANT(ncurses) { const char *term; };
FIXTURE_VARIANT_ADD(ncurses, linux_console) { "linux" };
FIXTURE_VARIANT_ADD(ncurses, xterm) { "xterm" };
FIXTURE_VARIANT_ADD(ncurses, screen) { "screen" };
FIXTURE_VARIANT_ADD(ncurses, hd44780) { "hd44780" };

FIXTURE_SETUP(ncurses)
{
	setenv("TERM", variant->term, true);
	rig_start(A00);
}

FIXTURE_TEARDOWN(ncurses)
{
	rig_finish();
}

TEST_F(ncurses, watch_shows_the_first_lines)
{
	output_of("timeout 1 watch -t 'echo one; echo two' </dev/null >/dev/lcd");
	ASSERT_GLASS("one/two");
	output_of("timeout 1 watch -t 'seq 5' </dev/null >/dev/lcd");
	ASSERT_GLASS("1/2");
	put("next");
	ASSERT_GLASS("1/next");
}

TEST_F(ncurses, tput_places_inserts_and_deletes)
{
	static const char * const steps[][2] = {
		{ "t clear; p abc; t sc; t vpa 1; p d; t rc; p e; t sgr0", "abce/   d" },
		{ "t cup 0 1; t ich 2; p x; t hpa 0; t dch1", "x bce/   d" },
		{ "t il1; p new", "new/x bce" },
		{ "t dl1; t hpa 3; t el", "x b/" },
		{ "t rs1 || t rs2; p reset", "reset/" },
	};

	for (int i = 0; i < ARRAY_SIZE(steps); i++) {
		run("t() { tput \"$@\" >/dev/lcd; }; p() { printf $1 >/dev/lcd; }; %s",
		    steps[i][0]);
		ASSERT_GLASS(steps[i][1]);
	}
}

TEST_F(ncurses, a_curses_program_and_the_glass_agree)
{
	remove_panel();
	add_panel(PANEL_40X4 " bits=8 " A00);
	ASSERT_STREQ("=0", output_of("LINES=4 COLUMNS=40 python3 /curses-frames.py >/dev/lcd"));
	remove_panel();
	add_panel(A00);
	ASSERT_STREQ("=0", output_of("python3 /curses-frames.py corner </dev/null >/dev/lcd"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* A Python script beside other programs, and under the modes that they have set. */

#include <signal.h>

#include "kselftest_harness.h"
#include "rig.h"

#define TITLE		"Yesterday, by The Beatles"

/* With python()'s own pause, new text has moved by two cells after this time. */
#define TWO_STEPS_MS	1850

FIXTURE(beside) { };

FIXTURE_SETUP(beside)
{
	rig_start(A00);
	ASSERT_PYTHON("import hd44780, os; from hd44780 import CharLCD, LCD1602");
}

FIXTURE_TEARDOWN(beside)
{
	stop_python();
	rig_finish();
}

TEST_F(beside, a_clock_leaves_a_prompts_cursor_alone)
{
	static const char * const starts[] = { "CharLCD()", "CharLCD(clear=False)" };
	static const char * const calls[] = {
		"lcd.write_row(0, '12:00')", "lcd.backlight_enabled = lcd.display_enabled = True",
		"lcd.create_char(1, range(8))",
	};

	for (int start = 0; start < ARRAY_SIZE(starts); start++) {
		put("\f\e[LC\e[LB");
		ASSERT_PYTHON(format("lcd = %s", starts[start]));
		put("\e[Lx0y1;PIN: \e[LC\e[Lb");
		for (int call = 0; call < ARRAY_SIZE(calls); call++) {
			ASSERT_PYTHON(calls[call]);
			put("*");
		}
		ASSERT_GLASS("12:00/PIN: ***");
		ASSERT_EQ(8, state("cursor_column"));
		ASSERT_EQ(1, state("underline"));
		ASSERT_EQ(0, state("blink"));
	}
}

TEST_F(beside, a_call_sets_no_switch_but_its_own)
{
	put("\f\e[LB");
	ASSERT_PYTHON("lcd = CharLCD(clear=False)");
	set("blink", "0");
	ASSERT_PYTHON("lcd.write_string('a')");
	ASSERT_STREQ("0", get("blink"));

	ASSERT_PYTHON("lcd = hd44780.lcd()");
	put("\e[Ld\e[LB");
	ASSERT_PYTHON("lcd.cursor()");
	ASSERT_STREQ("1 1 0", format("%s %s %s", get("cursor"), get("blink"), get("display")));
	set("cursor", "0");
	ASSERT_PYTHON("lcd.cursor()");
	ASSERT_STREQ("1", get("cursor"));
}

static void send_to_bridge(const char *bytes)
{
	int port = open(BRIDGE_LINK, O_RDWR | O_NOCTTY);

	send(port, bytes);
	sleep_ms(200);
	close(port);
}

TEST_F(beside, lcdctl_python_and_the_bridge_show_the_same_in_every_mode)
{
	static const char * const overflows[] = { "clip", "keep", "wrap", "marquee" };
	static const char * const scripts[] = {
		"lcd.write_string('Hello world\\r\\n0123456789abcdef')",
		"lcd.write_row(1, '0123456789abcdefgh'); lcd.write_row(0, 'world', label='Hello ')",
		"old.lcd_display_string('0123456789abcdef', 2); old.lcd_display_string('Hello world')",
		"LCD1602.write(0, 0, 'Hello world'); LCD1602.write(0, 1, '0123456789abcdef')",
		"lcd.write_string('Hello world'); lcd.shift_display(1); lcd.shift_display(-1)\n"
		"lcd.write_row(1, '0123456789abcdef')",
	};
	const char *expected = "Hello world/0123456789abcdef";
	int bridge = start_bridge("");

	set("marquee_step_ms", "1000000");
	set("refresh_ms", "0");
	ASSERT_PYTHON("lcd = CharLCD(); old = hd44780.lcd(); LCD1602.init()");
	for (int mode = 0; mode < 4 * ARRAY_SIZE(overflows); mode++) {
		set("overflow", overflows[mode / 4]);
		set("direction", mode & 1 ? "left" : "right");
		set("autoshift", mode & 2 ? "1" : "0");

		for (int i = 0; i < ARRAY_SIZE(scripts); i++) {
			ASSERT_PYTHON(format("lcd.clear(); %s", scripts[i]));
			ASSERT_GLASS(expected)
				TH_LOG("script %d in mode %d", i, mode);
		}

		set("clear", "1");
		run("lcdctl print 'Hello world\n0123456789abcdefgh'");
		ASSERT_GLASS(expected)
			TH_LOG("lcdctl in mode %d", mode);

		send_to_bridge("\376Xother");
		send_to_bridge("\376XHello world\376G\1\0020123456789abcdef");
		ASSERT_GLASS(expected)
			TH_LOG("the bridge in mode %d", mode);
	}
	stop_process(bridge, SIGTERM);
}

TEST_F(beside, a_field_changes_its_cells_and_no_others)
{
	static const char * const cases[][2] = {
		{ "0, '21°C', column=4, width=6", "012321{df}C  abcdef/" },
		{ "0, '1°C', width=5, align='right'", "  1{df}C56789abcdef/" },
		{ "0, 'abc', column=9, align='center'", "012345678  abc/" },
		{ "0, 'abc', label='> ', align='right'", ">            abc/" },
		{ "0, '" TITLE "', column=9, label='> '", "012345678> Yeste/" },
	};

	set("overflow", "marquee");
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		set("row0", "0123456789abcdef");
		ASSERT_PYTHON(format("lcd = CharLCD(clear=False); lcd.write_row(%s)", cases[i][0]));
		ASSERT_GLASS(cases[i][1]);
	}

	ASSERT_PYTHON("lcd.write_row(1, '" TITLE "', column=6, scroll=True)\n"
		      "lcd.write_row(1, '12:00', width=6)");
	sleep_ms(TWO_STEPS_MS);
	ASSERT_GLASS("012345678> Yeste/12:00 sterday, b");
	ASSERT_PYTHON("lcd.write_row(1, '21C', column=11, width=4, align='right')");
	sleep_ms(TWO_STEPS_MS);
	ASSERT_GLASS("012345678> Yeste/12:00 Yeste 21C,");

	ASSERT_HAS("ValueError: a field", python("lcd.write_row(0, '', column=10, width=7)"));
	ASSERT_HAS("width or scroll", python("lcd.write_row(0, '', width=7, scroll=True)"));
	ASSERT_HAS("align must be one of", python("lcd.write_row(0, '', align='up')"));
}

TEST_F(beside, a_row_scrolls_leftward_too_and_autoshift_is_named)
{
	set("direction", "left");
	ASSERT_PYTHON("lcd = CharLCD(); lcd.write_row(1, '" TITLE "', scroll=True, label='Now: ')");
	sleep_ms(TWO_STEPS_MS);
	ASSERT_GLASS("/Now: sterday, by");

	set("autoshift", "1");
	ASSERT_HAS("a row cannot scroll while the attribute autoshift is 1",
		   python("lcd.write_row(0, 'a', scroll=True)"));
}

TEST_F(beside, a_title_scrolls_although_a_loop_clears_it_each_second)
{
	ASSERT_PYTHON("import time; lcd = CharLCD()\n"
		      "for _ in range(4):\n"
		      "    lcd.clear(); time.sleep(0.1)\n"
		      "    lcd.write_row(0, '" TITLE "', scroll=True); time.sleep(0.9)");
	ASSERT_HAS("by The Be", glass());
}

TEST_F(beside, a_child_process_keeps_no_popup)
{
	put("\fbeneath");
	ASSERT_PYTHON("import multiprocessing, time\n"
		      "with CharLCD(popup=True) as lcd:\n"
		      "    lcd.write_string('on top')\n"
		      "    child = multiprocessing.Process(target=time.sleep, args=(5,))\n"
		      "    child.start()\n"
		      "    other = os.fork()\n"
		      "    if not other: time.sleep(5); os._exit(0)\n"
		      "    time.sleep(0.5)\n"
		      "    print(open('/sys/kernel/debug/hd44780-sim/0/glass').read(6),\n"
		      "          file=open('/tmp/seen', 'w'))");
	ASSERT_STREQ("on top\n", read_file("/tmp/seen"));
	ASSERT_GLASS("beneath/");
	ASSERT_PYTHON("child.join(); os.waitpid(other, 0)");
}

TEST_F(beside, a_raw_displays_own_text_is_taken_over_beneath_a_popup)
{
	int popup = open_popup();

	set("charset", "raw");
	put("\f21\xdf\\\nkept");
	send(popup, "Doorbell");
	ASSERT_PYTHON("CharLCD(clear=False).shift_display(1)");
	close(popup);
	ASSERT_GLASS(" 21{df}\\/ kept");
}

TEST_F(beside, a_write_that_a_signal_cuts_short_is_finished)
{
	ASSERT_PYTHON("import signal; signal.signal(signal.SIGALRM, lambda *_: None)\n"
		      "lcd = CharLCD(); signal.setitimer(signal.ITIMER_REAL, 0.0005, 0.0005)\n"
		      "lcd.write_string('x' * 16 * 1000 + 'the end')\n"
		      "signal.setitimer(signal.ITIMER_REAL, 0)");
	ASSERT_GLASS("the endxxxxxxxxx/xxxxxxxxxxxxxxxx");
}

TEST_F(beside, a_script_that_keeps_the_text_does_not_keep_the_boot_message)
{
	ASSERT_PYTHON("CharLCD(clear=False).shift_display(1)");
	ASSERT_GLASS("/");
}

TEST_F(beside, a_script_for_one_row_imports_nothing_large)
{
	ASSERT_PYTHON("import sys; CharLCD(clear=False).write_row(0, '21°C\\1')");
	ASSERT_HAS("21{df}C{", glass());
	ASSERT_STREQ("set()\n", python("print({'re', 'typing', 'enum'} & set(sys.modules))"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* The Python package with RPLCD's calls. Each test runs as in a container. */

#include "kselftest_harness.h"
#include "rig.h"

#define HEART	"{000a1f1f0e040000}"

FIXTURE(charlcd) { };

FIXTURE_SETUP(charlcd)
{
	rig_start("wiring=backpack " A00);
	set("refresh_ms", "0");
	put("left over\e[LC\e[LB\e[L-");
	enter_container();
	ASSERT_PYTHON("from hd44780 import CharLCD; lcd = CharLCD('PCF8574', 0x27, cols=20, rows=4)");
}

FIXTURE_TEARDOWN(charlcd)
{
	stop_python();
	rig_finish();
}

TEST_F(charlcd, it_starts_clear_and_lit_with_the_drivers_size)
{
	ASSERT_STREQ("2 16\n", python("print(lcd.lcd.rows, lcd.lcd.cols); lcd.close()"));
	ASSERT_GLASS("/");
	ASSERT_EQ(1, state("backlight"));
	ASSERT_EQ(0, state("underline") + state("blink"));

	ASSERT_PYTHON("with CharLCD(pin_rs=15, pin_e=16, pins_data=[21, 22, 23, 24], numbering_mode=10,\n"
		      "             backlight_enabled=False) as lcd: lcd.write_string('stays')");
	ASSERT_GLASS("stays/");
	ASSERT_EQ(0, state("backlight"));
	ASSERT_PYTHON("lcd.close(clear=True)");
	ASSERT_GLASS("/");
	ASSERT_PYTHON("from hd44780 import *; lcd = CharLCD()\n"
		      "with cleared(lcd), cursor(lcd, 1, 2): lcd.write(LCD_SETCGRAMADDR)");
	ASSERT_GLASS("/  @");
	ASSERT_PYTHON("import types; sys.modules['RPi.GPIO'] = types.SimpleNamespace(setmode=print)");
	ASSERT_STREQ("11\n", python("CharLCD(numbering_mode=11)"));
	ASSERT_HAS("TypeError: CharLCD() has no argument 'colums'", python("CharLCD(colums=16)"));
}

TEST_F(charlcd, text_moves_and_wraps_as_in_rplcd)
{
	static const char * const steps[][3] = {
		{ "lcd.write_string('abc\\nd')", "abc/   d", "(1, 4)" },
		{ "lcd.write_string('\\re\\nf')", "afc/e  d", "(0, 2)" },
		{ "lcd.home(); lcd.write_string('0123456789abcdef')", "0123456789abcdef/e  d",
		  "(1, 0)" },
		{ "lcd.write_string('\\r\\nx')", "0123456789abcdef/x  d", "(1, 1)" },
		{ "lcd.cursor_pos = (1, 14); lcd.write_string('WRAP')",
		  "AP23456789abcdef/x  d          WR", "(0, 2)" },
		{ "lcd.clear(); lcd.write_string('a'); lcd.crlf(); lcd.write(0x62)", "a/b",
		  "(1, 1)" },
		{ "lcd.shift_display(2)", "  a/  b", "(1, 1)" },
		{ "lcd.home(); lcd.auto_linebreaks = False; lcd.write_string('0123456789abcdefGH')",
		  "0123456789abcdef/b", "(0, 18)" },
		{ "lcd.shift_display(-2)", "23456789abcdefGH/", "(0, 18)" },
		{ "lcd.clear(); lcd.text_align_mode = 'right'; lcd.cursor_pos = (0, 3)\n"
		  "lcd.write_string('abc')", " cba/", "(0, 0)" },
		{ "lcd.clear(); lcd.text_align_mode = 'left'; lcd.write_shift_mode = 'display'\n"
		  "lcd.cursor_pos = (0, 5); lcd.write_string('abc')", "  abc/", "(0, 8)" },
	};

	for (int i = 0; i < ARRAY_SIZE(steps); i++) {
		ASSERT_PYTHON(steps[i][0]);
		ASSERT_GLASS(steps[i][1]);
		ASSERT_STREQ(steps[i][2], python("print(lcd.cursor_pos, end='')"));
	}
	ASSERT_HAS("ValueError: cursor_pos (2, 0) is off", python("CharLCD().cursor_pos = (2, 0)"));
}

TEST_F(charlcd, rom_codes_show_as_before_and_other_text_as_typed)
{
	static const char * const cases[][2] = {
		{ "'21' + chr(223) + 'C'", "21{df}C/" }, { "'21°C'", "21{df}C/" },
		{ "chr(255) + '~'", "{ff}~/" }, { "'Gr\\xf5n'", "Gr{f5}n/" },
		{ "[chr(244), ' ', chr(219)]", "{f4} {db}/" },
		{ "'Füße'", "F{f5}{e2}e/" }, { "'a\\x1b[2Jb\\f\\b'", "a [2Jb/" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_PYTHON(format("lcd.clear(); lcd.write_string(%s)", cases[i][0]));
		ASSERT_GLASS(cases[i][1]);
	}
	ASSERT_PYTHON("lcd.clear(); lcd.write_string('21°C in Ło\u0301dź!'); lcd.write(0xdf)");
	ASSERT_HAS("|21°C in Łódź!°  |", output_of("lcdctl -d " SIM_DOTS " show"));
	ASSERT_STREQ("(0, 14)\n", python("print(lcd.cursor_pos)"));
}

TEST_F(charlcd, glyphs_cursor_and_switches_reach_the_panel)
{
	ASSERT_PYTHON("lcd.write_string('I'); lcd.create_char(0, (0, 10, 31, 31, 14, 4, 0, 0))\n"
		      "lcd.write_string('\\x00'); lcd.write(0); lcd.cursor_mode = 'line'");
	ASSERT_GLASS("I" HEART HEART "/");
	ASSERT_EQ(1, state("underline"));
	ASSERT_STREQ("3 0", get("position"));
	ASSERT_PYTHON("lcd.cursor_mode = 'blink'; lcd.backlight_enabled = False");
	ASSERT_EQ(0, state("underline") + state("backlight"));
	ASSERT_EQ(1, state("blink"));
	ASSERT_PYTHON("lcd.display_enabled = False");
	ASSERT_EQ(0, state("display"));
	ASSERT_HAS("ValueError: a bitmap has 8 rows", python("lcd.create_char(0, [1])"));
}

TEST_F(charlcd, a_loop_of_clear_and_the_same_text_sends_nothing)
{
	const char *frame = "lcd.clear(); lcd.write_string('21°C in Łódź')\n"
			    "lcd.cursor_pos = (1, 2); lcd.write_string('and dry')";
	long before;

	ASSERT_PYTHON(frame);
	ASSERT_HAS("/  and dry", glass());
	before = state("i2c_bytes");
	for (int round = 0; round < 5; round++)
		ASSERT_PYTHON(frame);
	ASSERT_EQ(before, state("i2c_bytes"));

	ASSERT_PYTHON("lcd.clear()");
	ASSERT_GLASS("/");
}

TEST_F(charlcd, a_raw_command_is_honoured_or_named)
{
	ASSERT_PYTHON("lcd.command(0xc3); lcd.write(0x41); lcd.command(0x18); lcd.command(0x28)");
	ASSERT_GLASS("/  A");
	ASSERT_HAS("NotImplementedError: command 0x38 is a function set",
		   python("lcd.command(0x38)"));
	ASSERT_HAS("NotImplementedError: command 0xff sets an address",
		   python("lcd.command(0xff)"));
	ASSERT_GLASS("/  A");
}

TEST_F(charlcd, a_new_script_is_not_guessed_at_and_an_old_one_is)
{
	/* The text; how a new script's reads back; and an old one's. */
	static const char * const cases[][3] = {
		{ "'Olá'", "Olá", "Olä" }, { "'naïve'", "naïve", "naöve" },
		{ "'~5 min'", "~5 min", "→5 min" },
		{ "'ß L\\'Haÿ'", "ß L'Haÿ", "° L'Ha█" },
		{ "'21' + chr(223) + ' ' + chr(255)", "21° █", "21° █" },
		{ "'ok' + chr(255) * 2 + chr(128)", "ok██\uf080", "ok██\uf080" },
		{ "chr(0xb1) + chr(0xb2) + chr(0xb3)", "±²³", "ｱｲｳ" },
		{ "'LCD\\xc3\\xbd\\xc4 \\xb6'", "LCDÃ½Ä ¶", "LCDﾃｽﾄ ｶ" },
		{ "'AÇÃO 5°±1 ÄÖÜ'", "AÇÃO 5°±1 ÄÖÜ", "AÇÃO 5°±1 ÄÖÜ" },
		{ "'»» 21°C ···'", "»» 21°C ···", "»» 21°C ···" },
		{ "'20½°'", "20½°", "20½°" },
		{ "'«««  »»»'", "«««  »»»", "«««  »»»" },
		{ "'ÁÉÍÓÚ'", "ÁÉÍÓÚ", "ÁÉÍÓÚ" },
		{ "'\\xa5\\xb1\\xb2\\xb3 \\xf4 5\\xfc'", "¥±²³ ô 5ü", "·ｱｲｳ Ω 5円" },
		{ "'PÄÄ m²·K'", "PÄÄ m²·K", "PÄÄ m²·K" },
	};

	ASSERT_PYTHON("new = CharLCD(cols=16, rows=2)");
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_PYTHON(format("new.clear(); new.write_string(%s)\n"
				     "lcd.cursor_pos = (1, 0); lcd.write_string(%s)",
				     cases[i][0], cases[i][0]));
		ASSERT_STREQ(cases[i][1], get("row0"));
		ASSERT_STREQ(cases[i][2], get("row1"));
	}
	ASSERT_PYTHON("new.clear(); new.write_string('21'); new.write_string(chr(223))");
	ASSERT_GLASS("21{df}/");
}

TEST_F(charlcd, replacing_the_word_rplcd_is_enough)
{
	ASSERT_PYTHON("from hd44780.i2c import CharLCD; CharLCD('PCF8574', 0x27).write_string('a')");
	ASSERT_GLASS("a/");
	ASSERT_PYTHON("from hd44780 import gpio; gpio.CharLCD(None, 15).write_string('b')");
	ASSERT_GLASS("b/");
	ASSERT_PYTHON("import hd44780.pigpio; lcd = hd44780.pigpio.CharLCD(object(), 15, pin_e2=5,\n"
		      "    backlight_pwm=200, backlight_enabled=0.0); lcd.write_string('~')");
	ASSERT_GLASS("~/");
	ASSERT_EQ(0, state("backlight"));

	ASSERT_PYTHON("for name, value in dict(cursor_pos=(1, 2), cursor_mode='blink',\n"
		      "        display_enabled=False, backlight_enabled=True,\n"
		      "        text_align_mode='right', write_shift_mode='display').items():\n"
		      "    getattr(lcd, '_set_' + name)(value)\n"
		      "    assert getattr(lcd, '_get_' + name)() == getattr(lcd, name) == value");
	ASSERT_STREQ("2 1", get("position"));
	ASSERT_EQ(2, state("backlight") + state("blink") + state("display"));
}

TEST_F(charlcd, one_row_can_be_changed_and_the_rest_left)
{
	ASSERT_PYTHON("lcd.close()");
	put("\e[LG1000a1f1f0e040000;21°C \1\nold and long\e[Lx2y0;\e[LC\e[L-");
	control("film");
	ASSERT_PYTHON("lcd = CharLCD(clear=False)");
	ASSERT_STREQ("21{df}C " HEART "/old and long", film());

	ASSERT_PYTHON("lcd.write_row(1, 'new\\x1b[2J\\n')");
	ASSERT_GLASS("21{df}C " HEART "/new [2J");
	ASSERT_STREQ("2 0", get("position"));
	ASSERT_EQ(1, state("underline"));
	ASSERT_EQ(0, state("backlight"));
	ASSERT_STREQ("(0, 2) line False\n",
		     python("print(lcd.cursor_pos, lcd.cursor_mode, lcd.backlight_enabled)"));

	ASSERT_PYTHON("lcd.shift_display(1)");
	ASSERT_GLASS(" 21{df}C " HEART "/ new [2J");
	ASSERT_HAS("ValueError: row must be one of (0, 1)", python("lcd.write_row(2, '')"));
}

TEST_F(charlcd, a_row_scrolls_behind_its_label)
{
	ASSERT_PYTHON("title = 'Yesterday, by The Beatles'; lcd.write_row(0, title, label='1. ')\n"
		      "lcd.write_row(1, title, scroll=True, label='Now: ')");
	ASSERT_GLASS("1. Yesterday, by/Now: Yesterday,");
	sleep_ms(2100);
	ASSERT_GLASS("1. Yesterday, by/Now: sterday, by");

	control("film");
	ASSERT_PYTHON("lcd.write_row(1, title, scroll=True, label='21°C ')");
	ASSERT_HAS("/21{df}C ", glass());
	ASSERT_EQ(NULL, strstr(film(), "C Yester"));
	ASSERT_HAS("ValueError: the label leaves no room",
		   python("lcd.write_row(1, '', label=title)"));
}

TEST_F(charlcd, a_popup_covers_the_display_until_its_block_ends)
{
	ASSERT_PYTHON("lcd.write_string('radio'); lcd.backlight_enabled = False\n"
		      "popup = CharLCD(popup=True, clear=False).__enter__()\n"
		      "popup.create_char(1, [0, 10, 31, 31, 14, 4, 0, 0]); popup.write_string('Vol \\1')\n"
		      "lcd.write_row(1, 'beneath')");
	ASSERT_GLASS("Vol " HEART "/");
	ASSERT_EQ(1, state("backlight"));
	ASSERT_PYTHON("popup.__exit__(None, None, None)");
	ASSERT_HAS("this pop-up has ended", python("popup.clear()"));
	ASSERT_GLASS("radio/beneath");
	ASSERT_EQ(0, state("backlight"));

	ASSERT_HAS("DisplayError: [Errno 28] /dev/lcd: the display has as many pop-ups as it can hold",
		   python("many = [CharLCD(popup=True) for _ in range(257)]"));
}

TEST_F(charlcd, the_address_0x28_begins_the_second_row)
{
	ASSERT_PYTHON("lcd.command(0x80 + 0x28); lcd.write(0x41); lcd.write(0x42)");
	ASSERT_GLASS("/AB");
}

TEST_HARNESS_MAIN

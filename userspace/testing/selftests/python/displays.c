// SPDX-License-Identifier: GPL-2.0-only
/* The Python package: finding a display of any kind, and saying what is wrong with it. */

#include "kselftest_harness.h"
#include "rig.h"

RIG_FIXTURE(displays);

TEST_F(displays, an_address_or_a_device_chooses_among_several)
{
	static const char * const panels[][3] = {
		{ "wiring=backpack", "CharLCD('PCF8574', 0x27)" },
		{ "wiring=aip31068", "CharLCD(i2c_expander='PCF8574', address=0x3e)" },
		{ "wiring=mcp23017", "CharLCD('MCP23017', 0x20)" },
		{ "bits=4", "CharLCD(pin_rs=15)" },
		{ "bits=8", "CharLCD(device='/dev/lcd4')" },
	};

	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		select_panel(i);
		add_panel("%s", panels[i][0]);
		wait_for_display();
	}
	ASSERT_PYTHON("from hd44780 import CharLCD, lcd");
	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		select_panel(i);
		ASSERT_PYTHON(format("with %s as it: it.write_string('%d')", panels[i][1], i));
		ASSERT_GLASS(format("%d/", i));
	}
	select_panel(1);
	ASSERT_PYTHON("with lcd(0x3e) as it: it.lcd_display_string('too', 2)");
	ASSERT_GLASS("/too");
	ASSERT_HAS("is at I2C address 0x3f. Name the display with device=.", python("lcd(0x3f)"));
}

TEST_F(displays, every_board_and_size_shows_the_same)
{
	static const char * const panels[][2] = {
		{ "bits=8 " A00, "21{df}C/" }, { "wiring=mcp23008 " A00, "21{df}C/" },
		{ "wiring=mcp23017 " A00, "21{df}C/" }, { "wiring=aip31068 " A00, "21{df}C/" },
		{ OLED " " A00, "21{df}C/" }, { "bits=4", "21{df}C/" }, { PANEL_SPLIT, "21{df}C" },
		{ "node:hit,charset=a02", "21{b0}C/" }, { PANEL_40X4, "21{df}C///" },
	};

	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		add_panel("%s", panels[i][0]);
		ASSERT_PYTHON("import hd44780\n"
			      "with hd44780.CharLCD(charmap='A00') as lcd: lcd.write_string('21°C')");
		ASSERT_GLASS(panels[i][1])
			TH_LOG("%s", panels[i][0]);
		remove_panel();
	}

	add_panel(PANEL_SPLIT);
	ASSERT_PYTHON("with hd44780.CharLCD(cols=8, rows=2) as lcd: lcd.write_string('a\\r\\nb')");
	ASSERT_GLASS("a       b");
	remove_panel();

	add_panel(PANEL_40X4);
	ASSERT_PYTHON("with hd44780.CharLCD() as lcd: lcd.write_string('a\\r\\nb\\r\\nc\\r\\nd')");
	ASSERT_GLASS("a/b/c/d");
}

TEST_F(displays, each_failure_says_what_to_do)
{
	ASSERT_HAS("DisplayError: [Errno 2] /dev/lcd: there is no such display. Run \"sudo lcdctl",
		   python("import os; from hd44780 import CharLCD; CharLCD()"));
	ASSERT_HAS("this is not a display", python("CharLCD(device='/dev/null')"));

	add_panel("wiring=backpack");
	ASSERT_HAS("permission denied. Run \"sudo adduser $USER video\"",
		   python("os.seteuid(1000)\ntry: CharLCD()\nfinally: os.seteuid(0)"));

	ASSERT_PYTHON("lcd = CharLCD()");
	control("bus down");
	ASSERT_HAS("does not answer (No such device or address). Check its wires",
		   python("lcd.write_string('kept')"));
	control("bus up");
	sleep_ms(5000);
	ASSERT_GLASS("kept/");

	control("detach");
	ASSERT_HAS("the display has been removed", python("lcd.write_string('!')"));
	control("attach");
	ASSERT_PYTHON("lcd.clear(); lcd.write_string('back'); lcd.close()");
	ASSERT_GLASS("back/");
}

TEST_F(displays, a_long_row_scrolls_and_the_same_text_does_not_restart_it)
{
	const char *again = "CharLCD(clear=False).write_row(0, 'A title too long for the row')";

	add_panel("bits=4");
	put("\f\nkept\xdf");
	set("overflow", "wrap");
	ASSERT_PYTHON(format("from hd44780 import CharLCD; %s", again));
	ASSERT_GLASS("A title too long/kept{df}");

	set("overflow", "marquee");
	ASSERT_PYTHON(again);
	sleep_ms(2500);
	control("film");
	ASSERT_PYTHON(again);
	ASSERT_EQ(NULL, strstr(film(), "A title"));
	ASSERT_HAS("long for", glass());

	set("overflow", "clip");
	ASSERT_PYTHON("CharLCD(clear=False).shift_display(1)");
	ASSERT_HAS("/ kept{df}", glass());
}

TEST_F(displays, a_raw_display_takes_a_code_as_any_other_does)
{
	add_panel("bits=4");
	ASSERT_PYTHON("from hd44780 import lcd; lcd().lcd_display_string('a\\uf0a5', 1)");
	ASSERT_GLASS("a{a5}/");
}

TEST_F(displays, a_subclass_may_have_its_own_call_of_a_new_name)
{
	add_panel("bits=4");
	ASSERT_PYTHON("import hd44780\n"
		      "class Own(hd44780.lcd):\n"
		      "    def createChar(self, rows): self.lcd_load_custom_chars([rows])\n"
		      "own = Own(); own.createChar(range(8)); own.lcd_display_string('\\0', 1)");
	ASSERT_GLASS("{0001020304050607}/");
}

TEST_F(displays, switching_the_light_on_wakes_it)
{
	add_panel("wiring=backpack node:hit,backlight-timeout-ms=1000");
	ASSERT_PYTHON("from hd44780 import CharLCD; lcd = CharLCD()");
	sleep_ms(1000);
	ASSERT_EQ(0, state("backlight"));
	ASSERT_PYTHON("lcd.backlight_enabled = True");
	ASSERT_EQ(1, state("backlight"));
}

TEST_F(displays, the_starter_kits_module_works)
{
	ASSERT_STREQ("", python("from hd44780 import LCD1602"));
	ASSERT_STREQ("False\n", python("print(LCD1602.init(0x27, 1))"));
	ASSERT_HAS("there is no such display", python("LCD1602.write(0, 0, 'a')"));

	add_panel("wiring=backpack " A00);
	put("left over");
	ASSERT_STREQ("True\n", python("print(LCD1602.init(bl=0))"));
	ASSERT_PYTHON("LCD1602.write(4, 0, '21' + chr(223)); LCD1602.write(-1, -1, 'a')\n"
		      "LCD1602.write(99, 9, 'z!')");
	ASSERT_GLASS("a   21{df}/               z");
	ASSERT_EQ(0, state("backlight"));
	ASSERT_PYTHON("LCD1602.openlight(); LCD1602.send_command(0x18)");
	ASSERT_GLASS("   21{df}/              z!");
	ASSERT_EQ(1, state("backlight"));
	ASSERT_PYTHON("LCD1602.clear(); LCD1602.closelight()");
	ASSERT_GLASS("/");
	ASSERT_EQ(0, state("backlight"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* The Python package with the calls of the copied I2C_LCD_driver. */

#include "kselftest_harness.h"
#include "rig.h"

#define HEART	"{000a1f1f0e040000}"

FIXTURE(lcddriver) { };

FIXTURE_SETUP(lcddriver)
{
	rig_start("wiring=backpack columns=20 rows=4 " A00);
	ASSERT_PYTHON("import hd44780 as I2C_LCD_driver; lcd = I2C_LCD_driver.lcd()");
}

FIXTURE_TEARDOWN(lcddriver)
{
	stop_python();
	rig_finish();
}

TEST_F(lcddriver, lines_count_from_one_and_nothing_is_erased)
{
	ASSERT_PYTHON("for line in 1, 2, 3, 4: lcd.lcd_display_string(f'line {line}', line)\n"
		      "lcd.lcd_display_string(['L'], 2); lcd.lcd_display_string_pos('!', 4, 7)");
	ASSERT_GLASS("line 1/Line 2/line 3/line 4 !");

	/* As in the controller's RAM, the third row goes on from the first. */
	ASSERT_PYTHON("lcd.lcd_clear(); lcd.lcd_display_string('21' + chr(223) + 'C\\x1b', 1, 17)\n"
		      "lcd.lcd_display_string('\\n\\f', 2)");
	ASSERT_GLASS("                 21{df}/{0000000000000000}{0000000000000000}/C{1b}/");
}

TEST_F(lcddriver, glyphs_are_shown_by_address_and_slot)
{
	ASSERT_PYTHON("lcd.lcd_load_custom_chars([[31] * 8, [0, 10, 31, 31, 14, 4, 0, 0]])\n"
		      "for address in 0x01, 0x42, 0x17, 0x58:\n"
		      "    lcd.lcd_write(0x80 + address); lcd.lcd_write_char(1)");
	ASSERT_GLASS(" " HEART "/  " HEART "/   " HEART "/    " HEART);

	ASSERT_PYTHON("import hd44780 as drivers; lcd = drivers.Lcd()\n"
		      "glyphs = drivers.CustomCharacters(lcd)\n"
		      "glyphs.char_2_data = ['10001'] * 8; glyphs.load_custom_characters_data()\n"
		      "lcd.lcd_display_extended_string('{0x01} 5{0xDF}', 1)");
	ASSERT_GLASS("{1111111111111111} 5{df}///");
}

TEST_F(lcddriver, each_copys_way_to_switch_the_light_works)
{
	static const char * const ways[] = {
		"lcd.backlight(%d)", "lcd.lcd_backlight(%d)", "lcd.lcd_backlight(('off', 'on')[%d])",
		"lcd.lcd_device.write_cmd(I2C_LCD_driver.LCD_BACKLIGHT * %d)",
		"lcd.lcd.write_cmd(8 * %d)",
	};

	for (int i = 0; i < 2 * ARRAY_SIZE(ways); i++) {
		ASSERT_PYTHON(format(ways[i / 2], i % 2));
		ASSERT_EQ(i % 2, state("backlight"));
	}
	ASSERT_HAS("NotImplementedError: lcd_strobe(0x30)", python("lcd.lcd_strobe(0x30)"));
}

TEST_F(lcddriver, other_copies_names_work)
{
	ASSERT_PYTHON("lcd.display_string('old', 1); lcd.clear(); lcd.display_string('two', 2)\n"
		      "lcd.createChar(1, [0, 10, 31, 31, 14, 4, 0, 0]); lcd.setCursor(2, 3)\n"
		      "lcd.print(4.5); lcd.write(1); lcd.home(); lcd.print('ab', 0.01); lcd.cursor()");
	ASSERT_GLASS("ab/two//  4.5" HEART);
	ASSERT_EQ(2, state("cursor_column"));
	ASSERT_PYTHON("lcd.noCursor(); lcd.backlight_off()");
	ASSERT_EQ(0, state("cursors") + state("backlight"));
	ASSERT_PYTHON("lcd.backlight_on()");
	ASSERT_EQ(1, state("backlight"));
}

TEST_F(lcddriver, liquidcrystals_calls_switch_the_display_and_the_cursor)
{
	ASSERT_PYTHON("lcd.print('hi'); lcd.cursor(); lcd.blink()");
	ASSERT_EQ(2, state("underline") + state("blink"));
	ASSERT_PYTHON("lcd.noBlink()");
	ASSERT_EQ(1, state("underline"));
	ASSERT_EQ(0, state("blink"));
	ASSERT_PYTHON("lcd.noDisplay()");
	ASSERT_GLASS("///");
	ASSERT_PYTHON("lcd.display()");
	ASSERT_GLASS("hi///");
	ASSERT_EQ(1, state("underline"));
}

TEST_F(lcddriver, liquidcrystals_calls_move_the_text)
{
	static const char * const steps[][2] = {
		{ "lcd.setCursor(2, 0); lcd.print('ab'); lcd.scrollDisplayLeft()", " ab///" },
		{ "lcd.scrollDisplayRight(); lcd.scrollDisplayRight()", "   ab///" },
		{ "lcd.command(0x02); lcd.setCursor(6, 1); lcd.rightToLeft()", "  ab///" },
		{ "lcd.write('cd', 0.01); lcd.leftToRight(); lcd.write(0x65, 0.01)",
		  "  ab/    edc//" },
		{ "lcd.setCursor(7, 1); lcd.autoscroll(); lcd.print('fg')", "ab/  edcfg//" },
		{ "lcd.noAutoscroll(); lcd.print('h')", "ab/  edcfgh//" },
	};

	for (int i = 0; i < ARRAY_SIZE(steps); i++) {
		ASSERT_PYTHON(steps[i][0]);
		ASSERT_GLASS(steps[i][1]);
	}
}

TEST_F(lcddriver, a_charmap_turns_the_guessing_off)
{
	ASSERT_PYTHON("plain = I2C_LCD_driver.lcd(charmap='A00'); plain.display_string('Olá ~', 1)\n"
		      "lcd.display_string('Olá ~', 2)");
	ASSERT_STREQ("Olá ~", get("row0"));
	ASSERT_STREQ("Olä →", get("row1"));
}

TEST_HARNESS_MAIN

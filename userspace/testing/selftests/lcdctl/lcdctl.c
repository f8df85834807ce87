// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl's commands for a working display, judged at the glass. */

#include "kselftest_harness.h"
#include "rig.h"

#define HEART	"{000a1f1f0e040000}"
#define TOP	"{1f1f000000000000}"
#define BOTTOM	"{0000000000001f1f}"
#define FULL	"{1f1f1f1f1f1f1f1f}"

RIG_FIXTURE(lcdctl);
RIG_PANEL(lcdctl, a00, A00);

static void save(const char *bytes, size_t count)
{
	FILE *file = fopen("/tmp/input", "w");

	fwrite(bytes, 1, count, file);
	fclose(file);
}

TEST_F(lcdctl, print_aligns_and_runs_no_escape)
{
	run("lcdctl print --align center 21°C warm");
	ASSERT_GLASS("   21{df}C warm/");
	run("lcdctl print --row 1 -a right 'e\u0301\e[2J'");
	ASSERT_HAS("   21{df}C warm/               {", glass());
	run("lcdctl print -- '-1\n-2'");
	ASSERT_GLASS("-1/-2");
	run("seq 101 | lcdctl print");
	ASSERT_GLASS("100/101");
	run("lcdctl print </dev/null");
	ASSERT_GLASS("/");
}

TEST_F(lcdctl, print_follows_a_pipe_without_flicker)
{
	run("(echo one; sleep 2; echo two) | lcdctl print &");
	sleep_ms(1000);
	ASSERT_GLASS("one/");
	sleep_ms(2000);
	control("film");
	run("(echo one; echo two) | lcdctl print");
	ASSERT_STREQ("one/two", film());
}

#define FILE_OF(bytes)	{ bytes, sizeof(bytes) - 1 }

TEST_F(lcdctl, print_reads_files_as_people_save_them)
{
	static const struct { const char *bytes; size_t count; } files[] = {
		FILE_OF("1°\nä–\n"),
		FILE_OF("\ufeff1°\r\nä–\r\n\r\n"),
		FILE_OF("1°\rä–"),
		FILE_OF("1°\r\nä–\r\n\x1a"),
	};

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		put("\f");
		save(files[i].bytes, files[i].count);
		run("lcdctl print --file /tmp/input");
		ASSERT_GLASS("1{df}/{e1}-")
			TH_LOG("file %d", i);
	}

	run("(printf x; yes ° | head -n 9000 | tr -d '\n') | lcdctl print");
	ASSERT_EQ(15, count_of("{df}", glass()));
}

TEST_F(lcdctl, print_is_not_misled_by_a_cut_character_or_a_nul)
{
	static const char * const cases[][2] = {
		{ "1°\\303", "1{df}/" }, { "1°\\342\\202\\nx\\303\\n", "1{df}/x" },
		{ "k\\342\\202", "k/" }, { "Pi 4 B\\0", "Pi 4 B/" }, { "Pi 4B\\0", "Pi 4B/" },
		{ "1°\\0\\nb\\0\\n", "1{df}/b" }, { "ab\\0\\0", "ab/" }, { "a\\17b", "ab/" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_STREQ("=0", output_of("printf '%s' | lcdctl print", cases[i][0]));
		ASSERT_GLASS(cases[i][1]);
	}
}

TEST_F(lcdctl, print_takes_glyph_codes_for_no_other_encoding)
{
	for (int slot = 0; slot < 4; slot++)
		set(format("glyph%d", slot), slot % 2 ? "1f1f1f1f1f1f1f1f" : "000a1f1f0e040000");
	ASSERT_STREQ("=0", output_of("printf '1\\0002\\000' | lcdctl print"));
	ASSERT_GLASS("1" HEART "2" HEART "/");
	ASSERT_STREQ("=0", output_of("printf '\\0 \\1 \\2 \\3\\n' | lcdctl print"));
	ASSERT_GLASS(HEART " " FULL " " HEART " " FULL "/");
}

/* This guest has no tables for iconv. */
TEST_F(lcdctl, a_byte_that_is_not_utf8_is_a_question_mark_and_gets_one_message)
{
	static const char * const cases[][3] = {
		{ "printf 'a\\nb\\r\\nBj\\366rk\\r\\312\\350\\355\\356' | lcdctl print",
		  "standard input, line 3: byte 0xf6 is not UTF-8", "Bj?rk/????" },
		{ "printf 'caf\\351\\n' | lcdctl print", "line 1: byte 0xe9", "caf?/" },
		{ "printf 'caf\\351' | lcdctl print", "line 1: byte 0xe9", "caf?/" },
		{ "(printf '\\377\\n'; sleep 1; printf '\\377on') | lcdctl print",
		  "line 1", "?/?on" },
		{ "lcdctl print 'a\n1\260C'", "the text, line 2: byte 0xb0", "a/1?C" },
		{ "lcdctl print --label '\260 ' a", "the label, line 1: byte 0xb0", "? a/" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		char *said = output_of("%s", cases[i][0]);

		ASSERT_HAS(cases[i][1], said);
		ASSERT_HAS("--encoding", said);
		ASSERT_STREQ("\n=0", strchr(said, '\n'));
		ASSERT_GLASS(cases[i][2]);
	}

	ASSERT_STREQ("=0", output_of("(printf '1\\302'; sleep 1; printf '\\260C') | lcdctl print"));
	ASSERT_GLASS("1{df}C/");
}

TEST_F(lcdctl, print_wraps_between_words)
{
	run("lcdctl print --wrap 'It is 21°C out now, and rising'");
	ASSERT_GLASS("It is 21{df}C out/now, and rising");
	run("lcdctl print --wrap -a right 0123456789abcde°°° x");
	ASSERT_GLASS("0123456789abcde{df}/            {df}{df} x");
	run("lcdctl print --wrap 'The beginning of a line matters more than its end'");
	ASSERT_GLASS("The beginning of/a line matters");
	run("printf 'old\\nolder\\nThe newest line is the one to see' | lcdctl print --wrap");
	ASSERT_GLASS("The newest line/is the one to");
}

TEST_F(lcdctl, a_dash_before_no_letter_is_text)
{
	run("lcdctl print Temp -5°C --row 1 && lcdctl bar -0.3 --label -1");
	ASSERT_GLASS("-1/Temp -5{df}C");
	run("lcdctl bar 62,5");
	ASSERT_EQ(10, count_of("{ff}", glass()));
	run("lcdctl big -3.5");
	ASSERT_EQ(0, strncmp(BOTTOM BOTTOM " {", glass(), 38));
}

TEST_F(lcdctl, big_takes_readings_and_lends_its_slots)
{
	run("lcdctl big 21,5 && lcdctl big 62%% && lcdctl big +8 && lcdctl big --align right 7°C");
	ASSERT_GLASS("         " TOP TOP FULL "{df}" FULL TOP TOP
		     "/           " FULL " " FULL BOTTOM BOTTOM);
	put("\fZażółć gęślą");
	ASSERT_HAS("|Zażółć gęślą    |", output_of("lcdctl -d " SIM_DOTS " show"));
	set("charset", "a02");
	ASSERT_HAS("|Zażółć gęślą    |", output_of("lcdctl show"));
}

TEST_F(lcdctl, glyph_says_when_a_file_could_mean_another)
{
	static const char * const cases[][3] = {
		{ "a[]={0,10,31,31,14,4,0,0};\nb[]={1,1,1,1,1,1,1,1};",
		  "several glyphs, on lines 1, 2; taking that on line 1\n=0", HEART "/" },
		{ "a=[1,1,1,1,1,1,1,1]\nb=[0,10,31,31,14,4,0,0]", "taking that on line 2",
		  HEART "/" },
		{ "a=(1,1,1,1,1,1,1,1)\nb=(0,10,31,31,14,4,0,0)", "give only one\n=1", FULL "/" },
		{ "int pins[]={2,3,4,5,6,7,8,9};", "only a list of pins\n=1", FULL "/" },
		{ "int p[]={2,3,4,5,6,7,8};\nc[]={0,10,31,31,14,4,0};", "line 1: taken for pins",
		  HEART "/" },
		{ "10,11,11,11,11,11,11,10", "read as hex", "{1011111111111110}/" },
		{ "0,10,0,0,17,14,0,0", "=0", "{000a0000110e0000}/" },
		{ "auto", "=0", "{0000000000000000}/" },
	};

	put("\1");
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		set("glyph1", "1f1f1f1f1f1f1f1f");
		save(cases[i][0], strlen(cases[i][0]));
		ASSERT_HAS(cases[i][1], output_of("lcdctl glyph 1 /tmp/input"));
		ASSERT_GLASS(cases[i][2]);
	}
}

TEST_F(lcdctl, glyph_takes_pictures_and_arrays)
{
	static const char * const sources[] = {
		".....\n.#.#.\n#####\n#####\n.###.\n..#..\n",
		"     \r\n X X\r\nXXXXX\r\nXXXXX\r\n XXX\r\n  X\r\n",
		"\n  ░ ░ ░ ░ ░\n  ░ █ ░ █ ░\n  █ █ █ █ █\n  █ █ █ █ █\n  ░ █ █ █ ░\n  ░ ░ █ ░ ░",
		"00000\n01010\n11111\n11111\n01110\n00100\n00000\n00000\n",
		"byte c[8] = {\n0b00000, // {\n0b01010,0b11111,0b11111,0b01110,0b00100,0,0};",
		"lcd(12, 11);\nbyte c[] = {B00000,B01010,B11111,B11111,B01110,B00100,B00000,};\nf(){}",
		"/* [x] */ uint8_t c[8] = {0x00, 0x0A, 0x1F, 0x1f, 0xe, 4, 0, 0};",
		"c = bytearray([0, 10, 31, 31, 14, 4, 0, 0])",
		"# a heart\n.....\n.#.#.\n#####\n#####\n.###.\n..#..\n",
		"Heart\n\n00000\n01010\n11111\n11111\n01110\n00100\n",
		"[heart]\ndata:\n  .....\n  .X.X.\n  XXXXX\n  XXXXX\n  .XXX.\n  ..X..\n",
		"[\"00000\", \"01010\", \"11111\", \"11111\", \"01110\", \"00100\", \"00000\", \"00000\"]",
		"c = (\n'.....',\n'.#.#.', # top\n'#####',\n'#####',\n'.###.',\n'..#..',\n'.....',\n)",
		"c:\n- '00000'\n- '01010'\n- '11111'\n- '11111'\n- '01110'\n- '00100'\n- '00000'",
		"[[0,0,0,0,0],[0,1,0,1,0],[1,1,1,1,1],[1,1,1,1,1],[0,1,1,1,0],[0,0,1,0,0],\n"
		" [0, 0, 0, 0, 0], # the last but one\n [0, 0, 0, 0, 0],\n]",
		"int pins[] = {12, 11, 5, 4, 3, 2, 7};\nbyte c[8][5] = {{0,0,0,0,0},{0,1,0,1,0},\n"
		"{1,1,1,1,1},{1,1,1,1,1},{0,1,1,1,0},{0,0,1,0,0},{0,0,0,0,0},{0,0,0,0,0}};",
		"00 0a 1f 1f 0e 04 00 00",
		"00,0a,1f,1f,0e,04,00,00",
		"000a1f1f0e040000",
		"e0 0xa ff1f e,4 0 0",
		"0, 10, 31, 31, 14, 4, 0, 0",
		"int pins[] = {12, 11, 5, 4, 3, 2, 7};\nbyte c[8] = {0, 10, 31, 31, 14, 4, 0, 0};",
		"#include <L.h>\nvoid setup() {\n byte c[8] = {0,10,31,31,14,4,0,0};\n f(\"{\");\n}",
		"#define HEART {0, 10, 31, 31, 14, 4, 0, 0}",
		"c = ( # it's [1]\n 0b00000, # ,2\n 0b01010, 31, 31, 14, 4, 0, 0,\n)\nf(0, c)",
		"lcd.create_char(0, b'\\x00\\n\\x1f\\37\\x0e\\x04\\0\\x00')",
		"- position: 0\n  data:\n  - 0b00000 # top\n  - 10\n  - 31\n  - 31\n  - 14\n  - 4\n  - 0",
	};

	put("\1");
	for (int i = 0; i < ARRAY_SIZE(sources); i++) {
		run("lcdctl glyph 1 auto");
		ASSERT_GLASS("{0000000000000000}/");
		save(sources[i], strlen(sources[i]));
		ASSERT_STREQ("=0", output_of("lcdctl glyph 1 %s/tmp/input", i % 2 ? "<" : ""));
		ASSERT_GLASS(HEART "/")
			TH_LOG("source %d", i);
	}
}

TEST_F(lcdctl, a_bare_list_is_one_glyph_through_lcdctl_and_the_attribute)
{
	static const char * const lists[][2] = {
		{ "4,10,17,17,14,4,0,0", "{040a11110e040000}/" },
		{ "4 10 17 17 14 4 0 0", "{0410171714040000}/" },
		{ "04,10,17,17,14,04,00,00", "{0410171714040000}/" },
		{ "14,17,17,17,17,17,17,14", "{1417171717171714}/" },
		{ "04 10 31 31 14 04 00 00", "{040a1f1f0e040000}/" },
		{ "0x14, 10, 0b11, B100, 14, 4, 0, 0", "{140a03040e040000}/" },
		{ "00100 01010 10001 10001 01110 00100 00000 00000", "{040a11110e040000}/" },
		{ "4,10,32,17,14,4,0,0", FULL "/" },
	};

	put("\1");
	for (int i = 0; i < 2 * ARRAY_SIZE(lists); i++) {
		set("glyph1", "1f1f1f1f1f1f1f1f");
		if (i % 2)
			try_set("glyph1", lists[i / 2][0]);
		else
			output_of("echo '%s' | lcdctl glyph 1", lists[i / 2][0]);
		ASSERT_GLASS(lists[i / 2][1])
			TH_LOG("%s, through %s", lists[i / 2][0], i % 2 ? "sysfs" : "lcdctl");
	}
}

TEST_F(lcdctl, a_mistake_is_named_and_changes_nothing)
{
	static const char * const mistakes[][2] = {
		{ "lcdctl", "a command is missing\nTry \"lcdctl --help\".\n=2" },
		{ "lcdctl paint", "there is no command \"paint\"" },
		{ "lcdctl print --watch x", "print takes no --watch" },
		{ "lcdctl print --align up x", "--align must be left, center or right" },
		{ "lcdctl print --row 2 x", "/dev/lcd has no row 2: its last is 1\n=1" },
		{ "lcdctl print --file /none", "/none: No such file or directory\n=1" },
		{ "lcdctl -d /dev/lcd7 print x", "/dev/lcd7: No such file or directory; \"lcdctl" },
		{ "lcdctl -d /dev/null print x", "/dev/null is no display of this driver" },
		{ "lcdctl -d /bin/busybox show", "is no display of this driver\n=1" },
		{ "lcdctl glyph 8", "the slot must be a number from 0 to 7" },
		{ "printf '#\n######' | lcdctl glyph 1", "line 2: a glyph is only five dots wide" },
		{ "yes '#' | head -9 | lcdctl glyph 1", "line 9: a glyph has only 8 rows" },
		{ "echo '{1,\n32}' | lcdctl glyph 1", "line 2: \"32\" is not a row of five dots" },
		{ "echo '{1,2,3}' | lcdctl glyph 1", "has only 3 rows" },
		{ "yes '[0,1,0,1,0],' | head -9 | lcdctl glyph 1", "has 9 rows" },
		{ "lcdctl glyph 1 /dev/null", "has no glyph in it\n=1" },
		{ "yes '' | lcdctl glyph 1", "far too long for a glyph: the limit is 1 MiB\n=1" },
		{ "printf '# x\n#####\n##?##' | lcdctl glyph 1", "=1" },
		{ "lcdctl clear all", "clear takes no argument" },
		{ "lcdctl -d /tmp/output clear", "is no display of this driver" },
		{ "lcdctl help paint", "there is no command \"paint\"" },
		{ "lcdctl bar nan", "\"nan\" is not a number" },
		{ "lcdctl bar 1 0", "the maximum must be more than 0" },
		{ "lcdctl bar -l 0123456789abcde 1", "the label leaves no room" },
		{ "lcdctl big 1a", "big takes digits" },
		{ "lcdctl big 12345", "\"12345\" needs 19 columns\n=1" },
		{ "lcdctl show -o /none/x.png", "/none/x.png: No such file or directory\n=1" },
	};

	set("glyph1", "000a1f1f0e040000");
	put("kept\1");
	for (int i = 0; i < ARRAY_SIZE(mistakes); i++)
		ASSERT_HAS(mistakes[i][1], output_of("%s", mistakes[i][0]));
	set("charset", "raw");
	ASSERT_HAS("only ASCII until it is told its ROM", output_of("lcdctl print 'a\n°'"));
	ASSERT_GLASS("kept" HEART "/");
	ASSERT_HAS("Example: lcdctl bar --row 1", output_of("lcdctl --help"));
}

TEST_F(lcdctl, it_has_help_and_a_version)
{
	ASSERT_STREQ(output_of("lcdctl --help"), output_of("lcdctl help"));
	ASSERT_STREQ(output_of("lcdctl bar --help"), output_of("lcdctl help bar"));
	ASSERT_STREQ("=0", output_of("lcdctl --version | grep -qxE 'lcdctl [0-9]+(\\.[0-9]+){2}'"));
}

TEST_F(lcdctl, the_help_explains_each_option_in_a_commands_synopsis)
{
	char *lines = output_of("lcdctl help | grep '^[a-z].*--'"), *line, *option;
	int checked = 0;

	while ((line = strsep(&lines, "\n")) && lines) {
		const char *command = strsep(&line, " ");

		while ((option = strsep(&line, " []|"))) {
			if (strncmp(option, "--", 2))
				continue;
			ASSERT_STREQ("=0", output_of("lcdctl help %s | grep -qE ' %s +[A-Z][a-z].*\\.$'",
						     command, option))
				TH_LOG("%s %s", command, option);
			checked++;
		}
	}
	ASSERT_LT(30, checked);
}

TEST_F(lcdctl, a_bar_grows_by_one_column_of_dots)
{
	static const char * const ends[] = { "", "{1010", "{1818", "{1c1c", "{1e1e" };

	for (int dots = 0; dots <= 11; dots++) {
		run("lcdctl bar --row 1 --label CPU %d 60", dots);
		ASSERT_EQ(dots / 5, count_of("{ff}", glass()));
		ASSERT_EQ((dots + 4) / 5, count_of("{", glass()));
		ASSERT_HAS(ends[dots % 5], glass());
	}
	run("lcdctl bar 150%%");
	ASSERT_EQ(16 + 2, count_of("{ff}", glass()));
}

TEST_F(lcdctl, big_works_whenever_there_is_room)
{
	char *digits;

	run("lcdctl big 12:34");
	digits = glass();
	for (int slot = 7; slot >= 4; slot--) {
		set(format("glyph%d", slot), "000a1f1f0e040000");
		run("lcdctl big 12:34");
		ASSERT_GLASS(digits);
		ASSERT_STREQ("00 0a 1f 1f 0e 04 00 00", get(format("glyph%d", slot)));
	}
	set("glyph3", "000a1f1f0e040000");
	ASSERT_HAS("big needs four glyph slots", output_of("lcdctl big 12:34"));
}

TEST_F(lcdctl, big_digits_spare_the_users_glyphs)
{
	set("glyph7", "000a1f1f0e040000");
	run("lcdctl big 8 && lcdctl big --align right 0:7");
	ASSERT_GLASS("         " FULL TOP FULL "." TOP TOP FULL
		     "/         " FULL BOTTOM FULL ".  " FULL);
	ASSERT_STREQ("00 0a 1f 1f 0e 04 00 00", get("glyph7"));
	ASSERT_STREQ("auto", get("glyph2"));
}

TEST_F(lcdctl, show_draws_dot_for_dot)
{
	select_panel(1);
	add_panel("columns=2 rows=1");
	put("A\1\e[LG1000a1f1f0e04;\e[LC");
	ASSERT_STREQ("..▄▄▄........\n"
		     ".█...█.▄█▄█▄.\n"
		     ".█▄▄▄█.▀███▀.\n"
		     ".█...█...▀...\n"
		     ".......▀▀▀▀▀.\n"
		     "|A▒|\n=0", output_of("lcdctl --device /dev/lcd1 show | tr ' ' ."));
	ASSERT_HAS("⢠⠒⢢⢀⣄⣄⠀\n", output_of("COLUMNS=10 lcdctl -d /dev/lcd1 show"));
}

TEST_F(lcdctl, show_agrees_with_the_pins)
{
	static const char * const panels[] = { "bits=4", PANEL_SPLIT, PANEL_40X4, "rows=4" };

	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		remove_panel();
		add_panel("%s " A00, panels[i]);
		put("ąćęłńóśźż");
		put("\fżźśóńłęćą 21°\n\2b\n♥\nd\e[LG21f;\e[Lx9;\e[LB\e[LR");
		ASSERT_STREQ(output_of("lcdctl -d " SIM_DOTS " show"), output_of("lcdctl show"));
		run("lcdctl -d " SIM_DOTS " show -o /tmp/a.png && lcdctl show -o /tmp/b.png");
		run("cmp /tmp/a.png /tmp/b.png && head -c 4 /tmp/a.png | grep -q PNG");
	}
}

TEST_F(lcdctl, show_watches_until_the_display_goes)
{
	char *frames;

	put("one");
	run("(lcdctl show --watch; echo =$?) >/tmp/frames 2>&1 &");
	sleep_ms(500);
	put("\ftwo");
	sleep_ms(500);
	control("detach");
	sleep_ms(500);
	frames = read_file("/tmp/frames");
	ASSERT_EQ(1, count_of("|one ", frames));
	ASSERT_EQ(1, count_of("|two ", frames));
	ASSERT_HAS("No such device\n=1", frames);
}

TEST_HARNESS_MAIN

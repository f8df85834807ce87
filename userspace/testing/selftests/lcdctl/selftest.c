// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl selftest, before a person who looks at the simulated panel. */

#include <signal.h>

#include "kselftest_harness.h"
#include "rig.h"

#define BLOCK	"{1f1f1f1f1f1f1f1f}"
#define BARS	"{000000000000001f}{0000000000001f1f}{00000000001f1f1f}{000000001f1f1f1f}" \
		"{0000001f1f1f1f1f}{00001f1f1f1f1f1f}{001f1f1f1f1f1f1f}" BLOCK

RIG_FIXTURE(selftest);

/* The panel that the person has. The simulator writes every ROM's codes alike. */
static int columns = 16, rows = 2;
static const char *rom_signs = "a Japanese sign";

/* What the person does on meeting a question with these words, before looking. */
static const char *trigger = "no question has this", *deed;

static bool has_rows_of(const char *question)
{
	char *shown = glass(), *row;

	while ((row = strsep(&shown, "/"))) {
		question = strstr(question, format("    %s\n", row));
		if (!question || strlen(row) != columns)
			return false;
		question++;
	}
	return count_of("<\n", question) == 1;
}

static bool stays_still(void)
{
	long passes = counter("refreshes");

	control("film");
	sleep_ms(2000);
	return counter("refreshes") > passes + 1 && !strchr(film(), '|');
}

static bool look(const char *question)
{
	if (strstr(question, "begin with"))
		return !strncmp(glass(), "1:U*01", 6);
	if (strstr(question, "in that order"))
		return has_rows_of(question);
	if (strstr(question, "full block"))
		return count_of(BLOCK, glass()) == columns * rows;
	if (strstr(question, "followed by"))
		return strstr(glass(), "ROM: {b2}{df}") && strstr(question, rom_signs);
	if (strstr(question, "eight bars"))
		return !strncmp(glass(), BARS, strlen(BARS));
	if (strstr(question, "take turns"))
		return !strncmp(glass(), "Here>", 5) && state("underline") && state("blink") &&
		       state("cursor_column") == 5;
	if (strstr(question, "gone off"))
		return !state("backlight");
	return strstr(question, "stay still") && stays_still();
}

/* Returns all that was said, and then "=" and the exit status. */
static char *test_by_eye(void)
{
	FILE *keys;

	write_file("/tmp/dialogue", "");
	keys = popen("lcdctl selftest >>/tmp/dialogue 2>&1; echo \"\n=$?\" >>/tmp/dialogue", "w");
	signal(SIGPIPE, SIG_IGN);
	for (size_t answered = 0;;) {
		char *said, *question;

		sleep_ms(100);
		said = read_file("/tmp/dialogue");
		question = said + answered;
		if (strstr(said, "\n=")) {
			pclose(keys);
			return said;
		}
		if (!strstr(question, "[y/n] "))
			continue;

		if (strstr(question, trigger))
			run("%s; sleep 0.5", deed);
		fputs(look(question) ? "y\n" : "n\n", keys);
		fflush(keys);
		answered = strlen(said);
	}
}

#define SIM_CONTROL	"/sys/kernel/debug/hd44780-sim/0/control"

/* What a user could tell the display by. The first row is too long, and would move. */
static char *all_of_the_display(void)
{
	char *attributes = output_of("cd /sys/class/misc/lcd; grep -a '' $(%s | sort)",
				     "find . -maxdepth 1 -type f -perm -600");

	return format("%s\nlight %ld, cursor %ld, blink %ld\n%s", strchr(glass(), '/') ?: "",
		      state("backlight"), state("underline"), state("blink"), attributes);
}

TEST_F(selftest, a_sound_panel_passes)
{
	static const char * const panels[][2] = {
		{ "bits=4", "connection:    GPIO lines\n" },
		{ "wiring=backpack " READ_BACK, "reading back:  0 bytes wrong in 2 passes\n" },
		{ "wiring=mcp23008", " at 0x20 on I2C bus " },
		{ "wiring=st7032", "backlight:     not asked: the wiring has no switch\n" },
	};

	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		char *said;

		add_panel("%s " A00, panels[i][0]);
		said = test_by_eye();
		ASSERT_HAS("result:        all is well\n\n=0", said);
		ASSERT_HAS(panels[i][1], said);
		ASSERT_EQ(i < 3 ? 8 : 7, count_of(" yes\n", said));
		remove_panel();
	}
}

TEST_F(selftest, yes_asks_nothing_and_the_report_holds_nothing_private)
{
	char *report, *version = read_file("/sys/module/hd44780/version");
	double frame_ms, cell_ms;

	pose_as_pi();
	run("hostname private-host");
	add_panel("wiring=backpack columns=20 rows=4 node:hit,boot-message=private-greeting " A00);
	put("private text");
	report = output_of("USER=private-user lcdctl selftest --yes </dev/null");

	ASSERT_HAS(format("driver:        %slcdctl:        %skernel:        6.", version, version),
		   report);
	ASSERT_HAS("board:         Raspberry Pi 4 Model B Rev 1.4\n", report);
	ASSERT_HAS(" at 0x27 on I2C bus ", report);
	ASSERT_HAS("size:          20x4\ncontroller:    hit,hd44780\ncharset:       a00\n", report);
	ASSERT_HAS("errors:        bus_errors=0 busy_timeouts=0 repairs=0\n", report);
	ASSERT_HAS("answers:       none: nobody looked\n", report);
	ASSERT_HAS("result:        no error was met\n=0", report);
	ASSERT_EQ(0, count_of("private", report));
	ASSERT_EQ(0, count_of("[y/n]", report));

	/* No faster than the wire: 80 cells of four bytes, at nine clocks of 10 us each. */
	frame_ms = atof(strstr(report, "a frame:") + strlen("a frame:"));
	cell_ms = atof(strstr(report, "one cell:") + strlen("one cell:"));
	ASSERT_GE(frame_ms, 28.8);
	ASSERT_GT(frame_ms, 10 * cell_ms);
	ASSERT_GE(cell_ms, 0.36);
}

/* Give the display a device-tree node with these files, as sysfs shows one. */
static void pose_with_node(const char *commands)
{
	enter_own_mounts();
	run("cd $(readlink -f /sys/class/misc/lcd/device); rm -rf /tmp/real; mkdir /tmp/real; %s",
	    "mount --bind $PWD /tmp/real; mount -t tmpfs none $PWD; cd $PWD; mkdir misc of_node; "
	    "mount --bind /tmp/real/misc misc");
	run("cd /sys/class/misc/lcd/device/of_node; %s", commands);
}

#define CELL(n)	"\\0\\0\\0\\" #n

TEST_F(selftest, the_report_has_the_pins_of_a_node)
{
	/* As on an Orange Pi: the controller, a bank, a line and the flags. */
	add_panel("bits=4");
	pose_with_node("printf '" CELL(7) CELL(2) CELL(3) CELL(0) "' >rs-gpios; "
		       "printf '" CELL(7) CELL(1) CELL(5) CELL(1) "' >backlight-gpios; "
		       "printf winstar,ws0010 >compatible");
	ASSERT_HAS("parameters:    pin_rs=67 pin_bl=37 ws0010 backlight_active_low\n",
		   output_of("lcdctl selftest --yes"));

	run("cd /sys/class/misc/lcd/device/of_node; rm *; printf '%s' >hit,pin-map",
	    CELL(6) CELL(5) CELL(4) CELL(7) CELL(0) CELL(1) CELL(2) CELL(3));
	ASSERT_HAS("pin_d7=3 pin_rs=6 pin_rw=5 pin_en=4 pin_bl=7\n",
		   output_of("lcdctl selftest --yes"));
}

TEST_F(selftest, the_display_is_put_back_however_it_ends)
{
	static const char * const displays[] = {
		"echo marquee >overflow; echo 'a row that is too long to fit in' >row0; echo 0 >refresh_ms",
		"echo raw >charset; printf '\\337\\1 ROM codes' >row1; echo 2 >shift; echo 0 >backlight",
		"echo left >direction; echo 1 >autoshift; echo 60000 >backlight_timeout_ms",
	};
	static const char * const endings[] = {
		"true", "killall -INT lcdctl", "killall -QUIT lcdctl",
	};

	trigger = "take turns";
	for (int i = 0; i < ARRAY_SIZE(displays); i++) {
		char *before;

		add_panel("bits=4 " A00);
		put("\fkept\n21°C in Łódź \1\e[LC");
		set("glyph1", "00 0a 1f 1f 0e 04 00 00");
		run("cd /sys/class/misc/lcd; %s", displays[i]);
		before = all_of_the_display();
		ASSERT_HAS("./glyph1:00 0a 1f", before);

		for (int ending = 0; ending < ARRAY_SIZE(endings); ending++) {
			deed = endings[ending];
			ASSERT_HAS(ending ? "\n=1" : "\n=0", test_by_eye());
			ASSERT_STREQ(before, all_of_the_display());
		}
		remove_panel();
	}
}

TEST_F(selftest, a_tall_font_and_the_boot_message_are_put_back)
{
	char *before;

	add_panel("rows=1 " A00);
	set("font", "5x10");
	set("glyph1", "01 02 03 04 05 06 07 08 09 0a 0b");
	before = format("%s %s", glass(), all_of_the_display());
	ASSERT_HAS("Linux", before);
	ASSERT_HAS("interrupted", output_of("timeout -s INT 4 lcdctl selftest --yes"));
	ASSERT_STREQ(before, format("%s %s", glass(), all_of_the_display()));
}

TEST_F(selftest, a_slow_controller)
{
	char *said, *hz;

	add_panel("khz=110 " A00);
	hz = get("oscillator_hz");
	said = test_by_eye();
	forgive("busy");
	ASSERT_HAS("slower than the driver expects.\nSet the parameter oscillator_hz=95000.", said);
	ASSERT_HAS("text:          no, but yes with oscillator_hz=95000\nrow order:     yes", said);
	ASSERT_HAS("\n=1", said);
	ASSERT_STREQ(hz, get("oscillator_hz"));
	bind_driver(false);
	forgive("busy");
}

TEST_F(selftest, the_wrong_rom)
{
	add_panel("bits=4 " A00);
	rom_signs = "²ß";
	ASSERT_HAS("Set the parameter charset=a02.", test_by_eye());
	ASSERT_HAS("font ROM:      no, it is a02\nglyphs:        yes", read_file("/tmp/dialogue"));
	ASSERT_HAS("\n=1", read_file("/tmp/dialogue"));
	rom_signs = "runes";
	ASSERT_HAS("with the parameter charset=raw", test_by_eye());
}

TEST_F(selftest, the_wrong_size)
{
	char *said;

	columns = 20;
	rows = 4;
	add_panel("columns=20 rows=4 node:display-width-chars=16 node:display-height-chars=2 " A00);
	said = test_by_eye();
	ASSERT_HAS("set to 16x2, but the display probably has another size.\nCount its", said);
	ASSERT_HAS("text:          yes\nrow order:     no\nevery cell:    no\n", said);
	ASSERT_HAS("\n=1", said);
}

TEST_F(selftest, a_light_that_works_the_wrong_way_round)
{
	add_panel("wiring=backpack node:hit,backlight-active-low " A00);
	ASSERT_HAS("set backlight_active_low=on, or =off", test_by_eye());
	ASSERT_HAS("backlight:     no\n", read_file("/tmp/dialogue"));
}

TEST_F(selftest, a_backpack_that_is_gone)
{
	char *said;

	ASSERT_HAS("lcdctl doctor", output_of("lcdctl selftest --yes"));
	add_panel("wiring=backpack " A00);
	put("\fkept");
	trigger = "eight bars";
	deed = "echo bus down >" SIM_CONTROL;
	said = test_by_eye();
	ASSERT_HAS("font ROM:      yes\n", said);
	ASSERT_HAS("result:        the panel cannot be reached", said);
	ASSERT_HAS("\n=1", said);

	said = output_of("lcdctl selftest --yes");
	ASSERT_HAS("no answer at address 0x27", said);
	ASSERT_HAS("a frame:       not known\n", said);
	ASSERT_HAS("=1", said);

	control("bus up");
	sleep_ms(5000);
	ASSERT_GLASS("kept/");
}

TEST_F(selftest, a_bare_module_that_is_gone)
{
	add_panel("bits=4 " A00);
	control("unplug");
	ASSERT_HAS("no text can be seen, so the other screens are left out", test_by_eye());
	ASSERT_HAS("reading back:  not possible without read_back", read_file("/tmp/dialogue"));
	remove_panel();

	add_panel(READ_BACK " " A00);
	control("unplug");
	ASSERT_HAS("result:        something is wrong\n=1", output_of("lcdctl selftest --yes"));
}

TEST_F(selftest, another_writer_is_not_taken_for_a_fault)
{
	add_panel("bits=4 " A00);
	trigger = "full block";
	deed = "echo clock >/sys/class/misc/lcd/row0";
	ASSERT_HAS("result:        all is well", test_by_eye());
	ASSERT_GLASS("clock/");
}

TEST_F(selftest, the_text_glyphs_and_light_come_back_after_sigkill)
{
	char *before;

	add_panel("bits=4 " A00);
	set("glyph1", "00 0a 1f 1f 0e 04 00 00");
	put("\fkept\n21°C in Łódź \1\e[LC");
	before = all_of_the_display();
	trigger = "gone off";
	deed = "killall -KILL lcdctl";
	ASSERT_HAS("\n=137", test_by_eye());
	ASSERT_STREQ(before, all_of_the_display());
}

TEST_F(selftest, it_refuses_a_container)
{
	add_panel("bits=4");
	put("\fkept");
	enter_container();
	ASSERT_HAS("and not in a container\n=1", output_of("lcdctl selftest --yes"));
	ASSERT_GLASS("kept/");
}

TEST_HARNESS_MAIN

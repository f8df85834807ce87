// SPDX-License-Identifier: GPL-2.0-only
/* Debian's own LCDd, lcdproc and lcd4linux, with the example configurations, through the bridge. */

#include "kselftest_harness.h"
#include "rig.h"

#define THERMOMETER	"/sys/class/thermal/thermal_zone0"
#define HEART		"{000a1f1f0e040000}"
#define THREE_DOTS	"{1c1c1c1c1c1c1c1c}"
#define BLOCK		"{1f1f1f1f1f1f1f1f}"
#define RELEASED	"/released/0.2.0"
#define LATIN_1		"/lcd-bridge.service /examples/lcd-bridge-encoding.conf"

FIXTURE(clients) { };

static int bridge;
static const char *examples = "/examples";

static void end_programs(void)
{
	run("kill -KILL $(pidof LCDd lcdproc lcd4linux nc lcdctl) 2>/dev/null; sleep 1");
}

FIXTURE_SETUP(clients)
{
	/* One that has changed its user outlives a test that failed. */
	end_programs();
	rig_start(NULL);
	run("ip link set lo up; mkdir -p /etc /var/lock /var/run; rm -f /var/lock/*");
	run("echo nobody:x:65534:65534::/:/bin/sh >/etc/passwd");
	bridge = start_bridge("");
}

FIXTURE_TEARDOWN(clients)
{
	end_programs();
	rig_finish();
}

/* With the last command in these files of a unit, as systemd would. */
static void restart_bridge_from(const char *files)
{
	stop_process(bridge, SIGTERM);
	bridge = start_process(format("$(sed -n 's/^ExecStart=//p' %s | tail -n 1)", files));
	sleep_ms(500);
}

/* With this edit of the example. */
static int start_lcdd(const char *edit)
{
	int process;

	run("sed '%s' %s/LCDd.conf >/etc/LCDd.conf", edit, examples);
	process = start_process("LCDd -f -s 0 -r 1 -c /etc/LCDd.conf 2>/tmp/LCDd.log");
	sleep_ms(1000);
	return process;
}

/* A client of LCDd, with one screen and these commands for it. Returns the glass. */
static char *lcdproc_shows(const char *commands)
{
	FILE *server = popen("nc 127.0.0.1 13666 >/tmp/replies", "w");
	char *shown;

	fprintf(server, "hello\nscreen_add s\nscreen_set s -heartbeat off\n%s", commands);
	fflush(server);
	sleep_ms(1500);
	shown = glass();
	fputs("bye\n", server);
	pclose(server);
	sleep_ms(500);
	return strstr(read_file("/tmp/replies"), "huh?") ? read_file("/tmp/replies") : shown;
}

static char *widget(const char *name, const char *kind, const char *settings)
{
	return format("widget_add s %s %s\nwidget_set s %s %s\n", name, kind, name, settings);
}

static char *hello(void)
{
	return lcdproc_shows(widget("a", "string", "2 2 hello"));
}

static int start_lcd4linux(const char *edit)
{
	int process;

	run("sed \"s|%s|/tmp|; %s\" %s/lcd4linux.conf >/etc/lcd4linux.conf", THERMOMETER, edit,
	    examples);
	run("chmod 600 /etc/lcd4linux.conf; echo 21400 >/tmp/temp");
	/* The released file leaves the greeting on. */
	process = start_process(format("lcd4linux -F %s >/tmp/lcd4linux.log 2>&1",
				       strcmp(examples, RELEASED) ? "" : "-q"));
	sleep_ms(2000);
	return process;
}

TEST_F(clients, the_released_files_give_lcdproc_strings_bars_icons_and_big_numbers)
{
	add_panel(A00);
	examples = RELEASED;
	restart_bridge_from(RELEASED "/lcd-bridge.service");
	start_lcdd("");
	ASSERT_HAS("Cli: 0", glass());
	ASSERT_STREQ("21{df}C/", lcdproc_shows(widget("a", "string", "1 1 21\337C")));
	ASSERT_STREQ("/{ff}{ff}" THREE_DOTS, lcdproc_shows(widget("a", "hbar", "1 2 13")));
	ASSERT_STREQ("{00000000001f1f1f}/{ff}", lcdproc_shows(widget("a", "vbar", "1 2 11")));
	ASSERT_STREQ(" {040e150404040400}/", lcdproc_shows(widget("a", "icon", "2 1 ARROW_UP")));
	ASSERT_STREQ(" {1f1f000000000000}" THREE_DOTS "/  " THREE_DOTS,
		     lcdproc_shows(widget("a", "num", "1 7")));

	ASSERT_EQ(1, state("backlight"));
	lcdproc_shows("screen_set s -backlight off -cursor under -cursor_x 3 -cursor_y 2\n");
	ASSERT_EQ(2 + 1, state("light_changes"));
}

static char *arrows(void)
{
	return lcdproc_shows(format("%s%s", widget("a", "icon", "1 1 ARROW_LEFT"),
				    widget("b", "icon", "2 1 ARROW_RIGHT")));
}

TEST_F(clients, lcdproc_has_latin_1_bars_and_icons_on_each_rom)
{
	char *text = widget("a", "string", "1 1 {f\374r 21\260}");

	add_panel(A00);
	restart_bridge_from(LATIN_1);
	start_lcdd("");
	ASSERT_STREQ("f{f5}r 21{df}/", lcdproc_shows(text));
	ASSERT_STREQ("/{ff}{ff}" THREE_DOTS, lcdproc_shows(widget("a", "hbar", "1 2 13")));
	/* The simulator shows code 0x7e as in ASCII. */
	ASSERT_STREQ("{7f}~/", arrows());

	set("charset", "a02");
	ASSERT_STREQ("f{fc}r 21{b0}/", lcdproc_shows(text));
	/* With the heartbeat, this bar has defined all eight glyphs, so the block borrows one. */
	ASSERT_STREQ("{00000000001f1f1f}/" BLOCK, lcdproc_shows(widget("a", "vbar", "1 2 11")));
	ASSERT_STREQ("/" BLOCK BLOCK THREE_DOTS, lcdproc_shows(widget("a", "hbar", "1 2 13")));
	ASSERT_STREQ("{1b}{1a}/", arrows());
	ASSERT_STREQ("{040e150404040400}/", lcdproc_shows(widget("a", "icon", "1 1 ARROW_UP")));
	ASSERT_STREQ(" {1f1f000000000000}" THREE_DOTS "/  " THREE_DOTS,
		     lcdproc_shows(widget("a", "num", "1 7")));
}

TEST_F(clients, an_idle_machine_keeps_its_light_unless_clients_may_switch_it)
{
	add_panel(A00);
	/* Any load counts as idle. */
	write_file("/etc/lcdproc.conf", "[Load]\nLowLoad=1000\nHighLoad=2000\n");
	for (int lit = 1; lit >= 0; lit--) {
		int lcdd = start_lcdd(lit ? "" : "s/^Backlight=on/Backlight=open/");
		int client = start_process("lcdproc -f -s 127.0.0.1 -c /etc/lcdproc.conf L");

		sleep_ms(3000);
		ASSERT_EQ(NULL, strstr(glass(), "Cli:"));
		ASSERT_EQ(lit, state("backlight"));
		stop_process(client, SIGKILL);
		stop_process(lcdd, SIGKILL);
	}
}

TEST_F(clients, lcdd_leaves_the_contrast_alone_unless_asked)
{
	int lcdd;

	add_panel("wiring=st7032");
	set("contrast", "41");
	lcdd = start_lcdd("");
	ASSERT_STREQ("/ hello", hello());
	ASSERT_EQ(41, state("contrast"));
	stop_process(lcdd, SIGTERM);
	start_lcdd("s/^Type=.*/Type=lkd\\nContrast=400/");
	ASSERT_EQ(25, state("contrast"));
}

TEST_F(clients, lcdproc_survives_a_restart_of_each_part)
{
	int lcdd;

	add_panel(A00);
	lcdd = start_lcdd("");
	ASSERT_STREQ("/ hello", hello());
	stop_process(lcdd, SIGKILL);
	/* This type sends its output commands with no argument. */
	lcdd = start_lcdd("s/^Type=.*/Type=lcd/");
	ASSERT_STREQ("/ hello", hello());

	remove_panel();
	add_panel("wiring=backpack");
	sleep_ms(500);
	ASSERT_HAS("Cli: 0", glass());

	stop_process(bridge, SIGTERM);
	start_bridge("");
	stop_process(lcdd, SIGTERM);
	start_lcdd("");
	ASSERT_STREQ("/ hello", hello());
}

TEST_F(clients, the_plates_buttons_work_lcdds_menu)
{
	enum { SELECT = 1, RIGHT = 2, DOWN = 4, UP = 8, LEFT = 16 };
	static const struct {
		int button;
		const char *shown;
	} steps[] = {
		{ LEFT, "Options" }, { SELECT, "Heartbeat" }, { DOWN, "Backlight" },
		{ UP, "Heartbeat" }, { LEFT, "Options" },
	};

	add_panel("wiring=mcp23017 of=/mcp23017 detached");
	wait_for_display();
	run("insmod /modules/evdev.ko");
	poll_buttons();
	start_lcdd("s/^#\\([D[]\\)/\\1/; s|by-path/.*|event0|");
	ASSERT_EQ(NULL, strstr(glass(), "Options"));
	for (int i = 0; i < ARRAY_SIZE(steps); i++) {
		control("press %x", steps[i].button);
		sleep_ms(200);
		control("press 0");
		sleep_ms(1000);
		ASSERT_HAS(steps[i].shown, glass());
	}
	end_programs();
}

TEST_F(clients, lcd4linux_has_text_icon_and_bar_in_each_size)
{
	static const char * const panels[] = {
		A00, "columns=16 rows=4", "columns=20 rows=4", "columns=24",
	};

	/* The released file has lcd4linux ask for the size. The present one names a model. */
	for (int i = 0; i < 2 * ARRAY_SIZE(panels); i++) {
		int process;

		examples = i % 2 ? "/examples" : RELEASED;
		add_panel("%s", panels[i / 2]);
		restart_bridge_from(i % 2 ? "/lcd-bridge.service" : RELEASED "/lcd-bridge.service");
		process = start_lcd4linux("s/expression 100.*/expression 16.25/");
		ASSERT_HAS("CPU 21{df}C       " HEART "/{ff}{ff}" THREE_DOTS, glass());
		stop_process(process, SIGTERM);
		sleep_ms(200);
		ASSERT_EQ(NULL, strstr(glass(), "CPU"));
		remove_panel();
	}
}

TEST_F(clients, lcd4linux_runs_the_example_as_it_is_and_after_lcdd)
{
	add_panel(A00);
	stop_process(start_lcdd(""), SIGKILL);
	stop_process(start_lcd4linux(""), SIGKILL);
	ASSERT_HAS("CPU 21{df}C       " HEART "/{", glass());

	start_lcd4linux("s/expression 100.*/expression 50/; s/'E'/'N'/; s/length 16/length 1/");
	ASSERT_HAS(HEART "/{000000001f1f1f1f}", glass());
}

TEST_F(clients, lcd4linux_needs_no_answer_from_the_bridge)
{
	add_panel(A00);
	kill(bridge, SIGSTOP);
	start_lcd4linux("");
	kill(bridge, SIGCONT);
	sleep_ms(500);
	ASSERT_HAS("CPU 21{df}C       " HEART "/{", glass());
}

TEST_HARNESS_MAIN

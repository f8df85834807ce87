// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl setup finds each board, asks the right questions, and starts the display. */

#include "kselftest_harness.h"
#include "rig.h"

#define PATTERN		"1:U*0123456789A</2:U*0123456789A<"
#define WITH_CONFIG	"--config /tmp/config.txt"
#define MJKDZ		"map=6/5/4/7/0/1/2/3 light_low"

FIXTURE(setup) { };

FIXTURE_SETUP(setup)
{
	rig_start(NULL);
	run("insmod /modules/i2c-dev.ko; mkdir -p /etc/udev/rules.d; : >/tmp/config.txt");
}

FIXTURE_TEARDOWN(setup)
{
	rig_finish();
	run("rmmod i2c-dev; rm -f " SETUP_RULE " /bin/dtoverlay");
}

/* Someone who looks at the glass, and has a 16x2 with ROM A00. Returns all that was said. */
static char *set_up_by_eye(const char *arguments)
{
	FILE *keys = popen(format("lcdctl setup %s >/tmp/dialogue 2>&1; echo =$? >>/tmp/dialogue",
				  arguments), "w");

	for (size_t answered = 0;;) {
		char *said, *question;
		bool yes = true;

		sleep_ms(100);
		said = read_file("/tmp/dialogue");
		question = said + answered;
		if (strstr(said, "=0\n") || strstr(said, "=1\n") || strstr(said, "=2\n")) {
			pclose(keys);
			return said;
		}
		if (!strstr(question, "] "))
			continue;

		if (strstr(question, "begin with"))
			yes = !strncmp(glass(), "1:U*01", 6);
		else if (strstr(question, "backlight on") || strstr(question, "on now"))
			yes = state("backlight");
		else if (strstr(question, "to its end"))
			yes = strchr(glass(), '<');
		fputs(!strstr(question, "[y/n]") ? "\n" : yes ? "y\n" : "n\n", keys);
		fflush(keys);
		answered = strlen(said);
	}
}

TEST_F(setup, yes_starts_the_common_backpack_and_undo_stops_it)
{
	add_panel("wiring=backpack address=0x3f columns=20 rows=4 detached");
	ASSERT_HAS("echo hello > /dev/lcd\n=0", output_of("lcdctl setup --yes"));
	ASSERT_HAS("ATTR{new_device}=\"lcd1602 0x3f\"", read_file(SETUP_RULE));

	run("lcdctl setup --yes display_width=20 display_height=4 charset=a02 >/dev/null");
	ASSERT_HAS("/4:U*0123456789ABCDE<", glass());
	ASSERT_STREQ("a02", get("charset"));
	ASSERT_EQ(1, count_of("new_device", read_file(SETUP_RULE)));

	/* Ctrl-C at a question leaves the display as it was. */
	ASSERT_HAS("no answer came", output_of("sleep 3 | timeout -s INT 1 lcdctl setup"));
	ASSERT_EQ(0, access("/dev/lcd", F_OK));

	ASSERT_STREQ("Undone.\n=0", output_of("lcdctl setup --undo"));
	ASSERT_NE(0, access("/dev/lcd", F_OK));
	ASSERT_NE(0, access(SETUP_RULE, F_OK));
}

TEST_F(setup, finds_each_board)
{
	static const char * const boards[][2] = {
		{ "backpack", "-i2c,addr=0x27,display_width=16,display_height=2,charset=a00\n" },
		{ "backpack address=0x20 " MJKDZ, "-i2c,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3," },
		{ "backpack light_low", "backlight_active_low\n" },
		{ "mcp23008", "hd44780-mcp23008,addr=0x20," },
		{ "mcp23017", "hd44780-mcp23017,addr=0x20," },
		{ "aip31068", "hd44780-aip31068,addr=0x3e," },
		{ "st7032", "hd44780-st7032,addr=0x3e," },
	};

	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		add_panel("wiring=%s detached", boards[i][0]);
		ASSERT_HAS("=0\n", set_up_by_eye(WITH_CONFIG));
		ASSERT_HAS(boards[i][1], read_file("/tmp/config.txt"));
		/* A display that has started shows its boot message. */
		ASSERT_TRUE(!strcmp(glass(), "/") || !strncmp(glass(), "Linux-", 6))
			TH_LOG("%s shows %s", boards[i][0], glass());
		/* To this board the common map is noise. */
		if (strstr(boards[i][0], MJKDZ))
			control("forgive");
		remove_panel();
	}
}

TEST_F(setup, changes_nothing_until_it_may)
{
	static const char * const boards[] = { "backpack", "mcp23008", "mcp23017", "aip31068" };

	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		long pins;

		add_panel("wiring=%s detached", boards[i]);
		pins = state("pins");
		ASSERT_HAS("nothing is changed\n=1", output_of("echo n | lcdctl setup"));
		ASSERT_HAS("no answer came", output_of("lcdctl setup </dev/null"));
		ASSERT_EQ(pins, state("pins"));
		ASSERT_EQ(0, state("instructions"));
		ASSERT_NE(0, access(SETUP_RULE, F_OK));
		remove_panel();
	}
}

TEST_F(setup, no_test_picture_stays_when_the_answers_end)
{
	add_panel("wiring=backpack detached");
	control("film");
	ASSERT_HAS("no answer came", output_of("printf 'y\\ny\\n\\n' | lcdctl setup"));
	ASSERT_HAS("ROM: {b2}{df}/", film());
	ASSERT_GLASS("/");
}

TEST_F(setup, looks_only_on_the_headers_bus_or_one_that_is_named)
{
	add_panel("wiring=backpack address=0x3f detached");
	select_panel(1);
	add_panel("wiring=backpack address=0x26 of=/aip31068 detached");
	ASSERT_HAS("name the I2C bus with --bus", output_of("lcdctl setup --yes"));
	ASSERT_HAS("\n    --bus 1    hd44780", output_of("lcdctl setup --yes"));
	ASSERT_HAS("there is no I2C bus 9", output_of("lcdctl setup --yes --bus 9"));
	ASSERT_EQ(0, state("transfers"));

	pose_as_pi();
	ASSERT_HAS("dtoverlay=hd44780-i2c,addr=0x26\n", output_of("lcdctl setup --yes"));
	ASSERT_GLASS(PATTERN);
	select_panel(0);
	ASSERT_EQ(0, state("transfers"));
}

TEST_F(setup, on_a_pi_a_usb_adapter_gets_a_rule_and_an_mcp_is_known_again)
{
	add_panel("wiring=mcp23008 detached");
	pose_as_pi();
	for (int i = 0; i < 2; i++) {
		run("lcdctl setup --yes --bus 0 >/dev/null");
		ASSERT_GLASS(PATTERN);
		ASSERT_HAS("hd44780-mcp23008 0x20", read_file(SETUP_RULE));
		ASSERT_STREQ("", read_file(CONFIG_TXT));
		ASSERT_STREQ("Undone.\n=0", output_of("lcdctl setup --undo"));
	}
}

TEST_F(setup, tries_the_pins_and_hands_them_to_dtoverlay)
{
	add_panel("detached");
	write_file("/bin/dtoverlay", "#!/bin/sh\necho \"$@\" >/tmp/applied\n"
		   "echo attach >/sys/kernel/debug/hd44780-sim/0/control\n");
	run("chmod +x /bin/dtoverlay");
	ASSERT_HAS("a bare module needs a device tree", output_of("lcdctl setup --yes " SIM_PINS));
	ASSERT_HAS("/other-boards.md has examples", output_of("lcdctl setup --yes " SIM_PINS));

	pose_as_pi();
	run("lcdctl setup --yes " SIM_PINS " >/dev/null");
	ASSERT_STREQ("hd44780 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_en=10\n",
		     read_file("/tmp/applied"));
	ASSERT_GLASS(PATTERN);
}

TEST_F(setup, asks_about_a_module_on_gpio_lines)
{
	add_panel("detached");
	ASSERT_HAS("nothing is changed; \"lcdctl wiring --hold\"",
		   set_up_by_eye(WITH_CONFIG " --chip hd44780-sim.0 " SIM_PINS " pin_en=12"));
	ASSERT_STREQ("", read_file("/tmp/config.txt"));

	ASSERT_HAS("=0\n", set_up_by_eye(WITH_CONFIG " --chip hd44780-sim.0 pin_bl=11 " SIM_PINS));
	ASSERT_GLASS("/");
	ASSERT_HAS("pin_en=10,pin_bl=11", read_file("/tmp/config.txt"));
	ASSERT_HAS("display_height=2,charset=a00\n", read_file("/tmp/config.txt"));
}

TEST_F(setup, finds_out_that_one_row_is_two_halves)
{
	add_panel("wiring=backpack rows=1 split detached");
	ASSERT_HAS("=0\n", set_up_by_eye(WITH_CONFIG " display_height=1"));
	put("0123456789abcdef");
	ASSERT_GLASS("0123456789abcdef");
	ASSERT_HAS(",split_row\n", read_file("/tmp/config.txt"));
}

TEST_F(setup, each_common_size_needs_no_device_tree)
{
	static const int sizes[][2] = {
		{ 8, 2 }, { 16, 1 }, { 16, 4 }, { 20, 2 }, { 24, 2 }, { 40, 2 },
	};

	for (int i = 0; i < ARRAY_SIZE(sizes); i++) {
		int columns = sizes[i][0], rows = sizes[i][1];

		add_panel("wiring=backpack columns=%d rows=%d split=%d detached", columns, rows,
			  rows == 1);
		run("lcdctl setup --yes display_width=%d display_height=%d >/dev/null", columns,
		    rows);
		ASSERT_HAS(format("\"lcd%02d%02d 0x27\"", columns, rows), read_file(SETUP_RULE));
		ASSERT_EQ(rows, count_of(":U*0", glass()));
		ASSERT_EQ(rows, count_of("<", glass()));
		ASSERT_EQ(rows * (columns + 1) - 1, strlen(glass()));
		remove_panel();
	}
}

/* Two buses on which one address answers stand for a multiplexer's channel and its parent. */
TEST_F(setup, a_second_run_keeps_the_bus)
{
	add_panel("wiring=backpack of=/mcp23008 detached");
	select_panel(1);
	add_panel("wiring=backpack of=/aip31068 detached");
	pose_as_pi();
	run("lcdctl setup --yes --bus 0 && lcdctl setup --yes charset=a02");
	ASSERT_HAS("charset=a02,i2c-path=/mcp23008\n", read_file(CONFIG_TXT));
	ASSERT_EQ(0, state("transfers"));

	run("lcdctl setup --yes i2c0=off");
	ASSERT_HAS("=hd44780-i2c,addr=0x27,charset=a02\n", read_file(CONFIG_TXT));
	ASSERT_GLASS(PATTERN);
}

TEST_F(setup, a_rule_from_0_2_0_is_replaced_on_its_bus_and_undone)
{
	add_panel("wiring=backpack detached");
	select_panel(1);
	add_panel("wiring=backpack address=0x3f columns=20 rows=4 detached");
	for (int replace = 0; replace < 2; replace++) {
		run("cp /released/0.2.0/*.rules " SETUP_RULE);
		run("echo lcd2004 0x3f >/sys/bus/i2c/devices/i2c-1/new_device");
		if (replace) {
			run("lcdctl setup --yes display_width=20 display_height=4 charset=a02");
			ASSERT_HAS("/4:U*0123456789ABCDE<", glass());
			run("head -n 2 /released/0.2.0/*.rules >/tmp/old");
			ASSERT_HAS(read_file("/tmp/old"), read_file(SETUP_RULE));
			ASSERT_EQ(1, count_of("ATTR{charset}=\"a02\"\n", read_file(SETUP_RULE)));
		}
		ASSERT_STREQ("Undone.\n=0", output_of("lcdctl setup --undo"));
		ASSERT_NE(0, access("/dev/lcd", F_OK));
		ASSERT_NE(0, access(SETUP_RULE, F_OK));
	}
}

TEST_F(setup, a_second_backpack_leaves_the_first_alone)
{
	add_panel("wiring=backpack of=/aip31068 detached");
	select_panel(1);
	add_panel("wiring=backpack address=0x3f of=/mcp23008 detached");

	/* First with the udev rule, and then with config.txt. */
	for (int on_pi = 0; on_pi < 2; on_pi++) {
		const char *file = on_pi ? CONFIG_TXT : SETUP_RULE;
		long clears;

		if (on_pi)
			pose_as_pi();
		select_panel(0);
		run("lcdctl setup --yes --bus 0 && echo first >/dev/lcd");
		clears = state("clears");
		ASSERT_HAS("no other board answers",
			   output_of("lcdctl setup --yes --bus 0 second"));
		ASSERT_HAS("belongs to the other display",
			   output_of("lcdctl setup --yes --bus 0 second addr=27"));
		run("lcdctl setup --yes --bus 1 second");
		ASSERT_HAS("> /dev/lcd1\n=0", output_of("lcdctl setup --yes second charset=a02"));
		ASSERT_EQ(clears, state("clears"));
		ASSERT_HAS("first", glass());
		ASSERT_EQ(1, count_of("0x27", read_file("%s", file)));
		ASSERT_EQ(1, count_of("0x3f", read_file("%s", file)));
		select_panel(1);
		ASSERT_GLASS(PATTERN);
		ASSERT_STREQ("a02", get("charset"));

		ASSERT_HAS("Undone.\n=0", output_of("lcdctl setup --undo"));
		ASSERT_STREQ("=1", output_of("ls /sys/class/misc | grep lcd"));
		ASSERT_STREQ("=1", output_of("cat %s 2>/dev/null | grep .", file));
	}
}

TEST_F(setup, doctor_finds_a_board_anywhere_and_tells_an_mcp_from_a_pcf)
{
	add_panel("wiring=mcp23008 address=0x24 detached");
	ASSERT_HAS("Add addr=0x24 to the overlay hd44780-mcp23008", output_of("lcdctl doctor"));
	run("echo lcd1602 0x24 >/sys/bus/i2c/devices/i2c-0/new_device");
	wait_for_display();
	ASSERT_HAS("is driven as a PCF8574, but is none", output_of("lcdctl doctor"));
	control("forgive");
	remove_panel();

	add_panel("wiring=backpack");
	put("kept");
	set("refresh_ms", "0");
	ASSERT_HAS("is working", output_of("lcdctl doctor"));
	ASSERT_GLASS("kept/");
	ASSERT_EQ(1, state("backlight"));
}

TEST_HARNESS_MAIN

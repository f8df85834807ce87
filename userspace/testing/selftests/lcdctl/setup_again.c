// SPDX-License-Identifier: GPL-2.0-only
/* A second run of lcdctl setup loses nothing that the user has set. */

#include "kselftest_harness.h"
#include "rig.h"

#define SETUP	"lcdctl setup --yes "
#define OWN	"ACTION==\"add\", KERNEL==\"lcd*\", ATTR{overflow}=\"marquee\"\n"

FIXTURE(setup_again) { };

FIXTURE_SETUP(setup_again)
{
	rig_start(NULL);
	run("insmod /modules/i2c-dev.ko; mkdir -p /etc/udev/rules.d");
}

FIXTURE_TEARDOWN(setup_again)
{
	rig_finish();
	run("rmmod i2c-dev; rm -f " SETUP_RULE);
}

TEST_F(setup_again, one_parameter_changes_only_that)
{
	add_panel("wiring=backpack columns=20 rows=4 of=/aip31068 detached");

	/* First with the udev rule, and then with config.txt. */
	for (int on_pi = 0; on_pi < 2; on_pi++) {
		if (on_pi)
			pose_as_pi();
		run(SETUP "display_width=20 display_height=4 charset=a02 >/dev/null");
		ASSERT_HAS("Changing only oscillator_hz. The rest stays",
			   output_of("lcdctl setup oscillator_hz=170000 </dev/null"));
		ASSERT_STREQ("20\n4\na02\n170000\n=0",
			     output_of("cd /sys/class/misc/lcd; cat columns rows charset osc*"));
		ASSERT_HAS(on_pi ? "height=4,charset=a02\ndtparam=oscillator_hz=170000\n" : "lcd2004",
			   read_file(on_pi ? CONFIG_TXT : SETUP_RULE));

		ASSERT_HAS("dropped: display_width=20 display_height=4 oscillator_hz=170000\n",
			   output_of(SETUP "addr=27 charset=a00"));
		ASSERT_STREQ("2", get("rows"));
		ASSERT_HAS("dropped: charset=a00\n", output_of(SETUP));
		run("lcdctl setup --undo >/dev/null");
	}
}

TEST_F(setup_again, every_parameter_outlasts_a_change_of_another)
{
	static const char * const runs[][3] = {
		{ "pin_rs=7 pin_bl=5 'boot_message= a,b\\n#\\' split_row display_height=1",
		  "pin_en=8",
		  "=hd44780,pin_rs=7,pin_en=8,pin_bl=5,display_height=1,split_row\n"
		  "dtparam=boot_message=\\040a\\054b\\n\\043\\134\n" },
		{ "pin_rs=7 split_row display_height=1", "display_height=2",
		  "=hd44780,pin_rs=7,display_height=2\n" },
		{ "pin_rs=7 pin_rw=8 read_back", "read_back=off", "=hd44780,pin_rs=7,pin_rw=8\n" },
		{ "addr=3e rgb=off i2c0", "charset=raw",
		  "-aip31068,addr=0x3e,charset=raw,rgb=off,i2c0\n" },
		{ "addr=3e display_width=8", "contrast=40",
		  "-st7032,addr=0x3e,display_width=8,contrast=40\n" },
		{ "addr=26 pin_rs=1 pin_rw=0", "strobe_ns=900",
		  "-i2c,pin_rs=1,pin_rw=0,addr=0x26,strobe_ns=900\n" },
	};

	pose_as_pi();
	run("cd /boot/firmware/overlays; touch hd44780-aip31068.dtbo hd44780-st7032.dtbo");
	for (int i = 0; i < ARRAY_SIZE(runs); i++) {
		write_file(CONFIG_TXT, "");
		output_of(SETUP "%s; " SETUP "%s", runs[i][0], runs[i][1]);
		ASSERT_HAS(runs[i][2], read_file(CONFIG_TXT));
	}

	write_file(CONFIG_TXT, "");
	run(SETUP "addr=20 >/dev/null 2>&1; sed -i s/-i2c/-mcp23008/ " CONFIG_TXT);
	ASSERT_HAS("hd44780-mcp23008 has no parameter read_back", output_of(SETUP "read_back"));
}

TEST_F(setup_again, what_0_3_0_wrote_is_found_merged_with_and_undone)
{
	for (int id = 0; id < 2; id++) {
		select_panel(id);
		add_panel("wiring=backpack columns=20 rows=%d detached", id ? 2 : 4);
	}
	run("cp /released/0.3.0/*.rules " SETUP_RULE "; " SETUP "oscillator_hz=170000");
	ASSERT_EQ(1, count_of("\"lcd2004 0x27\"", read_file(SETUP_RULE)));
	ASSERT_EQ(1, count_of("\"lcd2002 0x27\"", read_file(SETUP_RULE)));
	/* The two are at one address, and each line is now for one of them. */
	ASSERT_STREQ("0 charset a02\n0 oscillator_hz 170000\n1 backlight_timeout_ms 30000\n=0",
		     output_of("sed -n 's/.*misc.*sim.\\(.\\)\", ATTR{\\(.*\\)}=\"\\(.*\\)\"/%s/p' %s",
			       "\\1 \\2 \\3", SETUP_RULE));
	ASSERT_STREQ("Undone.\n=0", output_of("lcdctl setup --undo"));
	ASSERT_NE(0, access(SETUP_RULE, F_OK));
	run("sed 's/$/ \\r/' /released/0.3.0/*.rules >" SETUP_RULE "; lcdctl setup --undo");
	ASSERT_NE(0, access(SETUP_RULE, F_OK));

	pose_as_pi();
	run("cp /released/0.3.0/config/* /boot/firmware");
	run(SETUP "charset=a02 && " SETUP "second strobe_ns=900");
	ASSERT_HAS("pin_en=8,display_width=20\ndtparam=display_height=4,charset=a02,boot_message=Hi\\054 you\n",
		   read_file("/boot/firmware/userconfig.txt"));
	ASSERT_HAS("=hd44780-i2c,addr=0x3f,charset=a02,strobe_ns=900,second,i2c0\n",
		   read_file("/boot/firmware/userconfig.txt"));
	run("lcdctl setup --undo");
	ASSERT_STREQ("dtparam=audio=on\n", read_file("/boot/firmware/userconfig.txt"));
}

TEST_F(setup_again, the_users_lines_in_the_rule_stay)
{
	char *own = "# Mine\n" OWN
		    "ACTION==\"add\", SUBSYSTEM==\"i2c\", ATTR{new_device}=\"lm75 0x48\"\n";

	add_panel("wiring=backpack detached");
	run(SETUP "charset=a02 >/dev/null");
	write_file(SETUP_RULE, format("# Above\n%s%.*s", read_file(SETUP_RULE),
				      (int)strlen(own) - 1, own));
	run(SETUP "charset=a00 >/dev/null && " SETUP ">/dev/null");
	ASSERT_HAS(format("0x27\"\n%s", own), read_file(SETUP_RULE));

	ASSERT_HAS("Your own lines stay", output_of("lcdctl setup --undo"));
	ASSERT_STREQ(format("# Above\n%s", own), read_file(SETUP_RULE));
	ASSERT_STREQ("There is nothing to undo.\n=0", output_of("lcdctl setup --undo"));
}

TEST_F(setup_again, the_display_is_found_below_a_clock_or_a_reworded_heading)
{
	static const char * const edits[] = { "1a", "1c" };
	char *clock = "ACTION==\"add\", SUBSYSTEM==\"i2c\", ATTR{new_device}=\"ds3231 0x68\"";

	add_panel("wiring=backpack detached");
	for (int i = 0; i < ARRAY_SIZE(edits); i++) {
		run(SETUP "charset=a02 && sed -i '%s %s' " SETUP_RULE, edits[i], clock);
		ASSERT_HAS("Changing only", output_of(SETUP "oscillator_hz=170000"));
		ASSERT_STREQ("a02", get("charset"));
		run("lcdctl setup --undo");
		ASSERT_STREQ(format("%s\n", clock), read_file(SETUP_RULE));
		run("rm " SETUP_RULE);
	}
}

TEST_F(setup_again, two_usb_adapters_of_one_name_are_told_apart)
{
	for (int id = 0; id < 2; id++) {
		select_panel(id);
		add_panel("wiring=backpack detached");
	}
	enter_own_mounts();
	run("echo Bridge on hidraw0 >/tmp/name; mount --bind /tmp/name %s",
	    "/sys/bus/i2c/devices/i2c-0/name");
	run(SETUP "--bus 0 charset=a02 >/dev/null");
	ASSERT_EQ(0, count_of("hd44780-sim", read_file(SETUP_RULE)));

	run("mount --bind /tmp/name /sys/bus/i2c/devices/i2c-1/name");
	run(SETUP "--bus 1 second charset=raw >/dev/null");
	ASSERT_EQ(2, count_of("DEVPATH==\"*/hd44780-sim.0/*", read_file(SETUP_RULE)));
	ASSERT_EQ(2, count_of("DEVPATH==\"*/hd44780-sim.1/*", read_file(SETUP_RULE)));
	ASSERT_HAS("Undone.\n=0", output_of("lcdctl setup --undo"));
	ASSERT_STREQ("=1", output_of("ls /sys/class/misc | grep lcd"));
}

/* An FT260's name has an ending in Linux 6.1, where 0.4.0 wrote the rule, and none in 6.12. */
TEST_F(setup_again, a_usb_adapters_rule_holds_with_either_name)
{
	add_panel("wiring=backpack columns=20 rows=4 detached");
	enter_own_mounts();
	run("echo FT260 usb-i2c bridge on hidraw3 >/tmp/name; mount --bind /tmp/name %s",
	    "/sys/bus/i2c/devices/i2c-0/name");
	run("cp /released/0.4.0/61-* " SETUP_RULE "; " SETUP "oscillator_hz=170000 >/dev/null");
	ASSERT_STREQ("a02", get("charset"));
	ASSERT_STREQ("4", get("rows"));
	ASSERT_EQ(3, count_of("{name}==\"FT260 usb-i2c bridge*\"", read_file(SETUP_RULE)));
	ASSERT_EQ(4, count_of("\n", read_file(SETUP_RULE)));

	run("cp /released/0.4.0/61-* " SETUP_RULE);
	ASSERT_STREQ("Undone.\n=0", output_of("lcdctl setup --undo"));
	ASSERT_NE(0, access("/dev/lcd", F_OK));
	ASSERT_NE(0, access(SETUP_RULE, F_OK));
}

TEST_F(setup_again, a_second_board_that_is_silent_is_not_blamed_on_the_bus)
{
	static const char * const runs[] = { "--yes addr=26 second", "addr=26 second", "second" };

	add_panel("wiring=backpack detached");
	run(SETUP ">/dev/null");
	for (int i = 0; i < ARRAY_SIZE(runs); i++) {
		char *said = output_of("lcdctl setup %s </dev/null", runs[i]);

		ASSERT_HAS("/dev/lcd works on that bus", said);
		ASSERT_EQ(NULL, strstr(said, "SDA"));
	}
}

TEST_F(setup_again, a_plain_file_in_the_displays_place_is_named)
{
	add_panel("wiring=backpack detached");
	ASSERT_HAS("a plain file, made by a write with no driver loaded.\nIt is in the display's way",
		   output_of("echo early >/dev/lcd; " SETUP "; rm /dev/lcd"));
	ASSERT_HAS("echo hello > /dev/lcd\n=0", output_of(SETUP));
}

TEST_F(setup_again, what_0_5_0_wrote_is_changed_and_undone)
{
	add_panel("wiring=backpack columns=20 rows=4 detached");
	run("mkdir -p /etc/udev/rules.d; cp /released/0.5.0/61-* " SETUP_RULE);
	run(SETUP "oscillator_hz=170000 >/dev/null");
	ASSERT_HAS("\"lcd2004 0x27\"", read_file(SETUP_RULE));
	ASSERT_HAS("ATTR{charset}=\"a02\"", read_file(SETUP_RULE));
	ASSERT_HAS("170000", read_file(SETUP_RULE));
	run("lcdctl setup --undo >/dev/null");
	ASSERT_NE(0, access(SETUP_RULE, F_OK));

	pose_as_pi();
	run("cp /released/0.5.0/config.txt " CONFIG_TXT "; lcdctl setup --undo >/dev/null");
	ASSERT_STREQ("dtparam=audio=on\n", read_file(CONFIG_TXT));
}

TEST_F(setup_again, the_help_lists_what_setup_takes)
{
	char *help = output_of("lcdctl help setup");

	ASSERT_HAS("\n    display_width=1..40 ", help);
	ASSERT_HAS("\n    addr=20..3f ", help);
	ASSERT_HAS("\n    shutdown_message=TEXT ", help);
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* What lcdctl save writes. The real udev reads it in vm/guest/systemd-job. */

#include <fnmatch.h>

#include "kselftest_harness.h"
#include "rig.h"

#define RULE	"/etc/udev/rules.d/62-hd44780-saved.rules"

FIXTURE(save) { };

FIXTURE_SETUP(save)
{
	rig_start(NULL);
	run("mkdir -p /run/udev");
}

FIXTURE_TEARDOWN(save)
{
	rig_finish();
	run("rm -f " RULE);
}

/* Set the attributes that the rule names, in its order. */
static void apply_rule(void)
{
	run("sed -n 's|.*, ATTR{\\(.*\\)}=\\(.*\\)|printf \\2 >%s\\1|p' " RULE " | sh -e",
	    attribute_path(""));
}

static char *all_settings(void)
{
	return output_of("cd %s; grep . $(ls | grep -vE '^(%s)')", attribute_path(""),
			 "row[0-3]|position|shift|clear|reset|dev|power|subsystem|uevent");
}

/* lcdctl has a copy of the driver's default values, and would save any that differed. */
TEST_F(save, a_new_display_has_nothing_to_save)
{
	add_panel("wiring=backpack detached");
	run("insmod /modules/i2c-dev.ko; lcdctl setup --yes");
	ASSERT_STREQ("/dev/lcd is set as it starts anyway, so nothing is kept.\n=0",
		     output_of("lcdctl save"));
	run("lcdctl setup --undo; rmmod i2c-dev");
}

TEST_F(save, every_setting_comes_back_and_no_text_or_place)
{
	static const char * const changes[][2] = {
		{ "overflow", "marquee" }, { "newline", "scroll" }, { "marquee_step_ms", "99" },
		{ "backlight_timeout_ms", "30000" }, { "refresh_ms", "0" }, { "charset", "a02" },
		{ "oscillator_hz", "170000" }, { "direction", "left" }, { "autoshift", "1" },
		{ "cursor", "1" }, { "blink", "1" }, { "display", "0" }, { "backlight", "0" },
		{ "font", "5x10" }, { "glyph3", "0102030405060708090a0b" },
	};
	char *before, *said;

	add_panel("rows=1");
	put("secret\e[LL");
	for (int i = 0; i < ARRAY_SIZE(changes); i++)
		set(changes[i][0], changes[i][1]);
	before = all_settings();
	said = output_of("lcdctl save");
	ASSERT_HAS("\n    overflow=marquee\n", said);
	ASSERT_HAS("0a 0b\n=0", said);
	ASSERT_HAS(", ATTR{overflow}=\"marquee\"\n", read_file(RULE));
	ASSERT_EQ(ARRAY_SIZE(changes), count_of(", ATTR{", read_file(RULE)));

	bind_driver(false);
	bind_driver(true);
	ASSERT_STRNE(before, all_settings());
	apply_rule();
	ASSERT_STREQ(before, all_settings());
	ASSERT_HAS("Linux", get("row0"));
}

TEST_F(save, a_second_save_replaces_and_undo_leaves_the_rest)
{
	for (int id = 1; id >= 0; id--) {
		select_panel(id);
		add_panel("wiring=%s", id ? "backpack" : "st7032");
	}
	select_panel(0);
	set("overflow", "wrap");
	run("echo 40 >/sys/class/misc/lcd1/contrast; lcdctl save && lcdctl -d /dev/lcd1 save");
	/* The simulator's backpack has no node that could be read, so three more are not known. */
	ASSERT_EQ(1 + 3 + 1, count_of(", ATTR{", read_file(RULE)));

	set("overflow", "clip");
	run("sed -i '/overflow/{p; s/overflow}=.*/row0}=\"Hello\"/}' " RULE "; lcdctl save");
	ASSERT_EQ(0, count_of("overflow", read_file(RULE)));
	ASSERT_HAS("Undone.", output_of("lcdctl save --undo"));
	ASSERT_STREQ("There is nothing to undo.\n=0", output_of("lcdctl save --undo"));
	ASSERT_EQ(1 + 1, count_of(", ATTR{", read_file(RULE)));
	ASSERT_HAS("ATTR{row0}=\"Hello\"", read_file(RULE));

	run("sed -i /Hello/d " RULE "; lcdctl -d /dev/lcd1 save --undo");
	ASSERT_NE(0, access(RULE, F_OK));
}

TEST_F(save, what_setup_gives_the_display_is_not_saved_again)
{
	add_panel("wiring=backpack detached");
	run("insmod /modules/i2c-dev.ko; lcdctl setup --yes charset=a02 oscillator_hz=170000");
	ASSERT_HAS("is set as it starts anyway", output_of("lcdctl save"));
	set("charset", "a00");
	ASSERT_HAS("at each boot:\n    charset=a00\n=0", output_of("lcdctl save"));
	run("lcdctl setup --undo; rmmod i2c-dev");
}

/* Tell whether the first rule's DEVPATH, in which "|" separates patterns, matches @path. */
static bool rule_matches(const char *path)
{
	char *patterns = strtok(strstr(read_file(RULE), "DEVPATH==\"") + strlen("DEVPATH==\""), "\"");
	char *pattern;

	while ((pattern = strsep(&patterns, "|")))
		if (!fnmatch(pattern, format("/devices/platform/%s/misc/lcd", path), 0))
			return true;
	return false;
}

TEST_F(save, a_display_on_the_header_is_matched_on_any_pi)
{
	add_panel("wiring=backpack of=/aip31068");
	pose_as_pi();
	set("overflow", "wrap");
	run("lcdctl save");
	ASSERT_EQ(0, count_of("{name}", read_file(RULE)));
	ASSERT_TRUE(rule_matches("soc/20804000.i2c/i2c-1/1-0027"));
	ASSERT_TRUE(rule_matches("soc/3f804000.i2c/i2c-1/1-0027"));
	ASSERT_TRUE(rule_matches("soc/fe804000.i2c/i2c-1/1-0027"));
	ASSERT_TRUE(rule_matches("axi/1000120000.pcie/1f00074000.i2c/i2c-1/1-0027"));
	ASSERT_TRUE(rule_matches("hd44780-sim.0/i2c-0/0-0027"));
	ASSERT_FALSE(rule_matches("soc/fe804000.i2c/i2c-1/1-003f"));
	ASSERT_FALSE(rule_matches("soc/fe804000.i2c/i2c-1/i2c-3/3-0027"));
	ASSERT_FALSE(rule_matches("soc/fe205000.i2c/i2c-0/0-0027"));
}

TEST_F(save, what_0_4_0_saved_on_another_pi_is_replaced_and_undone)
{
	add_panel("wiring=backpack of=/aip31068");
	pose_as_pi();
	for (int undo = 0; undo < 2; undo++) {
		run("mkdir -p /etc/udev/rules.d; cp /released/0.4.0/62-* " RULE);
		apply_rule();
		ASSERT_STREQ("00 0a 1f 1f 0e 04 00 00", get("glyph0"));
		run("lcdctl save %s", undo ? "--undo" : "");
		ASSERT_EQ(0, count_of("fe804000", read_file(RULE)));
		ASSERT_EQ(!undo, count_of("ATTR{overflow}=\"marquee\"", read_file(RULE)));
		ASSERT_EQ(1, count_of("auxdisplay-1", read_file(RULE)));
	}
}

TEST_F(save, what_0_5_0_saved_for_a_plate_is_migrated_and_then_replaced)
{
	add_panel("wiring=mcp23017");
	run("mkdir -p /etc/udev/rules.d; cp /released/0.5.0/62-* " RULE);
	ASSERT_HAS("=0", output_of("/usr/local/lib/hd44780/migrate"));
	ASSERT_EQ(0, count_of("auxdisplay", read_file(RULE)));
	ASSERT_STREQ("=0", output_of("/usr/local/lib/hd44780/migrate"));

	set("overflow", "keep");
	run("lcdctl save");
	ASSERT_EQ(0, count_of("marquee", read_file(RULE)) + count_of("glyph0", read_file(RULE)));
	/* These belong to a second plate and to a backpack. */
	ASSERT_EQ(2, count_of("\"scroll\"", read_file(RULE)) + count_of("wrap", read_file(RULE)));
}

TEST_F(save, a_display_that_will_look_dead_gets_a_warning)
{
	add_panel("bits=4");
	ASSERT_EQ(0, count_of("warning", output_of("lcdctl save")));
	put("\e[Ld\e[L-");
	ASSERT_HAS("display=0 is saved, so the display will look dead", output_of("lcdctl save"));
	ASSERT_HAS("backlight=0 is saved", output_of("lcdctl save"));
}

TEST_F(save, trouble_is_named)
{
	ASSERT_HAS("/dev/lcd: No such file", output_of("lcdctl save"));
	add_panel("bits=4");
	ASSERT_HAS("udev is not running", output_of("rmdir /run/udev; lcdctl save"));
	ASSERT_HAS("its lines are not known", output_of("lcdctl -d /dev/lcd3 save --undo"));
	run("echo pi:x:9:9::/:/bin/sh >/etc/passwd");
	ASSERT_HAS("save needs root", output_of("su pi -c 'lcdctl save 2>&1' | cat"));
}

TEST_HARNESS_MAIN

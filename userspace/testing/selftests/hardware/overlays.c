// SPDX-License-Identifier: GPL-2.0-only
/* Our overlays on the machine's device tree, and lights that other drivers have. */

#include <signal.h>

#include "kselftest_harness.h"
#include "rig.h"

#define BRIGHTNESS	"/sys/class/backlight/lcd-backlight/brightness"

RIG_FIXTURE(overlays);

static void start(const char *options)
{
	add_panel("%s detached", options);
	wait_for_display();
	put("21°C");
}

/* The LED core sets a brightness from a work item. */
static long colour_after(const char *led, int brightness)
{
	run("echo %d >/sys/class/leds/%s:backlight/brightness", brightness, led);
	sleep_ms(300);
	return state("colour");
}

/* The time is long, so that the moment which the reading itself takes does not count. */
static int percent_lit(void)
{
	long before = state("lit_us");

	sleep_ms(1000);
	return (state("lit_us") - before + 5000) / 10000;
}

TEST_F(overlays, adafruits_backpack)
{
	start("wiring=mcp23008 of=/mcp23008");
	ASSERT_GLASS("21{df}C/");
	ASSERT_EQ(1, state("backlight"));
	sleep_ms(600);
	ASSERT_EQ(0, state("backlight"));
}

TEST_F(overlays, an_st7032_on_five_volts)
{
	start("wiring=st7032 of=/st7032 five_volts");
	ASSERT_GLASS("21{df}C/");
	ASSERT_EQ(40, state("contrast"));
	ASSERT_EQ(0, state("booster"));
}

TEST_F(overlays, an_rgb_module_has_its_colour)
{
	start("wiring=aip31068 of=/aip31068 rgb=0x60");
	ASSERT_EQ(0x80ffff, colour_after("red", 0x80));
	ASSERT_HAS("/dev/lcd is working", output_of("lcdctl doctor"));
}

TEST_F(overlays, doctor_names_an_rgb_chip_at_another_address_while_text_works)
{
	start("wiring=aip31068 of=/aip31068 rgb=0x62");
	ASSERT_GLASS("21{df}C/");
	ASSERT_HAS("did not answer at 0x60.\nTry rgb_addr", output_of("lcdctl doctor"));
}

TEST_F(overlays, the_plate_needs_no_other_module)
{
	start("wiring=mcp23017 of=/mcp23017");
	ASSERT_GLASS("21{df}C/");
	ASSERT_EQ(0xff00ff, colour_after("green", 0));
	ASSERT_STREQ("lcd-buttons\n=0", output_of("cat /sys/class/misc/lcd/device/input/*/name"));
	ASSERT_HAS("/dev/lcd is working", output_of("lcdctl doctor"));
}

static void check_doctor_reads_the_node(struct __test_metadata *_metadata)
{
	static const char * const lines[][2] = {
		{ "", "is working" },
		{ ",charset=a00,split_row=off", "is working" },
		{ ",pin_d6=9", "no display runs with pin_d6=9." },
		{ ",charset=a02", "no display runs with charset=a02." },
		{ ",oscillator_hz=100000", "no display runs with oscillator_hz=100000." },
	};

	pose_as_pi();
	for (int i = 0; i < ARRAY_SIZE(lines); i++) {
		write_file(CONFIG_TXT, format("dtoverlay=hd44780," SIM_PINS "\ndtparam=pwm_bl%s\n",
					      lines[i][0]));
		ASSERT_HAS(lines[i][1], output_of("lcdctl doctor"));
	}

	/* "lcdctl setup" makes this change in place. */
	set("oscillator_hz", "100000");
	ASSERT_HAS("is working", output_of("lcdctl doctor"));
}

/* The troubleshooting page sends people to "lcdctl wiring" while the driver has the pins. */
static void check_wiring_borrows_the_display(struct __test_metadata *_metadata)
{
	static const char * const runs[] = {
		"sleep 2 | lcdctl wiring $CHIP", "yes '' | lcdctl wiring $CHIP --hold " SIM_PINS,
		"sleep 3 | timeout 2 lcdctl wiring $CHIP",
	};

	setenv("CHIP", "--chip hd44780-sim.0", true);
	set("glyph1", "000a1f1f0e040000");
	set("newline", "scroll");
	put("\fI \1 you");
	ASSERT_EQ(0, count_of("is stopped", output_of("lcdctl wiring --chip none")));
	for (int i = 0; i < ARRAY_SIZE(runs); i++) {
		control("film");
		ASSERT_HAS("dtoverlay=hd44780," SIM_PINS, output_of("%s", runs[i]));
		ASSERT_HAS("|1:U*0123456789A</2:U*0123456789A<|", film());
		ASSERT_GLASS("I {000a1f1f0e040000} you/");
		ASSERT_STREQ("scroll", get("newline"));
	}
}

/* Before the long tests: the kernel soon gives up on a supplier whose driver has not come. */
TEST_F(overlays, pwm_dims_the_light)
{
	add_panel("of=/simulated-gpio detached");
	ASSERT_HAS("no driver pwm_bl", output_of("lcdctl doctor"));
	run("insmod /peer/pwm-gpio.ko && insmod /modules/pwm_bl.ko");
	wait_for_display();
	put("21°C");
	ASSERT_GLASS("21{df}C/");
	ASSERT_EQ(1, state("backlight"));

	ASSERT_EQ(0, try_write(BRIGHTNESS, "64"));
	ASSERT_EQ(25, percent_lit());
	set("backlight", "0");
	sleep_ms(2);
	ASSERT_EQ(0, percent_lit() + state("backlight"));
	set("backlight", "1");
	ASSERT_EQ(25, percent_lit());

	check_doctor_reads_the_node(_metadata);
	check_wiring_borrows_the_display(_metadata);
	start_bridge("");
	run("printf '\\376\\231\\200' >" BRIDGE_LINK);
	sleep_ms(200);
	ASSERT_EQ(50, percent_lit());
	run("rmmod pwm_bl pwm-gpio");
	ASSERT_NE(0, access("/dev/lcd", F_OK));
}

static void start_with_trigger(void)
{
	start("wiring=aip31068 of=/with-trigger rgb=0x62");
	run("insmod /peer/leds-pca963x.ko");
	sleep_ms(300);
}

static long colour_after_switch(const char *on)
{
	set("backlight", on);
	sleep_ms(300);
	return state("colour");
}

TEST_F(overlays, the_trigger_switches_other_leds_and_keeps_their_brightness)
{
	start_with_trigger();
	ASSERT_EQ(0xffffff, state("colour"));
	ASSERT_EQ(0x80ffff, colour_after("red", 0x80));
	ASSERT_EQ(0, colour_after_switch("0"));
	ASSERT_EQ(0x80ffff, colour_after_switch("1"));

	/* The LED core takes an LED off its trigger when it is given 0. */
	ASSERT_EQ(0x8000ff, colour_after("green", 0));
	ASSERT_EQ(0, colour_after_switch("0"));
	ASSERT_EQ(0x8000ff, colour_after_switch("1"));

	/* LEDs that come while the backlight is off wait for it. */
	set("backlight", "0");
	run("rmmod leds-pca963x; insmod /peer/leds-pca963x.ko");
	ASSERT_EQ(0, colour_after_switch("0"));
	ASSERT_EQ(0xffffff, colour_after_switch("1"));
	run("rmmod leds-pca963x");
}

/*
 * This one is for KASAN and lockdep to judge, on two CPUs. The LEDs and the display come and go in
 * turn, because the LED core does not guard any trigger's registration against an LED's removal.
 */
TEST_F(overlays, the_trigger_and_its_leds_come_and_go)
{
	int leds;

	start_with_trigger();
	leds = start_process("sh -c 'cd /sys/bus/i2c/drivers/leds-pca963x; chip=$(echo *-0062);"
			     "while :; do echo $chip >unbind; echo $chip >bind; done'");
	for (int round = 0; round < 100; round++)
		put(round % 2 ? "\f\e[L+on" : "\f\e[L-off");
	stop_process(leds, SIGKILL);
	run("rmmod leds-pca963x; insmod /peer/leds-pca963x.ko");

	leds = start_process("sh -c 'cd /sys/class/leds/blue:backlight; while :; do\n"
			     "echo 0 >brightness; echo lcd >trigger; done 2>/dev/null'");
	for (int round = 0; round < 10; round++) {
		run("cd /sys/bus/i2c/drivers/hd44780; a=$(echo *-003e); echo $a >unbind; echo $a >bind");
		put(round % 2 ? "\f\e[L+on" : "\f\e[L-off");
	}
	stop_process(leds, SIGKILL);
	run("rmmod leds-pca963x; insmod /peer/leds-pca963x.ko");
	ASSERT_GLASS("on/");
	ASSERT_EQ(0xffffff, colour_after_switch("1"));
	run("rmmod leds-pca963x");
}

TEST_HARNESS_MAIN

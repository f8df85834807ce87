// SPDX-License-Identifier: GPL-2.0-only
/* Our overlays on the machine's device tree, with the kernel's drivers for their other chips. */

#include <linux/input.h>
#include <signal.h>

#include "kselftest_harness.h"
#include "rig.h"

#define BRIGHTNESS	"/sys/class/backlight/lcd-backlight/brightness"
#define VANISHING_LED	"/sys/module/hd44780_sim_led/parameters/"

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

TEST_F(overlays, doctor_names_a_missing_led_driver_while_text_works)
{
	start("wiring=aip31068 of=/aip31068 rgb=0x62");
	ASSERT_GLASS("21{df}C/");
	ASSERT_HAS("no driver leds-pca963x", output_of("lcdctl doctor"));
	run("insmod /peer/leds-pca963x.ko");
	ASSERT_HAS("rgb_addr", output_of("lcdctl doctor; rmmod leds-pca963x"));
}

TEST_F(overlays, an_rgb_modules_colour_follows_the_switch)
{
	start("wiring=aip31068 of=/aip31068 rgb=0x60");
	run("insmod /peer/leds-pca963x.ko");
	ASSERT_EQ(0xffffff, state("colour"));
	colour_after("red", 0x80);
	ASSERT_EQ(0x8000ff, colour_after("green", 0));
	set("backlight", "0");
	ASSERT_EQ(0, state("colour"));
	set("backlight", "1");
	ASSERT_EQ(0x8000ff, state("colour"));

	/* Green left the trigger when it was given 0. */
	ASSERT_EQ(0x8040ff, colour_after("green", 0x40));
	put("\e[L-");
	ASSERT_EQ(0, state("colour"));

	colour_after("red", 0);
	colour_after("green", 0xff);
	colour_after("blue", 0);
	set("backlight", "1");
	ASSERT_EQ(0x00ff00, state("colour"));

	run("rmmod leds-pca963x");
	put("\e[L+\e[L-\e[L+");
	put("\e[L-");
	run("insmod /peer/leds-pca963x.ko");
	ASSERT_EQ(0, state("colour"));
	set("backlight", "1");
	ASSERT_EQ(0xffffff, state("colour"));
	run("rmmod leds-pca963x");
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

/* With a colour that the chip cannot show while it is asleep. */
static void start_rgb_module(void)
{
	run("rmmod leds-pca963x 2>/dev/null; true");
	start("wiring=aip31068 of=/aip31068 rgb=0x60");
	run("insmod /peer/leds-pca963x.ko");
	colour_after("red", 0x80);
	colour_after("green", 0x40);
}

TEST_F(overlays, a_colour_written_in_the_dark_waits_for_the_light)
{
	start_rgb_module();
	set("backlight", "0");
	ASSERT_EQ(0, colour_after("green", 0x20));
	ASSERT_STREQ("128\n", read_file("/sys/class/leds/red:backlight/brightness"));
	set("backlight", "0");
	sleep_ms(6000);
	ASSERT_EQ(0, state("colour"));
	set("backlight", "1");
	ASSERT_EQ(0x8020ff, state("colour"));

	/* With the display's driver gone, the LEDs are their users' alone. */
	set("backlight", "0");
	run("cd /sys/bus/i2c/drivers/hd44780-pcf8574; echo *-003e >unbind");
	ASSERT_EQ(0x10, colour_after("blue", 0x10));
	run("rmmod leds-pca963x");
}

TEST_F(overlays, an_rgb_light_heals)
{
	start_rgb_module();
	/* With nothing written meanwhile, only a refresh can find this out. */
	control("power");
	sleep_ms(5000);
	ASSERT_EQ(0x8040ff, state("colour"));

	set("refresh_ms", "0");
	control("unplug");
	ASSERT_EQ(ENXIO, try_put("!"));
	control("power");
	sleep_ms(1000);
	ASSERT_EQ(0x8040ff, state("colour"));

	control("power");
	set("reset", "1");
	ASSERT_EQ(0x8040ff, state("colour"));

	for (int on = 0; on < 2; on++) {
		control("bus down");
		ASSERT_EQ(ENXIO, try_set("backlight", on ? "1" : "0"));
		control("bus up");
		sleep_ms(1000);
		ASSERT_EQ(on ? 0x8040ff : 0, state("colour"));
	}
	forgive("power_up");
	run("rmmod leds-pca963x");
}

TEST_F(overlays, a_broken_light_stops_neither_text_nor_repair)
{
	start_rgb_module();
	control("rgb down");
	control("ddram 00 58");
	sleep_ms(11000);
	ASSERT_GLASS("21{df}C/");
	put("!");
	ASSERT_EQ(1, count_of("cannot set the light (-ENXIO)", kernel_log()));

	set("refresh_ms", "0");
	ASSERT_EQ(ENXIO, try_set("backlight", "0"));
	put("!");
	ASSERT_GLASS("21{df}C!!/");
	control("bus up");
	sleep_ms(1000);
	ASSERT_EQ(0, state("colour"));
	run("rmmod leds-pca963x");
}

TEST_F(overlays, only_a_write_that_asks_for_the_light_hears_of_its_error)
{
	long transfers;

	start_rgb_module();
	set("refresh_ms", "0");
	set("backlight_timeout_ms", "500");
	control("rgb down");
	transfers = state("transfers");
	sleep_ms(10500);
	ASSERT_LT(transfers + 5, state("transfers"));
	ASSERT_GE(transfers + 30, state("transfers"));

	/* New text wakes the light. */
	put("!");
	put("\e[L+");
	set("row1", "text");
	set("cursor", "1");
	ASSERT_EQ(ENXIO, try_put("\e[L-\e[L+"));
	ASSERT_EQ(ENXIO, try_put("\e[L*"));
	ASSERT_EQ(ENXIO, try_set("backlight", "1"));
	control("bus up");
	set("backlight", "1");
	ASSERT_EQ(0x8040ff, state("colour"));
	run("rmmod leds-pca963x");
}

static void bind_rgb_display(const char *verb)
{
	run("cd /sys/devices/platform/hd44780-sim.0/i2c-*; echo *-003e >%s/%s",
	    "/sys/bus/i2c/drivers/hd44780-pcf8574", verb);
}

TEST_F(overlays, a_rebind_keeps_the_colour)
{
	long changes;

	start_rgb_module();
	colour_after("blue", 0);
	changes = state("light_changes");
	bind_rgb_display("unbind");
	bind_rgb_display("bind");
	put("again");
	ASSERT_EQ(0x804000, state("colour"));
	ASSERT_EQ(changes, state("light_changes"));

	set("backlight", "0");
	bind_rgb_display("unbind");
	ASSERT_EQ(0, state("colour"));
	bind_rgb_display("bind");
	put("again");
	ASSERT_EQ(0x804000, state("colour"));
	run("rmmod leds-pca963x");
}

TEST_F(overlays, a_light_that_fails_as_the_display_binds_comes_up_white)
{
	start_rgb_module();
	bind_rgb_display("unbind");
	run("rmmod leds-pca963x; insmod /peer/leds-pca963x.ko");
	control("rgb down");
	bind_rgb_display("bind");
	put("again");
	control("bus up");
	sleep_ms(1000);
	ASSERT_EQ(0xffffff, state("colour"));

	/* A light that went with the panel comes back with it, however long that took. */
	set("refresh_ms", "200");
	control("unplug");
	sleep_ms(9500);
	control("power");
	sleep_after_fault("power", 500);
	ASSERT_EQ(0xffffff, state("colour"));
	run("rmmod leds-pca963x");
}

/* This one is for KASAN and lockdep to judge, on two CPUs. */
TEST_F(overlays, the_display_and_the_leds_come_and_go_at_once)
{
	int leds;

	start_rgb_module();
	leds = start_process("sh -c 'cd /sys/bus/i2c/drivers/leds-pca963x; chip=$(echo *-0060);"
			     "while :; do echo $chip >unbind; echo $chip >bind; done'");
	for (int round = 0; round < 20; round++) {
		bind_rgb_display("unbind");
		bind_rgb_display("bind");
		put(round % 2 ? "\f\e[L+on" : "\f\e[L-off");
	}
	stop_process(leds, SIGKILL);
	run("rmmod leds-pca963x; insmod /peer/leds-pca963x.ko");
	ASSERT_GLASS("on/");
	ASSERT_EQ(0xffffff, state("colour"));
	run("rmmod leds-pca963x");
}

/* These writes hold the LED's own lock nearly all the time, and call the trigger under it. */
TEST_F(overlays, the_light_switches_while_a_user_writes_to_an_led)
{
	int user;

	start_rgb_module();
	user = start_process("sh -c 'cd /sys/class/leds/blue:backlight; while :; do\n"
			     "echo hd44780-aip31068 >trigger; echo 0 >brightness; done'");
	for (int round = 0; round < 8; round++) {
		set("backlight", "0");
		ASSERT_EQ(0, state("colour"));
		sleep_ms(round);
		set("backlight", "1");
		ASSERT_EQ(0x8040, state("colour") >> 8);
	}
	stop_process(user, SIGKILL);
	run("rmmod leds-pca963x");
}

TEST_F(overlays, an_led_is_not_freed_while_it_is_being_switched)
{
	start_rgb_module();
	set("refresh_ms", "0");
	run("insmod /modules/hd44780-sim-led.ko trigger=hd44780-aip31068");
	/* This takes the LED off the trigger, so the trigger will not hear of its removal. */
	write_file("/sys/class/leds/vanishing/brightness", "0");
	write_file(VANISHING_LED "armed", "1");
	set("backlight", "0");
	ASSERT_EQ(0, state("colour"));
	for (int try = 0; try < 100 && strstr(read_file(VANISHING_LED "fate"), "registered"); try++)
		sleep_ms(50);
	ASSERT_STREQ("freed after use\n", read_file(VANISHING_LED "fate"));

	run("rmmod hd44780-sim-led");
	set("backlight", "1");
	ASSERT_EQ(0x8040ff, state("colour"));
	run("rmmod leds-pca963x");
}

TEST_F(overlays, a_healthy_rgb_light_never_blinks)
{
	long changes;

	start_rgb_module();
	changes = state("light_changes");
	set("reset", "1");
	control("fail 1");
	put("!");
	ASSERT_EQ(1, counter("bus_errors"));
	sleep_ms(11000);
	ASSERT_EQ(changes, state("light_changes"));
	run("rmmod leds-pca963x");
}

TEST_F(overlays, the_plate_has_text_colour_and_buttons)
{
	static const int keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	struct input_event events[4];
	int fd;

	start("wiring=mcp23017 of=/mcp23017");
	ASSERT_GLASS("21{df}C/");
	ASSERT_HAS("no driver leds-gpio", output_of("lcdctl doctor"));
	run("insmod /modules/leds-gpio.ko");
	ASSERT_HAS("the plate's buttons do nothing", output_of("lcdctl doctor"));
	run("insmod /modules/evdev.ko && insmod /modules/gpio_keys_polled.ko");
	ASSERT_EQ(0, strncmp("/dev/lcd is working", output_of("lcdctl doctor"), 19));
	ASSERT_EQ(0xff00ff, colour_after("green", 0));
	set("backlight", "0");
	ASSERT_EQ(0, state("colour"));
	control("fail 1");
	try_set("backlight", "1");
	sleep_ms(500);
	ASSERT_EQ(0xff00ff, state("colour"));

	fd = open("/dev/input/event0", O_RDONLY | O_NONBLOCK);
	for (int button = 0; button < ARRAY_SIZE(keys); button++) {
		control("press %x", 1 << button);
		sleep_ms(200);
		control("press 0");
		sleep_ms(200);
		ASSERT_EQ(sizeof(events), read(fd, events, sizeof(events)));
		ASSERT_EQ(keys[button], events[0].code);
		ASSERT_EQ(1, events[0].value);
	}
	close(fd);

	control("power");
	sleep_after_fault("power", 5000);
	ASSERT_GLASS("21{df}C/");
	ASSERT_EQ(0xff00ff, state("colour"));
	run("rmmod gpio_keys_polled leds-gpio");

	/* Raspberry Pi's leds-gpio reads the pin back, which in the dark is not the colour. */
	run("insmod /peer/leds-gpio-readback.ko");
	ASSERT_EQ(0xff00ff, colour_after("green", 0));
	set("backlight", "0");
	ASSERT_STREQ("1\n0\n1\n=0", output_of("cat /sys/class/leds/*:backlight/brightness"));
	set("backlight", "1");
	ASSERT_EQ(0xff00ff, state("colour"));
	run("rmmod leds-gpio-readback");
}

TEST_HARNESS_MAIN

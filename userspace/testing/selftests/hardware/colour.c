// SPDX-License-Identifier: GPL-2.0-only
/* The colour of an RGB backlight: on the plate's pins, and through a PCA9633. */

#include <signal.h>

#include "kselftest_harness.h"
#include "rig.h"

#define RGB_MODULE	"wiring=aip31068 rgb=0x62 node:hit,rgb-address=0x62"
#define LED		"/sys/class/leds/%s:backlight/"

static long colour_after(const char *led, int brightness)
{
	write_file(format(LED "brightness", led), format("%d", brightness));
	/* The LED core calls the driver from a work item, and this waits for the drawing. */
	sleep_ms(100);
	set("blink", "0");
	return state("colour");
}

/* Give the backlight a colour that a PCA9633 cannot show while it is asleep, and return it. */
static long start_with_colour(void)
{
	put("21°C");
	colour_after("red", 0x80);
	return colour_after("green", 0);
}

RIG_FIXTURE(colour);
RIG_PANEL(colour, plate, "wiring=mcp23017");
RIG_PANEL(colour, pca9633, RGB_MODULE);

TEST_F(colour, it_starts_white_and_each_led_has_its_part)
{
	bool dims = strstr(variant->options, "rgb=");

	put("a");
	ASSERT_EQ(0xffffff, state("colour"));
	ASSERT_EQ(dims ? 255 : 1, atoi(read_file(LED "max_brightness", "blue")));
	ASSERT_EQ(dims ? 255 : 1, atoi(read_file(LED "brightness", "blue")));
	ASSERT_EQ(0x00ffff, colour_after("red", 0));
	ASSERT_EQ(0x00ff00, colour_after("blue", 0));
	ASSERT_EQ(0, colour_after("green", 0));
	ASSERT_EQ(dims ? 0x000040 : 0x0000ff, colour_after("blue", 0x40));
	ASSERT_GLASS("a/");
}

TEST_F(colour, a_switch_never_changes_it)
{
	long colour = start_with_colour();

	set("backlight", "0");
	ASSERT_EQ(0, state("colour"));
	ASSERT_NE(0, atoi(read_file(LED "brightness", "red")));
	set("backlight", "1");
	ASSERT_EQ(colour, state("colour"));

	/* Green has been given 0, and is switched like the others all the same. */
	ASSERT_EQ(colour | 0xff00, colour_after("green", 255));
	put("\e[L-");
	ASSERT_EQ(0, state("colour"));
}

TEST_F(colour, one_that_is_written_in_the_dark_waits_for_the_light)
{
	start_with_colour();
	set("backlight", "0");
	ASSERT_EQ(0, colour_after("green", 255));
	ASSERT_EQ(0, colour_after("red", 0));
	sleep_ms(6000);
	ASSERT_EQ(0, state("colour"));
	set("backlight", "1");
	ASSERT_EQ(0x00ffff, state("colour"));
}

TEST_F(colour, it_comes_back_after_a_loss_of_power)
{
	long colour = start_with_colour();

	/* With nothing written meanwhile, only a refresh can find this out. */
	control("power");
	sleep_after_fault("power", 5000);
	ASSERT_EQ(colour, state("colour"));

	set("refresh_ms", "0");
	control("unplug");
	ASSERT_EQ(ENXIO, try_put("!"));
	control("power");
	sleep_ms(1000);
	ASSERT_EQ(colour, state("colour"));

	control("power");
	sleep_ms(100);
	set("reset", "1");
	ASSERT_EQ(colour, state("colour"));

	for (int on = 0; on < 2; on++) {
		control("bus down");
		ASSERT_EQ(ENXIO, try_set("backlight", on ? "1" : "0"));
		control("bus up");
		sleep_ms(1000);
		ASSERT_EQ(on ? colour : 0, state("colour"));
	}
	ASSERT_GLASS("21{df}C!/");
}

TEST_F(colour, a_healthy_light_never_blinks)
{
	long changes;

	start_with_colour();
	changes = state("light_changes");
	set("reset", "1");
	control("fail 1");
	put("!");
	ASSERT_EQ(1, counter("bus_errors"));
	sleep_ms(11000);
	ASSERT_EQ(changes, state("light_changes"));
}

TEST_F(colour, unbinding_leaves_it_and_takes_the_leds_away)
{
	long colour = start_with_colour();

	kernel_log();
	control("detach");
	ASSERT_EQ(colour, state("colour"));
	ASSERT_NE(0, access(format(LED, "red"), F_OK));
	ASSERT_STREQ("", kernel_log());
}

/* This one is for KASAN and lockdep to judge, on two CPUs. */
TEST_F(colour, leds_and_buttons_outlast_unbinding_and_bus_faults)
{
	static const char * const faults[] = { "fail 3 9", "bus down", "collide 1", "press 3" };
	int user = start_process("sh -c 'while :; do for led in /sys/class/leds/*:backlight; do\n"
				 "echo 0 >$led/brightness; echo 9 >$led/brightness\n"
				 "done; done 2>/dev/null'");

	for (int round = 0; round < 12; round++) {
		poll_buttons();
		control("%s", faults[round % ARRAY_SIZE(faults)]);
		try_put(round % 2 ? "\f\e[L+on" : "\f\e[L-off");
		sleep_ms(60);
		control("bus up");
		if (round == 6 && !access("/sys/power/pm_test", F_OK))
			run("cd /sys/power; echo devices >pm_test; echo freeze >state");
		put("!");
		control("detach");
		control("attach");
	}
	stop_process(user, SIGKILL);
	put("whole");
	colour_after("red", 255);
	colour_after("green", 0);
	ASSERT_EQ(0xff00ff, colour_after("blue", 255));
	ASSERT_GLASS("whole/");
}

RIG_FIXTURE(pca9633);

TEST_F(pca9633, a_broken_light_stops_neither_text_nor_repair)
{
	add_panel(RGB_MODULE);
	start_with_colour();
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
}

TEST_F(pca9633, only_a_write_that_asks_for_the_light_hears_of_its_error)
{
	long transfers;

	add_panel(RGB_MODULE);
	start_with_colour();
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
	ASSERT_EQ(0x8000ff, state("colour"));
}

TEST_F(pca9633, a_light_that_went_with_the_panel_comes_back_with_it)
{
	add_panel(RGB_MODULE);
	start_with_colour();
	set("refresh_ms", "200");
	control("unplug");
	sleep_ms(9500);
	control("power");
	sleep_after_fault("power", 500);
	ASSERT_EQ(0x8000ff, state("colour"));
}

TEST_F(pca9633, a_module_with_no_such_chip_works_without_errors)
{
	add_panel("wiring=aip31068 node:hit,rgb-address=0x62");
	ASSERT_HAS("cannot use a PCA9633 at 0x62 (-ENXIO)", kernel_log());
	put("\e[L-\e[L+text");
	set("backlight", "0");
	ASSERT_GLASS("text/");
	ASSERT_NE(0, access(format(LED, "red"), F_OK));
}

TEST_F(pca9633, a_boot_loaders_text_gets_light_and_stays)
{
	add_panel(RGB_MODULE " node:hit,boot-message=");
	sleep_ms(200);
	ASSERT_EQ(0xffffff, state("colour"));
	ASSERT_EQ(0x00ffff, colour_after("red", 0));
	ASSERT_EQ(0, state("data_writes") + state("clears"));
}

TEST_HARNESS_MAIN

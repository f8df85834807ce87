// SPDX-License-Identifier: GPL-2.0-only
/* An I2C transfer fails, or a few in a burst. The write succeeds, and nothing of it shows. */

#include "kselftest_harness.h"
#include "rig.h"

/* Between them, the two frames have every high nibble that text and addresses can. */
static const char * const frames[] = {
	"\f0A a!\xb1\xc1\nPp 1\xd1\xe1", "\f1B b#\xb2\xc2\nQq 2\xd2\xe2",
};

RIG_FIXTURE(glitch);
RIG_PANEL(glitch, backpack, "wiring=backpack");
RIG_PANEL(glitch, backpack_read, "wiring=backpack " READ_BACK);
RIG_PANEL(glitch, backpack_20x4, "wiring=backpack columns=20 rows=4");
RIG_PANEL(glitch, backpack_8x1, "wiring=backpack columns=8 rows=1");
RIG_PANEL(glitch, oled, "wiring=backpack " OLED);
RIG_PANEL(glitch, mcp23008, "wiring=mcp23008");
RIG_PANEL(glitch, plate, "wiring=mcp23017");
RIG_PANEL(glitch, aip31068, "wiring=aip31068");
RIG_PANEL(glitch, st7032, "wiring=st7032");
RIG_PANEL(glitch, smbus, "wiring=backpack smbus=1");

/* Whether each character in the film is that of one glass or the other, of the same length. */
static bool shows_only(const char *film, const char *one, const char *other)
{
	size_t length = strlen(one);

	if ((strlen(film) + 1) % (length + 1))
		return false;
	for (size_t i = 0; film[i]; i++) {
		size_t at = i % (length + 1);

		if (at < length && film[i] != one[at] && film[i] != other[at])
			return false;
	}
	return true;
}

/* Draw each of the two frames, and note what the glass shows for it. */
static void learn_frames(char **glasses)
{
	set("refresh_ms", "0");
	set("charset", "raw");
	kernel_log();
	for (int i = 0; i < 2; i++) {
		put(frames[i]);
		glasses[i] = glass();
	}
}

/* Draw frame number @round under @fault. Returns "" if the glass showed only the two frames. */
static char *seen_of(const char *fault, int round, char **glasses)
{
	set("cursor", round % 3 ? "0" : "1");
	control("film");
	control("%s", fault);
	put(frames[round % 2]);
	control("bus up");
	if (!strcmp(glass(), glasses[round % 2]) && shows_only(film(), glasses[0], glasses[1]))
		return "";
	return format("%s: %s", fault, film());
}

/* Thrown into 8 bits, a chip reads its four open pins as "two lines" until it is back. */
static void forgive_one_row(void)
{
	if (!strcmp(get("rows"), "1"))
		forgive("function");
}

TEST_F(glitch, a_frame_survives_a_failure_at_any_byte)
{
	char *glasses[2];
	long clears;

	learn_frames(glasses);
	clears = state("clears");

	/* It ends with the first failure that finds no transfer long enough. */
	for (int bytes = 0; counter("bus_errors") == bytes; bytes++)
		ASSERT_STREQ("", seen_of(format("fail %d", bytes), bytes, glasses));
	ASSERT_LT(4, counter("bus_errors"));
	ASSERT_EQ(clears, state("clears"));
	ASSERT_STREQ("", kernel_log());
	forgive_one_row();
}

TEST_F(glitch, a_lost_arbitration_is_mended_and_counted)
{
	char *glasses[2];

	learn_frames(glasses);
	for (int bytes = 0; bytes < 8; bytes++) {
		ASSERT_STREQ("", seen_of(format("collide %d", bytes), bytes, glasses));
		ASSERT_EQ(bytes + 1, counter("bus_errors"));
	}
	ASSERT_EQ(3, state("adapter_retries"));
	forgive_one_row();
}

TEST_F(glitch, a_frame_survives_a_burst_of_four_failures)
{
	int rounds = atoi(getenv("faults") ?: "40");
	char *glasses[2];
	long clears;

	srandom(44780);
	learn_frames(glasses);
	clears = state("clears");
	for (int round = 0; round < rounds; round++) {
		char *fault = format("%s %d", round % 4 ? "fail" : "collide", random_below(8));

		/* Most strike early in the mending, where the controller is out of step. */
		for (int more = 1 + random_below(3); more; more--)
			fault = format("%s %d", fault, random_below(round % 5 ? 30 : 300));
		ASSERT_STREQ("", seen_of(fault, round, glasses));
	}
	ASSERT_EQ(rounds, counter("bus_errors"));
	ASSERT_EQ(clears, state("clears"));
	forgive_one_row();
}

TEST_F(glitch, a_refresh_survives_a_failure_at_any_moment)
{
	int longest = strstr(variant->options, "st7032") ? 2 : 8;
	char *scene;

	srandom(44780);
	put("\f\e[LG10e11111f11111100;21 \1\nsecond row");
	scene = glass();
	control("film");
	set("refresh_ms", "1");
	for (int i = 0; i < 40; i++) {
		long errors = counter("bus_errors");

		usleep(random_below(50000));
		control("fail %d", random_below(i % 2 ? longest : 2));
		while (counter("bus_errors") == errors)
			sleep_ms(50);
		/* This waits for the second try, which the next failure must not strike. */
		set("blink", "0");
	}
	ASSERT_STREQ(scene, film());
}

TEST_F(glitch, a_panel_that_lost_its_power_meanwhile_is_started_anew)
{
	char *scene;

	set("refresh_ms", "0");
	put("\f\e[LG10e11111f11111100;21 \1\nsecond row\r2nd");
	scene = glass();
	put("\rsec");
	control("power");
	control("fail 0");
	put("\r2nd");
	ASSERT_GLASS(scene);
}

TEST_F(glitch, a_panel_that_is_gone_is_an_error)
{
	long transfers;

	put("\f");
	transfers = state("transfers");
	control("unplug");
	ASSERT_EQ(ENXIO, try_put("text"));
	ASSERT_EQ(1, counter("bus_errors"));
	ASSERT_GE(transfers + 5, state("transfers"));
}

RIG_FIXTURE(mending);

TEST_F(mending, a_fifth_failure_is_an_error_that_is_not_eagain)
{
	add_panel("wiring=backpack");
	put("\f");
	control("collide 0 0 0 0 0");
	ASSERT_EQ(EIO, try_put("kept"));
	sleep_ms(500);
	ASSERT_GLASS("kept/");
}

TEST_F(mending, a_write_outlasts_a_bus_that_is_away_for_30_ms)
{
	add_panel("wiring=backpack");
	put("\f");
	control("bus down");
	if (!fork()) {
		sleep_ms(30);
		control("bus up");
		_exit(0);
	}
	ASSERT_EQ(0, try_put("text"));
	ASSERT_GLASS("text/");
}

TEST_F(mending, a_lost_arbitration_is_not_repeated_behind_a_multiplexer)
{
	char *glasses[2];

	add_panel("wiring=backpack mux detached");
	run("insmod /modules/i2c-mux.ko && insmod /modules/i2c-mux-pca954x.ko");
	run("cd /sys/bus/i2c/devices/i2c-* && echo pca9548 0x70 >new_device && %s",
	    "echo lcd1602 0x27 >$(echo *-0070)/channel-0/new_device");
	learn_frames(glasses);
	for (int bytes = 1; bytes < 9; bytes++) {
		ASSERT_STREQ("", seen_of(format("collide %d", bytes), bytes + 1, glasses));
		ASSERT_EQ(bytes, counter("bus_errors"));
	}
	ASSERT_EQ(3, state("adapter_retries"));
	run("rmmod i2c-mux-pca954x i2c-mux");
}

TEST_F(mending, one_failure_costs_four_frames_at_most)
{
	static const char * const full[] = {
		"\fabcdefghijklmnop\nqrstuvwxyz012345", "\fABCDEFGHIJKLMNOP\nQRSTUVWXYZ543210",
	};
	long frame = 0;

	add_panel("wiring=backpack");
	set("refresh_ms", "1000000");
	for (int slot = 0; slot < 8; slot++)
		put(format("\e[LG%d1f;", slot));
	put(full[1]);
	for (int round = 0; round < 16; round++) {
		long before = state("i2c_bytes");

		if (round)
			control("fail %d", 9 * round);
		put(full[round % 2]);
		frame = frame ?: state("i2c_bytes") - before;
		ASSERT_GE(before + 4 * frame, state("i2c_bytes"));
		ASSERT_EQ(round, counter("bus_errors"));
	}
}

TEST_F(mending, what_was_out_of_view_is_rewritten_when_it_is_needed)
{
	add_panel("wiring=backpack");
	set("refresh_ms", "0");
	set("overflow", "keep");
	put("\f\e[LG10e11111f11111100;This part shows and this is \1\n");
	control("power");
	control("fail 0");
	put("x");
	ASSERT_GLASS("This part shows/x");
	set("shift", "16");
	ASSERT_GLASS("and this is {0e11111f11111100}/");
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* One I2C transfer fails. The write succeeds, and the glass shows nothing of it. */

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
RIG_PANEL(glitch, aip31068, "wiring=aip31068");
RIG_PANEL(glitch, st7032, "wiring=st7032");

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

TEST_F(glitch, a_frame_survives_a_failure_at_any_byte)
{
	char *glasses[2];
	long clears;

	set("refresh_ms", "0");
	set("charset", "raw");
	kernel_log();
	for (int i = 0; i < 2; i++) {
		put(frames[i]);
		glasses[i] = glass();
	}
	clears = state("clears");

	/* It ends with the first failure that finds no transfer long enough. */
	for (int bytes = 0; counter("bus_errors") == bytes; bytes++) {
		set("cursor", bytes % 3 ? "0" : "1");
		control("film");
		control("fail %d", bytes);
		put(frames[bytes % 2]);
		ASSERT_GLASS(glasses[bytes % 2]);
		ASSERT_TRUE(shows_only(film(), glasses[0], glasses[1]))
			TH_LOG("after %d bytes: %s", bytes, film());
	}
	ASSERT_LT(4, counter("bus_errors"));
	ASSERT_EQ(clears, state("clears"));
	ASSERT_STREQ("", kernel_log());
	/* Thrown into 8 bits, a chip reads its four open pins as "two lines" until it is back. */
	if (!strcmp(get("rows"), "1"))
		forgive("function");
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
	put("\f");
	control("unplug");
	ASSERT_EQ(ENXIO, try_put("text"));
	ASSERT_EQ(1, counter("bus_errors"));
}

TEST_HARNESS_MAIN

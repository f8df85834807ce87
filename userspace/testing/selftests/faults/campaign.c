// SPDX-License-Identifier: GPL-2.0-only
/* Seeded faults on each bus, amid writes: $faults of them. Every one must heal. */

#include "kselftest_harness.h"
#include "rig.h"

#define REFRESH_MS	1000

RIG_FIXTURE(campaign);
RIG_EACH_BUS(campaign);

static char *pick_fault(bool i2c)
{
	switch (random_below(i2c ? 9 : 6)) {
	case 0:
		return format("pulse %x", random_below(256));
	case 1:
		return format("instruction %x", random_below(2 << random_below(8)));
	case 2:
		return format("ddram %x %x", random_below(2) * 0x40 + random_below(8),
			      random_below(256));
	case 3:
		return format("cgram %x %x", 8 + random_below(8), random_below(32));
	case 4:
		return "lose";
	case 5:
		return "power";
	case 6:
		return format("fail %d", random_below(16));
	case 7:
		return format("fail %d %d", random_below(16), random_below(100));
	default:
		return format("collide %d", random_below(16));
	}
}

TEST_F(campaign, every_fault_heals)
{
	bool i2c = strstr(variant->options, "wiring=");
	int faults = atoi(getenv("faults") ?: "25");
	int fd = open_lcd(O_WRONLY | O_NONBLOCK);

	poll_buttons();
	srandom(44780);
	set("refresh_ms", format("%d", REFRESH_MS));
	send(fd, "\e[LG10e11111f11111100;");

	for (int i = 0; i < faults; i++) {
		char *fault = pick_fault(i2c);

		/* It strikes this frame on its way, or just after, and spoils the next. */
		send(fd, format("\f%d \1\nbefore", i));
		usleep(random_below(i2c ? 4000 : 400));
		control("%s", fault);
		send(fd, format("\f%d \1\nafter", i));
		if (!strstr(fault, "fail") && !strstr(fault, "collide")) {
			sleep_after_fault(fault, REFRESH_MS);
		} else {
			/* A failure that found no transfer long enough must not lie in wait. */
			sleep_ms(REFRESH_MS / 2);
			control("bus up");
			sleep_ms(REFRESH_MS / 2);
			forgive("");
		}
		ASSERT_GLASS(format("%d {0e11111f11111100}/after", i))
			TH_LOG("after %s", fault);
	}
	ASSERT_EQ(0, state("cursors"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* Each kind of damage heals within refresh_ms, and a healthy panel shows nothing of repair. */

#include "kselftest_harness.h"
#include "rig.h"

#define REFRESH_MS	1000
#define SCENE		"\f\e[LG10e11111f11111100;21°C \1 ż\nsecond row\e[LR\e[LC"

RIG_FIXTURE(repair);
RIG_EACH_BUS(repair);
RIG_PANEL(repair, slow_read, "khz=90 " READ_BACK);
RIG_PANEL(repair, tall_8x1, "columns=8 rows=1 grounded");
RIG_PANEL(repair, 40x4, PANEL_40X4);
RIG_PANEL(repair, oled, OLED);

static char *show_scene(void)
{
	set("charset", "a00");
	set("refresh_ms", format("%d", REFRESH_MS));
	put(SCENE "\e[LF");
	return glass();
}

/* The cursor is hidden during a refresh, so look between two. */
static char *modes(void)
{
	long before = counter("refreshes");
	char *seen;

	while (counter("refreshes") == before)
		sleep_ms(50);
	set("refresh_ms", "0");
	seen = format("%ld %ld,%ld %ld %ld", state("cursors"), state("cursor_column"),
		      state("cursor_row"), state("blink"), state("backlight"));
	set("refresh_ms", format("%d", REFRESH_MS));
	return seen;
}

TEST_F(repair, each_fault_heals)
{
	static const char * const faults[] = {
		"instruction 01", "instruction 04", "instruction 07", "instruction 08",
		"instruction 0f", "instruction 13", "instruction 18", "instruction 1c",
		"instruction 20", "instruction 28", "instruction 30", "instruction 38",
		"instruction 48", "ddram 2 7a", "cgram 9 15", "lose", "power",
	};
	char *scene = show_scene(), *right_modes = modes();

	for (int i = 0; i < 16 + ARRAY_SIZE(faults); i++) {
		char *fault = i < 16 ? format("pulse %x%x", i, i) : format("%s", faults[i - 16]);

		control("%s", fault);
		/* A strobe is lost by the next refresh, so that fault is one period younger. */
		if (!strcmp(fault, "lose"))
			sleep_ms(REFRESH_MS);
		sleep_after_fault(fault, REFRESH_MS);
		ASSERT_STREQ(scene, glass())
			TH_LOG("after %s", fault);
	}
	ASSERT_STREQ(right_modes, modes());
}

TEST_F(repair, a_panel_plugged_in_after_boot_is_drawn)
{
	/* The driver is still in its wait for power, and has sent nothing. */
	control("unplug");
	try_put("waiting");
	sleep_ms(12000);
	control("power");
	sleep_after_fault("power", 5000);
	ASSERT_EQ(0, strncmp("waiting", glass(), 7));
}

TEST_F(repair, a_healthy_panel_shows_nothing)
{
	char *scene = show_scene();
	long clears = state("clears"), switches = state("light_changes");
	long writes = state("data_writes");

	control("film");
	sleep_ms(3 * REFRESH_MS);
	ASSERT_LE(3, counter("refreshes"));
	ASSERT_STREQ(scene, film());
	ASSERT_EQ(0, state("cursor_moves"));
	ASSERT_EQ(clears, state("clears"));
	ASSERT_EQ(switches, state("light_changes"));
	ASSERT_EQ(0, counter("repairs"));
	ASSERT_EQ(!!strstr(variant->options, READ_BACK), writes == state("data_writes"));
}

RIG_FIXTURE(upkeep);

TEST_F(upkeep, read_back_mends_and_counts_only_what_is_wrong)
{
	long writes;

	add_panel(READ_BACK);
	show_scene();
	writes = state("data_writes");
	control("ddram 3 00");
	control("ddram 45 00");
	control("cgram 8 00");
	sleep_ms(3 * REFRESH_MS);
	ASSERT_EQ(3, counter("repairs"));
	ASSERT_EQ(writes + 3, state("data_writes"));
}

TEST_F(upkeep, with_refresh_off_damage_stays_and_the_controller_shifts)
{
	long before;

	add_panel("bits=4");
	ASSERT_STREQ("5000", get("refresh_ms"));
	set("refresh_ms", "0");
	put("intact");
	control("ddram 1 2a");
	sleep_ms(11000);
	before = state("instructions");
	set("shift", "left");
	ASSERT_GLASS("*tact/");
	ASSERT_EQ(before + 1, state("instructions"));
	ASSERT_EQ(0, counter("refreshes"));
}

TEST_F(upkeep, a_flag_that_comes_free_is_trusted_again)
{
	long reads;

	add_panel(READ_BACK);
	put("a");
	control("jam");
	put("b");
	control("film");
	sleep_ms(11000);
	ASSERT_STREQ("ab/", film());
	ASSERT_EQ(1, counter("busy_timeouts"));

	control("unjam");
	sleep_ms(5000);
	reads = state("reads");
	put("c");
	ASSERT_LT(reads, state("reads"));
}

TEST_F(upkeep, a_transfer_may_fail_at_any_byte)
{
	add_panel("wiring=backpack");
	set("refresh_ms", "0");
	for (int bytes = 0; bytes < 16; bytes++) {
		put("\f");
		control("fail %d", bytes);
		put("kept text");
		ASSERT_GLASS("kept text/");
		ASSERT_EQ(bytes + 1, counter("bus_errors"));
	}
}

TEST_F(upkeep, a_bus_that_is_down_for_a_minute)
{
	long transfers;
	int fd;

	add_panel("wiring=backpack");
	set("overflow", "marquee");
	put("a marquee that runs all the while\n");
	kernel_log();
	control("bus down");
	transfers = state("transfers");

	ASSERT_EQ(ENXIO, try_put("while down"));
	ASSERT_EQ(ENXIO, try_set("cursor", "0"));
	fd = open_lcd(O_WRONLY | O_NONBLOCK);
	send(fd, "!");
	ASSERT_EQ(-1, fsync(fd));
	ASSERT_EQ(ENXIO, errno);
	sleep_ms(60000);
	ASSERT_GT(transfers + 40, state("transfers"));

	control("bus up");
	sleep_ms(5000);
	ASSERT_STREQ("/while down!", strchr(glass(), '/'));
	ASSERT_EQ(1, count_of("\n", kernel_log()));
}

TEST_F(upkeep, retries_keep_up_with_the_shortest_refresh)
{
	add_panel("wiring=backpack");
	set("refresh_ms", "1");
	for (int seconds = 10; seconds < 13; seconds++) {
		control("bus down");
		ASSERT_EQ(ENXIO, try_put(format("\f%d", seconds)));
		sleep_ms(1000 * seconds);
		control("bus up");
		sleep_ms(300);
		ASSERT_GLASS(format("%d/", seconds));
	}
}

TEST_F(upkeep, tracepoints_and_the_counter_agree_with_the_pins)
{
	char *trace;

	add_panel(READ_BACK);
	put("\f");
	trace_start("hd44780:*");
	put("A");
	trace = trace_stop();
	ASSERT_EQ(1, count_of("hd44780_write: hd44780.0 chip=0 command 0x80\n", trace));
	ASSERT_EQ(1, count_of("hd44780_write: hd44780.0 chip=0 data 0x41\n", trace));
	ASSERT_EQ(2, count_of("hd44780_write", trace));
	ASSERT_LE(2, count_of("hd44780_read: hd44780.0 chip=0 status", trace));
	ASSERT_EQ(state("instructions"), counter("instructions"));
}

TEST_HARNESS_MAIN

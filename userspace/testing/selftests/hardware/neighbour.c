// SPDX-License-Identifier: GPL-2.0-only
/* What the driver does by itself leaves the bus to other chips, and the cursor where it is. */

#include "kselftest_harness.h"
#include "rig.h"

#define TITLES		"A title that is much too long for one row\nAnd so is the name of its artist"
/* Every other cell changes at each step. */
#define PAIRS		"aabbccddeeffgghhiijjkkllmmnnoopp\n00112233445566778899aabbccddeeff"
/* For two addresses and 32 characters, and a byte for each change of RS. */
#define FRAME_BYTES	(34 * 4 + 4)

RIG_FIXTURE(neighbour);
RIG_PANEL(neighbour, backpack, A00 " wiring=backpack");

static long bytes_in(int ms)
{
	long before = state("i2c_bytes");

	sleep_ms(ms);
	return state("i2c_bytes") - before;
}

TEST_F(neighbour, a_marquee_step_is_one_frame_at_most)
{
	static const char * const texts[] = { "\f" TITLES, "\f" PAIRS };

	set("overflow", "marquee");
	for (int i = 0; i < 4; i++) {
		set("refresh_ms", i / 2 ? "0" : "1000000");
		put(texts[i % 2]);
		sleep_ms(1800);
		for (int step = 0; step < 20; step++) {
			long bytes = bytes_in(400);

			ASSERT_LT(0, bytes);
			ASSERT_GE(FRAME_BYTES, bytes);
		}
	}
}

TEST_F(neighbour, a_shift_is_one_frame_at_most)
{
	set("refresh_ms", "1000000");
	set("overflow", "keep");
	put(TITLES);
	for (int step = 0; step < 40; step++) {
		long before = state("i2c_bytes");

		set("shift", "left");
		ASSERT_GE(before + FRAME_BYTES, state("i2c_bytes"));
	}
	set("refresh_ms", "0");
	set("shift", "16");
	ASSERT_GLASS("much too long fo/me of its artist");
}

TEST_F(neighbour, a_marquee_sends_nothing_while_the_display_is_off)
{
	set("refresh_ms", "0");
	set("overflow", "marquee");
	put(TITLES);
	set("display", "0");
	ASSERT_EQ(0, bytes_in(5000));
	set("display", "1");
	ASSERT_LT(0, bytes_in(2000));
}

TEST_F(neighbour, the_shortest_periods_leave_half_of_the_bus)
{
	static const char * const periods[][2] = { { "1", "0" }, { "400", "1" }, { "1", "1" } };

	set("overflow", "marquee");
	put(TITLES);
	for (int i = 0; i < ARRAY_SIZE(periods); i++) {
		int percent;

		set("marquee_step_ms", periods[i][0]);
		set("refresh_ms", periods[i][1]);
		sleep_ms(1500);
		percent = bus_percent_in(4000);
		ASSERT_LT(30, percent);
		ASSERT_GE(50, percent);
	}
}

TEST_F(neighbour, only_a_writer_who_waits_gets_a_fresh_try)
{
	long transfers;

	put("\f");
	control("unplug");
	transfers = state("transfers");
	for (int i = 0; i < 1000; i++) {
		int fd = open_lcd(O_WRONLY | O_NONBLOCK);

		send(fd, format("\f%d", i));
		close(fd);
		sleep_ms(1);
	}
	/* Four tries at mending follow the first failure, and then the retries slow down. */
	ASSERT_GT(transfers + 13, state("transfers"));

	control("power");
	put("!");
	ASSERT_GLASS("999!/");
}

TEST_F(neighbour, the_longest_run_of_insertions_has_its_result)
{
	char *text = "\e[4hx";

	while (strlen(text) < 4080)
		text = format("%s\r\e[256b", text);
	set("overflow", "marquee");
	put(format("%s\rab\e[P", text));
	ASSERT_GLASS("abxxxxxxxxxxxxxx/");
	ASSERT_EQ(255, strlen(get("row0")));
}

RIG_FIXTURE(cursor);
RIG_PANEL(cursor, gpio4, A00);
RIG_PANEL(cursor, backpack, A00 " wiring=backpack");
RIG_PANEL(cursor, read_back, A00 " " READ_BACK);
RIG_PANEL(cursor, st7032, "wiring=st7032");
RIG_PANEL(cursor, 40x4, A00 " " PANEL_40X4);

TEST_F(cursor, never_shows_in_another_cell)
{
	set("overflow", "marquee");
	put("A title that is much too long for one row\n\e[Lx3y1;\e[LC\e[LB");
	control("film");
	sleep_ms(6000);
	set("row1", "żółć and a glyph \1");
	set("glyph1", "000a1f1f0e040000");
	put("\fanother frame\e[Lx3y1;");
	set("reset", "1");
	ASSERT_EQ(0, state("cursor_moves"));
	ASSERT_EQ(3, state("cursor_column"));

	/* It goes to its new cell in one move, however many steps the controller takes. */
	set("refresh_ms", "0");
	set("shift", "-3");
	ASSERT_EQ(1, state("cursor_moves"));
	ASSERT_EQ(6, state("cursor_column"));
}

TEST_HARNESS_MAIN

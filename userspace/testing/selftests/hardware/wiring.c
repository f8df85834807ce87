// SPDX-License-Identifier: GPL-2.0-only
/* What is particular to a bus: I2C adapters, the busy flag, and slow or posted lines. */

#include "kselftest_harness.h"
#include "rig.h"

#define FRAME		"\e[H0123456789abcdef\nghijklmnopqrstuv"
#define FRAME_GLASS	"0123456789abcdef/ghijklmnopqrstuv"
#define BACKPACK	"wiring=backpack khz=190 "

RIG_FIXTURE(adapters);
RIG_PANEL(adapters, standard, BACKPACK);
RIG_PANEL(adapters, fast, BACKPACK "i2c_khz=400");
RIG_PANEL(adapters, fast_plus, BACKPACK "i2c_khz=1000");
RIG_PANEL(adapters, fast_unstated, BACKPACK "i2c_khz=400 unstated");
RIG_PANEL(adapters, fast_plus_unstated, BACKPACK "i2c_khz=1000 unstated " READ_BACK);
RIG_PANEL(adapters, faster_than_stated, BACKPACK "true_khz=160");
RIG_PANEL(adapters, fast_and_faster, BACKPACK "i2c_khz=400 true_khz=640");
RIG_PANEL(adapters, mcp2221, BACKPACK "adapter=mcp2221");
RIG_PANEL(adapters, cp2112, BACKPACK "adapter=cp2112");
RIG_PANEL(adapters, ch341, BACKPACK "adapter=ch341");
RIG_PANEL(adapters, short_writes, BACKPACK "max_write=7 i2c_khz=400");
RIG_PANEL(adapters, smbus_block, BACKPACK "smbus=1 i2c_khz=400");
RIG_PANEL(adapters, smbus_byte, BACKPACK "smbus=2 " READ_BACK);
RIG_PANEL(adapters, other_board, BACKPACK "map=6/5/4/7/0/1/2/3 light_low " READ_BACK
	  " node:hit,pin-map=6/5/4/7/0/1/2/3 node:hit,backlight-active-low");

TEST_F(adapters, a_frame_arrives_and_a_dark_backlight_stays_dark)
{
	long changes;

	put("\f");
	ASSERT_EQ(1, state("backlight"));
	set("backlight", "0");
	changes = state("light_changes");
	put(FRAME "\e[LG01f;");
	set("reset", "1");
	ASSERT_GLASS(FRAME_GLASS);
	ASSERT_EQ(0, state("backlight"));
	ASSERT_EQ(changes, state("light_changes"));
}

RIG_FIXTURE(links);

TEST_F(links, every_board_works_on_every_adapter)
{
	static const char * const boards[] = {
		BACKPACK, "wiring=mcp23008 khz=190", "wiring=aip31068 khz=230",
		"wiring=st7032 khz=270",
	};
	static const char * const adapters[] = {
		"true_khz=160", "i2c_khz=400", "i2c_khz=1000 unstated", "adapter=mcp2221",
		"adapter=cp2112", "adapter=cp2112 i2c_khz=400", "max_write=7", "smbus=1 unstated",
		"smbus=2", "adapter=ch341",
	};

	for (int i = 0; i < ARRAY_SIZE(boards) * ARRAY_SIZE(adapters); i++) {
		add_panel("%s %s", boards[i % ARRAY_SIZE(boards)],
			  adapters[i / ARRAY_SIZE(boards)]);
		put(FRAME);
		sleep_ms(6000);
		ASSERT_STREQ(FRAME_GLASS, format("%s%s", glass(), sim_file("violations")))
			TH_LOG("case %d", i);
		ASSERT_EQ(1, counter("refreshes"));
		ASSERT_EQ(0, counter("bus_errors"));
		remove_panel();
	}
}

TEST_F(links, a_limit_that_is_found_is_kept_and_nearly_used_up)
{
	long transfers, bytes;

	add_panel("wiring=backpack adapter=cp2112");
	put("\f");
	transfers = state("transfers");
	bytes = state("i2c_bytes");
	put(FRAME);
	ASSERT_LE(50 * (state("transfers") - transfers), state("i2c_bytes") - bytes);
}

static long transfers_for_a_frame(void)
{
	long before;

	set("clear", "1");
	before = state("transfers");
	put(FRAME);
	return state("transfers") - before;
}

TEST_F(links, trouble_that_passes_leaves_writes_as_long_as_they_were)
{
	static const char * const adapters[] = { "i2c_khz=100", "adapter=ch341" };

	for (int i = 0; i < ARRAY_SIZE(adapters); i++) {
		long transfers;

		add_panel("wiring=backpack %s", adapters[i]);
		set("refresh_ms", "0");
		transfers = transfers_for_a_frame();

		/* The panel goes away again at each stage of the recovery, the search included. */
		for (int ms = 0; ms < 160; ms += 8) {
			int fd = open_lcd(O_WRONLY | O_NONBLOCK);

			put("\f");
			control("fail 20");
			send(fd, FRAME);
			close(fd);
			sleep_ms(ms + 8);
			control("bus down");
			sleep_ms(100);
			control("bus up");
			ASSERT_EQ(transfers, transfers_for_a_frame())
				TH_LOG("%s, after %d ms", adapters[i], ms);
		}
		ASSERT_GLASS(FRAME_GLASS);
		remove_panel();
	}
}

TEST_F(links, errors_are_logged_under_a_name_that_fits_every_board)
{
	add_panel("wiring=st7032 " READ_BACK);
	ASSERT_HAS("hd44780 0-003e: error -EINVAL: hit,read-back", kernel_log());
	remove_panel();

	/* Longer than the log's limit on its rate lasts. */
	sleep_ms(6000);
	add_panel("wiring=mcp23008 address=0x21");
	ASSERT_EQ(ENXIO, try_put("a"));
	ASSERT_HAS("hd44780 0-0020: cannot reach the panel", kernel_log());
}

RIG_FIXTURE(wiring);

TEST_F(wiring, a_frame_is_one_transfer_of_four_bytes_a_character)
{
	for (int unstated = 0; unstated < 2; unstated++) {
		long transfers, bytes;

		add_panel("wiring=backpack unstated=%d", unstated);
		put("\f");
		transfers = state("transfers");
		bytes = state("i2c_bytes");
		put(FRAME);
		ASSERT_EQ(transfers + 1, state("transfers"));
		/* Two addresses too, and a byte for each change of RS but the first. */
		ASSERT_GE(bytes + 34 * 4 + 4, state("i2c_bytes"));
		remove_panel();
	}
}

TEST_F(wiring, an_expander_gets_four_transfers_a_character)
{
	long before;

	add_panel("wiring=expander");
	put("\f");
	before = state("transfers");
	put(FRAME);
	ASSERT_GLASS(FRAME_GLASS);
	ASSERT_GE(before + 34 * 4 + 4, state("transfers"));
}

/* Returns the reads of the busy flag for every ten instructions of a frame. */
static long polls_in_ten_instructions(const char *options)
{
	long reads, instructions;

	add_panel("%s " READ_BACK, options);
	put("\f");
	reads = state("reads");
	instructions = state("instructions");
	put(FRAME);
	reads = state("reads") - reads;
	instructions = state("instructions") - instructions;
	remove_panel();
	return 10 * reads / instructions;
}

TEST_F(wiring, the_flag_is_first_read_when_a_controller_at_its_rated_clock_is_done)
{
	/* An earlier read would be wasted, and a later one would not find the slow one busy. */
	ASSERT_EQ(10, polls_in_ten_instructions("khz=270"));
	ASSERT_LE(20, polls_in_ten_instructions("khz=100"));
	/* On I2C a read takes longer than the wait that it could save. */
	ASSERT_EQ(0, polls_in_ten_instructions("wiring=backpack"));
}

TEST_F(wiring, a_flag_that_never_clears_is_given_up_on)
{
	static const char * const panels[] = { "bits=4", "wiring=backpack", "rw_grounded" };

	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		long reads;

		add_panel("%s detached " READ_BACK, panels[i]);
		control("jam");
		control("attach");
		put("first");
		ASSERT_GLASS("first/");
		/* With R/W grounded, the polls were writes. */
		if (i == 2)
			forgive("busy");

		reads = state("reads");
		put(FRAME);
		ASSERT_GLASS(FRAME_GLASS);
		ASSERT_EQ(reads, state("reads"));

		set("reset", "1");
		ASSERT_GLASS(FRAME_GLASS);
		ASSERT_EQ(1, count_of("busy flag", kernel_log()));
		if (i == 2)
			forgive("busy");
		remove_panel();
	}
}

TEST_F(wiring, giving_up_takes_under_50_ms)
{
	add_panel(READ_BACK);
	put("\f");
	control("jam");
	send(open_lcd(O_WRONLY | O_NONBLOCK), "a");
	sleep_ms(50);
	ASSERT_EQ(1, count_of("busy flag", kernel_log()));
}

TEST_F(wiring, the_strobe_can_be_stretched)
{
	static const struct { const char *options; long ns; } panels[] = {
		{ "bits=4", 1500 }, { "posted", 30000 }, { READ_BACK, 5000 },
		{ "wiring=backpack i2c_khz=1000", 30000 },
	};

	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		add_panel("%s node:hit,strobe-ns=%ld", panels[i].options, panels[i].ns);
		put(FRAME);
		ASSERT_GLASS(FRAME_GLASS);
		ASSERT_LE(panels[i].ns, state("shortest_phase_ns"));
		remove_panel();
	}
}

TEST_F(wiring, an_oled_on_eight_lines_comes_back_to_text)
{
	add_panel(OLED " bits=8");
	put("cold");
	ASSERT_GLASS("cold/");
	control("detach");
	control("instruction 1f");
	control("attach");
	put("warm");
	ASSERT_GLASS("warm/");
}

TEST_HARNESS_MAIN

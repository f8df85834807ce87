// SPDX-License-Identifier: GPL-2.0-only
/* A row that scrolls by itself behind its label, after ESC [ L m. */

#include "kselftest_harness.h"
#include "rig.h"

#define TITLE		"Yesterday, by The Beatles"
#define LONG_LINE	"A line that is too long for a row"
#define NOW_PLAYING	"\e[Lx0y1;Now: \e[Lm" TITLE "\e[K"

/* New text rests for three steps of 400 ms, and the fourth moves it. */
#define STEP_MS		400
#define MS_FOR(cells)	((3 + (cells)) * STEP_MS + STEP_MS / 4)

RIG_FIXTURE(scrolling);
RIG_PANEL(scrolling, gpio4, A00);

TEST_F(scrolling, only_that_row_scrolls_whatever_overflow_says)
{
	static const char * const overflows[] = { "clip", "keep", "wrap" };

	for (int i = 0; i < ARRAY_SIZE(overflows); i++) {
		set("overflow", overflows[i]);
		put("\f");
		sleep_ms(2000);
		set("row0", LONG_LINE);
		put(NOW_PLAYING);
		ASSERT_GLASS("A line that is t/Now: Yesterday,");
		sleep_ms(MS_FOR(2));
		ASSERT_GLASS("A line that is t/Now: sterday, by");
		ASSERT_STREQ("Now: " TITLE, get("row1"));
	}
}

TEST_F(scrolling, the_label_stands_in_a_screen_that_is_a_marquee)
{
	set("overflow", "marquee");
	put("\f" LONG_LINE NOW_PLAYING);
	sleep_ms(MS_FOR(2));
	ASSERT_GLASS("line that is too/Now: sterday, by");
}

TEST_F(scrolling, the_text_comes_round_behind_the_label)
{
	put(NOW_PLAYING);
	sleep_ms(MS_FOR(22));
	ASSERT_GLASS("/Now: les    Yest");
	ASSERT_HAS("Now: les    Yest\n", read_file("/dev/lcd"));
}

TEST_F(scrolling, text_that_fits_stands_still)
{
	put("Now: \e[LmHey Jude 12\n");
	control("film");
	sleep_ms(MS_FOR(4));
	ASSERT_STREQ("Now: Hey Jude 12/", film());
}

TEST_F(scrolling, neither_the_same_text_nor_a_new_label_restarts_it)
{
	put(NOW_PLAYING);
	sleep_ms(MS_FOR(2));
	put(NOW_PLAYING);
	ASSERT_GLASS("/Now: sterday, by");
	put("\e[Lx0y1;12:59");
	ASSERT_GLASS("/12:59sterday, by");
	put("\f\nPaused: \e[Lm" TITLE "\n");
	ASSERT_GLASS("/Paused: sterday,");
	put("\e[Lx0y1;\e[2K> \e[Lm" TITLE);
	ASSERT_GLASS("/> sterday, by Th");
	sleep_ms(STEP_MS);
	ASSERT_GLASS("/> terday, by The");

	put("\e[Lx0y1;> \e[Lm" LONG_LINE "\e[K");
	ASSERT_GLASS("/> A line that is");
}

TEST_F(scrolling, a_clear_before_the_same_text_does_not_restart_its_rest)
{
	static const char * const texts[] = { "\e[Lm" TITLE, TITLE };

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		set("overflow", i ? "marquee" : "clip");
		for (int round = 0; round < 4; round++) {
			put("\f");
			put(texts[i]);
			sleep_ms(900);
		}
		ASSERT_HAS("by The Be", glass());

		/* After a longer time, the text starts again. */
		put("\f");
		sleep_ms(1500);
		put(texts[i]);
		ASSERT_GLASS("Yesterday, by Th/");
	}
}

TEST_F(scrolling, it_ends_when_the_row_is_replaced_or_cleared)
{
	static const char * const endings[] = {
		"", "\f", "\e[2J", "\e[2;1H\e[K", "\e[2;1H\e[2K", "\e[2;1HHi\n",
		"\e[2;1HNow: \e[Lm\e[K", "\e[2;6H\e[Lm\f",
	};

	for (int i = 0; i <= ARRAY_SIZE(endings); i++) {
		put(NOW_PLAYING);
		if (i < ARRAY_SIZE(endings))
			put(endings[i]);
		else
			set("row1", "other");
		put("\e[Lx0y1;" LONG_LINE);
		sleep_ms(MS_FOR(2));
		ASSERT_GLASS("/A line that is t")
			TH_LOG("after ending %d", i);
		ASSERT_STREQ("A line that is t", get("row1"));
	}
}

TEST_F(scrolling, a_column_is_checked_against_the_row_that_is_named)
{
	put(NOW_PLAYING "\e[1;99HX\e[2;20HY");
	ASSERT_STREQ("               X", get("row0"));
	ASSERT_STREQ("Now: Yesterday, by Yhe Beatles", get("row1"));
	ASSERT_EQ(EINVAL, try_set("position", "19 0"));
	set("position", "0 0");
	set("position", "19 1");
}

TEST_F(scrolling, it_moves_up_with_its_row)
{
	set("newline", "scroll");
	put(NOW_PLAYING "\n" LONG_LINE);
	sleep_ms(MS_FOR(2));
	ASSERT_GLASS("Now: sterday, by/A line that is t");
}

TEST_F(scrolling, its_text_may_come_late_and_in_pieces)
{
	int fd = open_lcd(O_WRONLY);

	send(fd, "Now: \e[Lm");
	send(fd, "\xc2");
	sleep_ms(100);
	send(fd, "\xb0" TITLE);
	sleep_ms(MS_FOR(2));
	ASSERT_GLASS("Now: esterday, b/");
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* A file that has placed the cursor goes on from its own place, whatever other files do. */

#include "kselftest_harness.h"
#include "rig.h"

#define TITLE		"Yesterday, by The Beatles"
/* This is what "lcdctl print --row 0" sends. */
#define ROW_0(text)	"\e[?1048h\e[Lx0y0;\e[2K" text "\e[?1048l"

/* New text rests for three steps of 400 ms. After this time it has moved by two cells. */
#define TWO_STEPS_MS	2100

RIG_FIXTURE(places);
RIG_PANEL(places, four_rows, "columns=20 rows=4 " A00);

static char *cursor_on_the_glass(void)
{
	return format("%ld %ld", state("cursor_column"), state("cursor_row"));
}

TEST_F(places, a_frame_that_a_shell_has_cut_stays_in_its_rows)
{
	int shell = open_lcd(O_WRONLY), other = open_lcd(O_WRONLY);

	set("cursor", "1");
	send(shell, "\e[Lx0y0;Up 3\n");
	send(other, "\e[Lx0y3;21");
	sleep_ms(60000);
	send(shell, "Load 1");
	ASSERT_STREQ("6 1", cursor_on_the_glass());
	send(other, "°C");
	ASSERT_GLASS("Up 3/Load 1//21{df}C");
	ASSERT_STREQ("4 3", cursor_on_the_glass());
}

TEST_F(places, a_clear_and_each_escape_that_moves_place_the_cursor)
{
	/* The cursor is in column 2 of row 1 before each. */
	static const char * const cases[][2] = {
		{ "\f", "1 0" }, { "\e[2J", "1 0" }, { "\ec", "1 0" }, { "\e[LI", "1 0" },
		{ "\e[Lx5;", "6 1" }, { "\e[Ly2;", "3 2" }, { "\e[Ll", "2 1" }, { "\e[Lr", "4 1" },
		{ "\e[H", "1 0" }, { "\e[A", "3 0" }, { "\e[3C", "6 1" }, { "\e[I", "9 1" },
		{ "\eD", "3 2" }, { "\eM", "3 0" }, { "\eE", "1 2" }, { "\e8", "1 0" },
		{ "\e[1;4r", "1 0" },
		/* These do not place it. */
		{ "text", "8 3" }, { "\r\n", "8 3" }, { "\e[K\e[1m\e[LC", "8 3" },
		{ "\e[Lxx;", "8 3" }, { "\e[s\e[H\e[u", "8 3" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		int fd = open_lcd(O_WRONLY);

		put("\ec\e[2;3H");
		send(fd, cases[i][0]);
		put("\e[4;8H");
		send(fd, "x");
		ASSERT_STREQ(cases[i][1], get("position"))
			TH_LOG("case %d", i);
		close(fd);
	}
}

TEST_F(places, other_text_follows_on_from_the_displays_cursor)
{
	int log = open_lcd(O_WRONLY);

	send(log, "\fone\n");
	put("two\n");
	put(ROW_0("ONE"));
	send(log, "three\n");
	put("four");
	ASSERT_GLASS("ONE/two/three/four");
}

TEST_F(places, a_clear_and_the_attribute_position_start_all_files_from_there)
{
	static const char * const clears[] = { "\f", "\e[H\e[J", "\e[LI", NULL };
	int fd = open_lcd(O_WRONLY);

	for (int i = 0; i < ARRAY_SIZE(clears); i++) {
		send(fd, "\e[3;1H");
		if (clears[i])
			put(clears[i]);
		else
			set("clear", "1");
		put("\e[C");
		send(fd, "x");
		ASSERT_GLASS(" x///");
	}

	send(fd, "\e[3;1H");
	put("\e[4;1H");
	set("position", "3 1");
	send(fd, "y");
	ASSERT_GLASS(" x/   y//");
}

TEST_F(places, a_write_that_puts_the_cursor_back_or_never_uses_it_leaves_it_alone)
{
	static const char * const writes[] = {
		ROW_0("12:00"), "\e7\e[H12:01\e8", "\e[s\e[H12:02\e[u", "\e[L+\e[LG11f;",
	};
	int clock = open_lcd(O_WRONLY);

	send(clock, "\f\e[4;1Hmi");
	put("\e[2;1HPIN: \e[LC");
	for (int i = 0; i < ARRAY_SIZE(writes); i++) {
		send(clock, writes[i]);
		ASSERT_STREQ(format("%d 1", 5 + i), cursor_on_the_glass());
		put("*");
	}
	send(clock, "ne");
	ASSERT_GLASS("12:02/PIN: ****//mine");
}

TEST_F(places, a_cursor_that_is_put_back_in_a_later_write_leaves_no_place)
{
	int clock = open_lcd(O_WRONLY);

	put("\f\e[3;1H");
	send(clock, "\e[?1048h\e[H12:00\n");
	send(clock, "Monday\e[?1048l");
	put("a\e[4;1H");
	send(clock, "b");
	ASSERT_GLASS("12:00/Monday/a/b");
}

TEST_F(places, a_close_leaves_the_cursor_alone)
{
	int fd = open_lcd(O_WRONLY);

	send(fd, "\e[1;24r\e[24;1H");
	put("\e[2;1Ha");
	close(fd);
	put("b");
	ASSERT_GLASS("/ab//");
}

TEST_F(places, a_pending_marquee_is_part_of_a_place)
{
	int placed = open_lcd(O_WRONLY), follower = open_lcd(O_WRONLY);

	send(placed, "\e[2;1HNow: \e[Lm");
	put("\e[3;1H");
	send(follower, "Next: \e[Lm");
	put(ROW_0("12:00"));
	send(follower, TITLE);
	send(placed, TITLE);
	sleep_ms(TWO_STEPS_MS);
	ASSERT_GLASS("12:00/Now: sterday, by The/Next: sterday, by Th/");
}

TEST_F(places, so_are_a_pending_wrap_and_a_pending_scroll)
{
	int fd = open_lcd(O_WRONLY);

	set("overflow", "wrap");
	set("newline", "scroll");
	send(fd, "\e[3;1Habcdefghijklmnopqrst");
	put("\e[2;1H1");
	send(fd, "u\n");
	put("\e[2;2H2");
	send(fd, "v");
	ASSERT_GLASS("12/abcdefghijklmnopqrst/u/v");
}

TEST_F(places, a_cursor_below_the_panel_is_put_back_there)
{
	remove_panel();
	add_panel("bits=4");
	put("\f\e[Lx0y3;");
	put(ROW_0("a"));
	put("lost");
	ASSERT_GLASS("a/");
}

/* Return what a script might send that keeps to @rows rows from @top on. */
static char *random_stream(int top, int rows)
{
	static const char * const pieces[] = {
		"a", "Load 1", "21°C", "żółw", "e\u0301", "\xdf ", " ", "\b", "\r", "\e[K", "\e[1K",
		"\e[Lk", "\e[Ll", "\e[3C", "\e[2D", "\e[2P", "\e[1m", "\e[Lm" TITLE, "\e[Lx7;",
	};
	char *text = "";

	for (int frame = 0; frame < 3; frame++) {
		if (random_below(2))
			text = format("%s\e[Lx0y%d;", text, top);
		else
			text = format("%s\e[%d;1H", text, top + 1);
		for (int row = 0; row < rows; row++) {
			for (int i = random_below(5); i; i--)
				text = format("%s%s", text,
					      pieces[random_below(ARRAY_SIZE(pieces))]);
			if (!random_below(4))
				text = format("%s\e[?1048h\e[9Gx\e[?1048l", text);
			if (row + 1 < rows)
				text = format("%s%s", text, random_below(2) ? "\n" : "\r\n");
		}
	}
	return text;
}

/* Return the glass and the whole rows after three writers have sent @streams. */
static char *result_of(char *const *streams, bool interleaved)
{
	const char *rest[3];
	int files[3];

	set("clear", "1");
	for (int i = 0; i < 3; i++) {
		rest[i] = streams[i];
		files[i] = open_lcd(O_WRONLY | O_NONBLOCK);
	}
	while (*rest[0] || *rest[1] || *rest[2]) {
		int i = random_below(3);
		char *piece = strndup(rest[i], interleaved ? 1 + random_below(12) : 4096);

		send(files[i], piece);
		rest[i] += strlen(piece);
	}
	for (int i = 0; i < 3; i++)
		close(files[i]);
	set("cursor", "0");
	return format("%s|%s|%s|%s|%s", glass(), get("row0"), get("row1"), get("row2"),
		      get("row3"));
}

TEST_F(places, writers_in_their_own_rows_give_the_screen_that_they_give_in_turn)
{
	static const char * const overflows[] = { "clip", "keep", "marquee" };

	/* The two runs take different times, so the marquee must stand still. */
	set("marquee_step_ms", "1000000");
	for (int seed = 0; seed < 150; seed++) {
		char *streams[3], *in_turn;

		srandom(seed);
		set("overflow", overflows[seed % ARRAY_SIZE(overflows)]);
		streams[0] = random_stream(0, 2);
		streams[1] = random_stream(2, 1);
		streams[2] = random_stream(3, 1);
		in_turn = result_of(streams, false);
		ASSERT_STREQ(in_turn, result_of(streams, true))
			TH_LOG("with seed %d", seed);
	}
}

TEST_HARNESS_MAIN

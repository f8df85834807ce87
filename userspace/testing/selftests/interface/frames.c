// SPDX-License-Identifier: GPL-2.0-only
/* A frame, a character or a row's text that comes in several writes. */

#include <sys/ioctl.h>
#include <sys/stat.h>
#include <time.h>

#include "kselftest_harness.h"
#include "rig.h"

#define TITLE	"Yesterday, by The Beatles"

RIG_FIXTURE(frames);
RIG_PANEL(frames, gpio4, A00);
RIG_PANEL(frames, backpack, A00 " wiring=backpack");

TEST_F(frames, the_same_frame_in_pieces_sends_nothing)
{
	static const char * const clears[] = { "\f", "\e[2J", "\e[H\e[J", "\ec" };
	int fd = open_lcd(O_WRONLY);
	long before;

	set("refresh_ms", "0");
	put("one ż\n  two");
	before = state("instructions");
	/* For longer than any blank may wait. */
	for (int round = 0; round < 20; round++) {
		send(fd, clears[round % 4]);
		send(fd, clears[round / 4 % 4]);
		send(fd, "one ż\n");
		ASSERT_STREQ("", get("row1"));
		sleep_ms(20);
		send(fd, "\e[2;3Htwo");
	}
	close(fd);
	ASSERT_EQ(before, state("instructions"));
}

TEST_F(frames, blanks_come_at_close_fsync_or_a_pause)
{
	int fd = open_lcd(O_WRONLY);

	put("one\ntwo");
	send(fd, "\fa ");
	close(open_lcd(O_RDWR));
	ASSERT_GLASS("a e/two");
	ASSERT_STREQ(format("%-16s\n%16s\n", "a", ""), read_file("/dev/lcd"));
	ASSERT_EQ(0, fsync(fd));
	ASSERT_GLASS("a/");

	send(fd, "\f");
	sleep_ms(40);
	ASSERT_GLASS("a/");
	sleep_ms(25);
	ASSERT_GLASS("/");

	send(fd, "one\ntwo");
	send(fd, "\f1\n");
	ASSERT_GLASS("1/two");
	close(fd);
	ASSERT_GLASS("1/");
}

TEST_F(frames, a_close_waits_for_what_the_pause_has_begun_to_draw)
{
	static const char * const cases[][2] = {
		{ "\fa\nb", "a/b" },
		{ "\r\xf0\x9f\x98", "one long row/{f0}{9f}{98} another" },
	};

	/* Only the end of the pause starts a drawing, and that is slow enough to be caught. */
	set("refresh_ms", "0");
	set("oscillator_hz", "50000");
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		int fd = open_lcd(O_WRONLY);
		long before;

		put("\fone long row\nand another");
		send(fd, cases[i][0]);
		before = counter("instructions");
		for (int tries = 0; counter("instructions") == before; tries++) {
			ASSERT_GT(10000, tries);
			usleep(100);
		}
		ASSERT_STRNE(cases[i][1], glass())
			TH_LOG("the drawing was over before the close");
		close(fd);
		ASSERT_GLASS(cases[i][1]);
	}
}

TEST_F(frames, quick_frames_of_one_write_each_never_mix)
{
	int fd = open_lcd(O_WRONLY);

	put("\f");
	for (int i = 0; i < 30; i++) {
		char *frame = format("%d rpm\n%*s", i % 2 ? 999 : 1000, 1 + i % 16, ".");

		send(fd, format("%s%s", i % 3 ? "\f" : "\e[2J", frame));
		*strchr(frame, '\n') = '/';
		ASSERT_GLASS(frame);
		send(fd, "\e[L+");
		sleep_ms(i);
	}

	/* One frame in pieces, and the file's next is waited for again. */
	send(fd, "\fone\n");
	send(fd, "two");
	control("film");
	send(fd, "\fone\n");
	send(fd, "two");
	ASSERT_STREQ("one/two", film());
}

TEST_F(frames, a_frame_whose_rest_comes_by_another_file_does_not_flicker)
{
	int fd = open_lcd(O_WRONLY);

	put("\fTitle\nvalue");
	control("film");
	for (int i = 0; i < 4; i++) {
		send(fd, "\fTitle\n");
		if (i % 2)
			put("value");
		else
			set("row1", "value");
		sleep_ms(100);
	}
	ASSERT_STREQ("Title/value", film());
}

TEST_F(frames, a_busy_writer_delays_blanks_by_a_quarter_second_at_most)
{
	static const char * const chatter[] = { "\rx", "\f", "\fx" };
	int fd = open_lcd(O_WRONLY | O_NONBLOCK);

	for (int i = 0; i < ARRAY_SIZE(chatter); i++) {
		put("\f\na well-filled row");
		send(fd, "\f");
		for (int ms = 0; ms < 240; ms += 20) {
			sleep_ms(20);
			send(fd, chatter[i]);
		}
		ASSERT_STREQ("/", strchr(glass(), '/'));
	}
}

TEST_F(frames, an_unfinished_character_shows_as_codes_until_its_rest_comes)
{
	int fd = open_lcd(O_WRONLY);

	send(fd, "21\xdf");
	ASSERT_GLASS("21/");
	sleep_ms(70);
	ASSERT_GLASS("21{df}/");
	send(fd, "C\nold text\r\xe2");
	sleep_ms(70);
	send(fd, "\x86");
	ASSERT_EQ(0, fsync(fd));
	ASSERT_GLASS("21{df}C/{e2}{86}d text");
	send(fd, "\x92!");
	ASSERT_GLASS("21{df}C/~!d text");
}

TEST_F(frames, an_unfinished_character_stays_out_of_other_writers_frames)
{
	int fd = open_lcd(O_WRONLY);

	send(fd, "21\xc2");
	put(" and\nmore");
	ASSERT_GLASS("21{c2} and/more");
	send(fd, "\260C");
	ASSERT_GLASS("21{df} and/moreC");

	send(fd, "\f21\xc2");
	put("\fabc");
	send(fd, "\xb0");
	ASSERT_GLASS("abc/");

	send(fd, "\f21\xdf");
	put("\fother");
	close(fd);
	ASSERT_GLASS("other/");
}

TEST_F(frames, a_lone_newline_only_ends_what_the_same_file_wrote)
{
	int one = open(attribute_path("row0"), O_WRONLY);
	int two = open(attribute_path("row0"), O_WRONLY);

	send(one, "first");
	send(two, "second");
	send(one, "\n");
	send(two, "\r\n");
	ASSERT_GLASS("second/");
	send(one, "\n");
	ASSERT_GLASS("/");

	send(one, "a");
	send(one, "b");
	ASSERT_GLASS("b/");
	set("row0", "");
	ASSERT_GLASS("/");
}

TEST_F(frames, a_values_newline_is_no_value_however_many_others_write)
{
	static const char * const values[][2] = {
		{ "row0", "text" }, { "row1", "more" }, { "cursor", "1" }, { "overflow", "wrap" },
		{ "glyph1", "4,10,31,31,14,4,0,0" },
	};
	int files[40];

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		const char * const *value = values[i % ARRAY_SIZE(values)];

		files[i] = open(attribute_path(value[0]), O_WRONLY);
		send(files[i], value[1]);
		get(value[0]);
	}
	for (int i = 0; i < ARRAY_SIZE(files); i++)
		send(files[i], "\n");
	put("\e[Lx4y1;\1");
	ASSERT_GLASS("text/more{040a1f1f0e040000}");

	/* A newline that ends no value changes no setting, but it blanks a row. */
	set("cursor", "");
	set("glyph1", "");
	ASSERT_STREQ("1", get("cursor"));
	ASSERT_GLASS("text/more{040a1f1f0e040000}");
	send(files[1], "\n");
	ASSERT_GLASS("text/");
}

TEST_F(frames, a_new_reader_gets_nothing_of_a_closed_ones_value)
{
	char text[32];

	set("row0", "the secret");
	for (int i = 0; i < 20; i++) {
		int fd = open(attribute_path("row0"), O_RDONLY);

		ASSERT_EQ(4, read(fd, text, 4));
		close(fd);
		fd = open(attribute_path("rows"), O_RDONLY);
		ASSERT_EQ(0, pread(fd, text, sizeof(text), 4));
		close(fd);
	}
}

TEST_F(frames, a_glyph_that_is_read_can_be_written_back)
{
	put("\f\e[LG13131040000000000;\1\2");
	set("glyph2", get("glyph1"));
	ASSERT_GLASS("{1111040000000000}{1111040000000000}/");
}

TEST_F(frames, short_reads_of_a_setting_see_one_value)
{
	int fd = open(attribute_path("shift"), O_RDONLY);
	char text[8] = {};

	set("shift", "19");
	for (int i = 0; i < 3; i++) {
		ASSERT_EQ(1, read(fd, text + i, 1));
		set("shift", "20");
		/* These readers never reach the end, and so seem to be still reading. */
		for (int other = 0; other < 7; other++)
			ASSERT_EQ(1, read(open(attribute_path("rows"), O_RDONLY), text + 7, 1));
	}
	ASSERT_STREQ("19\n", text);
}

TEST_F(frames, short_reads_of_a_row_see_one_line)
{
	int fd = open(attribute_path("row0"), O_RDONLY);
	char text[32] = {};

	set("row0", "old");
	ASSERT_EQ(1, read(fd, text, 1));
	set("row0", "newer and longer");
	ASSERT_EQ(3, read(fd, text + 1, 31));
	ASSERT_EQ(0, read(fd, text, 31));
	ASSERT_STREQ("old\n", text);
	ASSERT_EQ(17, pread(fd, text, 31, 0));
}

TEST_F(frames, many_readers_each_get_one_value)
{
	int settings[40], rows[12];
	struct stat status;
	char text[32];

	ASSERT_EQ(0, stat(attribute_path("cursor"), &status));
	ASSERT_EQ(getpagesize(), status.st_size);
	for (int i = 0; i < ARRAY_SIZE(settings); i++) {
		set("marquee_step_ms", format("%d", 1000 + i));
		settings[i] = open(attribute_path("marquee_step_ms"), O_RDONLY);
		ASSERT_EQ(1, read(settings[i], text, 1));
	}
	for (int i = 0; i < ARRAY_SIZE(rows); i++) {
		set("row0", format("%d", 1000 + i));
		rows[i] = open(attribute_path("row0"), O_RDONLY);
		ASSERT_EQ(1, read(rows[i], text, 1));
	}
	for (int i = 0; i < ARRAY_SIZE(settings); i++) {
		ASSERT_EQ(4, read(settings[i], memset(text, 0, sizeof(text)), 9));
		ASSERT_EQ(i, atoi(text));
	}
	for (int i = 0; i < ARRAY_SIZE(rows); i++) {
		ASSERT_EQ(4, read(rows[i], memset(text, 0, sizeof(text)), 9));
		ASSERT_EQ(i, atoi(text));
	}
}

TEST_F(frames, a_busy_file_is_not_forgotten_for_those_that_come_and_go)
{
	int fd = open(attribute_path("row0"), O_WRONLY);
	char text[8];

	for (int i = 0; i < 40; i++) {
		send(fd, "kept");
		ASSERT_EQ(5, read(open(attribute_path("row0"), O_RDONLY), text, sizeof(text)));
		send(fd, "\n");
		ASSERT_GLASS("kept/");
	}
}

TEST_F(frames, an_overlong_row_shows_its_beginning)
{
	run("printf 'beginning%%9000s\\n' tail >/tmp/long; cat /tmp/long >%s",
	    attribute_path("row0"));
	ASSERT_GLASS("beginning/");
	run("{ cat /tmp/long; echo next; } >%s", attribute_path("row1"));
	ASSERT_GLASS("beginning/next");
}

TEST_F(frames, a_new_title_rests_at_its_start_and_a_similar_one_keeps_its_place)
{
	char *before;

	set("overflow", "marquee");
	set("marquee_step_ms", "200");
	put(TITLE " 9%");
	sleep_ms(990);
	ASSERT_GLASS("Yesterday, by Th/");
	sleep_ms(900);
	before = glass();
	ASSERT_STRNE("Yesterday, by Th/", before);

	put("\f");
	put(TITLE " 10%");
	ASSERT_GLASS(before);

	set("row0", "Wonderwall, played by Oasis 0");
	sleep_ms(990);
	ASSERT_GLASS("Wonderwall, play/");
	sleep_ms(500);
	ASSERT_STRNE("Wonderwall, play/", glass());
}

static void sleep_until(const struct timespec *start, int ms)
{
	long ns = start->tv_nsec + ms % 1000 * 1000000L;
	struct timespec end = { start->tv_sec + ms / 1000 + ns / 1000000000, ns % 1000000000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL);
}

/* In writes of up to @longest bytes, or in one if that is 0. */
static void put_in_pieces(const char *text, int longest)
{
	int fd = open_lcd(O_WRONLY);

	while (*text) {
		char *piece = strndup(text, longest ? 1 + random_below(longest) : strlen(text));

		send(fd, piece);
		text += strlen(piece);
	}
	close(fd);
}

/* Plays frames between the marquee's steps. Returns the glass and the light over that time. */
static char *play(const char *options, int longest)
{
	static const struct { const char *frame; int times; } story[] = {
		{ "\f1\n" TITLE, 6 }, { "\f2 ż\n" TITLE " 9%", 2 }, { "\e[2J3\n" TITLE " 10%", 5 },
		{ "\fWonderwall, played by Oasis\n21°C", 6 }, { "\f", 1 },
		{ "\e[H\e[JWonderwall, played by Oasis\n\e[Lx3;x", 4 }, { "\fshort\n", 2 },
	};
	struct timespec start;
	char *seen = "";
	int ms = 0;

	remove_panel();
	add_panel("%s node:hit,backlight-timeout-ms=1100", options);
	set("refresh_ms", "0");
	set("overflow", "marquee");
	put("\n" TITLE);
	clock_gettime(CLOCK_MONOTONIC, &start);
	control("film");

	for (int i = 0; i < ARRAY_SIZE(story); i++) {
		for (int time = 0; time < story[i].times; time++, ms += 400) {
			sleep_until(&start, ms + 100);
			put_in_pieces(story[i].frame, longest);
			sleep_until(&start, ms + 300);
			seen = format("%s%s light %ld of %ld\n", seen, glass(), state("backlight"),
				      state("light_changes"));
		}
	}
	return format("%s%s", seen, film());
}

TEST_F(frames, however_a_frame_is_cut_the_same_is_seen)
{
	char *uncut = play(variant->options, 0);

	ASSERT_HAS("1/sterday, by The light 0", uncut);
	srandom(44780);
	for (int longest = 1; longest <= 32; longest *= 2) {
		ASSERT_STREQ(uncut, play(variant->options, longest))
			TH_LOG("in pieces of up to %d bytes", longest);
	}
}

#define STEADY_FRAME	"21°C inside\n12°C outside"

/* Send @text whole, or cut in random places, with pauses that are too short to end a frame. */
static void send_as_a_pipe_would(int fd, const char *text)
{
	int cuts = random_below(2) ? 0 : 1 + random_below(5);

	for (; *text; cuts--) {
		char *piece = strndup(text, cuts ? 1 + random_below(strlen(text)) : strlen(text));

		send(fd, piece);
		text += strlen(piece);
		if (*text)
			sleep_ms(random_below(20));
	}
}

TEST_F(frames, an_unchanged_frame_blinks_once_at_most_for_each_file)
{
	static const char * const clears[] = { "\f", "\e[2J", "\e[H\e[J", "\ec" };
	char *steady;

	set("refresh_ms", "0");
	put("\f" STEADY_FRAME);
	steady = glass();
	for (int seed = 0; seed < 12; seed++) {
		int files[] = { open_lcd(O_WRONLY), open_lcd(O_WRONLY) }, blinks[2] = {};

		srandom(seed);
		for (int round = 0; round < 20; round++) {
			int writer = random_below(2);
			char *text = "";

			/* With two frames, one piece may end the first and begin the second. */
			for (int frames = 1 + random_below(2); frames; frames--)
				text = format("%s%s" STEADY_FRAME, text, clears[random_below(4)]);
			control("film");
			send_as_a_pipe_would(files[writer], text);
			sleep_ms(random_below(2) ? 0 : random_below(100));
			ASSERT_GLASS(steady);
			blinks[writer] += count_of(steady, film()) - 1;
			ASSERT_GE(1, blinks[writer])
				TH_LOG("seed %d, round %d: %s", seed, round, film());
		}
		close(files[0]);
		close(files[1]);
	}
}

TEST_F(frames, whole_frames_do_not_mix_whatever_another_file_sends)
{
	int whole = open_lcd(O_WRONLY), other = open_lcd(O_WRONLY);

	srandom(44780);
	put("\f");
	for (int round = 0; round < 60; round++) {
		char *text = format("%d rpm", 1 << random_below(20));

		send(whole, format("\f%s", text));
		ASSERT_GLASS(format("%s/", text))
			TH_LOG("in round %d", round);
		sleep_ms(random_below(60));
		if (round % 6 == 2)
			send_as_a_pipe_would(other, "\f" STEADY_FRAME);
		else if (round % 6 == 4)
			set("row1", "a note");
	}
}

TEST_F(frames, a_note_over_a_moving_dot_leaves_no_trail_for_long)
{
	int fd = open_lcd(O_WRONLY);

	put("\f");
	for (int column = 0; column < 8; column++) {
		send(fd, format("\f\e[Lx%d;*", column));
		if (column == 2)
			set("row0", "Doorbell");
		if (column > 3)
			ASSERT_GLASS(format("%*s*/", column, ""));
		sleep_ms(20);
	}
}

TEST_F(frames, a_rest_that_comes_by_another_file_now_and_then_blinks_once)
{
	int fd = open_lcd(O_WRONLY);

	put("\fTitle\nvalue");
	control("film");
	for (int i = 0; i < 9; i++) {
		send(fd, i % 3 == 2 ? "\fTitle\n" : "\fTitle\nvalue");
		if (i % 3 == 2)
			set("row1", "value");
		sleep_ms(100);
	}
	ASSERT_GE(2, count_of("Title/value", film()));
}

TEST_F(frames, the_size_can_be_asked_for)
{
	struct winsize size;

	ASSERT_EQ(0, ioctl(open_lcd(O_WRONLY), TIOCGWINSZ, &size));
	ASSERT_EQ(16, size.ws_col);
	ASSERT_EQ(2, size.ws_row);
	ASSERT_FALSE(isatty(open_lcd(O_WRONLY)));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* What scripts do: pipes of lines, rows of their own, marquees, and reading back. */

#include <poll.h>
#include <sys/mman.h>
#include <sys/time.h>

#include "kselftest_harness.h"
#include "rig.h"

RIG_FIXTURE(terminal);
RIG_PANEL(terminal, a00, A00);

TEST_F(terminal, files_and_colours_are_readable)
{
	put("\ufeffone\r\ntwo\r\n");
	ASSERT_GLASS("one/two");
	put("\f\e[1;32mOK \e[0mready\e[?25h");
	ASSERT_GLASS("OK ready/");
	ASSERT_EQ(1, state("underline"));
	put("\e[?25l");
	ASSERT_EQ(0, state("cursors"));
}

TEST_F(terminal, wrap_skips_no_row)
{
	set("overflow", "wrap");
	put("0123456789abcdef\nrow2\n");
	ASSERT_GLASS("0123456789abcdef/row2");

	select_panel(1);
	add_panel("columns=20 rows=4");
	set("overflow", "wrap");
	put("0123456789abcdefghijKLMNO");
	ASSERT_GLASS("0123456789abcdefghij/KLMNO//");
}

TEST_F(terminal, scroll_shows_the_last_lines)
{
	set("newline", "scroll");
	run("seq 101 >/dev/lcd");
	ASSERT_GLASS("100/101");
	set("newline", "cycle");
	put("x\n");
	ASSERT_GLASS("x/101");
}

TEST_F(terminal, keep_leaves_text_for_shift_to_reveal)
{
	set("overflow", "keep");
	put("0123456789abcdefghijklmnopqrstuvwxyzABCDlost");
	ASSERT_GLASS("0123456789abcdef/");
	set("shift", "26");
	ASSERT_GLASS("qrstuvwxyzABCD01/");
}

TEST_F(terminal, insert_mode_keeps_leftward_text_whole)
{
	set("direction", "left");
	put("\f\e[Lx4y0;\e[4habc");
	ASSERT_GLASS("  cba/");
}

TEST_F(terminal, leftward_text_begins_in_the_last_column_after_a_clear)
{
	set("direction", "left");
	put("\fabc");
	ASSERT_GLASS("             cba/");
}

TEST_F(terminal, a_new_word_needs_no_blank_screen)
{
	put("ACTIVE");
	control("film");
	put("\fOFF");
	ASSERT_STREQ("ACTIVE/|OCTIVE/|OFTIVE/|OFFIVE/|OFF VE/|OFF  E/|OFF/", film());
}

TEST_F(terminal, a_marquee_scrolls_by_itself_and_stops)
{
	char *frames;

	set("overflow", "marquee");
	ASSERT_STREQ("400", get("marquee_step_ms"));
	set("marquee_step_ms", "20");
	set("row1", "still");
	control("film");
	set("row0", "0123456789abcdefgh");
	for (int tries = 0; tries < 100 && !strstr(film(), "    0123456789ab/"); tries++)
		sleep_ms(100);
	frames = film();
	ASSERT_LT(0, count_of("|123456789abcdefg/still|", frames));
	ASSERT_LT(0, count_of("|fgh    012345678/still|", frames));
	ASSERT_STREQ("0123456789abcdefgh", get("row0"));

	set("row0", format("%0300d", 0));
	ASSERT_EQ(256, strlen(get("row0")));
	set("row0", "short");
	control("film");
	sleep_ms(200);
	ASSERT_STREQ("short/still", film());
}

TEST_F(terminal, a_row_attribute_runs_no_escape)
{
	set("row0", "21°C");
	ASSERT_GLASS("21{df}C/");
	set("overflow", "wrap");
	set("position", "9 0");
	set("row1", "\e[2J\f\nx\e[Ld0123456789");
	ASSERT_GLASS("21{df}C/ [2J  x [Ld01234");
	ASSERT_STREQ("9 0", get("position"));
	ASSERT_STREQ("21°C", get("row0"));
	set("row1", "");
	put("!");
	ASSERT_GLASS("21{df}C     !/");
	ASSERT_EQ(ENOENT, try_set("row2", "none"));
}

TEST_F(terminal, two_writers_never_mix_their_rows)
{
	int status;

	put("\f");
	control("film");
	for (int row = 0; row < 2; row++) {
		if (fork())
			continue;
		for (int fd = open_lcd(O_WRONLY), i = 0; i < 1000; i++)
			send(fd, format("\e[%dH%s\e[K", row + 1, &(row ? "ROW-B" : "row")[i % 2]));
		_exit(0);
	}
	while (wait(&status) > 0)
		ASSERT_EQ(0, status);

	for (char *frame = strtok(film(), "|"); frame; frame = strtok(NULL, "|")) {
		char *second = strchr(frame, '/');

		ASSERT_EQ(second, frame + strspn(frame, "row "));
		ASSERT_EQ(strlen(second), strspn(second, "/ROW-B "));
	}
	ASSERT_GLASS("ow/OW-B");
}

TEST_F(terminal, reading_gives_the_rows_in_view)
{
	char first;
	int fd = open_lcd(O_RDONLY);

	ASSERT_EQ(0, strncmp(read_file("/dev/lcd"), "Linux-", 6));
	put("x\337ż\1\x1f\x80\nab\e[LL");
	ASSERT_STREQ(format("°ż\uf001\uf01f\uf080%11s\n%-16s\n", "", "b"), read_file("/dev/lcd"));

	/* Short reads see one frame, until the next from the start. */
	put("\fab");
	ASSERT_EQ(1, read(fd, &first, 1));
	put("\fcd");
	ASSERT_EQ(1, read(fd, &first, 1));
	ASSERT_EQ('b', first);
	ASSERT_EQ(1, pread(fd, &first, 1, 0));
	ASSERT_EQ('c', first);
	put("\nx");
	ASSERT_EQ(1, pread(fd, &first, 1, 17));
	ASSERT_EQ('x', first);
}

TEST_F(terminal, poll_tells_of_a_change)
{
	struct pollfd watch = { .events = POLLPRI };
	char rows[64];

	put("same");
	watch.fd = open_lcd(O_RDONLY);
	put("\fsame");
	ASSERT_EQ(0, poll(&watch, 1, 0));
	if (!fork()) {
		sleep_ms(50);
		set("row1", "news");
		_exit(0);
	}
	ASSERT_EQ(1, poll(&watch, 1, 10000));
	ASSERT_EQ(POLLPRI, watch.revents);
	ASSERT_EQ(34, read(watch.fd, rows, sizeof(rows)));
	ASSERT_EQ(0, poll(&watch, 1, 0));
	wait(NULL);
}

static void ignore(int signal)
{
}

TEST_F(terminal, a_100_mb_write_can_be_interrupted)
{
	const ssize_t size = 100 << 20;
	char *zeroes = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	ssize_t taken;

	signal(SIGALRM, ignore);
	ualarm(20000, 20000);
	taken = write(open_lcd(O_WRONLY), zeroes, size);
	ualarm(0, 0);
	ASSERT_LT(0, taken);
	ASSERT_GT(size, taken);
	put("\fafter");
	ASSERT_GLASS("after/");
}

RIG_FIXTURE(messages);

TEST_F(messages, the_boot_message_is_the_nodes)
{
	add_panel(A00 " node:hit,boot-message=\"Up at 21°\"");
	set("cursor", "0");
	ASSERT_GLASS("Up at 21{df}/");
	set("row1", "mine");
	ASSERT_GLASS("/mine");
}

TEST_F(messages, an_empty_one_leaves_the_screen_alone)
{
	long before;

	add_panel("node:hit,boot-message=");
	put("boot loader");
	bind_driver(false);
	before = state("instructions");
	bind_driver(true);
	read_file("/dev/lcd");
	sleep_ms(6000);
	bind_driver(false);
	bind_driver(true);
	ASSERT_EQ(before, state("instructions"));
	ASSERT_GLASS("boot loader/");
	put("new");
	ASSERT_GLASS("new/");
}

/* The driver is bound again, over text that stands for a boot loader's. */
static void start_over_boot_text(void)
{
	put("\fboot loader");
	bind_driver(false);
	bind_driver(true);
}

TEST_F(messages, only_a_setting_that_shows_wipes_a_boot_loaders_text)
{
	static const char * const hidden[][2] = {
		{ "overflow", "marquee" }, { "charset", "a02" }, { "refresh_ms", "100" },
		{ "cursor", "0" }, { "display", "1" }, { "position", "3 1" }, { "shift", "0" },
		{ "glyph0", "1 2 3 4 5 6 7 8" }, { "backlight", "0" },
	};
	static const char * const shown[][2] = {
		{ "cursor", "1" }, { "blink", "1" }, { "display", "0" }, { "shift", "left" },
		{ "clear", "1" }, { "reset", "1" }, { "row1", "" },
	};

	add_panel("node:hit,boot-message=");
	start_over_boot_text();
	for (int i = 0; i < ARRAY_SIZE(hidden); i++)
		set(hidden[i][0], hidden[i][1]);
	sleep_ms(1000);
	ASSERT_GLASS("boot loader/");
	ASSERT_EQ(0, state("backlight"));
	put("\e[LG11f;\1");
	ASSERT_GLASS("/   {1f00000000000000}");

	for (int i = 0; i < ARRAY_SIZE(shown); i++) {
		start_over_boot_text();
		set(shown[i][0], shown[i][1]);
		ASSERT_GLASS("/")
			TH_LOG("after %s", shown[i][0]);
	}
}

TEST_HARNESS_MAIN

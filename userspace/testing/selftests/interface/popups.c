// SPDX-License-Identifier: GPL-2.0-only
/* A pop-up covers the display while its file is open, and everything else goes on beneath. */

#include <linux/hd44780.h>
#include <poll.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "rig.h"

#define HEART		"000a1f1f0e040000"
#define BELL		"040e0e0e1f000400"
#define MAX_POPUPS	256
#define TITLE		"Yesterday, by The Beatles"
/* For two addresses and 32 characters, and a byte for each change of RS. */
#define FRAME_BYTES	(34 * 4 + 4)
#define GLYPH_BYTES	(9 * 4 + 2)

RIG_FIXTURE(popups);
RIG_PANEL(popups, gpio4, A00);
RIG_PANEL(popups, backpack, A00 " wiring=backpack");

/* All that a person can see, and all that a program can read. */
static char *everything(void)
{
	static const char * const seen[] = {
		"cursors", "cursor_column", "cursor_row", "underline", "blink", "display",
		"backlight",
	};
	static const char * const attributes[] = {
		"row0", "row1", "position", "shift", "glyph1", "cursor", "backlight", "overflow",
	};
	char *text = format("%s\n%s", glass(), read_file("/dev/lcd"));

	for (int i = 0; i < ARRAY_SIZE(seen); i++)
		text = format("%s%s %ld, ", text, seen[i], state(seen[i]));
	for (int i = 0; i < ARRAY_SIZE(attributes); i++)
		text = format("%s%s %s, ", text, attributes[i], get(attributes[i]));
	return text;
}

static bool has_changed(int fd)
{
	return poll(&(struct pollfd){ .fd = fd, .events = POLLPRI }, 1, 0) == 1;
}

TEST_F(popups, it_is_blank_lit_and_plain_and_leaves_no_trace)
{
	char *before;
	int popup;

	put("\f\e[LG1" HEART ";I \1 Łódź\nsecond row\e[LC\e[LB\e[LL\e[L-");
	before = everything();

	popup = open_popup();
	send(popup, "\e[LG1" BELL ";\1 21°C");
	ASSERT_GLASS("{" BELL "} 21{df}C/");
	ASSERT_EQ(1, state("backlight"));
	ASSERT_EQ(0, state("cursors"));

	close(popup);
	ASSERT_STREQ(before, everything());
}

TEST_F(popups, no_blank_frame_shows_either_way)
{
	int popup;

	put("\fTemperature\nHumidity");
	control("film");
	popup = open_popup();
	send(popup, "\e[LG1" BELL ";");
	sleep_ms(30);
	ASSERT_GLASS("Temperature/Humidity");
	send(popup, "Doorbell");
	ASSERT_GLASS("Doorbell/");
	close(popup);
	ASSERT_GLASS("Temperature/Humidity");
	ASSERT_EQ(0, count_of("|/", film()));
}

TEST_F(popups, one_with_no_text_shows_after_a_pause_or_a_sync)
{
	int popup;

	put("\fbeneath");
	popup = open_popup();
	sleep_ms(100);
	ASSERT_GLASS("/");
	close(popup);

	popup = open_popup();
	ASSERT_EQ(0, fsync(popup));
	ASSERT_GLASS("/");
}

TEST_F(popups, the_boot_message_comes_back)
{
	char *message;
	int popup;

	sleep_ms(500);
	message = glass();
	ASSERT_HAS("Linux-", message);
	control("film");
	popup = open_popup();
	send(popup, "Doorbell");
	close(popup);
	ASSERT_GLASS(message);
	ASSERT_EQ(0, count_of("|/", film()));

	open_lcd(O_WRONLY);
	sleep_ms(100);
	ASSERT_GLASS("/");
}

TEST_F(popups, the_boot_message_stays_away_once_another_writer_has_come)
{
	int popup = open_lcd(O_WRONLY), other = open_lcd(O_WRONLY);

	ASSERT_EQ(0, ioctl(popup, HD44780_BEGIN_POPUP));
	send(other, "Hi");
	close(popup);
	close(open_lcd(O_WRONLY));
	ASSERT_GLASS("Hi/");
}

TEST_F(popups, the_boot_message_outlasts_two_opens_before_either_popup)
{
	char *message;
	int one, other;

	sleep_ms(500);
	message = glass();
	one = open_lcd(O_WRONLY);
	other = open_lcd(O_WRONLY);
	ASSERT_EQ(0, ioctl(one, HD44780_BEGIN_POPUP));
	ASSERT_EQ(0, ioctl(other, HD44780_BEGIN_POPUP));
	sleep_ms(100);
	close(one);
	close(other);
	ASSERT_GLASS(message);
}

TEST_F(popups, the_boot_message_outlasts_a_refused_popup)
{
	int fd;

	while (!ioctl(fd = open_lcd(O_WRONLY | O_NONBLOCK), HD44780_BEGIN_POPUP))
		;
	ASSERT_EQ(ENOSPC, errno);
	sleep_ms(100);
	close(fd);
	ASSERT_HAS("Linux-", get("row0"));
}

TEST_F(popups, a_writer_that_does_nothing_else_erases_the_boot_message)
{
	close(open_lcd(O_WRONLY));
	ASSERT_GLASS("/");
}

TEST_F(popups, it_does_not_keep_out_an_exclusive_opener)
{
	int popup = open_popup(), fd;

	send(popup, "Doorbell");
	fd = open_lcd(O_WRONLY | O_EXCL);
	send(fd, "mine");
	ASSERT_GLASS("Doorbell/");
	close(popup);
	ASSERT_GLASS("mine/");
	ASSERT_EQ(EBUSY, try_put("x"));
}

TEST_F(popups, only_those_who_watch_the_glass_see_it)
{
	int reader = open_lcd(O_RDONLY), watcher = open_lcd(O_RDONLY), popup;
	struct hd44780_glass seen;
	char text[64];

	put("\fbeneath");
	ASSERT_LT(0, read(reader, text, sizeof(text)));
	ASSERT_EQ(0, ioctl(watcher, HD44780_GET_GLASS, &seen));

	popup = open_popup();
	send(popup, "on top");
	ASSERT_FALSE(has_changed(reader));
	ASSERT_TRUE(has_changed(watcher));
	ASSERT_EQ(0, ioctl(watcher, HD44780_GET_GLASS, &seen));
	ASSERT_EQ(0, memcmp(seen.codes[0], "on top  ", 8));
	ASSERT_FALSE(has_changed(watcher));
	ASSERT_HAS("beneath", read_file("/dev/lcd"));
	ASSERT_STREQ("beneath", get("row0"));

	close(popup);
	ASSERT_FALSE(has_changed(reader));
	ASSERT_TRUE(has_changed(watcher));

	send(open_popup(), "again");
	set("row1", "more");
	ASSERT_TRUE(has_changed(reader));
}

TEST_F(popups, the_newest_is_on_top_and_there_are_256_at_most)
{
	int files[MAX_POPUPS], one_more = open_lcd(O_WRONLY);

	put("\fbeneath");
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		files[i] = open_popup();
		send(files[i], format("pop-up %d", i));
	}
	ASSERT_EQ(-1, ioctl(one_more, HD44780_BEGIN_POPUP));
	ASSERT_EQ(ENOSPC, errno);
	send(one_more, "!");
	/* Asking again changes nothing. */
	ASSERT_EQ(0, ioctl(files[253], HD44780_BEGIN_POPUP));
	send(files[253], "!");
	close(files[254]);
	ASSERT_GLASS("pop-up 255/");
	close(files[255]);
	ASSERT_GLASS("pop-up 253!/");
	for (int i = 0; i < 254; i++)
		close(files[i]);
	ASSERT_GLASS("beneath!/");
	ASSERT_EQ(0, ioctl(one_more, HD44780_BEGIN_POPUP));
}

static long kernel_memory_kib(void)
{
	return atol(strstr(read_file("/proc/meminfo"), "SUnreclaim:") + strlen("SUnreclaim:"));
}

/* A leak would take at least 4 MiB here, and the kernel's caches grow by far less. */
TEST_F(popups, neither_a_file_nor_its_popup_leaves_memory_behind)
{
	long before = kernel_memory_kib();

	for (int i = 0; i < 5000; i++) {
		close(i % 10 ? open_lcd(O_RDONLY) : open_popup());
		/* The kernel frees its own part of a file only once the CPU has been idle. */
		if (i % 100 == 0)
			sleep_ms(20);
	}
	ASSERT_GT(before + 2048, kernel_memory_kib());
}

TEST_F(popups, it_needs_a_file_that_may_write)
{
	ASSERT_EQ(-1, ioctl(open_lcd(O_RDONLY), HD44780_BEGIN_POPUP));
	ASSERT_EQ(EBADF, errno);
}

TEST_F(popups, what_the_file_had_begun_ends_beneath)
{
	int fd = open_lcd(O_WRONLY);

	put("\fold\ntext");
	send(fd, "\f21\xdf");
	ASSERT_EQ(0, ioctl(fd, HD44780_BEGIN_POPUP));
	send(fd, "\x80");
	ASSERT_GLASS("{80}/");
	close(fd);
	ASSERT_GLASS("21{df}/");
}

TEST_F(popups, it_goes_with_a_writer_that_is_killed)
{
	int writer;

	put("\fbeneath");
	writer = fork();
	if (!writer) {
		send(open_popup(), "on top");
		pause();
	}
	sleep_ms(200);
	ASSERT_GLASS("on top/");
	stop_process(writer, SIGKILL);
	sleep_ms(100);
	ASSERT_GLASS("beneath/");
}

TEST_F(popups, the_lights_timeout_runs_on_beneath)
{
	int popup;

	put("\fnight");
	set("backlight_timeout_ms", "500");
	popup = open_popup();
	send(popup, "Doorbell");
	sleep_ms(1000);
	ASSERT_EQ(1, state("backlight"));
	close(popup);
	ASSERT_EQ(0, state("backlight"));

	popup = open_popup();
	send(popup, "Doorbell");
	ASSERT_EQ(1, state("backlight"));
	put("!");
	close(popup);
	ASSERT_EQ(1, state("backlight"));
}

TEST_F(popups, a_marquee_scrolls_on_beneath_and_another_on_top)
{
	int popup;

	set("refresh_ms", "0");
	put("\f\e[Lm" TITLE);
	popup = open_popup();
	send(popup, "Now: \e[LmWonderwall, by Oasis");
	sleep_ms(2250);
	ASSERT_GLASS("Now: nderwall, b/");
	close(popup);
	ASSERT_GLASS("sterday, by The/");
}

/* Do one thing that a script might do, as the seeded random numbers say. */
static void do_random_work(int fd)
{
	static const char * const writes[] = {
		"\fnew frame\nof two rows", "\f21°C\n", "text ", "\1", "ż", "\n", "\r", "\e[2;5H",
		"\e[K", "\e[LC", "\e[Lc", "\e[LB", "\e[L-", "\e[L+", "\e[LL", "\e[LR", "\e[Ld",
		"\e[LD", "\e[LG1" HEART ";", "\e[LG1auto;", "\rNow: \e[Lm" TITLE "\n", "\e[LI",
	};
	static const char * const settings[][2] = {
		{ "row0", "a row" }, { "row1", TITLE }, { "row1", "" }, { "clear", "1" },
		{ "shift", "3" }, { "cursor", "1" }, { "backlight", "0" }, { "position", "7 1" },
		{ "glyph1", "1 2 4 8 10 8 4 2" }, { "overflow", "wrap" }, { "overflow", "keep" },
		{ "charset", "a02" }, { "reset", "1" }, { "refresh_ms", "0" },
	};
	const char * const *setting = settings[random_below(ARRAY_SIZE(settings))];
	const char *text = writes[random_below(ARRAY_SIZE(writes))];

	switch (random_below(3)) {
	case 0:
		set(setting[0], setting[1]);
		break;
	case 1:
		put(text);
		break;
	default:
		send(fd, text);
	}
}

/* Return all that is seen after the work of @seed. If @covered, a pop-up hides most of it. */
static char *result_of_work(const char *options, int seed, bool covered)
{
	int fd, popup = -1;
	char *result;

	rig_finish();
	rig_start(options);
	/* The two runs take different times, so the marquee must stand still. */
	set("marquee_step_ms", "1000000");
	fd = open_lcd(O_WRONLY);
	srandom(seed);
	for (int step = 0; step < 30; step++) {
		if (covered && step == 8) {
			popup = open_popup();
			send(popup, "\e[LG1" BELL ";\1 Dzwonek\nu drzwi \e[LB");
			control("film");
		}
		do_random_work(fd);
	}
	close(fd);
	result = covered && (strchr(film(), '|') || !state("backlight")) ? film() : "";
	close(popup);
	return format("%s%s", result, everything());
}

TEST_F(popups, the_screen_after_one_is_the_screen_with_none)
{
	for (int seed = 0; seed < 20; seed++) {
		ASSERT_STREQ(result_of_work(variant->options, seed, false),
			     result_of_work(variant->options, seed, true))
			TH_LOG("with seed %d", seed);
	}
}

RIG_FIXTURE(popup_cost);
RIG_PANEL(popup_cost, backpack, A00 " wiring=backpack");

TEST_F(popup_cost, it_is_one_frame_each_way_and_the_glyphs)
{
	long before;
	int popup;

	set("refresh_ms", "1000000");
	put("\f\e[LG1" HEART ";abcdefghijklmnop\nqrstuvwxyz01234\1");
	before = state("i2c_bytes");
	popup = open_popup();
	send(popup, "\e[LG1" BELL ";\1BCDEFGHIJKLMNOP\nQRSTUVWXYZ567890");
	sleep_ms(500);
	ASSERT_GE(before + FRAME_BYTES + GLYPH_BYTES, state("i2c_bytes"));

	before = state("i2c_bytes");
	set("row0", "ponmlkjihgfedcba");
	ASSERT_EQ(before, state("i2c_bytes"));
	close(popup);
	sleep_ms(500);
	ASSERT_GE(before + FRAME_BYTES + GLYPH_BYTES, state("i2c_bytes"));
}

TEST_HARNESS_MAIN

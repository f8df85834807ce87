// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl's options for scripts that share a display: --scroll, --label and --for. */

#include <signal.h>
#include <sys/wait.h>

#include "kselftest_harness.h"
#include "rig.h"

#define HEART		"{000a1f1f0e040000}"
#define TOP		"{1f1f000000000000}"
#define FULL		"{1f1f1f1f1f1f1f1f}"
#define TITLE		"Yesterday, by The Beatles"
#define LONG_LINE	"A line that is too long for a row"

/* New text rests for three steps of 400 ms. After this time it has moved by two cells. */
#define TWO_STEPS_MS	2100

RIG_FIXTURE(sharing);
RIG_PANEL(sharing, a00, A00);

TEST_F(sharing, one_row_scrolls_behind_its_label_in_a_container)
{
	put("\f" LONG_LINE);
	enter_container();
	run("lcdctl print --row 1 --scroll --label 'Now: ' '" TITLE "'");
	ASSERT_GLASS("A line that is t/Now: Yesterday,");
	sleep_ms(TWO_STEPS_MS);
	ASSERT_GLASS("A line that is t/Now: sterday, by");

	control("film");
	run("lcdctl print --row 1 --scroll --label '21°C ' '" TITLE "'");
	ASSERT_HAS("/21{df}C ", glass());
	ASSERT_EQ(NULL, strstr(film(), "Yester"));

	run("lcdctl print --row 1 '" TITLE "'");
	sleep_ms(TWO_STEPS_MS);
	ASSERT_GLASS("A line that is t/Yesterday, by Th");
}

TEST_F(sharing, a_row_scrolls_in_any_overflow_and_direction)
{
	static const char * const overflows[] = { "clip", "keep", "wrap", "marquee" };

	for (int mode = 0; mode < 2 * ARRAY_SIZE(overflows); mode++) {
		set("overflow", overflows[mode / 2]);
		set("direction", mode % 2 ? "left" : "right");
		set("clear", "1");
		set("row1", "below");
		sleep_ms(2000);
		run("lcdctl print --row 0 --scroll --label 'Now: ' '" TITLE "'");
		sleep_ms(TWO_STEPS_MS);
		ASSERT_GLASS("Now: sterday, by/below")
			TH_LOG("mode %d", mode);
	}
}

TEST_F(sharing, without_a_row_every_row_scrolls)
{
	run("lcdctl print --scroll '" LONG_LINE "\n" TITLE "'");
	sleep_ms(TWO_STEPS_MS);
	ASSERT_GLASS("line that is too/sterday, by The");
}

TEST_F(sharing, a_label_works_without_scroll)
{
	static const char * const cases[][2] = {
		{ "--row 0 --align right 21°C", "CPU         21{df}C/" },
		{ "--align center ab", "CPU      ab/" },
		{ "'1\n2'", "CPU 1/CPU 2" },
		{ "--wrap 'is warm and getting hot'", "CPU is warm and/    getting hot" },
		{ "''", "CPU/" },
		{ "'" TITLE "'", "CPU Yesterday, b/" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		run("lcdctl print --label '\e[1mCPU ' %s", cases[i][0]);
		ASSERT_GLASS(cases[i][1]);
	}

	set("overflow", "marquee");
	run("lcdctl print --label 'CPU ' '" TITLE "'");
	sleep_ms(TWO_STEPS_MS);
	ASSERT_GLASS("CPU sterday, by/");
}

TEST_F(sharing, a_popup_lasts_its_time_and_loses_nothing)
{
	int process, status;

	set("glyph1", "000a1f1f0e040000");
	put("\fold\nrows");
	set("direction", "left");
	enter_container();
	control("film");
	process = start_process("lcdctl print --for 1.5 --align center 'Doorbell \1'");
	sleep_ms(1400);
	ASSERT_GLASS("   Doorbell " HEART "/");
	run("lcdctl print --row 1 new");
	ASSERT_EQ(0, waitpid(process, &status, WNOHANG));
	ASSERT_EQ(process, waitpid(process, &status, 0));
	ASSERT_EQ(0, status);
	ASSERT_GLASS("old/new");
	ASSERT_EQ(NULL, strstr(film(), "|/|"));
}

TEST_F(sharing, each_command_has_popups_and_a_signal_ends_them)
{
	static const char * const cases[][2] = {
		{ "bar --row 1 --label Vol 1 12", "/Vol {ff}" },
		{ "big 7", TOP TOP FULL "/  " FULL },
		{ "print --scroll --label '> ' '" TITLE "'", "> Yesterday, by/" },
	};
	static const int signals[] = { SIGINT, SIGTERM, SIGKILL };

	/* Big digits find room in a pop-up, although the display has no free slot. */
	for (int slot = 0; slot < 8; slot++)
		set(format("glyph%d", slot), "000a1f1f0e040000");
	put("\f\7");
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		int process = start_process(format("lcdctl --for 3600 %s", cases[i][0]));

		sleep_ms(500);
		ASSERT_GLASS(cases[i][1]);
		stop_process(process, signals[i]);
		sleep_ms(100);
		ASSERT_GLASS(HEART "/");
	}
}

TEST_F(sharing, a_popup_follows_a_pipe_and_show_follows_the_popup)
{
	char *frames;
	int watcher;

	watcher = start_process("lcdctl show --watch >/tmp/frames");
	sleep_ms(500);
	run("(echo one; sleep 1; echo two) | lcdctl print --row 0 --for 0,3");
	sleep_ms(500);
	stop_process(watcher, SIGTERM);
	frames = read_file("/tmp/frames");
	ASSERT_EQ(1, count_of("|one ", frames));
	ASSERT_EQ(1, count_of("|two ", frames));
	ASSERT_EQ(2, count_of("|Linux", frames));
}

TEST_F(sharing, a_mistake_is_named_and_changes_nothing)
{
	static const char * const mistakes[][2] = {
		{ "print --for 0 x", "--for must be a number of seconds above 0" },
		{ "bar --for soon 1", "not \"soon\"" },
		{ "big --for 5m 1", "=2" },
		{ "clear --for 1", "clear takes no --for" },
		{ "print --wrap --scroll x", "--wrap or --scroll, not both" },
		{ "print --label 0123456789abcdef x", "the label leaves no room for the text\n=1" },
	};
	int fd;

	put("\fkept");
	control("film");
	for (int i = 0; i < ARRAY_SIZE(mistakes); i++)
		ASSERT_HAS(mistakes[i][1], output_of("lcdctl %s", mistakes[i][0]));

	set("autoshift", "1");
	ASSERT_HAS("while autoshift is on", output_of("lcdctl print --scroll x"));

	fd = open_lcd(O_WRONLY | O_EXCL);
	ASSERT_HAS("O_EXCL, which keeps pop-ups out", output_of("lcdctl print --for 1 x"));
	ASSERT_HAS("O_EXCL, which keeps scrolling rows out", output_of("lcdctl print --scroll x"));
	close(fd);
	ASSERT_STREQ("kept/", film());

	for (int i = 0; i < 256; i++)
		open_popup();
	ASSERT_HAS("has as many pop-ups as it can hold", output_of("lcdctl print --for 1 x"));
}

TEST_F(sharing, a_volume_knob_shows_its_newest_value)
{
	put("\fbeneath");
	for (int volume = 1; volume <= 24; volume++) {
		start_process(format("lcdctl bar --for 2 --label %d 0", volume));
		sleep_ms(100);
		ASSERT_GLASS(format("%d/", volume));
	}
	sleep_ms(2000);
	ASSERT_GLASS("beneath/");
}

TEST_F(sharing, a_title_scrolls_although_a_loop_clears_it_each_second)
{
	run("for i in 1 2 3 4; do lcdctl clear; lcdctl print --row 1 --scroll '%s'; sleep 1; done",
	    TITLE);
	ASSERT_HAS("by The Be", glass());
}

#define FAULT_MESSAGE	"does not answer. The text is kept"

RIG_FIXTURE(passing_fault);
RIG_PANEL(passing_fault, backpack, A00 " wiring=backpack");

static int exit_status(int process)
{
	return WEXITSTATUS(stop_process(process, 0));
}

TEST_F(passing_fault, a_pipe_goes_on_and_says_so_once)
{
	FILE *print = popen("lcdctl print --row 0 2>/tmp/said", "w");

	setlinebuf(print);
	for (int round = 0; round < 2; round++) {
		control("bus down");
		fputs("while down\n", print);
		sleep_ms(300);
		control("bus up");
		fprintf(print, "round %d\n", round);
		sleep_ms(500);
		ASSERT_GLASS(format("round %d/", round));
	}
	ASSERT_EQ(0, pclose(print));
	ASSERT_HAS(FAULT_MESSAGE, read_file("/tmp/said"));
	ASSERT_EQ(1, count_of("\n", read_file("/tmp/said")));
}

TEST_F(passing_fault, a_popup_shows_once_the_bus_is_back)
{
	int process;

	put("\fbeneath");
	control("bus down");
	process = start_process("lcdctl print --for 5 Alarm 2>/tmp/said");
	sleep_ms(2000);
	control("bus up");
	sleep_ms(500);
	ASSERT_GLASS("Alarm/");
	control("bus down");
	ASSERT_EQ(0, exit_status(process));
	ASSERT_EQ(1, count_of("\n", read_file("/tmp/said")));
}

TEST_F(passing_fault, a_command_fails_only_if_its_last_text_never_arrives)
{
	static const char * const commands[] = {
		"print text", "bar 0", "big 1", "clear", "glyph 1 auto", "print --for 1 text",
	};

	for (int i = 0; i < 2 * ARRAY_SIZE(commands) - 1; i++) {
		const char *command = commands[i % ARRAY_SIZE(commands)];
		int holder = i < ARRAY_SIZE(commands) ? -1 : open_lcd(O_WRONLY | O_EXCL), process;

		control("bus down");
		ASSERT_EQ(ENXIO, try_set("reset", "1"));
		ASSERT_HAS("cannot write to /dev/lcd: No such device or address",
			   output_of("! lcdctl %s", command));
		ASSERT_HAS("=0", read_file("/tmp/output"));

		process = start_process(format("lcdctl %s 2>/dev/null", command));
		sleep_ms(300);
		control("bus up");
		ASSERT_EQ(0, exit_status(process))
			TH_LOG("%s", command);
		close(holder);
	}
}

TEST_HARNESS_MAIN

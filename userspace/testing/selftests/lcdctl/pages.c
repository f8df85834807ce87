// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl pages: the files of a folder, as pages on the glass. */

#include <signal.h>
#include <sys/stat.h>
#include <time.h>

#include "kselftest_harness.h"
#include "rig.h"

#define FOLDER		"/tmp/lcd"
#define TITLE		"Yesterday, by The Beatles"
/* A change must be on the glass within this time. */
#define SOON_MS		200

FIXTURE(pages) { };

static int process;

FIXTURE_SETUP(pages)
{
	rig_start("wiring=backpack " A00);
	set("refresh_ms", "0");
	run("rm -rf " FOLDER "; mkdir " FOLDER);
}

FIXTURE_TEARDOWN(pages)
{
	rig_finish();
}

static void start(const char *options)
{
	process = start_process(format("lcdctl pages %s " FOLDER " 2>/tmp/messages", options));
	sleep_ms(SOON_MS);
}

static char *said(void)
{
	return read_file("/tmp/messages");
}

static void save(const char *name, const char *text)
{
	write_file(format(FOLDER "/%s", name), text);
}

/* Return the glass as it is soon after a file is written or, if @text is NULL, removed. */
static char *glass_after(const char *name, const char *text)
{
	if (text)
		save(name, text);
	else
		unlink(format(FOLDER "/%s", name));
	sleep_ms(SOON_MS);
	return glass();
}

/* Return the glass now and after each further @ms, @count times in all, with "|" between. */
static char *glasses(int count, int ms)
{
	char *all = glass();

	while (--count) {
		sleep_ms(ms);
		all = format("%s|%s", all, glass());
	}
	return all;
}

static long status_of_pages(const char *name)
{
	return atol(strchr(strstr(read_file("/proc/%d/status", process), name), ':') + 1);
}

TEST_F(pages, files_fill_the_rows_in_the_order_of_their_names)
{
	save("load", "Load\t0.42\n");
	start("");
	ASSERT_GLASS("Load        0.42/");
	ASSERT_STREQ("CPU 48{df}C/Load        0.42", glass_after("cpu", "CPU 48°C\r\n\r\n"));
	ASSERT_STREQ("Load        0.42/", glass_after("cpu", "\n"));
	ASSERT_STREQ("192.168.1.10 48%/", glass_after("load", "192.168.1.10\t48%"));
	ASSERT_STREQ("192.168.1.100 48/", glass_after("load", "192.168.1.100\t48%"));
	ASSERT_STREQ("/", glass_after("load", NULL));
	ASSERT_STREQ("", said());
}

TEST_F(pages, they_turn_and_only_an_item_taller_than_a_page_is_split)
{
	save("1", "a\n");
	save("2", "b1\nb2\n");
	save("3", "");
	save("4", "c1\n\nc3\n");
	save("5", "d\n");
	start("");
	sleep_ms(3600);
	ASSERT_GLASS("a/");
	sleep_ms(400);
	ASSERT_STREQ("b1/b2|c1/|c3/d|a/", glasses(4, 4000));
}

TEST_F(pages, any_items_are_all_seen_in_order_and_whole)
{
	remove_panel();
	add_panel("columns=20 rows=4");
	for (int seed = 0; seed < 12; seed++) {
		int top = seed % 4, rows = 4 - top, used = 0;
		char *expected = "", *seen;

		srandom(seed);
		run("rm -f " FOLDER "/*");
		for (char name = 'a'; name < 'h'; name++) {
			int height = random_below(6);
			char *text = "";

			while (height && used % rows && used % rows + height > rows)
				expected = format("%s%s", expected, ++used % rows ? "/" : "|");
			for (int line = 0; line < height; line++) {
				text = format("%s%c%d\n", text, name, line);
				expected = format("%s%s%c%d%s", expected,
						  used % rows ? "" : &"///"[3 - top], name, line,
						  (used + 1) % rows ? "/" : "|");
				used++;
			}
			save(format("%c", name), text);
		}
		while (used % rows)
			expected = format("%s%s", expected, ++used % rows ? "/" : "|");

		start(format("--row %d --every 1", top));
		seen = format("%s|", glasses(used / rows, 1000));
		stop_process(process, SIGTERM);
		ASSERT_STREQ(expected, seen)
			TH_LOG("with seed %d", seed);
	}
}

TEST_F(pages, with_nothing_to_do_it_sleeps)
{
	long wakeups;

	save("a", "one\ntwo");
	start("");
	wakeups = status_of_pages("\nvoluntary_ctxt_switches");
	sleep_ms(60000);
	ASSERT_EQ(wakeups, status_of_pages("\nvoluntary_ctxt_switches"));
}

TEST_F(pages, a_page_stays_until_the_end_of_a_long_line_has_been_seen)
{
	char *seen;

	/* The driver lets the second title go on from where the first was, as they are alike. */
	save("a", "First: " TITLE " 1\nshort");
	save("b", "First:\t" TITLE " 2\nother");
	save("c", "last");
	start("--every 1");
	seen = glasses(160, 200);
	ASSERT_HAS("First: Yesterday/short", seen);
	ASSERT_HAS("by The Beatles 1/short", seen);
	ASSERT_HAS("First: Yesterday/other", seen);
	ASSERT_HAS("by The Beatles 2/other", seen);
	ASSERT_HAS("last/", seen);
}

TEST_F(pages, a_value_that_keeps_changing_holds_up_no_page)
{
	save("a", TITLE "\nshort");
	save("b", "next");
	start("");
	for (int i = 0; strcmp(glass(), "next/"); i++) {
		ASSERT_GT(30, i);
		glass_after("a", format("%s\n%d", i % 2 ? TITLE : "A line that is too long", i));
	}
}

TEST_F(pages, the_old_text_stays_until_the_new_is_whole)
{
	save("a", "old\nlines");
	start("");
	control("film");
	run("(sleep 1; echo new; sleep 1; echo text) >" FOLDER "/a &");
	sleep_ms(1500);
	run("chmod 640 " FOLDER "/a; chmod 750 " FOLDER);
	sleep_ms(300);
	ASSERT_STREQ("old/lines", film());
	sleep_ms(500);
	ASSERT_GLASS("new/text");

	/* Nor does any of the ways of replacing a file blink. */
	control("film");
	run("cd " FOLDER "; for i in $(seq 20); do printf 'new\ntext' >a; done; cp a /tmp/a");
	run("cd " FOLDER "; cp a a.tmp; sleep 0.2; mv a.tmp a; cp a 0; mv 0 a; rm a; cp /tmp/a a");
	run("cd " FOLDER "; for i in 1 2 3; do (sleep 0.3; cat /tmp/a) >a; done; sed -i s/x/x/ a");
	sleep_ms(SOON_MS);
	ASSERT_STREQ("new/text", film());
}

TEST_F(pages, a_value_that_is_too_old_shows_its_name_and_a_question_mark)
{
	save("cpu.30s", "CPU 48\nand more");
	save("load.5m", "Load 1");
	start("--every 1000");
	sleep_ms(29500);
	ASSERT_GLASS("CPU 48/and more");
	sleep_ms(600);
	ASSERT_GLASS("cpu ?/Load 1");
	ASSERT_STREQ("CPU 48/Load 1", glass_after("cpu.30s", "CPU 48"));
	sleep_ms(270000);
	ASSERT_GLASS("cpu ?/load ?");
}

static void set_clock_forward(int seconds)
{
	clock_settime(CLOCK_REALTIME, &(struct timespec){ .tv_sec = time(NULL) + seconds });
}

TEST_F(pages, a_restart_keeps_the_age_and_a_jump_of_the_clock_makes_nothing_stale)
{
	save("backup.26h", "Backup ok");
	save("cpu.30s", "CPU 48");
	sleep_ms(20000);
	start("");
	set_clock_forward(10 * 24 * 3600);
	sleep_ms(9000);
	ASSERT_GLASS("Backup ok/CPU 48");
	sleep_ms(1100);
	ASSERT_GLASS("Backup ok/cpu ?");

	stop_process(process, SIGTERM);
	run("rm " FOLDER "/cpu.30s; touch -d @$(($(date +%%s) - 7200)) " FOLDER "/old.1h");
	run("cd " FOLDER "; echo old >x; touch -r old.1h x; mv x old.1h");
	start("");
	ASSERT_GLASS("Backup ok/old ?");
}

TEST_F(pages, a_new_time_on_the_file_renews_its_text)
{
	start("");
	save("backup.5s", "Backup ok");
	sleep_ms(6000);
	ASSERT_GLASS("backup ?/");
	ASSERT_EQ(0, chmod(FOLDER "/backup.5s", 0600));
	sleep_ms(SOON_MS);
	ASSERT_GLASS("backup ?/");
	ASSERT_EQ(0, utimensat(AT_FDCWD, FOLDER "/backup.5s", NULL, 0));
	sleep_ms(SOON_MS);
	ASSERT_GLASS("Backup ok/");
}

TEST_F(pages, under_nohup_it_outlasts_a_hangup)
{
	signal(SIGHUP, SIG_IGN);
	start("");
	kill(process, SIGHUP);
	ASSERT_STREQ("still here/", glass_after("a", "still here"));
}

TEST_F(pages, alarms_have_the_pages_to_themselves_at_once)
{
	save("a", "a\nb\nc");
	start("");
	ASSERT_STREQ("Disk full/", glass_after("alarm-disk", "Disk full"));
	sleep_ms(9000);
	ASSERT_GLASS("Disk full/");
	ASSERT_STREQ("Fan stopped/", glass_after("alarm-fan", "Fan stopped"));
	ASSERT_STREQ("Fan stopped/|Disk full/|Fan stopped/", glasses(3, 4000));
	ASSERT_STREQ("Disk full/", glass_after("alarm-fan", NULL));
	ASSERT_STREQ("a/b", glass_after("alarm-disk", ""));
}

TEST_F(pages, the_rows_above_popups_and_the_light_are_left_alone)
{
	static const int signals[] = { SIGTERM, SIGINT };

	save("a", TITLE);
	for (int i = 0; i < ARRAY_SIZE(signals); i++) {
		int popup;

		put("\fClock\e[L-");
		start("--row 1");
		ASSERT_GLASS("Clock/Yesterday, by Th");
		ASSERT_EQ(0, state("backlight"));
		put("!");

		popup = open_popup();
		send(popup, "Doorbell");
		ASSERT_STREQ("Doorbell/", glass_after("a", "beneath"));
		close(popup);
		ASSERT_GLASS("Clock!/beneath");

		save("a", TITLE);
		ASSERT_EQ(0, stop_process(process, signals[i]));
		ASSERT_GLASS("Clock!/");
	}
}

TEST_F(pages, it_outlasts_the_bus_the_display_and_the_folder)
{
	int holder, inside;

	control("detach");
	save("a", "one");
	start("");
	control("attach");
	sleep_ms(500);
	ASSERT_GLASS("one/");

	control("bus down");
	glass_after("a", "two");
	control("bus up");
	sleep_ms(1000);
	ASSERT_GLASS("two/");

	control("detach");
	glass_after("a", "three");
	control("attach");
	sleep_ms(500);
	ASSERT_GLASS("three/");

	holder = open_lcd(O_WRONLY | O_EXCL);
	glass_after("a", "four");
	close(holder);
	sleep_ms(1000);
	ASSERT_GLASS("four/");

	/* A folder that somebody is still in gets no event of its own when it is removed. */
	inside = open(FOLDER, O_RDONLY);
	run("rm -r " FOLDER "; sleep 0.3");
	ASSERT_GLASS("/");
	run("mkdir " FOLDER);
	ASSERT_STREQ("five/", glass_after("b", "five"));
	run("mv " FOLDER " /tmp/old; mkdir " FOLDER "; echo no >/tmp/old/a; rm -r /tmp/old");
	ASSERT_STREQ("six/", glass_after("c", "six"));
	close(inside);
}

TEST_F(pages, the_files_are_only_text)
{
	start("");
	ASSERT_STREQ("red/a b", glass_after("a", "\e[L-\e[31mred\e[2J\n\e[LIa\fb"));
	ASSERT_EQ(1, state("backlight"));
	glass_after("a", NULL);
	save("x\e[L-\377.1s", "fresh");
	sleep_ms(1200);
	ASSERT_GLASS("x? ?/");
	ASSERT_EQ(1, state("backlight"));
	ASSERT_STREQ("", said());
}

TEST_F(pages, a_file_that_cannot_be_shown_gets_one_message_and_the_rest_go_on)
{
	static const char * const messages[] = {
		"/link is not shown: it is a link", "/pipe is not shown: it is a link, or no regular",
		"/large is not shown: it has more than 16 KiB",
		"/latin, line 1: byte 0xe9 is not UTF-8",
	};

	write_file("/tmp/secret", "secret");
	run("cd " FOLDER "; ln -s /tmp/secret link; mkfifo pipe; mkdir folder");
	run("cd " FOLDER "; for name in .hidden a~ '#a#' a.bak a.swp; do echo no >$name; done");
	start("");
	for (int round = 0; round < 2; round++) {
		run("cd " FOLDER "; seq 10000 >large; printf 'caf\\351' >latin; touch -h link");
		ASSERT_STREQ("caf?/z", glass_after("z", "z"));
	}
	for (int i = 0; i < ARRAY_SIZE(messages); i++)
		ASSERT_HAS(messages[i], said());
	ASSERT_EQ(ARRAY_SIZE(messages), count_of("\n", said()));

	set("charset", "raw");
	ASSERT_STREQ("caf?/21?", glass_after("z", "21°"));
	ASSERT_HAS("takes only ASCII until it is told its ROM", said());
}

TEST_F(pages, a_file_past_the_limit_waits_for_another_to_go)
{
	for (int i = 0; i < 1000; i++)
		save(format("%d", i), "");
	save("z", "one too many");
	start("");
	sleep_ms(1000);
	ASSERT_GLASS("/");
	ASSERT_STREQ("lcdctl: " FOLDER "/z is not shown: the folder has more than 1000 files\n",
		     said());
	ASSERT_STREQ("one too many/", glass_after("7", NULL));
}

TEST_F(pages, it_does_not_grow)
{
	long memory = 0;

	start("--every 0.1");
	for (int round = 0; round < 300; round++) {
		if (round == 50)
			memory = status_of_pages("RssAnon");
		save(format("%d.5s", round), "Left\tright\n" TITLE "\n\n");
		unlink(format(FOLDER "/%d.5s", round - 3));
		sleep_ms(60);
	}
	ASSERT_GE(memory + 8, status_of_pages("RssAnon"));
}

TEST_F(pages, a_mistake_is_named)
{
	ASSERT_HAS("has no row 2", output_of("lcdctl pages --row 2"));
	ASSERT_HAS("--every must be a number of seconds", output_of("lcdctl pages --every 0"));
	ASSERT_HAS("pages takes one folder", output_of("lcdctl pages a b"));
	ASSERT_HAS("waiting for the folder /none/lcd: No such file",
		   output_of("timeout 1 lcdctl pages /none/lcd"));
}

TEST_HARNESS_MAIN

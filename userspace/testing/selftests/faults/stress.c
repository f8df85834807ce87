// SPDX-License-Identifier: GPL-2.0-only
/* Crowds and signals. The rig fails a test if the bus timing gave way. */

#include <sys/time.h>

#include "kselftest_harness.h"
#include "rig.h"

#define ROUNDS	40

RIG_FIXTURE(stress);
RIG_PANEL(stress, gpio4, A00 " khz=190");
RIG_PANEL(stress, sleeping, A00 " khz=190 sleeping bits=8");
RIG_PANEL(stress, gpio4_read, A00 " khz=190 " READ_BACK);
RIG_PANEL(stress, backpack, A00 " khz=190 wiring=backpack i2c_khz=1000");

static void write_frames(int number)
{
	int fd = open_lcd(O_WRONLY | (number % 2 ? O_NONBLOCK : 0));

	for (int round = 0; round < ROUNDS; round++)
		send(fd, format("\f%d ż %d\n%d ż %d", number, round, number, round));
}

static void read_frames(int number)
{
	for (int round = 0; round < ROUNDS; round++) {
		char *rows = read_file("/dev/lcd");
		size_t half = strlen(rows) / 2;

		if (memcmp(rows, rows + half, half))
			exit(KSFT_FAIL);
	}
}

static void write_attributes(int number)
{
	static const char * const settings[][2] = {
		{ "cursor", "1" }, { "backlight", "0" }, { "glyph7", "1f001f001f001f00" },
		{ "reset", "1" }, { "cursor", "0" }, { "backlight", "1" }, { "glyph7", "auto" },
	};

	for (int round = number; round < number + 14; round++)
		set(settings[round % 7][0], settings[round % 7][1]);
}

TEST_F(stress, eight_each_of_writers_readers_and_attribute_writers)
{
	void (*const roles[])(int) = { write_frames, read_frames, write_attributes };
	int status;

	put("\f");
	set("refresh_ms", "30");
	for (int i = 0; i < 24; i++) {
		if (!fork()) {
			roles[i % 3](i / 3);
			_exit(0);
		}
	}
	while (wait(&status) > 0)
		ASSERT_EQ(0, status);
	put("\fall\ndone");
	ASSERT_GLASS("all/done");
}

static int signals;

static void count_signal(int number)
{
	signals++;
}

TEST_F(stress, a_signal_shortens_no_wait_and_repeats_no_text)
{
	int fd = open_lcd(O_WRONLY);

	signal(SIGALRM, count_signal);
	ualarm(2000, 2000);
	for (int i = 0; i < 10; i++) {
		set("reset", "1");
		send(fd, format("%d", i));
	}
	ASSERT_EQ(0, fsync(fd));
	ualarm(0, 0);
	ASSERT_LT(0, signals);
	ASSERT_GLASS("0123456789/");
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* The rules of /dev/lcd: atomic, blocking or not, and shared. */

#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/uio.h>

#include "kselftest_harness.h"
#include "rig.h"

/* So slow that a frame outlasts anything the test does meanwhile. */
#define SLOWEST_HZ	"10000"

RIG_FIXTURE(writes);
RIG_PANEL(writes, gpio4, "");

TEST_F(writes, the_device_has_its_old_number)
{
	struct stat status;

	ASSERT_EQ(0, stat("/dev/lcd", &status));
	ASSERT_EQ(makedev(10, 156), status.st_rdev);
}

TEST_F(writes, bytes_are_clocked_from_the_timer)
{
	long before;

	put("\f");
	before = state("interrupt_strobes");
	put("hello");
	/* An address and five characters, as two nibbles each. */
	ASSERT_EQ(before + 12, state("interrupt_strobes"));
}

TEST_F(writes, only_the_result_of_4096_bytes_is_drawn)
{
	char bytes[4096];

	put("ACTIVE");
	memset(bytes, 'x', sizeof(bytes));
	memcpy(bytes + sizeof(bytes) - 4, "\fACE", 4);
	control("film");
	put_bytes(bytes, sizeof(bytes));
	ASSERT_STREQ("ACTIVE/|ACEIVE/|ACE VE/|ACE  E/|ACE/", film());
}

TEST_F(writes, a_writev_is_one_change)
{
	struct iovec pieces[] = { { "\f", 1 }, { "ACE", 3 } };

	put("ACT");
	control("film");
	ASSERT_EQ(4, writev(open_lcd(O_WRONLY), pieces, 2));
	ASSERT_STREQ("ACT/|ACE/", film());
}

TEST_F(writes, a_long_write_is_taken_whole)
{
	put(format("%20000s\fend", ""));
	ASSERT_GLASS("end/");
}

TEST_F(writes, nonblocking_frames_coalesce_and_fsync_waits)
{
	int fd = open_lcd(O_WRONLY | O_NONBLOCK);
	long before;

	set("oscillator_hz", SLOWEST_HZ);
	before = state("data_writes");
	for (char letter = 'a'; letter <= 'z'; letter++)
		send(fd, format("\f%s", (char *)memset(format("%16s", ""), letter, 16)));
	ASSERT_STRNE("zzzzzzzzzzzzzzzz/", glass());
	ASSERT_EQ(0, fsync(fd));
	ASSERT_GLASS("zzzzzzzzzzzzzzzz/");
	ASSERT_GT(before + 16 * 13, state("data_writes"));
}

TEST_F(writes, the_last_frame_is_drawn_after_close_and_unbind)
{
	int fd = open_lcd(O_WRONLY | O_NONBLOCK);

	send(fd, "closed");
	close(fd);
	sleep_ms(1500);
	ASSERT_GLASS("closed/");

	set("oscillator_hz", SLOWEST_HZ);
	fd = open_lcd(O_WRONLY | O_NONBLOCK);
	send(fd, "\fnot the last");
	send(fd, "\funbound");
	control("detach");
	ASSERT_GLASS("unbound/");
}

TEST_F(writes, each_opener_has_its_own_escape)
{
	int first = open_lcd(O_WRONLY), second = open_lcd(O_WRONLY);

	send(first, "\e[Lx3");
	send(second, "ab");
	send(first, "y1;c");
	ASSERT_GLASS("ab/   c");
}

TEST_F(writes, o_excl_means_one_opener)
{
	int fd = open_lcd(O_WRONLY);

	ASSERT_EQ(-1, open("/dev/lcd", O_WRONLY | O_EXCL));
	ASSERT_EQ(EBUSY, errno);
	close(fd);
	fd = open_lcd(O_WRONLY | O_EXCL);
	ASSERT_EQ(EBUSY, try_write("/dev/lcd", "no"));
	close(fd);
	put("yes");
	ASSERT_GLASS("yes/");
}

TEST_F(writes, a_flash_lasts_four_seconds)
{
	put("\e[L-\e[L*");
	sleep_ms(3000);
	ASSERT_EQ(1, state("backlight"));
	ASSERT_STREQ("0", get("backlight"));
	sleep_ms(1500);
	ASSERT_EQ(0, state("backlight"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* Nothing that a user does hurts the kernel. Meant for the kernel with KASAN and lockdep. */

#include <sys/mman.h>

#include "kselftest_harness.h"
#include "rig.h"

/* With no boot message to draw, a hundred probes take no time. */
#define QUIET_START	A00 " node:hit,boot-message="

RIG_FIXTURE(lifecycle);
RIG_PANEL(lifecycle, gpio, QUIET_START);
RIG_PANEL(lifecycle, backpack, QUIET_START " wiring=backpack i2c_khz=400 " READ_BACK);
RIG_PANEL(lifecycle, plate, QUIET_START " wiring=mcp23017 i2c_khz=400 node:hit,backlight-trigger=a");

TEST_F(lifecycle, unbinding_turns_users_away)
{
	int fd = start_users();

	control("detach");
	control("attach");
	put("a new display");
	expect_users_turned_away(fd);
	ASSERT_GLASS("a new display/");
}

TEST_F(lifecycle, the_module_goes_once_no_file_is_open)
{
	int fd = open_lcd(O_WRONLY), row = open(attribute_path("row1"), O_WRONLY), status;

	ASSERT_NE(0, system("rmmod hd44780 2>/dev/null"));
	send(fd, "still here");
	close(fd);

	set("overflow", "marquee");
	set("marquee_step_ms", "1");
	set("row0", "a marquee that runs all the while");
	if (!fork()) {
		while (write(row, "blocked", 7) > 0)
			;
		_exit(errno);
	}
	run("rmmod hd44780 && insmod /modules/hd44780.ko");
	wait(&status);
	ASSERT_EQ(W_EXITCODE(ENODEV, 0), status);
	put("back");
	ASSERT_GLASS("back/");
}

TEST_F(lifecycle, each_failure_in_probe_unwinds)
{
	char *device = realpath(attribute_path("device"), NULL);
	char *driver = realpath(attribute_path("device/driver"), NULL);
	int bind = open(format("%s/bind", driver), O_WRONLY), failures = 0;
	int nth = open("/proc/self/fail-nth", O_RDWR);
	char *name = strrchr(device, '/') + 1, left[16] = "0";

	run("cd /sys/kernel/debug/failslab; echo N >ignore-gfp-wait; echo 0 >verbose");
	/* Fail the first allocation, then the second, until a whole probe has had none fail. */
	for (int n = 1; !atoi(left); n++) {
		try_write(format("%s/unbind", driver), name);
		dprintf(nth, "%d", n);
		failures += write(bind, name, strlen(name)) < 0;
		ASSERT_LT(0, pread(nth, memset(left, 0, sizeof(left)), sizeof(left) - 1, 0));
		dprintf(nth, "0");
	}
	ASSERT_LT(30, failures);
	put("whole");
	ASSERT_GLASS("whole/");
}

TEST_F(lifecycle, resume_redraws_a_panel_that_lost_power)
{
	long clears;

	set("refresh_ms", "0");
	put("żzz\e[LC\e[L-");
	clears = state("clears");
	control("film");
	run("cd /sys/power; echo devices >pm_test; echo freeze >state");
	for (int tries = 0; tries < 100 && !state("cursors"); tries++)
		sleep_ms(50);

	ASSERT_LT(0, count_of("|/|", film()));
	ASSERT_STREQ(strtok(film(), "|"), glass());
	ASSERT_EQ(clears + 1, state("clears"));
	ASSERT_EQ(3, state("cursor_column"));
	ASSERT_EQ(0, state("backlight"));
}

/* Start a process that shows one pop-up after another, and ignores the bus's errors. */
static int start_popping_up(void)
{
	static const char text[] = "\fż \e[Lma message that is too long\n\xc2";
	int process = fork();

	while (!process) {
		int popup = open_popup();

		if (write(popup, text, strlen(text)) > 0)
			usleep(random_below(20000));
		close(popup);
	}
	return process;
}

TEST_F(lifecycle, popups_outlive_suspend_bus_faults_and_their_writers)
{
	static const char * const faults[] = { "fail 3 9", "bus down", "bus up", "collide 5" };
	int writers[3];

	set("marquee_step_ms", "1");
	put("\fbeneath");
	for (int i = 0; i < ARRAY_SIZE(writers); i++)
		writers[i] = start_popping_up();
	for (int round = 0; round < 24; round++) {
		int *writer = &writers[round % ARRAY_SIZE(writers)];

		usleep(random_below(30000));
		control("%s", faults[round % ARRAY_SIZE(faults)]);
		ASSERT_EQ(SIGKILL, stop_process(*writer, SIGKILL));
		*writer = start_popping_up();
	}
	control("bus up");
	run("cd /sys/power; echo devices >pm_test; echo freeze >state");
	for (int i = 0; i < ARRAY_SIZE(writers); i++)
		ASSERT_EQ(SIGKILL, stop_process(writers[i], SIGKILL));
	put("!");
	ASSERT_GLASS("beneath!/");
}

TEST_F(lifecycle, a_popup_does_not_outlast_its_display)
{
	int popup;

	put("\fbeneath");
	popup = open_popup();
	send(popup, "on top");
	control("detach");
	ASSERT_GLASS("beneath/");
	ASSERT_EQ(-1, write(popup, "x", 1));
	ASSERT_EQ(ENODEV, errno);
	close(popup);
}

TEST_F(lifecycle, a_bad_pointer_is_efault_and_changes_nothing)
{
	char *page = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = open_lcd(O_RDWR);

	send(fd, "kept");
	memset(page, 'x', 4096);
	munmap(page + 4096, 4096);
	ASSERT_EQ(-1, write(fd, page + 4090, 12));
	ASSERT_EQ(EFAULT, errno);
	ASSERT_EQ(-1, read(fd, page + 4096, 12));
	ASSERT_EQ(EFAULT, errno);
	ASSERT_EQ(0, fsync(fd));
	ASSERT_GLASS("kept/");
}

TEST_HARNESS_MAIN

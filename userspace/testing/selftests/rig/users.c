// SPDX-License-Identifier: GPL-2.0-only
/* Part of the rig: users that are in the driver when their display goes away. */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "rig.h"

enum { WRITER, SYNCER, READER, ATTRIBUTE_WRITER, POPUP_WRITER, USERS };

static bool use(int user, int fd, int round)
{
	struct pollfd change = { .fd = fd, .events = POLLPRI };
	char text[64];

	if (user == SYNCER)
		return !fsync(fd);
	if (user == READER)
		return poll(&change, 1, -1) > 0 && pread(fd, text, sizeof(text), 0) > 0;
	return write(fd, round % 2 ? "\e[2Hone frame\r" : "\e[2HANOTHER..\r", 14) > 0;
}

static int open_for(int user)
{
	if (user == ATTRIBUTE_WRITER)
		return open(attribute_path("row1"), O_WRONLY);
	return user == POPUP_WRITER ? open_popup() : open_lcd(O_RDWR);
}

int start_users(void)
{
	set("overflow", "marquee");
	set("marquee_step_ms", "1");
	set("row0", "a marquee that runs all the while");
	/* So that they spend their time blocked. */
	set("oscillator_hz", "20000");

	for (int user = 0; user < USERS; user++) {
		int fd = open_for(user);

		if (!fork()) {
			for (int round = 0; use(user, fd, round); round++)
				;
			_exit(errno);
		}
		close(fd);
	}
	sleep_ms(100);
	return open_lcd(O_RDWR);
}

void expect_users_turned_away(int fd)
{
	struct pollfd change = { .fd = fd };
	int status;
	char byte;

	for (int user = 0; user < USERS; user++)
		if (wait(&status) < 0 || status != W_EXITCODE(ENODEV, 0))
			errx(1, "a user ended with status %#x", status);

	if (write(fd, "x", 1) >= 0 || errno != ENODEV || read(fd, &byte, 1) >= 0 || errno != ENODEV)
		err(1, "a write or read did not give ENODEV");
	if (poll(&change, 1, 0) != 1 || !(change.revents & POLLHUP))
		errx(1, "poll did not give POLLHUP");
	close(fd);
}

/* It ends with the test, at the latest. */
int start_process(const char *command)
{
	int process = fork();

	if (process)
		return process;
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	execlp("sh", "sh", "-c", format("exec %s", command), NULL);
	err(1, "sh");
}

int stop_process(int process, int signal)
{
	int status;

	if (kill(process, signal) || waitpid(process, &status, 0) < 0)
		err(1, "stopping process %d", process);
	return status;
}

int start_bridge(const char *prefix)
{
	int process;

	run("mkdir -p /dev/pts /run/lcd-bridge && chmod 777 /run/lcd-bridge");
	run("test -e /dev/pts/ptmx || mount -t devpts none /dev/pts");
	process = start_process(format("%s lcdctl bridge " BRIDGE_LINK " 2>/tmp/bridge.log",
				       prefix));
	sleep_ms(300);
	if (access(BRIDGE_LINK, F_OK))
		errx(1, "the bridge made no link: %s", read_file("/tmp/bridge.log"));
	return process;
}

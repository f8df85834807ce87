// SPDX-License-Identifier: GPL-2.0-only
/* The bridge's pseudo-terminal, who may use it, and the link to it. */

#include <fcntl.h>
#include <limits.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "../common/files.h"
#include "bridge.h"

/* The dot tells a bridge's link from any other to a terminal. */
#define MARKED_FOLDER	"/dev/pts/./"

static char *target_of(const char *link)
{
	char target[PATH_MAX];
	int length = readlink(link, target, sizeof(target));

	return format("%.*s", max(length, 0), target);
}

/* A running bridge has a lock on its terminal. A dead one's number may be anyone's by now. */
static bool is_link_of_dead_bridge(const char *link)
{
	struct flock lock = { .l_type = F_WRLCK };
	const char *target = target_of(link);
	struct stat status;
	bool dead;
	int fd;

	if (!starts_with(target, MARKED_FOLDER))
		return false;
	fd = open(target, O_RDONLY | O_NOCTTY | O_NONBLOCK);
	/* If a running bridge of this user's had it, we could open it. */
	if (fd < 0 && errno == EACCES)
		return !lstat(link, &status) && status.st_uid == geteuid();
	if (fd < 0)
		return errno == ENOENT || errno == EIO;
	dead = !fcntl(fd, F_OFD_GETLK, &lock) && lock.l_type == F_UNLCK;
	close(fd);
	return dead;
}

/* Undo what a client may have left: unread answers, and modes that would hinder the next. */
void reset_pty(const struct pty *pty)
{
	struct termios modes;

	ioctl(pty->clients, TIOCSETD, &(int){ N_TTY });
	ioctl(pty->clients, TIOCNXCL);
	tcflow(pty->clients, TCOON);
	tcflush(pty->clients, TCIFLUSH);
	if (tcgetattr(pty->clients, &modes))
		return;
	cfmakeraw(&modes);
	tcsetattr(pty->clients, TCSANOW, &modes);
}

/* It is ours alone until share_pty(). A dead bridge's @link is removed. Exits on failure. */
void open_pty_or_die(struct pty *pty, const char *link)
{
	struct flock lock = { .l_type = F_WRLCK };

	pty->ours = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (pty->ours < 0 || chmod(ptsname(pty->ours), 0600) || unlockpt(pty->ours))
		err(EXIT_TROUBLE, "cannot make a pseudo-terminal");
	pty->name = format(MARKED_FOLDER "%s", last_part(ptsname(pty->ours)));
	pty->clients = open(pty->name, O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (pty->clients < 0)
		err(EXIT_TROUBLE, "%s", pty->name);
	reset_pty(pty);

	/* Before our own lock, since we may have got the dead one's number. */
	if (is_link_of_dead_bridge(link))
		unlink(link);
	fcntl(pty->clients, F_OFD_SETLK, &lock);
}

/* With those who may write to the display, as far as we may say so; with nobody if it is gone. */
void share_pty(const struct pty *pty, const char *device)
{
	struct stat display, now;
	mode_t mode = 0600;

	if (fstat(pty->clients, &now))
		return;
	if (stat(device, &display) || !S_ISCHR(display.st_mode)) {
		fchmod(pty->clients, mode);
		return;
	}

	if (now.st_gid != display.st_gid)
		fchmod(pty->clients, mode);
	if (!fchown(pty->clients, geteuid() ?: display.st_uid, display.st_gid) &&
	    display.st_mode & 0020)
		mode = 0660;
	if ((display.st_mode & 0022) == 0022)
		mode = 0666;
	fchmod(pty->clients, mode);
}

/* Unless someone has put another thing in its place. */
void remove_link(const struct pty *pty, const char *link)
{
	if (!strcmp(target_of(link), pty->name))
		unlink(link);
}

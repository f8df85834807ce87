// SPDX-License-Identifier: GPL-2.0-only
/* The pseudo-terminal that is the bridge's serial port, its permissions, and the link to it. */

#include <fcntl.h>
#include <limits.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "../common/files.h"
#include "bridge.h"

/* The "./" in a link's target marks the link as a bridge's, among other links to terminals. */
#define MARKED_FOLDER	"/dev/pts/./"

/* Return the target of the symbolic link @link, or "" if it is not one. */
static char *target_of(const char *link)
{
	char target[PATH_MAX];
	int length = readlink(link, target, sizeof(target));

	return format("%.*s", max(length, 0), target);
}

/*
 * Tell whether @link was left behind by a bridge that no longer runs. That its terminal
 * exists proves nothing, since the number may have been reused. But a running bridge holds
 * a lock on its terminal.
 */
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
	/* If this user made the link and that bridge still ran, the open would have worked. */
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

	ioctl(pty->slave, TIOCSETD, &(int){ N_TTY });
	ioctl(pty->slave, TIOCNXCL);
	tcflow(pty->slave, TCOON);
	tcflush(pty->slave, TCIFLUSH);
	if (tcgetattr(pty->slave, &modes))
		return;
	cfmakeraw(&modes);
	tcsetattr(pty->slave, TCSANOW, &modes);
}

/*
 * Create the pseudo-terminal, which only this user can open until share_pty() is called. If
 * a dead bridge has left @link behind, remove it. The caller makes the new link.
 */
void open_pty_or_die(struct pty *pty, const char *link)
{
	struct flock lock = { .l_type = F_WRLCK };

	pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (pty->master < 0 || chmod(ptsname(pty->master), 0600) || unlockpt(pty->master))
		err(EXIT_TROUBLE, "cannot make a pseudo-terminal");
	pty->name = format(MARKED_FOLDER "%s", last_part(ptsname(pty->master)));
	pty->slave = open(pty->name, O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (pty->slave < 0)
		err(EXIT_TROUBLE, "%s", pty->name);
	reset_pty(pty);

	/*
	 * The test comes before our own lock, since we may have the dead bridge's terminal
	 * number.
	 */
	if (is_link_of_dead_bridge(link))
		unlink(link);
	fcntl(pty->slave, F_OFD_SETLK, &lock);
}

/*
 * Let those who may write to the display @device use the terminal too, as far as this
 * process may change its owner and group. While the display is missing, only the owner may
 * use it.
 */
void share_pty(const struct pty *pty, const char *device)
{
	struct stat display, now;
	mode_t mode = 0600;

	if (fstat(pty->slave, &now))
		return;
	if (stat(device, &display) || !S_ISCHR(display.st_mode)) {
		fchmod(pty->slave, mode);
		return;
	}

	/* The old group loses its access before the group changes. */
	if (now.st_gid != display.st_gid)
		fchmod(pty->slave, mode);
	if (!fchown(pty->slave, geteuid() ?: display.st_uid, display.st_gid) &&
	    display.st_mode & 0020)
		mode = 0660;
	if ((display.st_mode & 0022) == 0022)
		mode = 0666;
	fchmod(pty->slave, mode);
}

/* Remove @link, unless it no longer points to this bridge's terminal. */
void remove_link(const struct pty *pty, const char *link)
{
	if (!strcmp(target_of(link), pty->name))
		unlink(link);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Small files: those of sysfs, and those that a machine needs in order to boot. */

#include <fcntl.h>
#include <libgen.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"

bool exists(const char *path)
{
	return !access(path, F_OK);
}

/* As basename(), which differs between C libraries. */
const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* The last part of @path once its links are followed, or "?" if it leads nowhere. */
const char *real_name(const char *path)
{
	return last_part(realpath(path, NULL) ?: "?");
}

/* The first line without its newline, or NULL. */
char *read_line(const char *path)
{
	FILE *file = fopen(path, "r");
	char *line = NULL;
	size_t size;

	if (!file)
		return NULL;
	if (getline(&line, &size, file) > 0)
		line[strcspn(line, "\n")] = '\0';
	else
		line = NULL;
	fclose(file);
	return line;
}

/* Returns whether the file is there and takes it. If not, errno says why. */
bool write_to(const char *folder, const char *name, const char *text)
{
	char *path = format("%s/%s", folder, name);
	int fd = open(path, O_WRONLY);
	bool taken = fd >= 0 && write(fd, text, strlen(text)) >= 0;

	if (fd >= 0)
		close(fd);
	free(path);
	return taken;
}

/* Exits if it cannot be read, or is no text. */
char *read_file_or_die(const char *path)
{
	FILE *file = fopen(path, "r");
	char *text = NULL;
	ssize_t length;
	size_t size;

	if (!file)
		err(EXIT_TROUBLE, "%s", path);
	length = getdelim(&text, &size, '\0', file);
	if (ferror(file))
		err(EXIT_TROUBLE, "%s", path);
	if (length > 0 && !text[length - 1])
		errx(EXIT_TROUBLE, "%s is not plain text: save it as ASCII or UTF-8", path);
	if (length > 0 && !strchr(text, '\n') && memchr(text, '\r', length - 1))
		errx(EXIT_TROUBLE, "the lines of %s end in CR alone: save it with LF", path);
	fclose(file);
	return length > 0 ? text : format("%s", "");
}

static bool write_whole(int fd, const char *text, const char *like)
{
	struct stat status;

	/* FAT has neither modes nor owners, and may refuse these. */
	if (!stat(like, &status) && !fchown(fd, status.st_uid, status.st_gid))
		fchmod(fd, status.st_mode);
	return dprintf(fd, "%s", text) == (int)strlen(text) && !fsync(fd);
}

/*
 * In one step: whenever the power goes, @path is all old or all new. It gets the
 * mode and owner of @like. Returns false, with errno set and nothing changed.
 */
bool replace_file(const char *path, const char *text, const char *like)
{
	char *target = realpath(path, NULL) ?: format("%s", path);
	char *draft = format("%s.lcdctl-new", target);
	int fd = open(draft, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW, 0644), error;

	if (fd < 0)
		return false;
	if (!write_whole(fd, text, like) || close(fd) || rename(draft, target)) {
		error = errno;
		unlink(draft);
		errno = error;
		return false;
	}

	fd = open(dirname(target), O_RDONLY);
	fsync(fd);
	close(fd);
	return true;
}

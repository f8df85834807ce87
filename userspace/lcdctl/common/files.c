// SPDX-License-Identifier: GPL-2.0-only
/* Reading and writing small files: those of sysfs, and those that a machine needs to boot. */

#include <fcntl.h>
#include <libgen.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"

bool exists(const char *path)
{
	return !access(path, F_OK);
}

/* Return what follows the last slash. This replaces basename(), which differs between libcs. */
const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* Return the last part of @path once its links are followed, or "?" if it leads nowhere. */
const char *real_name(const char *path)
{
	return last_part(realpath(path, NULL) ?: "?");
}

/* Return a file's first line in new memory, without the newline, or NULL if there is none. */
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

/* Write @text to the existing file @name in @folder. On failure, return false with errno set. */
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

/* Return a whole text file. Exit if it is unreadable, has a NUL, or ends its lines in CR alone. */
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

/* Give @fd the owner and mode of the file @like, write @text, and sync. Return true on success. */
static bool write_whole(int fd, const char *text, const char *like)
{
	struct stat status;

	/* FAT has neither modes nor owners, so a failure to set them is no error. */
	if (!stat(like, &status) && !fchown(fd, status.st_uid, status.st_gid))
		fchmod(fd, status.st_mode);
	return dprintf(fd, "%s", text) == (int)strlen(text) && !fsync(fd);
}

/*
 * Replace the content of @path atomically: whenever the power fails, the file is all old or
 * all new. The file gets the mode and owner of the file @like. On failure, return false
 * with errno set and nothing changed.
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

	/* The rename is on the disk only once the folder is synced. */
	fd = open(dirname(target), O_RDONLY);
	fsync(fd);
	close(fd);
	return true;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Reading small files, and writing to those of sysfs. edits.c changes all other files. */

#include <fcntl.h>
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
	if (getline(&line, &size, file) > 0) {
		line[strcspn(line, "\n")] = '\0';
	} else {
		free(line);
		line = NULL;
	}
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

/*
 * Open the file that the user has named, or standard input if @path is NULL or "-". Store what
 * messages should call it in @name.
 */
int open_argument_or_die(const char *path, const char **name)
{
	bool is_standard_input = !path || !strcmp(path, "-");
	int fd = is_standard_input ? STDIN_FILENO : open(path, O_RDONLY);

	*name = is_standard_input ? "standard input" : path;
	if (fd < 0)
		err(EXIT_TROUBLE, "%s", path);
	return fd;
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

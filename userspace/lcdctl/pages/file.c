// SPDX-License-Identifier: GPL-2.0-only
/* Reading one file of the folder. The files are other people's, and this may run as root. */

#include <fcntl.h>
#include <fnmatch.h>
#include <linux/magic.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "../common/encoding.h"
#include "../common/input.h"
#include "../rows/line.h"
#include "file.h"

/* A message below and the manual state this limit. */
#define FILE_MAX	(16 * 1024)

/* Return whether @name is hidden, an editor's backup, or a file that is about to be renamed. */
bool is_ignored_name(const char *name)
{
	static const char * const patterns[] = {
		".*", "#*#", "*~", "*.bak", "*.orig", "*.save", "*.save.[0-9]*", "*.swp", "*.tmp",
	};

	for (int i = 0; i < ARRAY_SIZE(patterns); i++)
		if (!fnmatch(patterns[i], name, 0))
			return true;
	return false;
}

/* Return the time in ms that an @ending such as ".30s" gives, or NEVER if it is no such ending. */
static long long lifetime_of(const char *ending)
{
	static const char units[] = "smhd";
	static const long long seconds[] = { 1, 60, 60 * 60, 24 * 60 * 60 };
	size_t digits = strspn(ending + 1, "0123456789");
	const char *unit = ending + 1 + digits;

	if (!digits || digits > 9 || strlen(unit) != 1 || !strchr(units, *unit))
		return NEVER;
	return atoll(ending + 1) * seconds[strchr(units, *unit) - units] * 1000;
}

/* Return @name as text that is safe to show, in new memory. */
static char *name_as_text(const char *name, const struct display *display)
{
	struct decoder decoder = open_decoder_or_die(name, NULL);
	char *text;

	decoder.advice = NULL;
	text = decode_text(decoder, name);
	clean_line(display, text);
	return text;
}

/* Return a file that has no text yet. */
struct file *new_file(const char *folder, const char *name, const struct display *display)
{
	struct file *file = allocate(sizeof(*file));
	char *text = name_as_text(name, display), *ending = strrchr(text, '.');

	file->name = format("%s", name);
	file->path = format("%s/%s", folder, name);
	file->shown_path = format("%s/%s", folder, text);
	file->good_for_ms = ending ? lifetime_of(ending) : NEVER;
	if (file->good_for_ms != NEVER)
		*ending = '\0';
	file->item.stale_line.left = format("%s ?", text);
	file->item.stale_at = NEVER;
	file->item.is_alarm = starts_with(name, "alarm");
	free(text);
	return file;
}

static void free_lines(struct item_line *lines, int count)
{
	/* A line's right end is in the same memory as its left. */
	while (count)
		free(lines[--count].left);
	free(lines);
}

void free_file(struct file *file)
{
	free_lines(file->item.lines, file->item.count);
	free(file->item.stale_line.left);
	free(file->name);
	free(file->path);
	free(file->shown_path);
	free(file);
}

/* Say why @file is not shown, unless it has had its message. */
void complain_of_file(struct file *file, const char *reason)
{
	if (!file->has_complained)
		warnx("%s is not shown: %s", file->shown_path, reason);
	file->has_complained = true;
}

/*
 * Read the regular file @path into @bytes, which has room for one more than FILE_MAX. Return the
 * number of bytes, or -1 with the cause in @reason.
 */
static ssize_t read_bytes(const char *path, char *bytes, struct stat *status, const char **reason)
{
	ssize_t count = -1;
	int fd = -1;

	/* Merely opening a device can act on it, so the file is looked at before, and after. */
	errno = 0;
	if (!lstat(path, status) && S_ISREG(status->st_mode))
		fd = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY);
	if (fd >= 0 && !fstat(fd, status) && S_ISREG(status->st_mode))
		count = read(fd, bytes, FILE_MAX + 1);

	*reason = errno ? strerror(errno) : "it is a link, or no regular file";
	if (count > FILE_MAX)
		*reason = "it has more than 16 KiB";
	if (fd >= 0)
		close(fd);
	return count > FILE_MAX ? -1 : count;
}

/* Split @text at its first tab, and clean both ends. The result owns @text. */
static struct item_line split_line(const struct display *display, char *text)
{
	struct item_line line = { .right = text };

	line.left = strsep(&line.right, "\t");
	clean_line(display, line.left);
	if (line.right)
		clean_line(display, line.right);
	return line;
}

/* Turn @size @bytes of @file into lines, and store their number in @count. */
static struct item_line *parse_lines(struct file *file, const struct display *display,
				     const char *bytes, size_t size, int *count)
{
	struct decoder decoder = open_decoder_or_die(file->shown_path, NULL);
	struct item_line *lines = allocate((size + 1) * sizeof(*lines));
	struct input_line line;
	struct input *input;
	int all = 0;

	decoder.advice = file->has_complained ? NULL : "Write the file in UTF-8";
	input = open_bytes(&decoder, bytes, size);
	file->has_complained = !decoder.advice;

	/* Blank lines at the end take no row. */
	for (*count = 0; next_line(input, &line); all++) {
		lines[all] = split_line(display, line.text);
		if (!is_blank_line(lines[all].left) || !is_blank_line(lines[all].right ?: ""))
			*count = all + 1;
	}
	while (all > *count)
		free(lines[--all].left);
	close_input(input);
	return reallocate(lines, (*count + 1) * sizeof(*lines));
}

/*
 * Return the age of a file that has been found, and whose writing was not seen. A folder in
 * memory has no file from before the boot. If it seems to, the clock has been set since the file
 * was written, as a Pi's is soon after the boot. The age is then not known, and counts from now.
 */
static long long age_ms(const char *path, const struct stat *status)
{
	long long now = clock_ms(CLOCK_REALTIME), booted = now - clock_ms(CLOCK_BOOTTIME);
	struct statfs system;

	if (timespec_ms(&status->st_ctim) < booted && !statfs(path, &system) &&
	    (system.f_type == TMPFS_MAGIC || (u32)system.f_type == RAMFS_MAGIC))
		return 0;
	return max(now - timespec_ms(&status->st_mtim), 0LL);
}

/* Start the time for which the text of @file is good, unless that is the same text as before. */
static void note_age(struct file *file, const struct stat *status, enum reading why)
{
	bool is_unchanged = !memcmp(&file->modified, &status->st_mtim, sizeof(file->modified));

	if (file->good_for_ms == NEVER || (is_unchanged && why == FOUND))
		return;
	file->modified = status->st_mtim;
	file->item.stale_at = now_ms() + file->good_for_ms;
	if (why == FOUND)
		file->item.stale_at -= age_ms(file->path, status);
}

/* A program may show that the text is still good by setting the file's time, with no write. */
void renew_item(struct file *file)
{
	struct stat status;

	if (!lstat(file->path, &status))
		note_age(file, &status, FOUND);
}

/* Read @file into its item. A file that cannot be read has no lines, and gets one message. */
void read_item(struct file *file, const struct display *display, enum reading why)
{
	struct item *item = &file->item;
	struct item_line *lines = NULL;
	char bytes[FILE_MAX + 1];
	struct stat status = {};
	const char *reason;
	ssize_t size = read_bytes(file->path, bytes, &status, &reason);
	int count = 0;

	file->is_gone = size < 0 && !status.st_mode && errno == ENOENT;
	file->has_failed = size < 0;
	if (size >= 0)
		lines = parse_lines(file, display, bytes, size, &count);

	file->is_unsettled = why == WRITTEN && (count < item->count || size < 0);
	if (file->is_unsettled) {
		free_lines(lines, count);
		return;
	}

	if (size >= 0)
		note_age(file, &status, why);
	else if (!file->is_gone && !S_ISDIR(status.st_mode))
		complain_of_file(file, reason);
	item->is_new |= count && !item->count;
	free_lines(item->lines, item->count);
	item->lines = lines;
	item->count = count;
}

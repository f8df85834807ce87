/* SPDX-License-Identifier: GPL-2.0-only */
/* One file of the folder: what its name means, and reading it into its item. */
#ifndef LCDCTL_PAGES_FILE_H
#define LCDCTL_PAGES_FILE_H

#include <sys/stat.h>

#include "../common/display.h"
#include "item.h"

/**
 * struct file - a file of the folder
 * @item: what the file has to show
 * @name: the file's name in the folder
 * @path: the path by which it is opened
 * @shown_path: the same for messages, with nothing in it that a terminal would act on
 * @good_for_ms: how long its text is good for, or NEVER
 * @modified: the file's time of change when it was last read
 * @is_gone: the file did not exist then
 * @has_failed: the file could not be read then
 * @has_complained: the file has had its one message
 * @is_admitted: the file counts towards the limit on their number
 * @is_refused: the file is past that limit, and waits for another to go
 * @is_unsettled: the file seems to have shrunk or gone, and is to be read again in a moment
 */
struct file {
	struct item item;
	char *name, *path, *shown_path;
	long long good_for_ms;
	struct timespec modified;
	bool is_gone, has_failed, has_complained;
	bool is_admitted, is_refused, is_unsettled;
};

/**
 * enum reading - why a file is read
 * @FOUND: it was there when the folder was listed, so its text may be of any age
 * @WRITTEN: it has just changed. If it has lost lines, its next writer may have emptied it, so
 *	the item keeps its text for now.
 * @SETTLED: it lost lines a moment ago, and no writer has touched it since
 */
enum reading { FOUND, WRITTEN, SETTLED };

bool is_ignored_name(const char *name);
struct file *new_file(const char *folder, const char *name, const struct display *display);
void free_file(struct file *file);
void complain_of_file(struct file *file, const char *reason);
void renew_item(struct file *file);
void read_item(struct file *file, const struct display *display, enum reading why);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Following the files of a folder. A file is read when its writer closes it, or when it is moved
 * in. So while "slow-command > file" runs, the old text stays.
 */

#include <dirent.h>
#include <libgen.h>
#include <unistd.h>

#include "folder.h"

/* A message below and the manual state this limit. */
#define FILES_MAX	1000

#define NAME_EVENTS	(IN_CREATE | IN_DELETE | IN_MOVED_FROM | IN_MOVED_TO)
#define FOLDER_EVENTS	(NAME_EVENTS | IN_CLOSE_WRITE | IN_MODIFY | IN_ATTRIB | IN_ONLYDIR | \
			 IN_EXCL_UNLINK)
/* The parent may be the display's folder, and has a watch for that already. */
#define PARENT_EVENTS	(NAME_EVENTS | IN_ATTRIB | IN_MOVE_SELF | IN_MASK_ADD)

/* Return the index of the file @name, or of the place where it belongs. */
static int index_of(const struct folder *folder, const char *name)
{
	int low = 0, high = folder->count;

	while (low < high) {
		int middle = (low + high) / 2;

		if (strcmp(folder->files[middle]->name, name) < 0)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

static struct file *find_or_add_file(struct folder *folder, const char *name)
{
	int at = index_of(folder, name);
	struct file **files = folder->files;

	if (at < folder->count && !strcmp(files[at]->name, name))
		return files[at];

	files = reallocate(files, (folder->count + 1) * sizeof(*files));
	memmove(&files[at + 1], &files[at], (folder->count++ - at) * sizeof(*files));
	files[at] = new_file(folder->path, name, folder->display);
	folder->files = files;
	return files[at];
}

/* Read @file, unless it is one too many. */
static void read_within_limit(struct folder *folder, struct file *file, enum reading why)
{
	file->is_refused = !file->is_admitted && folder->admitted == FILES_MAX;
	if (file->is_refused) {
		file->is_gone = access(file->path, F_OK);
		return;
	}

	if (!file->is_admitted)
		folder->admitted++;
	file->is_admitted = true;
	read_item(file, folder->display, why);
}

/* Watch the folder that has the path now. Return whether that is another than before. */
static bool watch_folder(struct folder *folder)
{
	int old_watch = folder->watch;

	/* The parent comes first, so that a folder which is made in between is not missed. */
	folder->parent_watch = inotify_add_watch(folder->events, folder->parent, PARENT_EVENTS);
	folder->watch = inotify_add_watch(folder->events, folder->path, FOLDER_EVENTS);
	if (folder->watch < 0 && !folder->has_complained)
		warn("waiting for the folder %s", folder->path);
	folder->has_complained = folder->watch < 0;
	if (old_watch >= 0 && old_watch != folder->watch)
		inotify_rm_watch(folder->events, old_watch);
	return old_watch != folder->watch;
}

/* Read all the files that the folder has, or has had. */
static void list_folder(struct folder *folder)
{
	struct dirent **names = NULL;
	int count = scandir(folder->path, &names, NULL, alphasort);

	for (int i = 0; i < count; i++) {
		if (!is_ignored_name(names[i]->d_name))
			find_or_add_file(folder, names[i]->d_name);
		free(names[i]);
	}
	free(names);

	for (int i = 0; i < folder->count; i++)
		read_within_limit(folder, folder->files[i], FOUND);
}

/* Catch up with a folder that has been made, removed or replaced. */
void look_for_folder(struct folder *folder)
{
	if (watch_folder(folder))
		list_folder(folder);
}

void open_folder(struct folder *folder, const char *path, int events,
		 const struct display *display)
{
	const char *whole = realpath(path, NULL) ?: path;

	*folder = (struct folder){
		.path = whole,
		.parent = dirname(format("%s", whole)),
		.name = basename(format("%s", whole)),
		.display = display,
		.events = events,
		.watch = -1,
	};
	look_for_folder(folder);
}

/* A new regular file is still being written, unless it is a second name for an old one. */
static bool is_being_written(const struct file *file)
{
	struct stat status;

	return !lstat(file->path, &status) && S_ISREG(status.st_mode) && status.st_nlink == 1;
}

static bool take_file_event(struct folder *folder, const struct inotify_event *event)
{
	struct file *file = find_or_add_file(folder, event->name);

	if (event->mask & IN_MODIFY || (event->mask & IN_CREATE && is_being_written(file))) {
		/* The file is read when this writer closes it, and no sooner. */
		file->is_unsettled = false;
		file->is_gone = false;
		return false;
	}
	if (event->mask & IN_ATTRIB && !file->has_failed) {
		renew_item(file);
		return true;
	}

	read_within_limit(folder, file, WRITTEN);
	return true;
}

/* Take @event, if it is about the folder. Return whether settle_folder() should follow soon. */
bool take_folder_event(struct folder *folder, const struct inotify_event *event)
{
	bool is_of_parent = event->wd == folder->parent_watch;

	if (event->mask & IN_Q_OVERFLOW) {
		watch_folder(folder);
		list_folder(folder);
		return true;
	}
	/* An event with no name is about a watched folder itself. */
	if (!event->len || (is_of_parent && !strcmp(event->name, folder->name))) {
		look_for_folder(folder);
		return true;
	}
	if (event->wd != folder->watch || is_ignored_name(event->name))
		return false;
	return take_file_event(folder, event);
}

/* Believe the files that have shrunk, forget those that are gone, and list the items. */
void settle_folder(struct folder *folder)
{
	int kept = 0;

	for (int i = 0; i < folder->count; i++) {
		struct file *file = folder->files[i];

		if (file->is_unsettled)
			read_item(file, folder->display, SETTLED);
		if (!file->is_gone) {
			folder->files[kept++] = file;
			continue;
		}
		folder->admitted -= file->is_admitted;
		free_file(file);
	}
	folder->count = kept;

	folder->items = reallocate(folder->items, (folder->count + 1) * sizeof(*folder->items));
	for (int i = 0; i < folder->count; i++) {
		struct file *file = folder->files[i];

		if (file->is_refused)
			read_within_limit(folder, file, FOUND);
		if (file->is_refused)
			complain_of_file(file, "the folder has more than 1000 files");
		folder->items[i] = &file->item;
	}
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* The files of a folder, kept up to date through inotify. */
#ifndef LCDCTL_PAGES_FOLDER_H
#define LCDCTL_PAGES_FOLDER_H

#include <sys/inotify.h>

#include "file.h"

/**
 * struct folder - a folder that is watched. It need not exist.
 * @path: the folder's path
 * @parent: the path of the folder that holds it
 * @name: its name there
 * @display: the display, whose settings the cleaning of text depends on
 * @events: the inotify file
 * @watch: the watch of the folder, or -1
 * @parent_watch: the watch of @parent, or -1
 * @has_complained: the message that the folder cannot be read has been printed
 * @files: the files, in the order of their names
 * @items: the item of each of @files, as settle_folder() has left them
 * @count: the number of @files
 * @admitted: the number of @files that may be read
 */
struct folder {
	const char *path, *parent, *name;
	const struct display *display;
	int events, watch, parent_watch;
	bool has_complained;
	struct file **files;
	struct item **items;
	int count, admitted;
};

void open_folder(struct folder *folder, const char *path, int events,
		 const struct display *display);
void look_for_folder(struct folder *folder);
bool take_folder_event(struct folder *folder, const struct inotify_event *event);
void settle_folder(struct folder *folder);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading and writing small files. */
#ifndef LCDCTL_FILES_H
#define LCDCTL_FILES_H

#include "text.h"

bool exists(const char *path);
const char *last_part(const char *path);
const char *real_name(const char *path);
char *read_line(const char *path);
bool write_to(const char *folder, const char *name, const char *text);
int open_argument_or_die(const char *path, const char **name);
char *read_file_or_die(const char *path);

#endif

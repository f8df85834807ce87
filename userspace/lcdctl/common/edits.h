/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Changing the files that a machine boots from, all together or not at all.
 *
 * An edit is first staged: its new text is written to a draft beside the file. So a full or a
 * read-only disk is found before anything has changed. commit_edits_or_die() then renames the
 * drafts. If the program exits before that, they are deleted.
 */
#ifndef LCDCTL_EDITS_H
#define LCDCTL_EDITS_H

#include "text.h"

void lock_edits_or_die(const char *named_file);
void stage_edit_or_die(const char *path, const char *text, const char *like);
void stage_removal(const char *path);
const char *staged_path(const char *path);
char *read_staged_or_die(const char *path);
void report_at_commit(const char *text);
void commit_edits_or_die(void);

#endif

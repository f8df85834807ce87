// SPDX-License-Identifier: GPL-2.0-only
/* Staging and committing edits of files, and keeping two runs of lcdctl from editing at once. */

#include <fcntl.h>
#include <libgen.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "edits.h"
#include "files.h"
#include "question.h"

#define LOCK_FILE	"/run/lcdctl.lock"

/**
 * struct edit - the staged change of one file
 * @next: the edit that was staged after this one, or NULL
 * @path: the file, as the caller has named it
 * @target: the file itself, if @path is a symbolic link
 * @draft: the file that holds the new text until the commit
 * @removes: the file is to be deleted, and @draft is not used
 * @old_text: what the file holds until the commit, or NULL if it does not exist
 */
struct edit {
	struct edit *next;
	const char *path, *target, *draft;
	bool removes;
	const char *old_text;
};

static struct edit *edits;
static struct string report = { .text = "" };

/* Lock the file or folder @fd until the program ends. */
static void lock_or_die(int fd, const char *name)
{
	if (fd >= 0 && !flock(fd, LOCK_EX | LOCK_NB))
		return;
	if (fd >= 0 && errno == EWOULDBLOCK) {
		warnx("waiting for another run of \"lcdctl setup\" or \"lcdctl save\" to end");
		if (!flock(fd, LOCK_EX))
			return;
	}
	end_if_interrupted();
	err(EXIT_TROUBLE, "cannot lock %s", name);
}

/*
 * Wait until no other run of lcdctl is editing. Call this before reading what is to be edited.
 * @named_file is a file that the user has named, who then need not be root, or else NULL.
 */
void lock_edits_or_die(const char *named_file)
{
	int fd = open(LOCK_FILE, O_RDONLY | O_CREAT | O_CLOEXEC, 0600);
	const char *folder;

	if (fd >= 0)
		lock_or_die(fd, LOCK_FILE);
	if (fd >= 0 && !named_file)
		return;

	/* A file is replaced when it is edited, so the lock must be on a folder. */
	folder = named_file ? dirname(format("%s", named_file)) : "/";
	lock_or_die(open(folder, O_RDONLY | O_CLOEXEC), folder);
}

static struct edit *find_edit(const char *path)
{
	struct edit *edit = edits;

	while (edit && strcmp(edit->path, path))
		edit = edit->next;
	return edit;
}

static void delete_drafts(void)
{
	for (; edits; edits = edits->next)
		unlink(edits->draft);
}

static struct edit *find_or_add_edit(const char *path)
{
	struct edit *edit = find_edit(path), **end = &edits;

	if (edit)
		return edit;

	edit = allocate(sizeof(*edit));
	edit->path = path;
	edit->target = realpath(path, NULL) ?: path;
	edit->draft = format("%s.lcdctl-new", edit->target);
	edit->old_text = exists(path) ? read_file_or_die(path) : NULL;
	if (!edits)
		atexit(delete_drafts);
	while (*end)
		end = &(*end)->next;
	*end = edit;
	return edit;
}

/*
 * Return whether all could be copied. A failure is no error, since FAT has neither modes nor
 * owners. Only root can give a file away, but any member of its group can keep the group.
 */
static bool copy_owner_and_mode(int fd, const struct stat *status)
{
	bool group_is_kept = !fchown(fd, -1, status->st_gid);
	bool owner_is_kept = !fchown(fd, status->st_uid, -1);

	return !fchmod(fd, status->st_mode) && group_is_kept && owner_is_kept;
}

/* Write and sync the draft of @edit, with the owner and mode of the file @like. */
static bool write_draft(const struct edit *edit, const char *text, const char *like)
{
	int fd = open(edit->draft, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW, 0644);
	struct stat status;

	if (fd < 0)
		return false;
	if (!stat(like, &status))
		copy_owner_and_mode(fd, &status);
	return dprintf(fd, "%s", text) == (int)strlen(text) && !fsync(fd) && !close(fd);
}

static void fail_to_write(const char *path, int error)
{
	errx(EXIT_TROUBLE, "cannot write %s: %s. It is as it was.", path, strerror(error));
}

/* Stage @text as the new content of @path. The file gets the mode and owner of the file @like. */
void stage_edit_or_die(const char *path, const char *text, const char *like)
{
	struct edit *edit = find_or_add_edit(path);

	edit->removes = false;
	if (!write_draft(edit, text, like))
		fail_to_write(path, errno);
}

void stage_removal(const char *path)
{
	find_or_add_edit(path)->removes = true;
}

/* Return a file that has what @path will have after the commit. */
const char *staged_path(const char *path)
{
	const struct edit *edit = find_edit(path);

	if (!edit)
		return path;
	return edit->removes ? "/dev/null" : edit->draft;
}

/* Return what @path will have after the commit. A missing file counts as empty. */
char *read_staged_or_die(const char *path)
{
	return read_file_or_die(exists(staged_path(path)) ? staged_path(path) : "/dev/null");
}

/* Have @text printed once the edits are committed, since it is not true until then. */
void report_at_commit(const char *text)
{
	append(&report, "%s", text);
}

/* Whenever the power fails, the file of @edit is all old or all new. */
static bool commit_edit(const struct edit *edit)
{
	int folder;

	if (edit->removes && exists(edit->path) && unlink(edit->path))
		return false;
	if (!edit->removes && rename(edit->draft, edit->target))
		return false;

	/* The change is on the disk only once the folder is synced. */
	folder = open(dirname(format("%s", edit->target)), O_RDONLY);
	fsync(folder);
	close(folder);
	return true;
}

/* Put back the files whose edits were committed before @failed. */
static void revert_edits_before(const struct edit *failed)
{
	for (struct edit *edit = edits; edit != failed; edit = edit->next) {
		edit->removes = !edit->old_text;
		if ((edit->old_text && !write_draft(edit, edit->old_text, edit->path)) ||
		    !commit_edit(edit))
			warn("cannot put %s back", edit->path);
	}
}

/* Make all staged edits, unless a signal has been caught. This is the point of no return. */
void commit_edits_or_die(void)
{
	end_if_interrupted();
	for (struct edit *edit = edits; edit; edit = edit->next) {
		if (!commit_edit(edit)) {
			int error = errno;

			revert_edits_before(edit);
			fail_to_write(edit->path, error);
		}
	}
	delete_drafts();
	fputs(report.text, stdout);
	report = EMPTY_STRING;
}

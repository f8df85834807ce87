// SPDX-License-Identifier: GPL-2.0-only
/* Keeping a block of our own for each display, in the file that the system leaves to its user. */

#include <unistd.h>

#include "../common/files.h"
#include "block.h"
#include "config.h"
#include "place.h"

#define ADVICE		". \"lcdctl setup --undo\" takes it out."
#define NEWLINE_TOO	", with the newline above"
#define BACKUP		"%s.lcdctl-backup"

/* A file that the system leaves to its user need not exist yet. */
static char *text_of(const char *path)
{
	return exists(path) ? read_file_or_die(path) : format("%s", "");
}

static bool is_setting(const char *text)
{
	return *text && *text != '#';
}

/* The file's own line ending. */
static const char *ending_of(const char *text)
{
	const char *newline = strrchr(text, '\n');

	return newline && newline > text && newline[-1] == '\r' ? "\r\n" : "\n";
}

/**
 * struct surroundings - a file's text, without one display's block
 * @before: up to the block, or all of it if it has none
 * @after: the rest, with the lines that the user has put into the block
 * @added_newline: @before ends in a newline that came with the block
 * @needs_all: @after counts on the block's "[all]" to end another section
 * @needs_end: @after counts on the block's "dtoverlay=" to end another overlay
 */
struct surroundings {
	char *before, *after;
	bool added_newline;
	bool needs_all;
	bool needs_end;
};

static struct surroundings surroundings_of(const char *text, bool second)
{
	struct surroundings around = { .before = format("%s", ""), .after = format("%s", "") };
	const char *section = "[all]", *overlay = "", *next_setting = NULL;
	const struct config_line *next_words = NULL;
	bool begun = false;

	for (struct config_line *line = parse_config("", text); line; line = line->next) {
		if (is_in_block(line, second)) {
			if (!begun)
				around.added_newline = strstr(line->text, NEWLINE_TOO);
			begun = true;
		} else if (!begun) {
			around.before = format("%s%s", around.before, line->raw);
			overlay = line->overlay;
			if (*line->text == '[')
				section = line->text;
		} else {
			around.after = format("%s%s", around.after, line->raw);
			if (!next_setting && is_setting(line->text))
				next_setting = line->text;
			if (!next_words && line->words)
				next_words = line;
		}
	}
	around.needs_all = next_setting && strcasecmp(next_setting, "[all]") &&
			   strcasecmp(section, "[all]");
	around.needs_end = *overlay && next_words && !next_words->begins_overlay &&
			   !*next_words->overlay;
	return around;
}

/* Every line that the user has added means what it meant. */
static char *without_block(const char *text, bool second)
{
	struct surroundings around = surroundings_of(text, second);
	const char *ending = ending_of(text);

	if (around.added_newline && *around.before && !*around.after)
		around.before[strlen(around.before) - strlen(ending)] = '\0';
	if (around.needs_all)
		around.before = format("%s[all]%s", around.before, ending);
	if (around.needs_end)
		around.before = format("%sdtoverlay=%s", around.before, ending);
	return format("%s%s", around.before, around.after);
}

/* An empty "dtoverlay=" ends the overlay, or the user's later "dtparam=" lines would join it. */
static char *block_lines(const char *overlay, const struct parameters *parameters,
			 const char *ending)
{
	return format("%sdtoverlay=%s", overlay_lines_or_die(overlay, parameters, ending), ending);
}

/* The block goes in the place of that display's old one, or else at the end. */
static char *with_block(const char *text, const char *overlay, const struct parameters *parameters)
{
	bool second = parameters->numbers[SECOND];
	struct surroundings around = surroundings_of(text, second);
	const char *ending = ending_of(text);
	char *mark;

	if (*around.before && around.before[strlen(around.before) - 1] != '\n') {
		around.before = format("%s%s", around.before, ending);
		around.added_newline = true;
	}
	mark = format(BLOCK_BEGINNING "%s%s" ADVICE, second ? BLOCK_OF_SECOND : "",
		      around.added_newline ? NEWLINE_TOO : "");
	return format("%s%s%s[all]%s%s" BLOCK_END "%s%s", around.before, mark, ending, ending,
		      block_lines(overlay, parameters, ending), ending, around.after);
}

/*
 * The user may have edited them, and they are in no backup. A block from version 0.2.0
 * did not end its overlay, so the user's lines below it may have been the display's too.
 */
static void print_old_lines(const char *text, bool second)
{
	bool in_our_overlay = false;

	for (struct config_line *line = parse_config("", text); line; line = line->next) {
		if (line->begins_overlay)
			in_our_overlay = is_in_block(line, second) && *line->overlay;
		if (!line->words || !strcmp(line->text, "dtoverlay="))
			continue;

		if (is_in_block(line, second))
			printf("Taking out: %s\n", line->text);
		else if (in_our_overlay && find_parameter(line->words) >= 0)
			printf("This line stays, but no longer applies to the display: %s\n",
			       line->text);
	}
}

static void fail_to_write(const char *path, int error)
{
	errx(EXIT_TROUBLE, "cannot write %s: %s. It is as it was.", path, strerror(error));
}

/* The backup is of the file as it would be without our blocks. Returns whether it has changed. */
static bool write_block_to(const char *path, const char *overlay,
			   const struct parameters *parameters)
{
	char *text = text_of(path), *new_text = with_block(text, overlay, parameters);
	char *backup = format(BACKUP, path);
	bool had_backup = exists(backup);

	if (!strcmp(text, new_text)) {
		printf("%s has these settings already.\n", path);
		return false;
	}

	print_old_lines(text, parameters->numbers[SECOND]);
	if (!replace_file(backup, without_block(without_block(text, true), false), path))
		fail_to_write(path, errno);
	if (!replace_file(path, new_text, path)) {
		int error = errno;

		if (!had_backup)
			unlink(backup);
		fail_to_write(path, error);
	}
	printf("%s now has these lines, and %s is the file without them:\n%s", path, backup,
	       block_lines(overlay, parameters, "\n"));
	return true;
}

/* Returns whether the file had that block. */
static bool remove_block_from(const char *path, bool second)
{
	char *text = text_of(path), *new_text = without_block(text, second);

	if (!strcmp(text, new_text))
		return false;

	print_old_lines(text, second);
	if (!replace_file(path, new_text, path))
		fail_to_write(path, errno);
	if (!strstr(new_text, BLOCK_BEGINNING))
		unlink(format(BACKUP, path));
	return true;
}

/* Of config.txt and its includes. The block in the file @kept, which may be NULL, stays. */
static bool remove_blocks(const char *path, bool second, const char *kept)
{
	bool removed = false;

	for (struct config_line *line = read_config_or_die(path); line; line = line->next)
		if (is_in_block(line, second) && strcmp(line->path, kept ?: ""))
			removed |= remove_block_from(line->path, second);
	return removed;
}

/* Returns whether the next boot will differ from what the files said before. */
bool write_config_block(const char *path, bool elsewhere, const char *overlay,
			const struct parameters *parameters)
{
	const char *file = file_for_block(path, parameters->numbers[SECOND]);
	bool changed;

	/* Debian's config.txt gets the block too, for the boots until its next update. */
	if (is_made_by_debian(file) && !elsewhere)
		write_block_to(DEBIAN_CUSTOM, overlay, parameters);
	else if (says_not_to_edit(file))
		warnx("warning: %s says not to edit it, so an update may remove the display. Copy the lines to where your system keeps its user's settings.",
		      file);

	changed = write_block_to(file, overlay, parameters);
	changed |= remove_blocks(path, parameters->numbers[SECOND], file);
	return changed;
}

/* Wherever it is. Returns whether there was one. */
bool remove_config_block(const char *path, bool elsewhere, bool second)
{
	bool removed = !elsewhere && remove_block_from(DEBIAN_CUSTOM, second);

	removed |= remove_blocks(path, second, NULL);
	return removed;
}

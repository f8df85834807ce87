// SPDX-License-Identifier: GPL-2.0-only
/*
 * Adding, replacing and removing the block of lines that "lcdctl setup" keeps in config.txt
 * for each display. A block looks like this:
 *
 *    # Added by lcdctl setup. "lcdctl setup --undo" takes it out.
 *    [all]
 *    dtoverlay=hd44780-i2c,addr=0x27
 *    dtoverlay=
 *    # End of lcdctl setup
 *
 * Removing a block restores the file byte for byte, unless the user has edited it since. The
 * functions here only stage their edits, and exit if a file cannot be read or written.
 */

#include "../common/edits.h"
#include "block.h"
#include "config.h"
#include "place.h"

#define UNDO_HINT		". \"lcdctl setup --undo\" takes it out."
#define ADDED_NEWLINE_NOTE	", with the newline above"
#define BACKUP_PATH		"%s.lcdctl-backup"

/* Return whether the line @text is neither blank nor a comment. */
static bool is_setting(const char *text)
{
	return *text && *text != '#';
}

/* Return the line ending that @text uses, so that new lines can match it. */
static const char *line_ending_of(const char *text)
{
	const char *newline = strrchr(text, '\n');

	return newline && newline > text && newline[-1] == '\r' ? "\r\n" : "\n";
}

/**
 * struct surroundings - the text of a file on either side of one display's block
 * @before: the text above the block, or the whole file if it has no such block
 * @after: the lines that the user has added inside the block, and the text below it
 * @added_newline: the file did not end in a newline, so one was added to @before with the block
 * @block_ending: the line ending of the block's first line, which an added newline had too
 * @needs_all: without the block's "[all]", @after would fall into a section of @before
 * @needs_overlay_end: without the block's empty "dtoverlay=", a "dtparam" line of @after would
 *	apply to the last overlay of @before
 */
struct surroundings {
	struct string before, after;
	bool added_newline;
	const char *block_ending;
	bool needs_all;
	bool needs_overlay_end;
};

/* Cut one display's block out of @text, and work out what the remaining lines need of it. */
static struct surroundings split_around_block(const char *text, bool second)
{
	struct surroundings around = { .before = EMPTY_STRING, .after = EMPTY_STRING };
	/*
	 * @section and @overlay are those in force where the block begins. @next_setting and
	 * @next_parameters are the first lines of their kind in @around.after.
	 */
	const char *section = "[all]", *overlay = "", *next_setting = NULL;
	const struct config_line *next_parameters = NULL;
	bool seen_block = false;

	for (struct config_line *line = parse_config("", text); line; line = line->next) {
		if (is_in_block(line, second)) {
			if (!seen_block) {
				around.added_newline = strstr(line->text, ADDED_NEWLINE_NOTE);
				around.block_ending = line_ending_of(line->raw);
			}
			seen_block = true;
		} else if (!seen_block) {
			append(&around.before, "%s", line->raw);
			if (line->begins_overlay)
				overlay = line->overlay;
			if (*line->text == '[')
				section = line->text;
		} else {
			append(&around.after, "%s", line->raw);
			if (!next_setting && is_setting(line->text))
				next_setting = line->text;
			if (!next_parameters && line->words)
				next_parameters = line;
		}
	}

	around.needs_all = next_setting && strcasecmp(next_setting, "[all]") &&
			   strcasecmp(section, "[all]");
	around.needs_overlay_end = *overlay && next_parameters &&
				   !next_parameters->begins_overlay && !*next_parameters->overlay;
	return around;
}

static const char *last_line_of(const char *text)
{
	const char *newline = strrchr(text, '\n');

	return newline ? newline + 1 : text;
}

/*
 * Take away the line ending that was added to @before with the block, whose own lines end in
 * @block_ending. It stays if @backup shows that it ends a line which the user has written since.
 */
static void remove_added_newline(struct string *before, const char *block_ending,
				 const char *backup)
{
	/* An editor may have changed line endings since, so a CR goes only if both have one. */
	int added = min(strlen(block_ending), strlen(line_ending_of(before->text)));
	char *shorter = format("%.*s", (int)before->length - added, before->text);

	if (*backup && strcmp(last_line_of(shorter), last_line_of(backup)))
		return;
	*before = EMPTY_STRING;
	append(before, "%s", shorter);
}

/*
 * Return @text without one display's block. If later lines rely on the block's "[all]" or its
 * empty "dtoverlay=", that line stays, so that they keep their meaning. @backup is the text of
 * the file's backup, or "" if it has none.
 */
static char *without_block(const char *text, bool second, const char *backup)
{
	struct surroundings around = split_around_block(text, second);
	const char *ending = line_ending_of(text);

	/* The added newline can only go if no line follows it. */
	if (around.added_newline && around.before.length && !around.after.length)
		remove_added_newline(&around.before, around.block_ending, backup);
	if (around.needs_all)
		append(&around.before, "[all]%s", ending);
	if (around.needs_overlay_end)
		append(&around.before, "dtoverlay=%s", ending);
	return format("%s%s", around.before.text, around.after.text);
}

/*
 * Return the lines that describe the display. The last is an empty "dtoverlay=", which ends
 * the overlay. Without it, the user's later "dtparam" lines would apply to the display.
 */
static char *block_lines(const char *overlay, const struct parameters *parameters,
			 const char *ending)
{
	return format("%sdtoverlay=%s", overlay_lines_or_die(overlay, parameters, ending), ending);
}

/* Return @text with a new block, in place of the same display's old one or else at the end. */
static char *with_block(const char *text, const char *overlay, const struct parameters *parameters)
{
	bool second = parameters->numbers[SECOND];
	struct surroundings around = split_around_block(text, second);
	const char *ending = line_ending_of(text);
	struct string *new = &around.before;

	if (new->length && new->text[new->length - 1] != '\n') {
		append(new, "%s", ending);
		around.added_newline = true;
	}
	append(new, BLOCK_BEGINNING "%s%s" UNDO_HINT "%s", second ? BLOCK_OF_SECOND : "",
	       around.added_newline ? ADDED_NEWLINE_NOTE : "", ending);
	append(new, "[all]%s%s", ending, block_lines(overlay, parameters, ending));
	append(new, BLOCK_END "%s%s", ending, around.after.text);
	return new->text;
}

/*
 * Report the settings of a block that is about to go, because the user may have edited them and
 * the backup does not have them.
 *
 * A stored block may not end its overlay, so that the user's "dtparam" lines below it
 * may have applied to the display. Such lines are reported too.
 */
static void report_old_lines(const char *text, bool second)
{
	bool in_our_overlay = false;

	for (struct config_line *line = parse_config("", text); line; line = line->next) {
		if (line->begins_overlay)
			in_our_overlay = is_in_block(line, second) && *line->overlay;
		if (!line->words || !strcmp(line->text, "dtoverlay="))
			continue;

		if (is_in_block(line, second))
			report_at_commit(format("Taking out: %s\n", line->text));
		else if (in_our_overlay && find_parameter(line->words) >= 0)
			report_at_commit(format("This line stays, but no longer applies to the display: %s\n",
						line->text));
	}
}

/*
 * Put the display's block into the file @path, and keep a backup of the file without any
 * block. Returns whether the file has changed.
 */
static bool write_block_to(const char *path, const char *overlay,
			   const struct parameters *parameters)
{
	char *text = read_staged_or_die(path), *new_text = with_block(text, overlay, parameters);
	char *backup = format(BACKUP_PATH, path), *old_backup = read_staged_or_die(backup);

	if (!strcmp(text, new_text)) {
		report_at_commit(format("%s has these settings already.\n", path));
		return false;
	}

	report_old_lines(text, parameters->numbers[SECOND]);
	stage_edit_or_die(path, new_text, path);
	text = without_block(without_block(text, true, old_backup), false, old_backup);
	stage_edit_or_die(backup, text, path);
	report_at_commit(format("%s now has these lines, and %s is the file without them:\n%s",
				path, backup, block_lines(overlay, parameters, "\n")));
	return true;
}

/*
 * Remove one display's block from the file @path, and the backup along with the last block.
 * Returns whether the file had that block.
 */
static bool remove_block_from(const char *path, bool second)
{
	char *text = read_staged_or_die(path), *backup = format(BACKUP_PATH, path);
	char *new_text = without_block(text, second, read_staged_or_die(backup));

	if (!strcmp(text, new_text))
		return false;

	report_old_lines(text, second);
	stage_edit_or_die(path, new_text, path);
	if (!strstr(new_text, BLOCK_BEGINNING))
		stage_removal(backup);
	return true;
}

/*
 * Remove one display's blocks from config.txt and the files that it includes, except from the
 * file @kept, which may be NULL. Returns whether any block was removed.
 */
static bool remove_blocks(const char *path, bool second, const char *kept)
{
	bool removed = false;

	for (struct config_line *line = read_config_or_die(path); line; line = line->next)
		if (is_in_block(line, second) && strcmp(line->path, kept ?: ""))
			removed |= remove_block_from(line->path, second);
	return removed;
}

/*
 * Save a display in the config.txt at @path, or in the included file that suits this system,
 * and remove its block from any other. @other_machine says that @path may belong to another
 * machine, so that this machine's /etc must be left alone. Returns whether the boot
 * configuration has changed.
 */
bool write_config_block_or_die(const char *path, bool other_machine, const char *overlay,
			       const struct parameters *parameters)
{
	const char *file = file_for_block(path, parameters->numbers[SECOND]);
	bool changed;

	/*
	 * Debian copies DEBIAN_CUSTOM into config.txt only at its next kernel update. Until
	 * then config.txt needs the block too, and gets it below.
	 */
	if (is_made_by_debian(file) && !other_machine)
		write_block_to(DEBIAN_CUSTOM, overlay, parameters);
	else if (says_not_to_edit(file))
		warnx("warning: %s says not to edit it, so an update may remove the display. Copy the lines to where your system keeps its user's settings.",
		      file);

	changed = write_block_to(file, overlay, parameters);
	changed |= remove_blocks(path, parameters->numbers[SECOND], file);
	return changed;
}

/*
 * Remove one display's block from every file that write_config_block_or_die() may have put it
 * in. Returns whether there was such a block.
 */
bool remove_config_block_or_die(const char *path, bool other_machine, bool second)
{
	bool removed = !other_machine && remove_block_from(DEBIAN_CUSTOM, second);

	removed |= remove_blocks(path, second, NULL);
	return removed;
}

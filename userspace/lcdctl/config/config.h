/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading a Raspberry Pi's config.txt as its firmware does.
 *
 * A line "dtoverlay=NAME,PARAMETER=VALUE,..." begins an overlay. The "dtparam=..." lines below
 * it add parameters to that overlay, until the next "dtoverlay=" line. A line that a filter
 * hides does neither; see filter.h. "device_tree_overlay" and "device_tree_param" are the long
 * forms of the two.
 *
 * "lcdctl setup" keeps the lines for each display between two comments. Those comments and the
 * lines that it wrote between them are called a block. It sets up two displays at most.
 * Throughout lcdctl, an argument @second chooses the second one, whose overlay has the
 * parameter "second".
 */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "../overlay/boards.h"
#include "../overlay/values.h"
#include "filter.h"

/* Older systems mount the boot partition at /boot, and newer ones at /boot/firmware. */
#define OLD_CONFIG	"/boot/config.txt"

/* These are the comments around a block. The second display's adds BLOCK_OF_SECOND. */
#define BLOCK_BEGINNING	"# Added by lcdctl setup"
#define BLOCK_OF_SECOND	" for the second display"
#define BLOCK_END	"# End of lcdctl setup"

/**
 * struct config_block - what all the lines of one block have in common
 * @second: the block describes the second display
 */
struct config_block {
	bool second;
};

/**
 * struct config_line - a line of config.txt, or of a file that it includes
 * @next: the following line, or NULL
 * @path: the file that contains the line
 * @number: the line's number in that file, from 1
 * @raw: the line exactly as it is in the file, with its line ending
 * @text: the line without its ending, and without blanks at either end
 * @length: the line's length as the firmware counts it, with those blanks
 * @section: the model filter that governs the line, such as "[pi4]", or NULL if none does
 * @applies: whether this machine's firmware reads the line
 * @overlay: the name of the overlay that the line begins or continues, in lower case, or ""
 * @begins_overlay: the line is a "dtoverlay" line
 * @overlay_file: on such a line, the name as it is written, which is that of the overlay's file
 * @continued_by: the next "dtparam" line that surely belongs to the same overlay, or NULL
 * @may_have_more: on a "dtoverlay" line, other lines may add parameters too, depending on filters
 * @words: the comma-separated parameters of a "dtoverlay" or "dtparam" line, or NULL for
 *	any other line
 * @block: the block that the line belongs to, or NULL if lcdctl did not write the line
 */
struct config_line {
	struct config_line *next;
	const char *path;
	int number;
	const char *raw;
	const char *text;
	size_t length;
	const char *section;
	enum applies applies;
	const char *overlay;
	bool begins_overlay;
	const char *overlay_file;
	struct config_line *continued_by;
	bool may_have_more;
	const char *words;
	struct config_block *block;
};

/* This project's overlays count, and so do the two HD44780 overlays that Raspberry Pi ships. */
static inline bool is_display_overlay(const char *overlay)
{
	return starts_with(overlay, "hd44780");
}

static inline bool is_in_block(const struct config_line *line, bool second)
{
	return line->block && line->block->second == second;
}

/* Print what is wrong with @line and how to correct it. Returns false, as a failed check does. */
static inline bool reject_line(const struct config_line *line, const char *what, const char *cure)
{
	return failed_check(format("%s, line %d: %s", line->path, line->number, what), cure);
}

/* Return true if there is no @mistake on @line. Otherwise print it, and return false. */
static inline bool check_no_mistake(const struct config_line *line, struct mistake mistake)
{
	return !mistake.what || reject_line(line, mistake.what, mistake.cure);
}

const char *config_path(const char *named);
const char *value_after_key(const char *text, const char *key);
const char *value_on_line(const struct config_line *line, const char *name);
const char *value_for_overlay(const struct config_line *line, const char *name);
bool begins_display(const struct config_line *line, bool second);
void read_overlay_parameters(const struct config_line *line, struct parameters *parameters);
const char *included_path(const struct config_line *line);
struct config_line *parse_config(const char *path, const char *text);
struct config_line *read_config_or_die(const char *path);

#endif

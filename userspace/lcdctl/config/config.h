/* SPDX-License-Identifier: GPL-2.0-only */
/* A Raspberry Pi's config.txt, and the blocks that lcdctl setup keeps in it. */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "../hardware/boards.h"

#define OLD_CONFIG	"/boot/config.txt"

#define BLOCK_BEGINNING	"# Added by lcdctl setup"
#define BLOCK_OF_SECOND	" for the second display"
#define BLOCK_END	"# End of lcdctl setup"

/* The lines that lcdctl setup has written for one display. */
struct config_block {
	bool second;
};

/**
 * struct config_line - a line of config.txt, or of a file that it includes
 * @next: the line after it, or NULL
 * @path: its file
 * @number: its place there, from 1
 * @raw: all of it, with its ending
 * @text: without its ending, and without blanks at either end
 * @length: with those blanks
 * @section: the model's filter that it stands under, such as "[pi4]", or NULL
 * @overlay: the name of the overlay that it begins or goes on with; "" for none
 * @begins_overlay: it is a "dtoverlay" line
 * @words: the parameters on a "dtoverlay" or "dtparam" line; otherwise NULL
 * @block: the block that it is a part of, or NULL if it is the user's
 */
struct config_line {
	struct config_line *next;
	const char *path;
	int number;
	const char *raw;
	const char *text;
	size_t length;
	const char *section;
	const char *overlay;
	bool begins_overlay;
	const char *words;
	struct config_block *block;
};

/* One of ours, or one of the two that Raspberry Pi ships. */
static inline bool is_display_overlay(const char *overlay)
{
	return starts_with(overlay, "hd44780");
}

static inline bool is_in_block(const struct config_line *line, bool second)
{
	return line->block && line->block->second == second;
}

/* Say what is wrong with a display's line. Returns false. */
static inline bool complain(const struct config_line *line, const char *what, const char *cure)
{
	printf("Problem: %s, line %d: %s\n%s\n", line->path, line->number, what, cure);
	return false;
}

const char *config_path(const char *named);
struct config_line *parse_config(const char *path, const char *text);
struct config_line *read_config_or_die(const char *path);
const char *included_path(const struct config_line *line);
bool applies_to_this_pi(const struct config_line *line);
const char *value_on_line(const struct config_line *line, const char *name);
const char *value_for_overlay(const struct config_line *line, const char *name);
bool begins_display(const struct config_line *line, bool second);
void read_parameters(const struct config_line *line, struct parameters *parameters);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Parsing config.txt and the files that it includes into one list of lines. Each line records
 * its filters, its overlay and its block, so that no caller has to track them. A block is the
 * lines that lcdctl has written between two marker comments.
 */

#include <libgen.h>
#include <unistd.h>

#include "../common/edits.h"
#include "../common/files.h"
#include "../overlay/pi.h"
#include "config.h"

#define INCLUDE_DEPTH_MAX	4

/**
 * struct open_overlay - an overlay to which the next "dtparam" line may add
 * @first: its "dtoverlay" line, or NULL if there is no such overlay
 * @last: the last of its lines so far
 */
struct open_overlay {
	struct config_line *first, *last;
};

/**
 * struct reader - the state that carries over to the next line, even in an included file
 * @end: the pointer at the end of the list, where the next line is attached
 * @filters: the filters in force
 * @file_applies: whether the firmware reads the "include" line of the file that is being read
 * @applied: the latest overlay that the firmware surely applies
 * @filtered: the latest overlay that it does not surely apply, until the filters change
 * @applied_may_have_ended: the firmware may have read another "dtoverlay" line since @applied's
 * @first_doubtful: the first such line that is not yet marked with may_have_more, or NULL
 * @block: the block that has begun and not yet ended, or NULL
 * @block_has_overlay: the "dtoverlay" line of @block has been read
 */
struct reader {
	struct config_line **end;
	struct filters filters;
	enum applies file_applies;
	struct open_overlay applied, filtered;
	bool applied_may_have_ended;
	struct config_line *first_doubtful;
	struct config_block *block;
	bool block_has_overlay;
};

/*
 * Return the path of the config.txt to use: @named if the user gave one, or else this
 * Raspberry Pi's. Returns NULL on any other machine. OLD_CONFIG is tried last, because newer
 * systems leave a file there that only says where config.txt has moved.
 */
const char *config_path(const char *named)
{
	if (named || !is_raspberry_pi())
		return named;
	if (exists("/boot/firmware/config.txt"))
		return "/boot/firmware/config.txt";
	/* Fedora and openSUSE mount the boot partition here. */
	if (exists("/boot/efi/config.txt"))
		return "/boot/efi/config.txt";
	return OLD_CONFIG;
}

/* If @text has the form "@key=VALUE", return VALUE. Otherwise return NULL. */
const char *value_after_key(const char *text, const char *key)
{
	if (!starts_with(text, key))
		return NULL;
	text += strlen(key) + strspn(text + strlen(key), " \t");
	return *text == '=' ? text + 1 + strspn(text + 1, " \t") : NULL;
}

/*
 * Return the last value that @line gives to the parameter @name, or NULL if it gives none. A
 * name without a value means "on".
 */
const char *value_on_line(const struct config_line *line, const char *name)
{
	char *words, *word;
	const char *value = NULL;

	if (!line->words || !strstr(line->words, name))
		return NULL;

	words = format("%s", line->words);
	while ((word = strsep(&words, ","))) {
		if (!strcmp(word, name))
			value = "on";
		else if (value_after_key(word, name))
			value = value_after_key(word, name);
	}
	return value;
}

/*
 * Like value_on_line(), but for the whole overlay that @line begins, including the "dtparam"
 * lines that continue it.
 */
const char *value_for_overlay(const struct config_line *line, const char *name)
{
	const char *value = value_on_line(line, name);

	while ((line = line->continued_by))
		value = value_on_line(line, name) ?: value;
	return value;
}

/* Return whether @line begins the overlay of the first display or, if @second, of the second. */
bool begins_display(const struct config_line *line, bool second)
{
	if (!line->begins_overlay || !is_display_overlay(line->overlay))
		return false;
	if (line->block)
		return line->block->second == second;
	return means_on(value_for_overlay(line, parameter_name(SECOND))) == second;
}

/* Read the parameters of the overlay that @line begins. Invalid values are ignored. */
void read_overlay_parameters(const struct config_line *line, struct parameters *parameters)
{
	for (int i = 0; i < PARAMETERS; i++) {
		const char *value = value_for_overlay(line, parameter_name(i));

		if (value)
			read_parameter(parameters, i, value);
	}
}

/* Set @line->length and @line->text from @line->raw. */
static void trim_line(struct config_line *line)
{
	const char *start = line->raw, *end = strchrnul(start, '\n');

	if (end > start && end[-1] == '\r')
		end--;
	line->length = end - start;

	/* Some editors begin a file with a byte order mark. */
	if (starts_with(start, "\ufeff"))
		start += strlen("\ufeff");
	start += strspn(start, " \t");
	while (end > start && isspace(end[-1]))
		end--;
	line->text = format("%.*s", (int)(end - start), start);
}

/* Set @line->section and @line->applies. */
static void track_filters(struct reader *reader, struct config_line *line)
{
	if (take_filter(&reader->filters, line->text))
		reader->filtered = (struct open_overlay){};
	line->section = reader->filters.model;
	line->applies = max(filters_apply(&reader->filters), reader->file_applies);
}

/* @line is a "dtoverlay" line, and @value is what follows its "=". */
static void begin_overlay(struct reader *reader, struct config_line *line, const char *value)
{
	int length = strcspn(value, ",: #");
	char *name = format("%.*s", length, value);

	line->begins_overlay = true;
	line->overlay_file = format("%s", name);
	line->words = value[length] ? value + length + 1 : "";
	/* The boot partition is FAT, where the case of a file's name does not matter. */
	for (char *at = name; *at; at++)
		*at = tolower(*at);
	line->overlay = name;

	if (line->applies == APPLIES) {
		reader->applied = (struct open_overlay){ line, line };
		reader->filtered = (struct open_overlay){};
		reader->applied_may_have_ended = false;
		reader->first_doubtful = NULL;
	} else {
		reader->filtered = (struct open_overlay){ line, line };
		reader->applied_may_have_ended |= line->applies != DOES_NOT_APPLY;
		reader->first_doubtful = reader->first_doubtful ?: line;
	}
}

static bool names_a_display_parameter(const char *words)
{
	for (; words; words = strchr(words, ',')) {
		words += *words == ',';
		if (find_parameter(words) >= 0)
			return true;
	}
	return false;
}

/* A "dtparam" line has come that may or may not add to any of the overlays that may be open. */
static void mark_open_overlays(struct reader *reader)
{
	if (reader->applied.first)
		reader->applied.first->may_have_more = true;
	for (struct config_line *line = reader->first_doubtful; line; line = line->next)
		line->may_have_more = line->begins_overlay;
	reader->first_doubtful = NULL;
}

/* Add the "dtparam" line @line to @overlay, if the firmware surely reads the two together. */
static void continue_overlay(struct reader *reader, struct open_overlay *overlay,
			     struct config_line *line)
{
	bool is_sure = line->applies == APPLIES && !reader->applied_may_have_ended;

	if (overlay->first && (is_sure || overlay == &reader->filtered)) {
		overlay->last->continued_by = line;
		overlay->last = line;
	} else if (line->applies != DOES_NOT_APPLY && names_a_display_parameter(line->words)) {
		mark_open_overlays(reader);
	}
}

/* Set the members of @line that tell of its overlay. */
static void track_overlay(struct reader *reader, struct config_line *line)
{
	struct open_overlay *overlay;
	const char *value = value_after_key(line->text, "dtoverlay") ?:
			    value_after_key(line->text, "device_tree_overlay");

	if (value) {
		begin_overlay(reader, line, value);
		return;
	}

	overlay = reader->filtered.first ? &reader->filtered : &reader->applied;
	line->overlay = overlay->first ? overlay->first->overlay : "";
	line->words = value_after_key(line->text, "dtparam") ?:
		      value_after_key(line->text, "device_tree_param");
	if (line->words)
		continue_overlay(reader, overlay, line);
}

/*
 * Return whether lcdctl could have written @line, which lies between a block's comments. It
 * writes "[all]", one display overlay with its parameters, and an empty "dtoverlay=". Any
 * other line was added by the user, and must survive when the block is replaced.
 */
static bool belongs_to_block(const struct reader *reader, const struct config_line *line)
{
	if (line->begins_overlay && !*line->overlay)
		return true;
	if (line->begins_overlay)
		return is_display_overlay(line->overlay) && !reader->block_has_overlay;
	/*
	 * A display's parameters belong to the block even if the user has commented out its
	 * overlay. Left behind, they would apply to the previous overlay.
	 */
	if (line->words)
		return find_parameter(line->words) >= 0 &&
		       (is_display_overlay(line->overlay) || !reader->block_has_overlay);
	return !strcmp(line->text, "[all]") && !reader->block_has_overlay;
}

/* Set @line->block, if the line is one of a block's comments or was written between them. */
static void track_block(struct reader *reader, struct config_line *line)
{
	if (starts_with(line->text, BLOCK_BEGINNING)) {
		reader->block = allocate(sizeof(*reader->block));
		reader->block->second = starts_with(line->text, BLOCK_BEGINNING BLOCK_OF_SECOND);
		reader->block_has_overlay = false;
		line->block = reader->block;
	} else if (!strcmp(line->text, BLOCK_END)) {
		line->block = reader->block ?: allocate(sizeof(*line->block));
		reader->block = NULL;
	} else if (reader->block && belongs_to_block(reader, line)) {
		line->block = reader->block;
		reader->block_has_overlay |= line->begins_overlay;
		/* A stored block may be a second display's and not say so in its comment. */
		line->block->second |= means_on(value_on_line(line, parameter_name(SECOND)));
	}
}

/* If @line is an "include" line, return the path of the file that it names. Otherwise NULL. */
const char *included_path(const struct config_line *line)
{
	const char *name;

	if (!starts_with(line->text, "include "))
		return NULL;
	name = line->text + strlen("include ");
	return format("%s/%s", dirname(format("%s", line->path)), name + strspn(name, " \t"));
}

/*
 * Append the lines of @text, which is the content of @path, to the reader's list. Includes are
 * followed @depth levels deep.
 */
static void append_lines(struct reader *reader, const char *path, const char *text, int depth)
{
	for (int number = 1; *text; number++) {
		struct config_line *line = allocate(sizeof(*line));
		const char *included;
		struct reader outer;

		line->path = path;
		line->number = number;
		line->raw = format("%.*s", (int)strcspn(text, "\n") + 1, text);
		text += strlen(line->raw);
		trim_line(line);
		track_filters(reader, line);
		track_overlay(reader, line);
		track_block(reader, line);
		*reader->end = line;
		reader->end = &line->next;

		included = included_path(line);
		if (!included || !depth || access(staged_path(included), R_OK))
			continue;

		outer = *reader;
		reader->file_applies = line->applies;
		append_lines(reader, included, read_staged_or_die(included), depth - 1);
		reader->file_applies = outer.file_applies;
		/* The filters in a file that is not read cannot end those around it. */
		if (line->applies != APPLIES)
			reader->filters = outer.filters;
	}
}

static struct config_line *parse_lines(const char *path, const char *text, int depth)
{
	struct config_line *first = NULL;
	struct reader reader = { .end = &first, .filters = no_filters() };

	append_lines(&reader, path, text, depth);
	return first;
}

/* Parse @text, the content of @path, without following includes. Returns NULL if it is empty. */
struct config_line *parse_config(const char *path, const char *text)
{
	return parse_lines(path, text, 0);
}

/*
 * Read the file @path into a list of lines, which is NULL if the file is empty. The lines of
 * an included file follow the line that includes it. Staged edits count as made.
 */
struct config_line *read_config_or_die(const char *path)
{
	return parse_lines(path, read_file_or_die(staged_path(path)), INCLUDE_DEPTH_MAX);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Reading config.txt as the firmware does. */

#include <libgen.h>
#include <unistd.h>

#include "../common/files.h"
#include "../hardware/pi.h"
#include "config.h"

#define INCLUDES_MAX	4

/* What carries over from one line to the next, and into an included file. */
struct reader {
	struct config_line **end;	/* of the list so far */
	const char *section, *overlay;
	struct config_block *block;	/* the one that has begun and not ended */
	bool block_has_overlay;
};

/* The one that was named, or a Raspberry Pi's, or NULL. The older place may hold only a note. */
const char *config_path(const char *named)
{
	if (named || !is_raspberry_pi())
		return named;
	if (exists("/boot/firmware/config.txt"))
		return "/boot/firmware/config.txt";
	/* Fedora and openSUSE */
	if (exists("/boot/efi/config.txt"))
		return "/boot/efi/config.txt";
	return OLD_CONFIG;
}

/* What follows @key and "=", or NULL. */
static const char *after_key(const char *text, const char *key)
{
	if (!starts_with(text, key))
		return NULL;
	text += strlen(key) + strspn(text + strlen(key), " \t");
	return *text == '=' ? text + 1 + strspn(text + 1, " \t") : NULL;
}

/* The parameter's last value on that line: "on" if it stands alone, and NULL if it is absent. */
const char *value_on_line(const struct config_line *line, const char *name)
{
	char *words = format("%s", line->words ?: ""), *word;
	const char *value = NULL;

	while ((word = strsep(&words, ","))) {
		if (!strcmp(word, name))
			value = "on";
		else if (after_key(word, name))
			value = after_key(word, name);
	}
	return value;
}

/* The same for the overlay that @line begins, whose parameters may go on in later lines. */
const char *value_for_overlay(const struct config_line *line, const char *name)
{
	const char *value = value_on_line(line, name);

	for (line = line->next; line && !line->begins_overlay; line = line->next)
		value = value_on_line(line, name) ?: value;
	return value;
}

/* Whether the line begins the overlay of the first display or, with @second, of the second. */
bool begins_display(const struct config_line *line, bool second)
{
	if (!line->begins_overlay || !is_display_overlay(line->overlay))
		return false;
	if (line->block)
		return line->block->second == second;
	return means_on(value_for_overlay(line, parameter_name(SECOND))) == second;
}

/* Those of the overlay that @line begins. What is not valid is passed over. */
void read_parameters(const struct config_line *line, struct parameters *parameters)
{
	for (int i = 0; i < PARAMETERS; i++) {
		const char *value = value_for_overlay(line, parameter_name(i));

		if (value)
			read_parameter(parameters, i, value);
	}
}

/* Whether a filter such as [pi4] lets the line through, as far as that is known. */
bool applies_to_this_pi(const struct config_line *line)
{
	/* The start of each model's name, and the filters that it passes. */
	static const char * const models[][2] = {
		{ "500", "[pi5][pi500]" }, { "5", "[pi5]" }, { "Compute Module 5", "[pi5][cm5]" },
		{ "400", "[pi4][pi400]" }, { "4", "[pi4]" }, { "Compute Module 4S", "[pi4][cm4s]" },
		{ "Compute Module 4", "[pi4][cm4]" },
		{ "3 Model B Plus", "[pi3][pi3+]" }, { "3 Model A Plus", "[pi3][pi3+]" },
		{ "3", "[pi3]" }, { "Compute Module 3 Plus", "[pi3][pi3+][cm3+]" },
		{ "Compute Module 3", "[pi3][cm3]" }, { "2", "[pi2]" },
		{ "Zero 2", "[pi0][pi0w][pi02]" }, { "Zero W", "[pi0][pi0w]" }, { "Zero", "[pi0]" },
		{ "Model", "[pi1]" }, { "Compute Module Rev", "[pi1][cm1]" },
	};
	const char *model = pi_model();

	if (!line->section)
		return true;
	for (int i = 0; i < ARRAY_SIZE(models); i++)
		if (starts_with(model, models[i][0]))
			return strcasestr(models[i][1], line->section);
	return strcasecmp(line->section, "[none]");
}

static void trim_line(struct config_line *line)
{
	const char *start = line->raw, *end = strchrnul(start, '\n');

	if (end > start && end[-1] == '\r')
		end--;
	line->length = end - start;

	if (starts_with(start, "\ufeff"))
		start += strlen("\ufeff");
	start += strspn(start, " \t");
	while (end > start && isspace(end[-1]))
		end--;
	line->text = format("%.*s", (int)(end - start), start);
}

static void follow_section(struct reader *reader, struct config_line *line)
{
	if (!strcasecmp(line->text, "[all]"))
		reader->section = NULL;
	else if (!strncasecmp(line->text, "[pi", 3) || !strncasecmp(line->text, "[cm", 3) ||
		 !strcasecmp(line->text, "[none]"))
		reader->section = line->text;
	line->section = reader->section;
}

static void follow_overlay(struct reader *reader, struct config_line *line)
{
	const char *name = after_key(line->text, "dtoverlay");

	if (name) {
		int length = strcspn(name, ",: #");

		reader->overlay = format("%.*s", length, name);
		line->begins_overlay = true;
		line->words = name[length] ? name + length + 1 : "";
	} else {
		line->words = after_key(line->text, "dtparam");
	}
	line->overlay = reader->overlay;
}

/* Between a block's marks too, a line that we would not have written is the user's. */
static bool is_ours(const struct reader *reader, const struct config_line *line)
{
	if (line->begins_overlay && !*line->overlay)
		return true;
	if (line->begins_overlay)
		return is_display_overlay(line->overlay) && !reader->block_has_overlay;
	/* Also with the overlay commented out, or they would join the one before. */
	if (line->words)
		return find_parameter(line->words) >= 0 &&
		       (is_display_overlay(line->overlay) || !reader->block_has_overlay);
	return !strcmp(line->text, "[all]") && !reader->block_has_overlay;
}

static void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		err(EXIT_TROUBLE, NULL);
	return memory;
}

static void follow_block(struct reader *reader, struct config_line *line)
{
	if (starts_with(line->text, BLOCK_BEGINNING)) {
		reader->block = allocate(sizeof(*reader->block));
		reader->block->second = starts_with(line->text, BLOCK_BEGINNING BLOCK_OF_SECOND);
		reader->block_has_overlay = false;
		line->block = reader->block;
	} else if (!strcmp(line->text, BLOCK_END)) {
		line->block = reader->block ?: allocate(sizeof(*line->block));
		reader->block = NULL;
	} else if (reader->block && is_ours(reader, line)) {
		line->block = reader->block;
		reader->block_has_overlay |= line->begins_overlay;
		/* In a block from version 0.2.0, only the parameter says so. */
		line->block->second |= means_on(value_on_line(line, parameter_name(SECOND)));
	}
}

/* The file that the line includes, or NULL. */
const char *included_path(const struct config_line *line)
{
	const char *name;

	if (!starts_with(line->text, "include "))
		return NULL;
	name = line->text + strlen("include ");
	return format("%s/%s", dirname(format("%s", line->path)), name + strspn(name, " \t"));
}

/* With includes, as far as @depth more levels. */
static void append_lines(struct reader *reader, const char *path, const char *text, int depth)
{
	for (int number = 1; *text; number++) {
		struct config_line *line = allocate(sizeof(*line));
		const char *included;

		line->path = path;
		line->number = number;
		line->raw = format("%.*s", (int)strcspn(text, "\n") + 1, text);
		text += strlen(line->raw);
		trim_line(line);
		follow_section(reader, line);
		follow_overlay(reader, line);
		follow_block(reader, line);
		*reader->end = line;
		reader->end = &line->next;

		included = included_path(line);
		if (included && depth && !access(included, R_OK))
			append_lines(reader, included, read_file_or_die(included), depth - 1);
	}
}

static struct config_line *lines_of(const char *path, const char *text, int depth)
{
	struct config_line *first = NULL;
	struct reader reader = { .end = &first, .overlay = "" };

	append_lines(&reader, path, text, depth);
	return first;
}

/* The first line of one file's @text, or NULL. No include is followed. */
struct config_line *parse_config(const char *path, const char *text)
{
	return lines_of(path, text, 0);
}

/* The first line, or NULL. An included file's lines follow the line that includes it. */
struct config_line *read_config_or_die(const char *path)
{
	return lines_of(path, read_file_or_die(path), INCLUDES_MAX);
}

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl glyph: define a custom character from a picture, or from a glyph editor's code. */

#include "../common/display.h"
#include "../common/encoding.h"
#include "../common/input.h"
#include "commands.h"
#include "glyph-code.h"
#include "glyph-picture.h"
#include "output.h"
#include "popup.h"
#include "screen/parse.h"

/* This limit leaves room for any Arduino sketch that has a glyph in it. */
#define FILE_MAX	(1024 * 1024)

/*
 * Append @text to @to, with ASCII in place of the blocks and bullets that pictures are drawn
 * with, and of the no-break spaces in text from a web page. NULs are dropped.
 */
static void put_in_ascii(const char *text, struct string *to)
{
	static const char * const forms[][2] = {
		{ "█", "#" }, { "■", "#" }, { "●", "#" },
		{ "░", "." }, { "□", "." }, { "·", "." },
		{ "\u00a0", " " }, { GLYPH_0, "" },
	};

	while (*text) {
		int i = 0;

		while (i < ARRAY_SIZE(forms) && !starts_with(text, forms[i][0]))
			i++;
		if (i < ARRAY_SIZE(forms)) {
			append(to, "%s", forms[i][1]);
			text += strlen(forms[i][0]);
		} else {
			append(to, "%c", *text++);
		}
	}
}

/* Return the whole @input as one string, in which every line ends in a newline. */
static char *read_all(struct input *input)
{
	struct string all = EMPTY_STRING;
	struct input_line line;

	limit_input(input, FILE_MAX, "is far too long for a glyph: the limit is 1 MiB");
	while (next_line(input, &line)) {
		put_in_ascii(line.text, &all);
		append(&all, "\n");
		free(line.text);
	}
	return all.text;
}

/* Read @glyph from the file @path. Return false if the file says "auto", and exit if it is bad. */
static bool read_glyph(struct glyph *glyph, const char *path)
{
	struct input *input = open_input(path, NULL);
	const char *picture;

	glyph->source = input_name(input);
	glyph->text = read_all(input);
	if (hd44780_is_keyword(glyph->text, "auto"))
		return false;

	picture = is_yaml_list(glyph->text) ? NULL : find_picture(glyph->text);
	if (picture)
		parse_picture(glyph, picture);
	else
		parse_code(glyph);
	if (!glyph->count)
		errx(EXIT_TROUBLE, "%s: has no glyph in it", glyph->source);
	return true;
}

/* Return the first @rows bytes of @dots in hex, or the word "auto" if @dots is NULL. */
static char *glyph_value(const u8 *dots, int rows)
{
	struct string value = EMPTY_STRING;

	for (int row = 0; dots && row < rows; row++)
		append(&value, "%02x", dots[row]);
	return dots ? value.text : "auto";
}

/*
 * Return the escapes that define a glyph from @slot on, or free it if @dots is NULL. One
 * escape defines one slot, and a glyph of the 5x10 font takes two.
 */
static char *glyph_escapes(int slot, const u8 *dots, int height)
{
	struct string escapes = EMPTY_STRING;

	for (int row = 0; row < height; row += HD44780_GLYPH_ROWS)
		append(&escapes, "\e[LG%d%s;", slot++,
		       glyph_value(dots ? &dots[row] : NULL,
				   min(height - row, HD44780_GLYPH_ROWS)));
	return escapes.text;
}

static int run_glyph(const char *device, char **words)
{
	struct glyph glyph = { .height = HD44780_GLYPH_ROWS };
	int slots_each = 1, number;
	const u8 *dots = NULL;
	char *bytes;

	if (!words[0] || (words[1] && words[2]))
		usage_error("glyph takes a slot, and a file or \"auto\"");
	if (attribute_is(device, "font", "5x10")) {
		glyph.height = HD44780_TALL_GLYPH_ROWS;
		slots_each = 2;
	}
	number = parse_number("the slot", words[0], 0, HD44780_SLOTS / slots_each - 1);
	if (strcmp(words[1] ?: "", "auto") && read_glyph(&glyph, words[1]))
		dots = glyph.rows;

	/* The attribute is tried first, since opening the device would clear the boot message. */
	bytes = format("%s\n", glyph_value(dots, glyph.height));
	if (try_attribute_or_die(device, format("glyph%d", number), bytes, strlen(bytes)))
		return finish_drawing(device);

	bytes = glyph_escapes(slots_each * number, dots, glyph.height);
	if (!try_device_or_die(device, bytes, strlen(bytes)))
		fail_both_ways(device);
	return finish_drawing(device);
}

const struct command glyph_command = {
	.name = "glyph",
	.synopsis = "SLOT [FILE | auto]",
	.purpose = "Define custom character 0 to 7 from a picture, or from C, Python or YAML.",
	.example = "1 heart.txt",
	.run = run_glyph,
};

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl glyph: define a custom character from a picture, or from a glyph editor's code. */

#include "../common/display.h"
#include "../rows/output.h"
#include "../rows/popup.h"
#include "commands.h"
#include "glyph-code.h"
#include "glyph-picture.h"
#include "glyph-text.h"
#include "screen/parse.h"

/* Read @glyph from the file @path. Return false if the file says "auto", and exit if it is bad. */
static bool read_glyph(struct glyph *glyph, const char *path)
{
	const char *picture;

	read_glyph_text_or_die(glyph, path);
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

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big: digits that are two rows high. */

#include "../common/encoding.h"
#include "commands.h"
#include "rows.h"

static const char *row_option, *align_option;

/* Unicode has no such strokes, so these take glyph slots. */
static const char stroke_names[] = "^_=#";
static const char * const strokes[] = {
	"1f 1f 00 00 00 00 00 00",
	"00 00 00 00 00 00 1f 1f",
	"1f 1f 00 00 00 00 1f 1f",
	"1f 1f 1f 1f 1f 1f 1f 1f",
};

/* A wide figure would run into the one before. Narrow signs are their own gap. */
enum breadth { NARROW, SIGN, WIDE };

static const struct figure {
	const char *character;
	enum breadth breadth;
	const char *rows[2];
} figures[] = {
	{ "0", WIDE, { "#^#", "#_#" } }, { "1", WIDE, { "^# ", "_#_" } },
	{ "2", WIDE, { "==#", "#__" } }, { "3", WIDE, { "==#", "__#" } },
	{ "4", WIDE, { "#_#", "  #" } }, { "5", WIDE, { "#==", "__#" } },
	{ "6", WIDE, { "#==", "#_#" } }, { "7", WIDE, { "^^#", "  #" } },
	{ "8", WIDE, { "#=#", "#_#" } }, { "9", WIDE, { "#=#", "__#" } },
	{ "C", WIDE, { "#^^", "#__" } }, { "F", WIDE, { "#==", "#  " } },
	{ "%", WIDE, { "o/", "/o" } },
	{ "-", SIGN, { "__", "  " } }, { "−", SIGN, { "__", "  " } },
	{ "+", SIGN, { "_#_", " # " } },
	{ ":", NARROW, { ".", "." } }, { ".", NARROW, { " ", "." } },
	{ ",", NARROW, { " ", "," } }, { " ", NARROW, { " ", " " } },
	{ "°", NARROW, { "°", " " } },
	{ "℃", NARROW, { "°#^^", " #__" } }, { "℉", NARROW, { "°#==", " #  " } },
};

static const struct figure *find_figure_or_die(const char *text, const char *at)
{
	for (int i = 0; i < ARRAY_SIZE(figures); i++)
		if (!strncmp(at, figures[i].character, strlen(figures[i].character)))
			return &figures[i];
	usage_error("big takes digits, spaces and any of \":.,+-%%°CF\", not \"%s\"", text);
}

/* The highest slots that are free or ours already. Slot 0 is no use in a C string. */
static void define_strokes_or_die(const char *device, char *codes)
{
	int slot = HD44780_SLOTS - 1;
	char *escapes = "";

	for (int i = 0; i < ARRAY_SIZE(strokes); slot--) {
		char *value = slot ? get_attribute_or_die(device, format("glyph%d", slot)) : NULL;

		if (!value)
			errx(EXIT_TROUBLE,
			     "big needs four of glyphs 1 to 7 for its digits. Free a slot with \"lcdctl glyph SLOT auto\"");
		if (!strcmp(value, "auto") || !strcmp(value, strokes[i]))
			codes[i++] = slot;
	}
	for (int i = 0; i < ARRAY_SIZE(strokes); i++)
		escapes = format("%s\e[LG%d%s;", escapes, codes[i], strokes[i]);
	if (try_device_or_die(device, escapes, strlen(escapes)))
		return;

	for (int i = 0; i < ARRAY_SIZE(strokes); i++)
		if (!try_attribute_or_die(device, format("glyph%d", codes[i]), strokes[i],
					  strlen(strokes[i])))
			fail_both_ways(device);
}

/* The upper @half (0) or the lower (1) of @text, with the strokes still as their names. */
static char *spell(const char *text, int half)
{
	enum breadth before = NARROW;
	char *line = "";

	for (const char *at = text; *at;) {
		const struct figure *figure = find_figure_or_die(text, at);
		bool gap = figure->breadth == WIDE && before != NARROW;

		line = format("%s%s%s", line, gap ? " " : "", figure->rows[half]);
		before = figure->breadth;
		at += strlen(figure->character);
	}
	return line;
}

static int run_big(const char *device, char **words)
{
	enum alignment alignment = parse_alignment(align_option);
	char *text, *halves[2], codes[ARRAY_SIZE(strokes)];
	int row = parse_row(row_option), width, spare;

	if (!*words)
		usage_error("big takes some digits, as in \"lcdctl big 12:34\"");
	text = as_utf8(join_words(words));
	halves[0] = spell(text, 0);
	halves[1] = spell(text, 1);

	require_rows_fit(device, row, 2);
	width = count_cells(device, format("%s.", halves[0])) - 1;
	spare = get_number_or_die(device, "columns") - width;
	if (spare < 0)
		errx(EXIT_TROUBLE, "\"%s\" needs %d columns", text, width);
	define_strokes_or_die(device, codes);

	/* Both halves get the same indent, though one may end in blanks. */
	for (int half = 0; half < 2; half++) {
		for (char *at = halves[half]; *at; at++)
			if (strchr(stroke_names, *at))
				*at = codes[strchr(stroke_names, *at) - stroke_names];
		halves[half] = format("%*s%s", indent_for(alignment, spare), "", halves[half]);
	}
	set_rows(device, row, 2, LEFT, halves);
	return 0;
}

static const struct command_option options[] = {
	{ "row", 'r', .value = &row_option },
	{ "align", 'a', .value = &align_option },
	{ }
};

const struct command big_command = {
	.name = "big",
	.synopsis = "[--row N] [--align left|center|right] TEXT",
	.purpose = "Show a time, a number or a temperature two rows high.",
	.example = "--align center 12:34",
	.options = options,
	.run = run_big,
};

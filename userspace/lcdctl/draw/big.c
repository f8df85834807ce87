// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big: digits that are two rows high. */

#include "../common/encoding.h"
#include "../rows/output.h"
#include "../rows/popup.h"
#include "../rows/rows.h"
#include "commands.h"

static const char *row_option, *align_option, *for_option;

/*
 * The figures are built from four strokes. Unicode has no such characters, so each takes a
 * glyph slot. In figures[], a character of stroke_names stands for the stroke with its
 * index.
 */
static const char stroke_names[] = "^_=#";
static const char * const strokes[] = {
	"1f 1f 00 00 00 00 00 00",
	"00 00 00 00 00 00 1f 1f",
	"1f 1f 00 00 00 00 1f 1f",
	"1f 1f 1f 1f 1f 1f 1f 1f",
};

/* A blank column goes before a WIDE figure, unless it follows a NARROW one, which is gap enough. */
enum breadth { NARROW, SIGN, WIDE };

/**
 * struct figure - one big character
 * @character: the character that it stands for, in UTF-8
 * @breadth: decides the gaps between figures
 * @rows: its upper and its lower half, as stroke names and plain characters
 */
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

/* Return the figure for the character at @at. The whole @text is for the error message. */
static const struct figure *find_figure_or_die(const char *text, const char *at)
{
	for (int i = 0; i < ARRAY_SIZE(figures); i++)
		if (!strncmp(at, figures[i].character, strlen(figures[i].character)))
			return &figures[i];
	usage_error("big takes digits, spaces and any of \":.,+-%%°CF\", not \"%s\"", text);
}

/* Take the highest slot that holds @wanted out of @glyphs, and return it, or -1 if none does. */
static int take_slot(char **glyphs, const char *wanted)
{
	int slot = HD44780_SLOTS - 1;

	while (slot >= 0 && strcmp(glyphs[slot], wanted))
		slot--;
	if (slot >= 0)
		glyphs[slot] = "";
	return slot;
}

/*
 * Store each stroke's slot in @slots. A stroke stays where an earlier run has put it, and the
 * others get the highest free slots. In a pop-up every slot is free.
 */
static void choose_slots_or_die(const char *device, int *slots)
{
	char *glyphs[HD44780_SLOTS];

	for (int slot = 0; slot < HD44780_SLOTS; slot++)
		glyphs[slot] = wants_popup() ? "auto" :
			       get_attribute_or_die(device, format("glyph%d", slot));
	for (int i = 0; i < ARRAY_SIZE(strokes); i++)
		slots[i] = take_slot(glyphs, strokes[i]);
	for (int i = 0; i < ARRAY_SIZE(strokes); i++) {
		if (slots[i] < 0)
			slots[i] = take_slot(glyphs, "auto");
		if (slots[i] < 0)
			errx(EXIT_TROUBLE,
			     "big needs four glyph slots for its digits. Free one with \"lcdctl glyph SLOT auto\"");
	}
}

static void define_strokes_or_die(const char *device, const int *slots)
{
	struct string escapes = EMPTY_STRING;

	for (int i = 0; i < ARRAY_SIZE(strokes); i++)
		append(&escapes, "\e[LG%d%s;", slots[i], strokes[i]);
	if (wants_popup()) {
		add_popup_glyphs(escapes.text);
		return;
	}
	if (try_device_or_die(device, escapes.text, escapes.length))
		return;

	for (int i = 0; i < ARRAY_SIZE(strokes); i++)
		if (!try_attribute_or_die(device, format("glyph%d", slots[i]), strokes[i],
					  strlen(strokes[i])))
			fail_both_ways(device);
}

/* Return @half after @indent blanks, with the glyph in its slot for each name of a stroke. */
static char *with_glyphs(const char *half, int indent, const int *slots)
{
	struct string line = EMPTY_STRING;

	append(&line, "%*s", indent, "");
	for (; *half; half++) {
		const char *name = strchr(stroke_names, *half);
		int code = name ? slots[name - stroke_names] : *half;

		if (code)
			append(&line, "%c", code);
		else
			append(&line, GLYPH_0);
	}
	return line.text;
}

/* Return the upper (0) or the lower (1) @half of @text in big figures, with strokes as names. */
static char *spell(const char *text, int half)
{
	struct string line = EMPTY_STRING;
	enum breadth before = NARROW;

	for (const char *at = text; *at;) {
		const struct figure *figure = find_figure_or_die(text, at);
		bool gap = figure->breadth == WIDE && before != NARROW;

		append(&line, "%s%s", gap ? " " : "", figure->rows[half]);
		before = figure->breadth;
		at += strlen(figure->character);
	}
	return line.text;
}

static int run_big(const char *device, char **words)
{
	enum alignment alignment = parse_alignment(align_option);
	int row = parse_row(row_option), slots[ARRAY_SIZE(strokes)], spare;
	struct display display;
	char *text, *halves[2];

	if (!*words)
		usage_error("big takes some digits, as in \"lcdctl big 12:34\"");
	parse_popup_time(for_option);
	text = argument_as_text("the text", join_words(words));
	halves[0] = spell(text, 0);
	halves[1] = spell(text, 1);

	display = read_screen_or_die(device);
	require_rows_fit(&display, row, 2);
	require_showable(&display, halves[0]);
	spare = room_after(&display, &(struct layout){}, halves[0]);
	if (spare < 0)
		errx(EXIT_TROUBLE, "\"%s\" needs %d columns", text, display.columns - spare);
	choose_slots_or_die(device, slots);
	define_strokes_or_die(device, slots);

	/* The halves are indented here, since set_rows() would align each by its own length. */
	for (int half = 0; half < 2; half++)
		halves[half] = with_glyphs(halves[half], indent_for(alignment, spare), slots);
	set_rows(&display, row, 2, &(struct layout){}, halves);
	return finish_drawing(device);
}

static const struct command_option options[] = {
	{ "row", 'r', .value = &row_option, .help = "Begin at this row." },
	{ "align", 'a', .value = &align_option,
	  .help = "Put the text at the left, in the center or at the right." },
	{ "for", .value = &for_option,
	  .help = "Show it in a pop-up for this long, and then what was beneath." },
	{ }
};

const struct command big_command = {
	.name = "big",
	.synopsis = "[--row N] [--align left|center|right] [--for SECONDS] TEXT",
	.purpose = "Show a time, a number or a temperature two rows high.",
	.example = "--align center 12:34",
	.options = options,
	.run = run_big,
};

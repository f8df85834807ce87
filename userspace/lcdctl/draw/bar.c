// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl bar: a progress bar in one row. */

#include "../common/encoding.h"
#include "../rows/popup.h"
#include "../rows/rows.h"
#include "commands.h"
#include "rom-dots.h"

static const char *row_option, *column_option, *width_option, *label_option, *for_option;

/* Parse a number, which may end in "%". */
static double parse_amount(const char *text)
{
	double amount;

	if (!scan_decimal(text, " %", &amount))
		usage_error("\"%s\" is not a number", text);
	return amount;
}

/*
 * The bar is made of Unicode's block elements, which the driver draws. So it takes at most
 * one glyph slot, and only while it is shown.
 */
static int run_bar(const char *device, char **words)
{
	static const char * const partial[GLYPH_COLUMNS] = { "", "▏", "▍", "▌", "▉" };
	struct layout layout = { .field = parse_field(column_option, width_option) };
	struct string bar = EMPTY_STRING;
	struct display display;
	double value, maximum;
	int row = parse_row(row_option), cells, dots;

	if (!words[0] || (words[1] && words[2]))
		usage_error("bar takes a value and an optional maximum, as in \"lcdctl bar 42 100\"");
	value = max(parse_amount(words[0]), 0.0);
	maximum = words[1] ? parse_amount(words[1]) : 100;
	if (maximum <= 0)
		usage_error("the maximum must be more than 0");
	parse_popup_time(for_option);

	display = read_screen_or_die(device);
	require_rows_fit(&display, row, 1);
	require_field_fits(&display, &layout.field);
	if (label_option)
		append(&bar, "%s ", argument_as_text("the label", label_option));
	cells = room_after(&display, &layout, bar.text);
	if (cells < 1)
		errx(EXIT_TROUBLE, "the label leaves no room for the bar");

	dots = min(value / maximum, 1.0) * cells * GLYPH_COLUMNS + 0.5;
	for (; dots >= GLYPH_COLUMNS; dots -= GLYPH_COLUMNS)
		append(&bar, "█");
	append(&bar, "%s", partial[dots]);
	set_rows(&display, row, 1, &layout, &bar.text);
	return finish_drawing(device);
}

static const struct command_option options[] = {
	{ "row", 'r', .value = &row_option, .help = "Draw in this row." },
	{ "column", .value = &column_option,
	  .help = "Begin at this column, and leave the cells to its left alone." },
	{ "width", .value = &width_option,
	  .help = "Use only this many cells, and leave the others alone." },
	{ "label", 'l', .value = &label_option,
	  .help = "Put this text and a space to the left of the bar." },
	{ "for", .value = &for_option,
	  .help = "Show it in a pop-up for this long, and then what was beneath." },
	{ }
};

const struct command bar_command = {
	.name = "bar",
	.synopsis = "[--row N] [--column N] [--width N] [--label TEXT] [--for SECONDS] VALUE [MAXIMUM]",
	.purpose = "Draw a progress bar. The maximum is 100 unless given.",
	.example = "--row 1 --label CPU 42",
	.options = options,
	.run = run_bar,
};

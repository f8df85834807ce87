// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl bar: a progress bar in one row. */

#include "../common/encoding.h"
#include "commands.h"
#include "rom-dots.h"
#include "rows.h"

static const char *row_option, *label_option;

/* Parse a number. It may have a decimal comma, as awk prints in some locales, and end in "%". */
static double parse_amount(const char *text)
{
	char *copy = format("%s", text), *comma = strchr(copy, ','), *end;
	double amount;

	if (comma)
		*comma = '.';
	amount = strtod(copy, &end);
	if (end == copy || end[strspn(end, " %")] || !(amount >= -1e30 && amount <= 1e30))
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
	char *text = label_option ? format("%s ", as_utf8(label_option)) : "";
	double value, maximum;
	int row = parse_row(row_option), cells, dots;

	if (!words[0] || (words[1] && words[2]))
		usage_error("bar takes a value and an optional maximum, as in \"lcdctl bar 42 100\"");
	value = max(parse_amount(words[0]), 0.0);
	maximum = words[1] ? parse_amount(words[1]) : 100;
	if (maximum <= 0)
		usage_error("the maximum must be more than 0");

	require_rows_fit(device, row, 1);
	/* The label is counted with a block after it, since count_cells() skips final blanks. */
	cells = get_number_or_die(device, "columns");
	cells -= count_cells(device, format("%s█", text)) - 1;
	if (cells < 1)
		errx(EXIT_TROUBLE, "the label leaves no room for the bar");

	dots = min(value / maximum, 1.0) * cells * GLYPH_COLUMNS + 0.5;
	for (; dots >= GLYPH_COLUMNS; dots -= GLYPH_COLUMNS)
		text = format("%s█", text);
	text = format("%s%s", text, partial[dots]);
	set_rows(device, row, 1, &(struct layout){}, &text);
	return 0;
}

static const struct command_option options[] = {
	{ "row", 'r', .value = &row_option },
	{ "label", 'l', .value = &label_option },
	{ }
};

const struct command bar_command = {
	.name = "bar",
	.synopsis = "[--row N] [--label TEXT] VALUE [MAXIMUM]",
	.purpose = "Draw a progress bar. The maximum is 100 unless given.",
	.example = "--row 1 --label CPU 42",
	.options = options,
	.run = run_bar,
};

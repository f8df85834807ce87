// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl clear: blank the display, a row or a field. */

#include "../rows/output.h"
#include "../rows/popup.h"
#include "../rows/rows.h"
#include "commands.h"

static const char *row_option, *column_option, *width_option;

static void clear_all(const char *device)
{
	if (!try_device_or_die(device, "\f", 1) && !try_attribute_or_die(device, "clear", "1\n", 2))
		fail_both_ways(device);
}

static void clear_part(const char *device)
{
	struct layout layout = { .field = parse_field(column_option, width_option) };
	int row = parse_row(row_option);
	struct display display = read_display_or_die(device);

	require_rows_fit(&display, row, 1);
	require_field_fits(&display, &layout.field);
	set_rows(&display, row, row_option ? 1 : display.rows, &layout,
		 (char *[]){ "", "", "", "" });
}

static int run_clear(const char *device, char **words)
{
	if (*words)
		usage_error("clear takes no argument");
	if (row_option || column_option || width_option)
		clear_part(device);
	else
		clear_all(device);
	return finish_drawing(device);
}

static const struct command_option options[] = {
	{ "row", 'r', .value = &row_option, .help = "Use only this row." },
	{ "column", .value = &column_option,
	  .help = "Begin at this column, and leave the cells to its left alone." },
	{ "width", .value = &width_option,
	  .help = "Use only this many cells, and leave the others alone." },
	{ }
};

const struct command clear_command = {
	.name = "clear",
	.synopsis = "[--row N] [--column N] [--width N]",
	.purpose = "Blank the display, or a part of it. Glyphs and settings stay.",
	.example = "--row 1",
	.options = options,
	.run = run_clear,
};

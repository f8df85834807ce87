// SPDX-License-Identifier: GPL-2.0-only
/* Replacing whole rows of a display with aligned text, whatever modes the display is in. */

#include "../common/cell.h"
#include "../common/encoding.h"
#include "rows.h"
#include "screen/parse.h"

/* The driver takes a write of this size as one change. Four rows of 256 cells need less. */
#define ATOMIC_WRITE	4096

/* Parse the value of --row. A NULL means that there was none, and gives the first row. */
int parse_row(const char *text)
{
	return text ? parse_number("--row", text, 0, HD44780_MAX_ROWS - 1) : 0;
}

/* Parse the value of --align. A NULL means that there was none, and gives LEFT. */
enum alignment parse_alignment(const char *name)
{
	if (!name || !strcmp(name, "left"))
		return LEFT;
	if (!strcmp(name, "center") || !strcmp(name, "centre"))
		return CENTER;
	if (!strcmp(name, "right"))
		return RIGHT;
	usage_error("--align must be left, center or right, not \"%s\"", name);
}

/* Return how many of a row's @spare cells go before the text. */
int indent_for(enum alignment alignment, int spare)
{
	if (alignment == LEFT)
		return 0;
	return alignment == CENTER ? spare / 2 : spare;
}

/* Exits unless the display has @height rows from @first on. */
void require_rows_fit(const char *device, int first, int height)
{
	int rows = get_number_or_die(device, "rows");

	if (first + height > rows)
		errx(EXIT_TROUBLE, "%s has no row %d: its last is %d", device, first + height - 1,
		     rows - 1);
}

enum hd44780_charset get_charset(const char *device)
{
	char *name = get_attribute_or_die(device, "charset");
	int charset = hd44780_parse_keyword(name, hd44780_charset_names, HD44780_CHARSETS);

	free(name);
	return charset < 0 ? HD44780_CHARSET_RAW : charset;
}

/*
 * Decode @text into at most @room @cells, as the driver would, and return the number of
 * cells that the whole text takes. Exit if the display is raw and the text is not ASCII.
 */
static int decode_or_die(const char *device, const char *text, u16 *cells, int room)
{
	enum hd44780_charset charset = get_charset(device);
	const u8 *bytes = (const u8 *)text;

	if (charset != HD44780_CHARSET_RAW)
		return hd44780_decode_line(charset, bytes, strlen(text), cells, room);

	for (const char *at = text; *at; at += starts_with(at, GLYPH_0) ? strlen(GLYPH_0) : 1)
		if (!isascii(*at) && !starts_with(at, GLYPH_0))
			errx(EXIT_TROUBLE,
			     "%s takes only ASCII until it is told its ROM. For the commonest font ROM, run: echo a00 >%s",
			     device, attribute_path_or_die(device, "charset"));
	/* Any charset will do for ASCII, and only UTF-8 can name glyph 0. */
	return hd44780_decode_line(HD44780_CHARSET_A02, bytes, strlen(text), cells, room);
}

/* Return the cells that @text takes, without its final blanks. Exit as decode_or_die() does. */
int count_cells(const char *device, const char *text)
{
	char *trimmed = format("%s", text), *end = strchr(trimmed, '\0');
	int count;

	while (end > trimmed && end[-1] == ' ')
		*--end = '\0';
	count = decode_or_die(device, trimmed, NULL, 0);
	free(trimmed);
	return count;
}

/**
 * struct modes - the display's settings that change what a write does
 * @width: the number of cells that can be written to a row without harm to the next
 * @raw: each byte is a ROM code, and not UTF-8
 * @leftward: the cursor moves to the left after each character
 * @autoshift: the display shifts after each character
 */
struct modes {
	int width;
	bool raw, leftward, autoshift;
};

static struct modes modes_of(const char *device)
{
	struct modes modes = {
		.width = HD44780_ROW_CELLS,
		.raw = get_charset(device) == HD44780_CHARSET_RAW,
		.leftward = attribute_is(device, "direction", "left"),
		.autoshift = get_number_or_die(device, "autoshift"),
	};

	if (modes.leftward || modes.autoshift || attribute_is(device, "overflow", "wrap"))
		modes.width = get_number_or_die(device, "columns");
	return modes;
}

/**
 * struct row - the new content of one row
 * @cells: its characters, the indent included
 * @length: the number of @cells
 */
struct row {
	u16 cells[HD44780_ROW_CELLS];
	int length;
};

/*
 * Write at @at the bytes that erase the row @number and fill it with @row, and return their
 * end. The result is the same in all @modes: leftward text is sent backwards, and each
 * automatic shift is undone.
 */
static char *put_row(char *at, const struct modes *modes, int number, const struct row *row)
{
	int last = row->length - 1;

	at += sprintf(at, "\e[Lx%dy%d;\e[2K", modes->leftward ? max(last, 0) : 0, number);
	for (int i = 0; i <= last; i++) {
		at = put_cell(at, row->cells[modes->leftward ? last - i : i], modes->raw);
		if (modes->autoshift)
			at = stpcpy(at, modes->leftward ? "\e[LL" : "\e[LR");
	}
	return at;
}

/* Write @row to the attribute of the row @number. This is the fallback for a busy device. */
static void set_row_attribute(const char *device, bool raw, int number, const struct row *row)
{
	char bytes[HD44780_ROW_CELLS * CELL_BYTES_MAX + 1], *at = bytes;
	char name[] = "row0";

	name[strlen("row")] += number;
	for (int i = 0; i < row->length; i++)
		at = put_cell(at, row->cells[i], raw);
	*at++ = '\n';
	if (!try_attribute_or_die(device, name, bytes, at - bytes))
		fail_both_ways(device);
}

/* Write at @at the escapes that undo a shift by @shift cells, and return their end. */
static char *put_unshift(char *at, int shift)
{
	for (int i = 0; i < abs(shift); i++)
		at = stpcpy(at, shift > 0 ? "\e[LR" : "\e[LL");
	return at;
}

/*
 * Replace @count rows, from @first on, with @texts. No text is run as an escape. The device
 * is tried before the attributes, since it takes all the rows as one change.
 */
void set_rows(const char *device, int first, int count, const struct layout *layout,
	      char *const *texts)
{
	/* The cursor is saved, and put back at the end. */
	char bytes[ATOMIC_WRITE] = "\e[?1048h", *at = strchr(bytes, '\0');
	int columns = get_number_or_die(device, "columns");
	int shift = layout->undoes_shift ? get_number_or_die(device, "shift") : 0;
	struct modes modes = modes_of(device);
	struct row rows[HD44780_MAX_ROWS];

	for (int i = 0; i < count; i++) {
		int spare = max(columns - count_cells(device, texts[i]), 0);
		int indent = indent_for(layout->alignment, spare);
		int length = decode_or_die(device, texts[i], rows[i].cells + indent,
					   modes.width - indent);

		memset16(rows[i].cells, ' ', indent);
		rows[i].length = min(indent + length, modes.width);
		at = put_row(at, &modes, first + i, &rows[i]);
	}
	at = put_unshift(at, shift);
	at = stpcpy(at, "\e[?1048l");
	if (try_device_or_die(device, bytes, at - bytes))
		return;

	for (int i = 0; i < count; i++)
		set_row_attribute(device, modes.raw, first + i, &rows[i]);
	if (shift && !try_attribute_or_die(device, "shift", "0\n", 2))
		fail_both_ways(device);
}

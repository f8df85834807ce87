// SPDX-License-Identifier: GPL-2.0-only
/* Replacing whole rows of a display with aligned text, whatever modes the display is in. */

#include "../common/cell.h"
#include "../common/encoding.h"
#include "popup.h"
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
static int count_cells(const char *device, const char *text)
{
	char *trimmed = format("%s", text), *end = strchr(trimmed, '\0');
	int count;

	while (end > trimmed && end[-1] == ' ')
		*--end = '\0';
	count = decode_or_die(device, trimmed, NULL, 0);
	free(trimmed);
	return count;
}

/* Return how many columns are left in a row that begins with @text, which may be NULL. */
int columns_after(const char *device, const char *text)
{
	return get_number_or_die(device, "columns") - decode_or_die(device, text ?: "", NULL, 0);
}

/**
 * struct modes - the settings that change what a write does
 * @width: the number of cells that can be written to a row without harm to the next
 * @raw: each byte is a ROM code, and not UTF-8
 * @leftward: the cursor moves to the left after each character
 * @autoshift: the display shifts after each character
 * @scrolls: each row is given its own marquee
 */
struct modes {
	int width;
	bool raw, leftward, autoshift, scrolls;
};

static struct modes modes_or_die(const char *device, const struct layout *layout)
{
	struct modes modes = {
		.width = HD44780_ROW_CELLS,
		.raw = get_charset(device) == HD44780_CHARSET_RAW,
		.scrolls = layout->scrolls,
	};

	/* A pop-up has the display's charset, and the default for all else. */
	if (wants_popup())
		return modes;

	modes.leftward = attribute_is(device, "direction", "left");
	modes.autoshift = get_number_or_die(device, "autoshift");
	if (modes.scrolls && modes.autoshift)
		errx(EXIT_TROUBLE, "a row cannot scroll while autoshift is on. Run: echo 0 >%s",
		     attribute_path_or_die(device, "autoshift"));

	/* Where every long row scrolls anyway, only a marquee of its own keeps a label still. */
	if (layout->label && !modes.autoshift && attribute_is(device, "overflow", "marquee"))
		modes.scrolls = true;
	if (!modes.scrolls &&
	    (modes.leftward || modes.autoshift || attribute_is(device, "overflow", "wrap")))
		modes.width = get_number_or_die(device, "columns");
	return modes;
}

/**
 * struct row - the new content of one row
 * @cells: its characters: the label, the indent and the text
 * @length: the number of @cells
 * @label_length: how many of @cells are the label's
 */
struct row {
	u16 cells[HD44780_ROW_CELLS];
	int length;
	int label_length;
};

/* Fill @row with @text, which is the text number @index of @layout, in at most @width cells. */
static void lay_out_row(const char *device, const struct layout *layout, int index,
			const char *text, int width, struct row *row)
{
	int spare = max(columns_after(device, layout->label) - count_cells(device, text), 0);
	int start;

	memset16(row->cells, ' ', ARRAY_SIZE(row->cells));
	row->label_length = decode_or_die(device, layout->label ?: "", row->cells, width);
	if (layout->continued & BIT(index) || (index && !*text))
		memset16(row->cells, ' ', row->label_length);

	start = row->label_length + indent_for(layout->alignment, spare);
	row->length = min(start + decode_or_die(device, text, row->cells + start, width - start),
			  width);
}

/*
 * Write at @at the bytes that erase the row @number and fill it with @row, and return their
 * end. The result is the same in all @modes: leftward text is sent backwards, and each
 * automatic shift is undone.
 */
static char *put_row(char *at, const struct modes *modes, int number, const struct row *row)
{
	int last = row->length - 1;

	at += sprintf(at, "\e[Lx%dy%d;\e[2K", row->label_length, number);
	if (modes->scrolls)
		at = stpcpy(at, "\e[Lm");
	at += sprintf(at, "\e[Lx%d;", modes->leftward ? max(last, 0) : 0);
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
 * Replace @count rows, from @first on, with @texts. No text is run as an escape. With --for
 * the rows go to the pop-up. Otherwise the device is tried before the attributes, since it
 * takes all the rows as one change. The label must leave room for text.
 */
void set_rows(const char *device, int first, int count, const struct layout *layout,
	      char *const *texts)
{
	/* The cursor is saved, and put back at the end. */
	char bytes[ATOMIC_WRITE] = "\e[?1048h", *at = strchr(bytes, '\0');
	int shift = layout->undoes_shift && !wants_popup() ? get_number_or_die(device, "shift") : 0;
	struct modes modes = modes_or_die(device, layout);
	struct row rows[HD44780_MAX_ROWS];

	for (int i = 0; i < count; i++) {
		lay_out_row(device, layout, i, texts[i], modes.width, &rows[i]);
		at = put_row(at, &modes, first + i, &rows[i]);
	}
	at = put_unshift(at, shift);
	at = stpcpy(at, "\e[?1048l");

	if (wants_popup()) {
		write_to_popup_or_die(device, bytes, at - bytes);
		return;
	}
	if (try_device_or_die(device, bytes, at - bytes))
		return;

	for (int i = 0; i < count; i++)
		set_row_attribute(device, modes.raw, first + i, &rows[i]);
	if (shift && !try_attribute_or_die(device, "shift", "0\n", 2))
		fail_both_ways(device);
}

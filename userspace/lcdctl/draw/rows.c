// SPDX-License-Identifier: GPL-2.0-only
/* Replacing whole rows of a display with aligned text, whatever modes the display is in. */

#include <linux/hd44780.h>

#include "../common/encoding.h"
#include "output.h"
#include "popup.h"
#include "rows.h"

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
void require_rows_fit(const struct display *display, int first, int height)
{
	if (first + height > display->rows)
		errx(EXIT_TROUBLE, "%s has no row %d: its last is %d", display->device,
		     first + height - 1, display->rows - 1);
}

/*
 * Decode @text into at most @room @cells, as the driver would, and return the number of
 * cells that the whole text takes. Exit if the display is raw and the text is not ASCII.
 */
static int decode_or_die(const struct display *display, const char *text, u16 *cells, int room)
{
	const u8 *bytes = (const u8 *)text;

	if (display->charset != HD44780_CHARSET_RAW)
		return hd44780_decode_line(display->charset, bytes, strlen(text), cells, room);

	for (const char *at = text; *at; at += starts_with(at, GLYPH_0) ? strlen(GLYPH_0) : 1)
		if (!isascii(*at) && !starts_with(at, GLYPH_0))
			errx(EXIT_TROUBLE,
			     "%s takes only ASCII until it is told its ROM. For the commonest font ROM, run: echo a00 >%s",
			     display->device, attribute_path_or_die(display->device, "charset"));
	/* Any charset will do for ASCII, and only UTF-8 can name glyph 0. */
	return hd44780_decode_line(HD44780_CHARSET_A02, bytes, strlen(text), cells, room);
}

/* Return the cells that @text takes, without its final blanks. Exit as decode_or_die() does. */
static int count_cells(const struct display *display, const char *text)
{
	char *trimmed = format("%s", text), *end = strchr(trimmed, '\0');
	int count;

	while (end > trimmed && end[-1] == ' ')
		*--end = '\0';
	count = decode_or_die(display, trimmed, NULL, 0);
	free(trimmed);
	return count;
}

/* Return how many columns are left in a row that begins with @text, which may be NULL. */
int columns_after(const struct display *display, const char *text)
{
	return display->columns - decode_or_die(display, text ?: "", NULL, 0);
}

/* Return whether each row is to get a marquee of its own. */
static bool rows_scroll_or_die(const struct display *display, const struct layout *layout)
{
	if (layout->scrolls && display->autoshift)
		errx(EXIT_TROUBLE, "a row cannot scroll while autoshift is on. Run: echo 0 >%s",
		     attribute_path_or_die(display->device, "autoshift"));

	/* Where every long row scrolls anyway, only a marquee of its own keeps a label still. */
	return layout->scrolls || (layout->label && !display->autoshift &&
				   display->overflow == HD44780_OVERFLOW_MARQUEE);
}

/* Return how many cells can be written to a row that has no marquee of its own. */
static int usable_width(const struct display *display)
{
	bool drops_the_rest = display->overflow != HD44780_OVERFLOW_WRAP && !display->leftward;

	if (display->autoshift)
		return display->columns;
	if (drops_the_rest || display->overflow == HD44780_OVERFLOW_MARQUEE)
		return HD44780_ROW_CELLS;
	return display->columns;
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
static void lay_out_row(const struct display *display, const struct layout *layout, int index,
			const char *text, int width, struct row *row)
{
	int spare = max(columns_after(display, layout->label) - count_cells(display, text), 0);
	int start;

	memset16(row->cells, ' ', ARRAY_SIZE(row->cells));
	row->label_length = decode_or_die(display, layout->label ?: "", row->cells, width);
	if (layout->continued & BIT(index) || (index && !*text))
		memset16(row->cells, ' ', row->label_length);

	start = row->label_length + indent_for(layout->alignment, spare);
	row->length = min(start + decode_or_die(display, text, row->cells + start, width - start),
			  width);
}

/* Write at @at the bytes that erase the row @number and fill it with @row. Return their end. */
static char *put_row(char *at, const struct display *display, int number, const struct row *row,
		     bool scrolls)
{
	at += sprintf(at, "\e[Lx%dy%d;\e[2K", row->label_length, number);
	if (scrolls)
		at = stpcpy(at, "\e[Lm");
	/* A move that names no row leaves the marquee waiting for its text. */
	return put_cells(at, display, 0, row->cells, row->length);
}

/* Write @row to the attribute of the row @number. This is the fallback for a busy device. */
static void set_row_attribute(const struct display *display, int number, const struct row *row)
{
	char bytes[HD44780_ROW_CELLS * CELL_BYTES_MAX + 1], *at = bytes;
	char name[] = "row0";

	name[strlen("row")] += number;
	for (int i = 0; i < row->length; i++)
		at = put_cell(at, row->cells[i], display->charset == HD44780_CHARSET_RAW);
	*at++ = '\n';
	if (!try_attribute_or_die(display->device, name, bytes, at - bytes))
		fail_both_ways(display->device);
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
void set_rows(const struct display *display, int first, int count, const struct layout *layout,
	      char *const *texts)
{
	/* The cursor is saved, and put back at the end. Four rows of 256 cells fit. */
	char bytes[HD44780_ATOMIC_WRITE] = "\e[?1048h", *at = strchr(bytes, '\0');
	int shift = layout->undoes_shift ? display->shift : 0;
	bool scrolls = rows_scroll_or_die(display, layout);
	int width = scrolls ? HD44780_ROW_CELLS : usable_width(display);
	const char *device = display->device;
	struct row rows[HD44780_MAX_ROWS];

	for (int i = 0; i < count; i++) {
		lay_out_row(display, layout, i, texts[i], width, &rows[i]);
		at = put_row(at, display, first + i, &rows[i], scrolls);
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
		set_row_attribute(display, first + i, &rows[i]);
	if (shift && !try_attribute_or_die(device, "shift", "0\n", 2))
		fail_both_ways(device);
}

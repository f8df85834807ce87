// SPDX-License-Identifier: GPL-2.0-only
/* Replacing rows, or fields in them, with aligned text, whatever the display's modes are. */

#include <fcntl.h>
#include <unistd.h>

#include "../common/encoding.h"
#include "output.h"
#include "popup.h"
#include "rows.h"

/* Parse the value of --row. A NULL means that there was none, and gives the first row. */
int parse_row(const char *text)
{
	return text ? parse_number("--row", text, 0, HD44780_MAX_ROWS - 1) : 0;
}

/* Parse the values of --column and --width. A NULL means that there was none. */
struct field parse_field(const char *column, const char *width)
{
	return (struct field){
		.column = column ? parse_number("--column", column, 0, HD44780_MAX_COLUMNS - 1) : 0,
		.width = width ? parse_number("--width", width, 1, HD44780_MAX_COLUMNS) : 0,
	};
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

void require_field_fits(const struct display *display, const struct field *field)
{
	int last = field->column + max(field->width, 1) - 1;

	if (last >= display->columns)
		errx(EXIT_TROUBLE, "%s has no column %d: its last is %d", display->device, last,
		     display->columns - 1);
}

static bool is_whole_row(const struct field *field)
{
	return !field->column && !field->width;
}

static int width_of(const struct display *display, const struct field *field)
{
	return field->width ?: display->columns - field->column;
}

/* Decode @text into at most @room @cells, as the driver would. Return the cells of all of it. */
int decode_cells(const struct display *display, const char *text, u16 *cells, int room)
{
	/* A raw display is sent only ASCII, for which any charset will do, and glyphs. */
	bool raw = display->charset == HD44780_CHARSET_RAW;

	return hd44780_decode_line(raw ? HD44780_CHARSET_A02 : display->charset, (const u8 *)text,
				   strlen(text), cells, room);
}

/* Return how many cells are left in a field that begins with @text, which may be NULL. */
int room_after(const struct display *display, const struct layout *layout, const char *text)
{
	return width_of(display, &layout->field) - decode_cells(display, text ?: "", NULL, 0);
}

/* Return the cells that @text takes, without its final blanks. */
static int count_cells(const struct display *display, const char *text)
{
	const char *end = strchr(text, '\0');
	int blanks = 0;

	while (end - blanks > text && end[-1 - blanks] == ' ')
		blanks++;
	return decode_cells(display, text, NULL, 0) - blanks;
}

/* Return whether each row is to get a marquee of its own. */
static bool rows_scroll(const struct display *display, const struct layout *layout)
{
	/* Where every long row scrolls anyway, only a marquee of its own keeps a label still. */
	bool label_would_scroll = layout->label && is_whole_row(&layout->field) &&
				  display->overflow == HD44780_OVERFLOW_MARQUEE;

	return layout->scrolls || (label_would_scroll && !display->autoshift);
}

/* Return how many cells can be written from the field's beginning with no harm to others. */
static int usable_width(const struct display *display, const struct layout *layout)
{
	bool drops_the_rest = display->overflow != HD44780_OVERFLOW_WRAP && !display->leftward;

	if (rows_scroll(display, layout))
		return HD44780_ROW_CELLS - layout->field.column;
	if (!is_whole_row(&layout->field) || display->autoshift)
		return width_of(display, &layout->field);
	if (drops_the_rest || display->overflow == HD44780_OVERFLOW_MARQUEE)
		return HD44780_ROW_CELLS;
	return display->columns;
}

/**
 * struct row - the new content of one row's field
 * @cells: its characters: the label, the indent and the text
 * @length: the number of @cells
 * @label_length: how many of @cells are the label's
 */
struct row {
	u16 cells[HD44780_ROW_CELLS];
	int length;
	int label_length;
};

/* Fill @row with @text, which is the text number @index of @layout. */
static void lay_out_row(const struct display *display, const struct layout *layout, int index,
			const char *text, struct row *row)
{
	int spare = max(room_after(display, layout, layout->label) - count_cells(display, text), 0);
	int width = usable_width(display, layout), start;

	memset16(row->cells, ' ', ARRAY_SIZE(row->cells));
	row->label_length = decode_cells(display, layout->label ?: "", row->cells, width);
	if (layout->continued & BIT(index) || (index && !*text))
		memset16(row->cells, ' ', row->label_length);

	start = row->label_length + indent_for(layout->alignment, spare);
	row->length = min(start + decode_cells(display, text, row->cells + start, width - start),
			  width);
}

/* Write at @at the bytes that erase the field in row @number and fill it. Return their end. */
static char *put_row(char *at, const struct display *display, const struct layout *layout,
		     int number, const struct row *row)
{
	const struct field *field = &layout->field;
	bool scrolls = rows_scroll(display, layout);

	at += sprintf(at, "\e[Lx%dy%d;", field->column, number);
	/* Erasing a number of cells also stops a title that they would scroll along with. */
	if (is_whole_row(field) || scrolls)
		at = stpcpy(at, "\e[K");
	else
		at += sprintf(at, "\e[%dX", width_of(display, field));

	/* A move that names no row leaves the marquee waiting for its text. */
	if (scrolls)
		at += sprintf(at, "\e[Lx%d;\e[Lm", field->column + row->label_length);
	return put_cells(at, display, field->column, row->cells, row->length);
}

/*
 * Fill @bytes with the one write that replaces the field in @count rows, from @first on, with
 * @texts, and return its length. That is less than HD44780_ATOMIC_WRITE. No text is run as an
 * escape, and the cursor is put back. The label must leave room for text.
 */
size_t rows_as_bytes(const struct display *display, int first, int count,
		     const struct layout *layout, char *const *texts, char *bytes)
{
	char *at = stpcpy(bytes, "\e[?1048h");
	struct row row;

	for (int i = 0; i < count; i++) {
		lay_out_row(display, layout, i, texts[i], &row);
		at = put_row(at, display, layout, first + i, &row);
	}
	for (int i = 0; layout->undoes_shift && i < abs(display->shift); i++)
		at = stpcpy(at, display->shift > 0 ? "\e[LR" : "\e[LL");
	return stpcpy(at, "\e[?1048l") - bytes;
}

/* Do the work of rows_as_bytes() for whole rows through the attributes, for a busy device. */
static void set_row_attributes(const struct display *display, int first, int count,
			       const struct layout *layout, char *const *texts)
{
	bool raw = display->charset == HD44780_CHARSET_RAW;
	const char *device = display->device;

	for (int i = 0; i < count; i++) {
		char bytes[HD44780_ROW_CELLS * CELL_BYTES_MAX + 1], *at = bytes, name[] = "row0";
		struct row row;

		name[strlen("row")] += first + i;
		lay_out_row(display, layout, i, texts[i], &row);
		for (int cell = 0; cell < row.length; cell++)
			at = put_cell(at, row.cells[cell], raw);
		*at++ = '\n';
		if (!try_attribute_or_die(device, name, bytes, at - bytes))
			fail_both_ways(device);
	}
	if (layout->undoes_shift && display->shift &&
	    !try_attribute_or_die(device, "shift", "0\n", 2))
		fail_both_ways(device);
}

/* Return whether @display can show @text. One whose charset is raw knows only ASCII. */
bool can_show(const struct display *display, const char *text)
{
	for (; display->charset == HD44780_CHARSET_RAW && *text; text++) {
		if (starts_with(text, GLYPH_0))
			text += strlen(GLYPH_0) - 1;
		else if (!isascii(*text))
			return false;
	}
	return true;
}

void require_showable(const struct display *display, const char *text)
{
	if (!can_show(display, text))
		errx(EXIT_TROUBLE, "%s " RAW_ADVICE "%s", display->device,
		     attribute_path_or_die(display->device, "charset"));
}

/*
 * Send what rows_as_bytes() makes of its arguments. With --for the rows go to the pop-up.
 * Otherwise the device is tried before the attributes, since it takes all the rows as one change.
 */
void set_rows(const struct display *display, int first, int count, const struct layout *layout,
	      char *const *texts)
{
	const char *device = display->device;
	char bytes[HD44780_ATOMIC_WRITE];
	size_t length;

	if (layout->scrolls && display->autoshift)
		errx(EXIT_TROUBLE, "a row cannot scroll while autoshift is on. Run: echo 0 >%s",
		     attribute_path_or_die(device, "autoshift"));
	require_showable(display, layout->label ?: "");
	for (int i = 0; i < count; i++)
		require_showable(display, texts[i]);

	length = rows_as_bytes(display, first, count, layout, texts, bytes);
	if (wants_popup()) {
		write_to_popup_or_die(device, bytes, length);
	} else if (!is_whole_row(&layout->field)) {
		/* An attribute takes only a whole row. */
		int fd = open_for_or_die(device, O_WRONLY, "fields");

		send_or_die(device, fd, bytes, length);
		close(fd);
	} else if (!try_device_or_die(device, bytes, length)) {
		set_row_attributes(display, first, count, layout, texts);
	}
}

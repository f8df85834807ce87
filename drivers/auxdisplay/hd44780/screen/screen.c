// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file has the basic edits of the screen: writing, erasing, scrolling, moving the cursor
 * and defining glyphs. None of them touches the panel.
 */

#include "../charset/decode.h"
#include "screen.h"

void hd44780_screen_init(struct hd44780_screen *screen, const struct hd44780_geometry *geometry)
{
	int row;

	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	for (row = 0; row < HD44780_MAX_ROWS; row++)
		memset16(screen->rows[row].cells, ' ', HD44780_ROW_CELLS);
	hd44780_screen_default_modes(screen);
	screen->backlight = true;
}

/* Reset the display switch, the font, the entry mode and the number of lines to their defaults. */
void hd44780_screen_default_modes(struct hd44780_screen *screen)
{
	screen->display = true;
	screen->tall_font = false;
	screen->leftward = false;
	screen->autoshift = false;
	hd44780_screen_set_lines(screen, screen->geometry.rows > 1 || screen->geometry.split);
}

/* Return how many cells of text a row may hold in the current overflow mode. */
static int row_width(const struct hd44780_screen *screen)
{
	if (screen->overflow == HD44780_OVERFLOW_KEEP)
		return screen->geometry.span;
	if (screen->overflow == HD44780_OVERFLOW_MARQUEE)
		return HD44780_ROW_CELLS;
	return min(screen->geometry.columns, screen->geometry.span);
}

/* Return how many columns of @row take text that is written at the cursor. */
int hd44780_screen_width_of(const struct hd44780_screen *screen, int row)
{
	if (screen->autoshift)
		return screen->geometry.span;
	if (row < screen->geometry.rows && screen->rows[row].has_own_marquee)
		return HD44780_ROW_CELLS;
	return row_width(screen);
}

/* Return that width for the cursor's row. While a scroll is due, that row is a new one. */
int hd44780_screen_width(const struct hd44780_screen *screen)
{
	return hd44780_screen_width_of(screen, screen->scroll_due ? HD44780_MAX_ROWS : screen->row);
}

static int writing_step(const struct hd44780_screen *screen)
{
	return screen->leftward ? -1 : 1;
}

static void trim_row(struct hd44780_row *row)
{
	while (row->length && row->cells[row->length - 1] == ' ')
		row->length--;
}

/* Return a mask of the columns left of @column, up to the width of the widest panel. */
static u64 columns_before(int column)
{
	return (1ULL << clamp(column, 0, HD44780_MAX_COLUMNS)) - 1;
}

static void blank_cells(struct hd44780_row *text, int from, int to)
{
	to = min_t(int, to, text->length);
	for (from = max(from, 0); from < to; from++)
		text->cells[from] = ' ';
	trim_row(text);
}

/*
 * The columns from @from up to @to are about to be written or erased. A row's own marquee ends
 * when the first cell of its text is replaced. So a new label keeps it, and a new line ends it.
 */
static void end_marquee_if_replaced(struct hd44780_screen *screen, int row, int from, int to)
{
	struct hd44780_row *text = &screen->rows[row];

	if (!text->has_own_marquee || text->label_length < from || text->label_length >= to)
		return;
	if (screen->marquee_awaits_text && row == screen->row)
		return;

	text->has_own_marquee = false;
	text->label_length = 0;
	blank_cells(text, row_width(screen), HD44780_ROW_CELLS);
}

/* Blank the columns from @from up to, but not including, @to. They may be off the screen. */
void hd44780_screen_erase(struct hd44780_screen *screen, int row, int from, int to)
{
	if (row >= HD44780_MAX_ROWS)
		return;

	end_marquee_if_replaced(screen, row, from, to);
	screen->unwritten[row] &= columns_before(from) | ~columns_before(to);
	blank_cells(&screen->rows[row], from, to);
}

/*
 * Blank @count cells from the cursor on, as a field that is about to get other text. That text
 * must not ride along in a title, so the row stops scrolling if any of the cells would scroll.
 */
void hd44780_screen_erase_field(struct hd44780_screen *screen, int count)
{
	int end = screen->column + count;
	struct hd44780_row *text;

	if (screen->scroll_due || screen->row >= screen->geometry.rows)
		return;

	text = &screen->rows[screen->row];
	if ((text->has_own_marquee || hd44780_is_marquee(screen, text)) &&
	    end > text->label_length && !screen->marquee_awaits_text) {
		text->has_own_marquee = false;
		text->label_length = 0;
		blank_cells(text, screen->geometry.columns, HD44780_ROW_CELLS);
	}
	hd44780_screen_erase(screen, screen->row, screen->column, end);
}

/* Blank a row that is about to get other text, and end its own marquee in any case. */
static void reset_row(struct hd44780_screen *screen, int row)
{
	if (row == screen->row)
		screen->marquee_awaits_text = false;
	hd44780_screen_erase(screen, row, 0, HD44780_ROW_CELLS);
}

void hd44780_screen_set_cell(struct hd44780_screen *screen, int column, int row, u16 character)
{
	struct hd44780_row *text = &screen->rows[row];

	if (column < HD44780_MAX_COLUMNS)
		screen->unwritten[row] &= ~(1ULL << column);
	text->cells[column] = character;
	if (character == ' ')
		trim_row(text);
	else
		text->length = max_t(int, text->length, column + 1);
}

/*
 * Insert @count blanks at the cursor, or delete cells there if @count is negative. The rest of
 * the row slides along, up to column @width. A few bytes of input can ask for this 256 times,
 * so the trailing blanks are not moved.
 */
void hd44780_screen_slide(struct hd44780_screen *screen, int count, int width)
{
	int from = max(screen->column, 0), gap = min(abs(count), width - from);
	struct hd44780_row *row;
	u16 *cells;
	int end;

	if (screen->scroll_due || screen->row >= screen->geometry.rows || gap <= 0)
		return;

	screen->unwritten[screen->row] &= columns_before(from);
	row = &screen->rows[screen->row];
	if (from >= row->length)
		return;

	cells = &row->cells[from];
	end = min(row->length + gap, width);
	if (count > 0) {
		memmove(cells + gap, cells, (end - from - gap) * sizeof(*cells));
		memset16(cells, ' ', gap);
	} else {
		memmove(cells, cells + gap, (end - from - gap) * sizeof(*cells));
		memset16(&row->cells[end - gap], ' ', gap);
	}
	row->length = max_t(int, row->length, end);
	trim_row(row);
}

/* Copy the text of @from to @to, which must be blank. */
static void copy_text(struct hd44780_row *to, const struct hd44780_row *from)
{
	memcpy(to->cells, from->cells, from->length * sizeof(*from->cells));
	to->length = from->length;
	to->has_own_marquee = from->has_own_marquee;
	to->label_length = from->label_length;
}

/* Scroll rows @top to @bottom inclusive up by @count rows, or down if @count is negative. */
void hd44780_screen_scroll(struct hd44780_screen *screen, int top, int bottom, int count)
{
	int i;

	bottom = min(bottom, screen->geometry.rows - 1);
	for (i = 0; i <= bottom - top; i++) {
		int row = count > 0 ? top + i : bottom - i, from = row + count;

		reset_row(screen, row);
		if (from >= top && from <= bottom)
			copy_text(&screen->rows[row], &screen->rows[from]);
	}
}

/* Replace @row with plain text, in which no byte is a command. The cursor does not move. */
void hd44780_screen_set_row(struct hd44780_screen *screen, int row, const u8 *bytes, size_t count)
{
	struct hd44780_row *text = &screen->rows[row];
	int width = row_width(screen);

	reset_row(screen, row);
	text->length = min(hd44780_decode_line(screen->charset, bytes, count, text->cells, width),
			   width);
	trim_row(text);
}

/* Blank from the cursor to the end of its row, in the direction of writing. */
void hd44780_screen_erase_rest(struct hd44780_screen *screen)
{
	/* The cursor's row has yet to scroll in, and will be blank when it does. */
	if (screen->scroll_due)
		return;

	if (screen->leftward)
		hd44780_screen_erase(screen, screen->row, 0, screen->column + 1);
	else
		hd44780_screen_erase(screen, screen->row, screen->column, HD44780_ROW_CELLS);
}

/* Do a carriage return: move the cursor to the column in which the row's text begins. */
void hd44780_screen_return(struct hd44780_screen *screen)
{
	screen->column = screen->leftward ?
			 min(screen->geometry.columns, screen->geometry.span) - 1 : 0;
	screen->marquee_awaits_text = false;
}

/* Blank all rows, undo the shift, and move the cursor to the beginning of the first row. */
void hd44780_screen_clear(struct hd44780_screen *screen)
{
	int row;

	for (row = 0; row < HD44780_MAX_ROWS; row++)
		reset_row(screen, row);
	screen->shift = 0;
	hd44780_screen_move(screen, 0, 0);
	hd44780_screen_return(screen);
	screen->restarts++;
}

/* Move the cursor. The position may be off the screen, where written text is dropped. */
void hd44780_screen_move(struct hd44780_screen *screen, int column, int row)
{
	screen->column = min(column, HD44780_ROW_CELLS);
	screen->row = row;
	screen->scroll_due = false;
	screen->marquee_awaits_text = false;
}

static void scroll_if_due(struct hd44780_screen *screen)
{
	if (screen->scroll_due)
		hd44780_screen_scroll(screen, 0, HD44780_MAX_ROWS, 1);
	screen->scroll_due = false;
}

/*
 * Give the cursor's row its own marquee, in which the cells left of the cursor are the label.
 * Nothing happens if the cursor is out of view, where no scrolling could be seen.
 */
void hd44780_screen_begin_marquee(struct hd44780_screen *screen)
{
	struct hd44780_row *text;

	if (screen->row >= screen->geometry.rows || screen->column < 0 ||
	    screen->column >= screen->geometry.columns)
		return;

	scroll_if_due(screen);
	text = &screen->rows[screen->row];
	text->has_own_marquee = true;
	text->label_length = screen->column;
	screen->marquee_awaits_text = true;
}

static void next_row(struct hd44780_screen *screen)
{
	int rows = screen->geometry.rows;

	scroll_if_due(screen);
	screen->scroll_due = screen->scrolls && screen->row >= rows - 1;
	screen->row = screen->scroll_due ? rows - 1 : (screen->row + 1) % rows;
	hd44780_screen_return(screen);
}

static bool is_off_row(const struct hd44780_screen *screen)
{
	return screen->column < 0 || screen->column >= hd44780_screen_width(screen);
}

static void advance_cursor(struct hd44780_screen *screen)
{
	int size = hd44780_line_size(screen);

	screen->column += writing_step(screen);
	if (!screen->autoshift)
		return;

	hd44780_screen_set_shift(screen, screen->shift + writing_step(screen));
	/* If the row has a whole DDRAM line to itself, the cursor wraps round that line. */
	if (screen->geometry.span >= size)
		screen->column = (screen->column + size) % size;
}

/* A character is about to be put at the cursor, in a row that has its own marquee. */
static void note_put_in_marquee(struct hd44780_screen *screen)
{
	end_marquee_if_replaced(screen, screen->row, screen->column, screen->column + 1);
	if (screen->column == screen->rows[screen->row].label_length)
		screen->marquee_awaits_text = false;
}

/**
 * hd44780_screen_put() - write a character at the cursor, and advance the cursor
 * @screen: The screen may first wrap to its next row, or scroll.
 * @character: The cell gets this Unicode character or HD44780_RAW() code.
 * @place: The cell's position is stored here, unless @character is dropped.
 *
 * Return: the character that the cell held before, or 0 if @character was dropped because the
 * cursor is off the screen.
 */
u16 hd44780_screen_put(struct hd44780_screen *screen, u16 character, struct hd44780_place *place)
{
	u16 covered = 0;

	if (is_off_row(screen)) {
		if (screen->overflow != HD44780_OVERFLOW_WRAP)
			return 0;
		next_row(screen);
	}
	scroll_if_due(screen);

	if (screen->row < screen->geometry.rows) {
		hd44780_screen_get_place(screen, place);
		if (screen->rows[screen->row].has_own_marquee)
			note_put_in_marquee(screen);

		covered = screen->rows[screen->row].cells[screen->column];
		hd44780_screen_set_cell(screen, screen->column, screen->row, character);
	}
	advance_cursor(screen);
	return covered;
}

/* Move the cursor back by one cell, if the row has one, and blank the cell under the cursor. */
void hd44780_screen_backspace(struct hd44780_screen *screen)
{
	if (screen->leftward && screen->column < hd44780_screen_width(screen) - 1)
		screen->column++;
	else if (!screen->leftward && screen->column > 0)
		screen->column--;
	if (!screen->scroll_due)
		hd44780_screen_erase(screen, screen->row, screen->column, screen->column + 1);
}

/* Blank the rest of the cursor's row, and move to the beginning of the next row. */
void hd44780_screen_newline(struct hd44780_screen *screen)
{
	hd44780_screen_erase_rest(screen);
	next_row(screen);
}

void hd44780_screen_set_shift(struct hd44780_screen *screen, int shift)
{
	screen->shift = shift % hd44780_line_size(screen);
}

void hd44780_screen_set_lines(struct hd44780_screen *screen, bool two_lines)
{
	screen->two_lines = two_lines;
	hd44780_screen_set_shift(screen, screen->shift);
}

/* Return a mask of the slots that a glyph of @count rows takes. A 5x10 glyph takes two. */
static u8 slots_for(int slot, int count)
{
	return (count > HD44780_GLYPH_ROWS ? 3 : 1) << slot;
}

/* Set the first @count rows of the user's glyph in @slot. Its other rows keep their dots. */
void hd44780_screen_define(struct hd44780_screen *screen, int slot, const u8 *rows, int count)
{
	memcpy(&screen->glyphs[slot * HD44780_GLYPH_ROWS], rows, count);
	screen->user_slots |= slots_for(slot, count);
}

/* Blank the user's glyph of @count rows in @slot, so that the driver may use its CGRAM again. */
void hd44780_screen_undefine(struct hd44780_screen *screen, int slot, int count)
{
	memset(&screen->glyphs[slot * HD44780_GLYPH_ROWS], 0, round_up(count, HD44780_GLYPH_ROWS));
	screen->user_slots &= ~slots_for(slot, count);
}

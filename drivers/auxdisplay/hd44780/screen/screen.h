/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The screen is what the user wants shown: rows of characters, the cursor and the modes.
 * Escapes and sysfs attributes edit it, and all that is sent to the panel is derived from it.
 */
#ifndef HD44780_SCREEN_H
#define HD44780_SCREEN_H

#include "../charset/charset.h"
#include "geometry.h"

#define HD44780_ROW_CELLS	256
#define HD44780_MAX_CONTRAST	63
#define HD44780_DEFAULT_CONTRAST 32

/* A scrolling row shows this many blanks between the end of its text and the beginning. */
#define HD44780_MARQUEE_GAP	4

/*
 * Besides changing the screen, an edit can ask the updater for these actions:
 *
 * - RESET initialises the controller.
 * - SWITCH_LIGHT switches the backlight, and restarts its timeout.
 * - FLASH_LIGHT turns the backlight on for a while.
 */
#define HD44780_ACTION_RESET		BIT(0)
#define HD44780_ACTION_SWITCH_LIGHT	BIT(1)
#define HD44780_ACTION_FLASH_LIGHT	BIT(2)

/**
 * enum hd44780_overflow - what becomes of text past the last column
 * @HD44780_OVERFLOW_CLIP: The text is dropped.
 * @HD44780_OVERFLOW_KEEP: The text is kept as far as the row's span, where a shift can show
 *	it.
 * @HD44780_OVERFLOW_WRAP: The text continues on the next row.
 * @HD44780_OVERFLOW_MARQUEE: The text is kept up to HD44780_ROW_CELLS, and the row scrolls.
 * @HD44780_OVERFLOWS: This is the number of choices.
 */
enum hd44780_overflow {
	HD44780_OVERFLOW_CLIP,
	HD44780_OVERFLOW_KEEP,
	HD44780_OVERFLOW_WRAP,
	HD44780_OVERFLOW_MARQUEE,
	HD44780_OVERFLOWS
};

/**
 * struct hd44780_row - one row's text, in view or not
 * @cells: Each cell holds a Unicode character or an HD44780_RAW() code. From @length on, all
 *	are spaces.
 * @length: The text has this many cells, not counting trailing spaces.
 * @marquee: The marquee has scrolled the row by this many cells.
 * @has_own_marquee: The row scrolls if it is too wide, whatever the screen's overflow mode is.
 * @label_length: This many cells at the left stand still while the rest scrolls. It is 0 unless
 *	@has_own_marquee is set.
 */
struct hd44780_row {
	u16 cells[HD44780_ROW_CELLS];
	u16 length;
	u16 marquee;
	bool has_own_marquee;
	u8 label_length;
};

/**
 * struct hd44780_traits - how a controller's settings differ from those of Hitachi's
 * @lacks: This mask has a bit for each enum hd44780_charset that the controller cannot have.
 * @font_tables: For each charset, these bits of function set select its ROM.
 * @kana_only: The controller's ROM matches A00 only up to the end of the katakana.
 * @long_lines: The controller's DDRAM lines are longer than the screen's, so its display shift
 *	cannot be used.
 * @no_tall_font: The controller has no 5x10 font.
 * @has_contrast: The controller's contrast is set by instruction.
 *
 * For an HD44780, every member is zero.
 */
struct hd44780_traits {
	u8 lacks;
	u8 font_tables[HD44780_CHARSETS];
	bool kana_only;
	bool long_lines;
	bool no_tall_font;
	bool has_contrast;
};

/*
 * A place is a saved cursor position, with what is pending there. Its members mean the same as
 * in struct hd44780_screen.
 */
struct hd44780_place {
	int column;
	int row;
	bool scroll_due;
	bool marquee_awaits_text;
};

/**
 * struct hd44780_screen - the state that escapes and attributes change
 * @geometry: The panel's geometry is fixed by hd44780_screen_init().
 * @traits: The controller's traits are set once, before any text is written.
 * @rows: The rows hold the text.
 * @glyphs: The user's glyphs are laid out here as they are in CGRAM.
 * @user_slots: This mask has a bit for each slot (eight bytes) of @glyphs that the user has
 *	defined.
 * @column: The next character goes in this column, which may be off the screen.
 * @row: The next character goes in this row, which may be off the screen.
 * @scroll_due: A newline has taken the cursor below the last row. The text scrolls only when
 *	more is written, and until then @row names the last row.
 * @saved: The escapes that save and restore the cursor use this place. It belongs to the
 *	screen and not to a writer, because each run of tput opens the device anew.
 * @shift: The view is shifted left by this many cells, or right if the value is negative. The
 *	shift is less than a DDRAM line.
 * @charset: The controller has this character ROM. Text is UTF-8 unless the charset is raw.
 * @overflow: Text past the last column is treated in this way.
 * @scrolls: A newline on the last row scrolls the text, instead of going to the first row.
 * @display: The display is on, so the text is shown.
 * @cursor: The underline cursor is shown.
 * @blink: The cursor's cell blinks.
 * @backlight: The user wants the backlight on.
 * @contrast: A controller with a contrast register is set to this value.
 * @two_lines: The controller is in two-line mode.
 * @tall_font: The user has asked for the 5x10 font, which takes effect in one-line mode only.
 * @leftward: Text runs from right to left.
 * @autoshift: The view shifts with each character, so that the cursor seems to stand still.
 * @clears: This counts the clears that have begun a frame.
 * @unwritten: Each row has a mask of the columns that are blank only because of the last such
 *	clear. The glass may keep its old text there for a moment; see unwritten.c.
 * @marquee_awaits_text: The cursor's row has just been given its own marquee, so the text that
 *	comes next is the text to scroll, and does not replace it.
 * @placings: This counts the writes that have placed the cursor; see terminal/place.c.
 * @restarts: This counts the edits after which all writers go on from the screen's cursor.
 * @actions: Edits have set these HD44780_ACTION_* bits, and the updater has yet to take them.
 *
 * The members from @clears on record how the contents came about. They must stay last, because
 * hd44780_screens_differ() compares only the members before them.
 */
struct hd44780_screen {
	struct hd44780_geometry geometry;
	struct hd44780_traits traits;
	struct hd44780_row rows[HD44780_MAX_ROWS];
	u8 glyphs[HD44780_CGRAM_SIZE];
	u8 user_slots;
	int column;
	int row;
	bool scroll_due;
	struct hd44780_place saved;
	int shift;
	enum hd44780_charset charset;
	enum hd44780_overflow overflow;
	bool scrolls;
	bool display;
	bool cursor;
	bool blink;
	bool backlight;
	u32 contrast;
	bool two_lines;
	bool tall_font;
	bool leftward;
	bool autoshift;

	unsigned int clears;
	u64 unwritten[HD44780_MAX_ROWS];
	bool marquee_awaits_text;
	unsigned long placings;
	unsigned long restarts;
	u8 actions;
};

static inline bool hd44780_screens_differ(const struct hd44780_screen *one,
					  const struct hd44780_screen *other)
{
	return memcmp(one, other, offsetof(struct hd44780_screen, clears));
}

/*
 * Save the cursor's position in @place. The members are copied one by one, because assigning a
 * struct may change its padding, which hd44780_screens_differ() would take for a change.
 */
static inline void hd44780_screen_get_place(const struct hd44780_screen *screen,
					    struct hd44780_place *place)
{
	place->column = screen->column;
	place->row = screen->row;
	place->scroll_due = screen->scroll_due;
	place->marquee_awaits_text = screen->marquee_awaits_text;
}

/* Move the cursor to a place that hd44780_screen_get_place() has saved. */
static inline void hd44780_screen_set_place(struct hd44780_screen *screen,
					    const struct hd44780_place *place)
{
	screen->column = place->column;
	screen->row = place->row;
	screen->scroll_due = place->scroll_due && screen->scrolls;
	screen->marquee_awaits_text = place->marquee_awaits_text;
}

/* Return the cursor's row, which is one past the last row while a scroll is due. */
static inline int hd44780_cursor_row(const struct hd44780_screen *screen)
{
	return screen->scroll_due ? screen->row + 1 : screen->row;
}

static inline bool hd44780_same_text(const struct hd44780_row *one, const struct hd44780_row *other)
{
	return one->length == other->length &&
	       !memcmp(one->cells, other->cells, one->length * sizeof(*one->cells));
}

/* Tell whether @row scrolls: it is too wide, and it or the whole screen is a marquee. */
static inline bool hd44780_is_marquee(const struct hd44780_screen *screen,
				      const struct hd44780_row *row)
{
	return (row->has_own_marquee || screen->overflow == HD44780_OVERFLOW_MARQUEE) &&
	       row->length > screen->geometry.columns;
}

static inline bool hd44780_font_is_tall(const struct hd44780_screen *screen)
{
	return screen->tall_font && !screen->two_lines && !screen->traits.no_tall_font;
}

/* Return the charset in which to look characters up, allowing for a controller's partial ROM. */
static inline enum hd44780_charset hd44780_rom_of(const struct hd44780_screen *screen)
{
	bool partial = screen->traits.kana_only && screen->charset == HD44780_CHARSET_A00;

	return partial ? HD44780_CHARSET_A00_KANA : screen->charset;
}

/* Return the number of cells in a DDRAM line. A shift rotates each line as a ring of that size. */
static inline int hd44780_line_size(const struct hd44780_screen *screen)
{
	return screen->two_lines ? HD44780_LINE_SIZE : HD44780_DDRAM_SIZE;
}

void hd44780_screen_init(struct hd44780_screen *screen, const struct hd44780_geometry *geometry);
void hd44780_screen_default_modes(struct hd44780_screen *screen);
void hd44780_screen_clear(struct hd44780_screen *screen);
void hd44780_screen_erase(struct hd44780_screen *screen, int row, int from, int to);
void hd44780_screen_erase_field(struct hd44780_screen *screen, int count);
void hd44780_screen_set_row(struct hd44780_screen *screen, int row, const u8 *bytes, size_t count);
void hd44780_screen_begin_marquee(struct hd44780_screen *screen);
void hd44780_screen_erase_rest(struct hd44780_screen *screen);
void hd44780_screen_return(struct hd44780_screen *screen);
void hd44780_screen_move(struct hd44780_screen *screen, int column, int row);
u16 hd44780_screen_put(struct hd44780_screen *screen, u16 character, struct hd44780_place *place);
void hd44780_screen_set_cell(struct hd44780_screen *screen, int column, int row, u16 character);
void hd44780_screen_slide(struct hd44780_screen *screen, int count, int width);
void hd44780_screen_scroll(struct hd44780_screen *screen, int top, int bottom, int count);
void hd44780_screen_backspace(struct hd44780_screen *screen);
void hd44780_screen_newline(struct hd44780_screen *screen);
void hd44780_screen_set_shift(struct hd44780_screen *screen, int shift);
void hd44780_screen_set_lines(struct hd44780_screen *screen, bool two_lines);
void hd44780_screen_define(struct hd44780_screen *screen, int slot, const u8 *rows, int count);
void hd44780_screen_undefine(struct hd44780_screen *screen, int slot, int count);
int hd44780_screen_width_of(const struct hd44780_screen *screen, int row);
int hd44780_screen_width(const struct hd44780_screen *screen);

/* The remaining functions are in view.c. A cell takes up to three bytes of UTF-8. */
#define HD44780_VIEW_TEXT_MAX	(HD44780_MAX_ROWS * (3 * HD44780_MAX_COLUMNS + 1))

u16 hd44780_screen_view(const struct hd44780_screen *screen, int column, int row);
size_t hd44780_view_text(const struct hd44780_screen *screen, char *text);
size_t hd44780_row_text(const struct hd44780_screen *screen, int row, char *text);

#endif

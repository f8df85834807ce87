/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen: what the user wants shown. Everything else is derived from it. */
#ifndef HD44780_SCREEN_H
#define HD44780_SCREEN_H

#include "../charset/charset.h"
#include "geometry.h"

#define HD44780_ROW_CELLS	256
#define HD44780_MAX_CONTRAST	63
#define HD44780_DEFAULT_CONTRAST 32

/* Blanks between a marquee's end and its beginning. */
#define HD44780_MARQUEE_GAP	4

/* What an edit can ask to be done, beside changing the screen */
#define HD44780_ACTION_RESET	BIT(0)	/* initialise the controller */
#define HD44780_ACTION_SWITCH_LIGHT	BIT(1)	/* switch the light, and restart its timeout */
#define HD44780_ACTION_FLASH_LIGHT	BIT(2)	/* have the light on for a while */

/* What becomes of text past the last column */
enum hd44780_overflow {
	HD44780_OVERFLOW_CLIP,
	HD44780_OVERFLOW_KEEP,
	HD44780_OVERFLOW_WRAP,
	HD44780_OVERFLOW_MARQUEE,
	HD44780_OVERFLOWS
};

/**
 * struct hd44780_row - one row's text, in view or not
 * @cells: the characters; spaces from @length on
 * @length: cells up to the last that is not a space
 * @marquee: how far the row has scrolled by itself
 */
struct hd44780_row {
	u16 cells[HD44780_ROW_CELLS];
	u16 length;
	u16 marquee;
};

/**
 * struct hd44780_traits - how a controller's settings differ from Hitachi's; zeroes if not at all
 * @lacks: a bit for each charset that it cannot have
 * @font_tables: for each of the others, the bits of function set that select it
 * @kana_only: its ROM is A00's only as far as the katakana
 * @long_lines: its own shift turns a longer ring than the screen's
 * @no_tall_font: it has no 5x10 font
 * @has_contrast: its contrast is set by instruction
 */
struct hd44780_traits {
	u8 lacks;
	u8 font_tables[HD44780_CHARSETS];
	bool kana_only;
	bool long_lines;
	bool no_tall_font;
	bool has_contrast;
};

/* Where the cursor was. The members are those of struct hd44780_screen. */
struct hd44780_place {
	int column;
	int row;
	bool scroll_due;
};

/**
 * struct hd44780_screen - the state that escapes and attributes change
 * @geometry: fixed at hd44780_screen_init()
 * @traits: likewise fixed, before any text is written
 * @rows: the text
 * @glyphs: the user's glyphs, laid out as CGRAM is
 * @user_slots: a bit for each eight bytes of @glyphs that the user has defined
 * @column: where the next character goes; may be off the screen
 * @row: likewise
 * @scroll_due: the cursor is below the last row, and the next character will scroll
 * @saved: the place to come back to; here, since each run of tput opens the device anew
 * @shift: cells that the view is shifted left, less than a line either way
 * @charset: the ROM, and with it whether text is UTF-8
 * @overflow: for text past the last column
 * @scrolls: a newline on the last row scrolls, and does not go back to the first
 * @display: the text is shown
 * @cursor: the underline is shown
 * @blink: the cursor's cell blinks
 * @backlight: the light is on
 * @contrast: for a controller that has it
 * @two_lines: the controller drives both of its lines
 * @tall_font: 5x10 was asked for; the controller has it on one line only
 * @leftward: text runs from right to left
 * @autoshift: the view moves with each character, so the cursor stands still
 * @clears: counts the clears that opened a frame. This and what follows say how
 *	the text came about, and are no part of it.
 * @unwritten: for each row, a bit for each column that is blank only through
 *	the last such clear. The glass may keep its old text there for a moment.
 * @actions: HD44780_ACTION_ bits that edits have set, and the updater has not yet taken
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
	u8 actions;
};

static inline bool hd44780_screens_differ(const struct hd44780_screen *one,
					  const struct hd44780_screen *other)
{
	return memcmp(one, other, offsetof(struct hd44780_screen, clears));
}

/* Member by member: copying a whole struct may change its padding, which memcmp() would see. */
static inline void hd44780_screen_get_place(const struct hd44780_screen *screen,
					    struct hd44780_place *place)
{
	place->column = screen->column;
	place->row = screen->row;
	place->scroll_due = screen->scroll_due;
}

/* The row that the cursor is really on, which may have yet to scroll in. */
static inline int hd44780_cursor_row(const struct hd44780_screen *screen)
{
	return screen->scroll_due ? screen->row + 1 : screen->row;
}

static inline bool hd44780_same_text(const struct hd44780_row *one, const struct hd44780_row *other)
{
	return one->length == other->length &&
	       !memcmp(one->cells, other->cells, one->length * sizeof(*one->cells));
}

static inline bool hd44780_is_marquee(const struct hd44780_screen *screen,
				      const struct hd44780_row *row)
{
	return screen->overflow == HD44780_OVERFLOW_MARQUEE &&
	       row->length > screen->geometry.columns;
}

static inline bool hd44780_font_is_tall(const struct hd44780_screen *screen)
{
	return screen->tall_font && !screen->two_lines && !screen->traits.no_tall_font;
}

/* The ROM to look characters up in. */
static inline enum hd44780_charset hd44780_rom_of(const struct hd44780_screen *screen)
{
	bool partial = screen->traits.kana_only && screen->charset == HD44780_CHARSET_A00;

	return partial ? HD44780_CHARSET_A00_KANA : screen->charset;
}

/* A shift turns each line as a ring of this many cells. */
static inline int hd44780_line_size(const struct hd44780_screen *screen)
{
	return screen->two_lines ? HD44780_LINE_SIZE : HD44780_DDRAM_SIZE;
}

void hd44780_screen_init(struct hd44780_screen *screen, const struct hd44780_geometry *geometry);
void hd44780_screen_default_modes(struct hd44780_screen *screen);
void hd44780_screen_clear(struct hd44780_screen *screen);
void hd44780_screen_erase(struct hd44780_screen *screen, int row, int from, int to);
void hd44780_screen_set_row(struct hd44780_screen *screen, int row, const u8 *bytes, size_t count);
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
int hd44780_screen_width(const struct hd44780_screen *screen);

/* view.c */
#define HD44780_VIEW_TEXT_MAX	(HD44780_MAX_ROWS * (3 * HD44780_MAX_COLUMNS + 1))

u16 hd44780_screen_view(const struct hd44780_screen *screen, int column, int row);
size_t hd44780_view_text(const struct hd44780_screen *screen, char *text);
size_t hd44780_row_text(const struct hd44780_screen *screen, int row, char *text);

#endif

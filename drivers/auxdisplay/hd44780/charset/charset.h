/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares what the driver knows about characters: their codes in each ROM, their
 * glyphs in the driver's own font, and their stand-ins. A stand-in is a similar character of
 * the ROM, which is shown for a character that the ROM lacks.
 */
#ifndef HD44780_CHARSET_H
#define HD44780_CHARSET_H

#include "../base/base.h"
#include "../base/sizes.h"

/* A cell holds a Unicode character, or a raw ROM code mapped into Unicode's private use area. */
#define HD44780_RAW(code)	(0xf000 + (code))

static inline bool hd44780_is_raw(u16 cell)
{
	return (cell & 0xff00) == HD44780_RAW(0);
}

/*
 * A charset names a character ROM. Of a raw ROM, only printable ASCII is taken for granted,
 * and text for it is not decoded as UTF-8. User space sees these numbers in struct
 * hd44780_glass, so they must not change.
 */
enum hd44780_charset {
	HD44780_CHARSET_RAW,
	HD44780_CHARSET_A00,
	HD44780_CHARSET_A02,
	HD44780_CHARSET_CYRILLIC,
	HD44780_CHARSET_ST7066_0B,
	HD44780_CHARSETS,
	/* This internal charset is A00 up to the end of its katakana. Users cannot select it. */
	HD44780_CHARSET_A00_KANA = HD44780_CHARSETS
};

/**
 * enum hd44780_loss - how much a reader loses by a stand-in, from least to most
 * @HD44780_LOSS_NONE: Nothing is lost, as when a straight quote stands for a curly one.
 * @HD44780_LOSS_ACCENT: A detail is lost, as when z stands for z with a dot.
 * @HD44780_LOSS_SHAPE: Another sign is shown, as when E stands for the euro sign.
 * @HD44780_LOSS_ALL: A question mark is shown.
 */
enum hd44780_loss {
	HD44780_LOSS_NONE,
	HD44780_LOSS_ACCENT,
	HD44780_LOSS_SHAPE,
	HD44780_LOSS_ALL,
};

/* These are defined in rom.c. */

extern const char * const hd44780_charset_names[HD44780_CHARSETS];

/* Return the ROM code that shows @character, which is 16 or more, or else -ENOENT. */
int hd44780_rom_code(enum hd44780_charset charset, u16 character);
/* Return the character that @code shows, or 0 if none is known. It is never a control. */
u16 hd44780_rom_character(enum hd44780_charset charset, u8 code);

/* This is defined in font.c. */

/*
 * Tell whether the driver's font has @character. If it has, and @rows is not NULL, fill @rows
 * with the glyph's eight rows of dots.
 */
bool hd44780_font_glyph(u16 character, u8 *rows);

/* This is defined in marks.c. */

/* Tell whether @character takes no cell, like a combining mark, a joiner or the BOM. */
bool hd44780_is_zero_width(u32 character);

/* These are defined in unicode.c. */

/*
 * Return the character of the driver's font that is closest to @character, which may be
 * @character itself. Return 0 if the ROM has one that is at least as close.
 */
u16 hd44780_nearest_letter(enum hd44780_charset charset, u16 character);
/* Return the ROM code that comes closest to @character, and set @loss to what is lost by it. */
u8 hd44780_stand_in(enum hd44780_charset charset, u16 character, enum hd44780_loss *loss);
/* Return the precomposed character for @base followed by the combining @mark, or 0 if none. */
u16 hd44780_compose(u16 base, u16 mark);
/*
 * Split a voiced kana in two, because A00 shows the voicing mark in a cell of its own. Return
 * the spacing form of the mark, and replace @character with the plain kana. If @character is a
 * combining voicing mark, return its spacing form and set @character to 0. For any other
 * character, return 0 and change nothing.
 */
u16 hd44780_split_voicing(u16 *character);

#endif

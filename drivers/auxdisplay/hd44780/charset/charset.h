/* SPDX-License-Identifier: GPL-2.0-only */
/* What is known about characters: where a ROM has them, how we draw them, what may stand in. */
#ifndef HD44780_CHARSET_H
#define HD44780_CHARSET_H

#include "../base/base.h"
#include "../base/sizes.h"

/* A cell holds a Unicode character, or one of these for a bare ROM code. */
#define HD44780_RAW(code)	(0xf000 + (code))

static inline bool hd44780_is_raw(u16 cell)
{
	return (cell & 0xff00) == HD44780_RAW(0);
}

/* User space sees these numbers, in struct hd44780_glass. */
enum hd44780_charset {
	HD44780_CHARSET_RAW,
	HD44780_CHARSET_A00,
	HD44780_CHARSET_A02,
	HD44780_CHARSET_CYRILLIC,
	HD44780_CHARSET_ST7066_0B,
	HD44780_CHARSETS,
	/* A00 as far as its katakana. No user names this one. */
	HD44780_CHARSET_A00_KANA = HD44780_CHARSETS
};

/* How much a reader loses when a character is shown as its stand-in, least first. */
enum hd44780_loss {
	HD44780_LOSS_NONE,	/* a curly quote as a straight one */
	HD44780_LOSS_ACCENT,	/* z for z with a dot */
	HD44780_LOSS_SHAPE,	/* another sign for the same thing: E for the euro */
	HD44780_LOSS_ALL,	/* a question mark */
};

/* rom.c. Of a raw ROM, printable ASCII is taken for granted and nothing else is known. */

extern const char * const hd44780_charset_names[HD44780_CHARSETS];

/* The code with this character's shape, 16 or more, or else -ENOENT. */
int hd44780_rom_code(enum hd44780_charset charset, u16 character);
/* The character that a code shows, or 0 if it has no name. Never a control character. */
u16 hd44780_rom_character(enum hd44780_charset charset, u8 code);

/* font.c */

/* Whether our font has the character. If so, and @rows is not NULL, its dots. */
bool hd44780_font_glyph(u16 character, u8 *rows);

/* marks.c */

/* Whether it takes no cell: marks, the BOM, joiners, variation selectors, C1 controls. */
bool hd44780_is_zero_width(u32 character);

/* unicode.c */

/* The character of our font that comes nearer to this one than the ROM does, or 0. */
u16 hd44780_nearest_letter(enum hd44780_charset charset, u16 character);
/* The code in this ROM that comes nearest to a character that it lacks. */
u8 hd44780_stand_in(enum hd44780_charset charset, u16 character, enum hd44780_loss *loss);
/* The one character for @base followed by @mark, or 0. */
u16 hd44780_compose(u16 base, u16 mark);
/*
 * A00 has a kana's voicing mark in a cell of its own. For a voiced kana, or
 * a combining voicing mark, returns that spacing mark and leaves in @character
 * the plain kana, or 0 for the mark alone. For anything else returns 0.
 */
u16 hd44780_split_voicing(u16 *character);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Decoding: from bytes of text to the characters that fill cells. */
#ifndef HD44780_DECODE_H
#define HD44780_DECODE_H

#include "charset.h"

#define HD44780_UTF8_MAX	4

#define HD44780_SHIFT_OUT	0x0e
#define HD44780_SHIFT_IN	0x0f

/**
 * struct hd44780_decoder - an unfinished character; all zeroes for none
 * @bytes: the start of a UTF-8 sequence
 * @count: how much of it there is
 */
struct hd44780_decoder {
	u8 bytes[HD44780_UTF8_MAX];
	u8 count;
};

/**
 * struct hd44780_decoded - what one byte yields
 * @cells: the characters that it completes, in order
 * @count: how many
 * @mark: a character that takes no cell, for hd44780_compose(); or 0
 */
struct hd44780_decoded {
	u16 cells[HD44780_UTF8_MAX];
	int count;
	u16 mark;
};

/* Terminal programs send these to choose a set of characters. They take no cell. */
static inline bool hd44780_is_shift(enum hd44780_charset charset, u8 byte)
{
	return charset != HD44780_CHARSET_RAW &&
	       (byte == HD44780_SHIFT_OUT || byte == HD44780_SHIFT_IN);
}

bool hd44780_decode_continues(const struct hd44780_decoder *decoder, enum hd44780_charset charset,
			      u8 byte);
void hd44780_decode(struct hd44780_decoder *decoder, enum hd44780_charset charset, u8 byte,
		    struct hd44780_decoded *decoded);
void hd44780_decode_flush(struct hd44780_decoder *decoder, struct hd44780_decoded *decoded);
int hd44780_decode_line(enum hd44780_charset charset, const u8 *bytes, size_t length, u16 *cells,
			int room);
char *hd44780_put_utf8(char *text, u32 character);

#endif

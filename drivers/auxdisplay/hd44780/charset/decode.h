/* SPDX-License-Identifier: GPL-2.0-only */
/* The decoder turns bytes of text into the characters that fill cells. */
#ifndef HD44780_DECODE_H
#define HD44780_DECODE_H

#include "charset.h"

#define HD44780_UTF8_MAX	4

#define HD44780_SHIFT_OUT	0x0e
#define HD44780_SHIFT_IN	0x0f

/**
 * struct hd44780_decoder - an unfinished UTF-8 character
 * @bytes: These bytes of the character have arrived.
 * @count: This many of @bytes are in use. A decoder starts out with 0.
 */
struct hd44780_decoder {
	u8 bytes[HD44780_UTF8_MAX];
	u8 count;
};

/**
 * struct hd44780_decoded - what the decoder yields for one byte
 * @cells: These characters or raw ROM codes are to be written, in order. A byte yields several
 *	if it breaks a UTF-8 sequence, or completes a kana that takes two cells.
 * @count: This many of @cells are in use.
 * @mark: If it is not 0, the byte completed this zero-width character, which hd44780_compose()
 *	may be able to merge with the character before it.
 */
struct hd44780_decoded {
	u16 cells[HD44780_UTF8_MAX];
	int count;
	u16 mark;
};

/*
 * Tell whether @byte is SO or SI, which terminal programs send to switch character sets. Such
 * a byte takes no cell, except with a raw ROM, where it is a ROM code.
 */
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

// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file decodes UTF-8 a byte at a time. Bytes that are not valid UTF-8 become raw ROM
 * codes. The kernel's own decoder does not serve, because it wants whole characters and cannot
 * tell an unfinished one from a bad one.
 */

#include "decode.h"

#define REPLACEMENT_CHARACTER	0xfffd

/* Store a whole character in @decoded: as a mark, as one cell, or as a kana and its voicing. */
static void yield_character(enum hd44780_charset charset, u32 code_point,
			    struct hd44780_decoded *decoded)
{
	u16 character = code_point > 0xffff ? REPLACEMENT_CHARACTER : code_point;
	u16 voicing = charset == HD44780_CHARSET_A00 ? hd44780_split_voicing(&character) : 0;

	if (!voicing && hd44780_is_zero_width(code_point))
		decoded->mark = character;
	else if (character)
		decoded->cells[decoded->count++] = character;
	if (voicing)
		decoded->cells[decoded->count++] = voicing;
}

static int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;
	if (lead < 0xe0)
		return 2;
	if (lead < 0xf0)
		return 3;
	return 4;
}

/* Tell whether @byte is a valid next byte of the decoder's unfinished character. */
bool hd44780_decode_continues(const struct hd44780_decoder *decoder, enum hd44780_charset charset,
			      u8 byte)
{
	if (!decoder->count || charset == HD44780_CHARSET_RAW)
		return false;

	/* The second byte's range is what rules out surrogates and over-long forms. */
	if (decoder->count == 1) {
		switch (decoder->bytes[0]) {
		case 0xe0:
			return byte >= 0xa0 && byte <= 0xbf;
		case 0xed:
			return byte >= 0x80 && byte <= 0x9f;
		case 0xf0:
			return byte >= 0x90 && byte <= 0xbf;
		case 0xf4:
			return byte >= 0x80 && byte <= 0x8f;
		}
	}
	return byte >= 0x80 && byte <= 0xbf;
}

/* Give up on an unfinished character, and yield its bytes in @decoded as raw ROM codes. */
void hd44780_decode_flush(struct hd44780_decoder *decoder, struct hd44780_decoded *decoded)
{
	int i;

	*decoded = (struct hd44780_decoded){ .count = decoder->count };
	for (i = 0; i < decoder->count; i++)
		decoded->cells[i] = HD44780_RAW(decoder->bytes[i]);
	decoder->count = 0;
}

static void continue_character(struct hd44780_decoder *decoder, enum hd44780_charset charset,
			       u8 byte, struct hd44780_decoded *decoded)
{
	u32 code_point;
	int i;

	*decoded = (struct hd44780_decoded){};
	decoder->bytes[decoder->count++] = byte;
	if (decoder->count < sequence_length(decoder->bytes[0]))
		return;

	code_point = decoder->bytes[0] & (0x7f >> decoder->count);
	for (i = 1; i < decoder->count; i++)
		code_point = code_point << 6 | (decoder->bytes[i] & 0x3f);
	decoder->count = 0;
	yield_character(charset, code_point, decoded);
}

/*
 * Feed @byte to the decoder, and fill @decoded with whatever it completes, which may be
 * nothing. Every byte is text here, so a control character becomes a raw ROM code.
 */
void hd44780_decode(struct hd44780_decoder *decoder, enum hd44780_charset charset, u8 byte,
		    struct hd44780_decoded *decoded)
{
	if (hd44780_decode_continues(decoder, charset, byte)) {
		continue_character(decoder, charset, byte, decoded);
		return;
	}

	hd44780_decode_flush(decoder, decoded);
	if (byte >= ' ' && byte <= '~')
		decoded->cells[decoded->count++] = byte;
	else if (charset != HD44780_CHARSET_RAW && sequence_length(byte) > 1)
		decoder->bytes[decoder->count++] = byte;
	else
		decoded->cells[decoded->count++] = HD44780_RAW(byte);
}

/* In a line of plain text, a control that the terminal would act on becomes a blank. */
static u8 blank_if_control(u8 byte)
{
	return byte && strchr("\b\t\n\f\r\e", byte) ? ' ' : byte;
}

/**
 * hd44780_decode_line() - decode a line of plain text, in which no byte is a command
 * @charset: The text is meant for this ROM.
 * @bytes: The text is here, and need not end in a NUL.
 * @length: The text has this many bytes.
 * @cells: The characters are stored here.
 * @room: At most this many characters are stored.
 *
 * Return: the number of cells that the whole text takes, which may be more than @room.
 */
int hd44780_decode_line(enum hd44780_charset charset, const u8 *bytes, size_t length, u16 *cells,
			int room)
{
	struct hd44780_decoder decoder = {};
	struct hd44780_decoded decoded;
	int count = 0, i;
	size_t at;

	for (at = 0; at <= length; at++) {
		if (at == length || hd44780_is_shift(charset, bytes[at]))
			hd44780_decode_flush(&decoder, &decoded);
		else
			hd44780_decode(&decoder, charset, blank_if_control(bytes[at]), &decoded);

		for (i = 0; i < decoded.count; i++, count++)
			if (count < room)
				cells[count] = decoded.cells[i];
		if (decoded.mark && count && count <= room) {
			u16 *last = &cells[count - 1];

			*last = hd44780_compose(*last, decoded.mark) ?: *last;
		}
	}
	return count;
}

/* Encode @character as UTF-8 at @text, and return a pointer to the byte after it. */
char *hd44780_put_utf8(char *text, u32 character)
{
	static const u8 first_bytes[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);

	*text++ = first_bytes[more] | character >> 6 * more;
	while (more--)
		*text++ = 0x80 | (character >> 6 * more & 0x3f);
	return text;
}

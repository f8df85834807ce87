// SPDX-License-Identifier: GPL-2.0-only
/*
 * UTF-8 a byte at a time. The kernel's decoder wants whole characters, and
 * cannot tell an unfinished one from a bad one, which here is ROM codes.
 */

#include "text.h"

#define REPLACEMENT_CHARACTER	0xfffd

static void put_cell(struct hd44780_text *text, struct hd44780_screen *screen, u16 character)
{
	text->cell = hd44780_screen_put(screen, character);
	text->character = character;
}

static void combine(struct hd44780_text *text, u16 mark)
{
	u16 composed = hd44780_compose(text->character, mark);

	if (composed && text->cell && *text->cell == text->character) {
		*text->cell = composed;
		text->character = composed;
	}
}

static void put_character(struct hd44780_text *text, struct hd44780_screen *screen, u32 code_point)
{
	u16 character = code_point > 0xffff ? REPLACEMENT_CHARACTER : code_point;
	u16 voicing = 0;

	if (screen->charset == HD44780_CHARSET_A00)
		voicing = hd44780_split_voicing(&character);

	if (voicing) {
		if (character)
			put_cell(text, screen, character);
		put_cell(text, screen, voicing);
	} else if (hd44780_is_zero_width(code_point)) {
		combine(text, character);
	} else {
		put_cell(text, screen, character);
	}
}

static int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;
	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/* The second byte's range is what rules out surrogates and over-long forms. */
static bool may_follow(const struct hd44780_text *text, u8 byte)
{
	u8 lead = text->count == 1 ? text->bytes[0] : 0;

	return byte >= (lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80) &&
	       byte <= (lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf);
}

/* Give up on an unfinished character: its bytes are ROM codes. Returns whether there was one. */
bool hd44780_text_flush(struct hd44780_text *text, struct hd44780_screen *screen)
{
	int i;

	for (i = 0; i < text->count; i++)
		put_cell(text, screen, HD44780_RAW(text->bytes[i]));
	text->count = 0;
	return i;
}

/* Every byte comes here first. Returns whether it belonged to an unfinished character. */
bool hd44780_text_continue(struct hd44780_text *text, struct hd44780_screen *screen, u8 byte)
{
	u32 code_point;
	int i;

	if (!text->count)
		return false;
	if (!may_follow(text, byte) || screen->charset == HD44780_CHARSET_RAW) {
		hd44780_text_flush(text, screen);
		return false;
	}

	text->bytes[text->count++] = byte;
	if (text->count < sequence_length(text->bytes[0]))
		return true;

	code_point = text->bytes[0] & (0x7f >> text->count);
	for (i = 1; i < text->count; i++)
		code_point = code_point << 6 | (text->bytes[i] & 0x3f);
	text->count = 0;
	put_character(text, screen, code_point);
	return true;
}

void hd44780_text_begin(struct hd44780_text *text, struct hd44780_screen *screen, u8 byte)
{
	if (byte >= ' ' && byte <= '~')
		put_cell(text, screen, byte);
	else if (screen->charset == HD44780_CHARSET_RAW || sequence_length(byte) == 1)
		put_cell(text, screen, HD44780_RAW(byte));
	else
		text->bytes[text->count++] = byte;
}

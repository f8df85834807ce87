// SPDX-License-Identifier: GPL-2.0-only
/*
 * Guessing the encoding of text when the user has not named one. This file does not use
 * iconv, since small systems leave out its tables.
 */

#include "charset/decode.h"
#include "encoding.h"

/* Windows-1252 has these characters at 0x80 to 0x9f, where Latin-1 has controls. */
static const u16 windows_1252[] =
	L"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

/**
 * struct survey - how well some bytes read as UTF-8
 * @valid: the bytes are UTF-8, although the last character may be unfinished
 * @multibyte: the number of whole characters that are not ASCII
 * @cut: the number of bytes in an unfinished character at the end
 */
struct survey {
	bool valid;
	int multibyte;
	int cut;
};

/* Run @bytes through the driver's UTF-8 decoder. Any charset but "raw" would do for that. */
static struct survey survey_utf8(const u8 *bytes, int count)
{
	struct hd44780_decoder decoder = {};
	struct hd44780_decoded decoded;
	struct survey survey = {};

	for (int i = 0; i < count; i++) {
		bool begun = decoder.count;

		if (begun && !hd44780_decode_continues(&decoder, HD44780_CHARSET_A02, bytes[i]))
			return survey;
		hd44780_decode(&decoder, HD44780_CHARSET_A02, bytes[i], &decoded);
		if (!begun && !decoder.count && !isascii(bytes[i]))
			return survey;
		if (begun && !decoder.count)
			survey.multibyte++;
	}
	survey.valid = true;
	survey.cut = decoder.count;
	return survey;
}

/*
 * Return a copy of one line in UTF-8, with GLYPH_0 for each NUL. A line that is not valid
 * UTF-8 is taken for Windows-1252.
 *
 * A line that ends in the start of a UTF-8 character could be either: "caf\xe9" is also
 * "café" in Windows-1252. It counts as UTF-8, and loses the unfinished character, only if
 * this line or an earlier one has shown the text to be UTF-8. *@in_utf8 carries that
 * knowledge from line to line.
 */
char *line_as_utf8(const char *text, int length, bool *in_utf8)
{
	struct survey survey = survey_utf8((const u8 *)text, length);
	/*
	 * 0xe2 and 0xf0 begin the UTF-8 of symbols and emoji. One of them with a
	 * continuation byte after it is hardly ever the end of a line in Windows-1252.
	 */
	bool cut_sign = survey.cut > 1 && strchr("\xe2\xf0", text[length - survey.cut]);
	char *copy = format("%*s", 3 * length, ""), *end = copy;

	*in_utf8 = survey.valid && (*in_utf8 || survey.multibyte || cut_sign);
	if (*in_utf8)
		length -= survey.cut;

	for (int i = 0; i < length; i++) {
		u8 byte = text[i];

		if (!byte)
			end = stpcpy(end, GLYPH_0);
		else if (*in_utf8)
			*end++ = byte;
		else if (byte >= 0x80 && byte < 0xa0)
			end = hd44780_put_utf8(end, windows_1252[byte - 0x80]);
		else
			end = hd44780_put_utf8(end, byte);
	}
	*end = '\0';
	return copy;
}

/* Return a copy of a string in UTF-8, as line_as_utf8() does for a first line. */
char *as_utf8(const char *text)
{
	bool in_utf8 = false;

	return line_as_utf8(text, strlen(text), &in_utf8);
}

/* Return the unsigned number in the @size bytes at @bytes, such as a code unit of UTF-16. */
u32 unit_at(const u8 *bytes, int size, bool big_endian)
{
	u32 unit = 0;

	for (int i = 0; i < size; i++)
		unit = unit << 8 | bytes[big_endian ? i : size - 1 - i];
	return unit;
}

/* Tell whether @bytes are UTF-8 with few control characters. NULs do not count as such. */
static bool is_plain_text(const u8 *bytes, int count)
{
	int controls = 0;

	for (int i = 0; i < count; i++)
		if (bytes[i] && iscntrl(bytes[i]) && !isspace(bytes[i]))
			controls++;
	return survey_utf8(bytes, count).valid && 4 * controls < count;
}

/*
 * Tell whether @bytes are UTF-16 (@size 2) or UTF-32 (@size 4) in the given byte order. A
 * byte order mark settles it. Without one, most units must be Latin-1. Text in another
 * script passes if it is not plain UTF-8 and, for UTF-16, has blanks between its words.
 */
static bool reads_as_units(const u8 *bytes, int count, int size, bool big_endian)
{
	int latin = 0, blanks = 0;

	if (count >= size && unit_at(bytes, size, big_endian) == 0xfeff)
		return true;
	/* A single unit is more likely a character followed by NULs, which mean glyph 0. */
	if (count % size || count == size)
		return false;

	for (int at = 0; at < count; at += size) {
		u32 unit = unit_at(bytes + at, size, big_endian);

		if (unit > 0x10ffff)
			return false;
		if (unit >= '\b' && unit < 0x100)
			latin++;
		if (unit < 0x80 && isspace(unit))
			blanks++;
	}
	if (2 * latin > count / size)
		return true;
	return (blanks || size == 4) && !is_plain_text(bytes, count);
}

/*
 * Guess from the first @count bytes of a text how many bytes its code units have. Return 2
 * for UTF-16 or 4 for UTF-32, with the byte order in *@big_endian, or else 1.
 */
int detect_unit(const u8 *bytes, int count, bool *big_endian)
{
	for (int size = 4; size > 1; size /= 2) {
		for (int order = 0; order < 2; order++) {
			*big_endian = order;
			if (reads_as_units(bytes, count, size, order))
				return size;
		}
	}
	return 1;
}

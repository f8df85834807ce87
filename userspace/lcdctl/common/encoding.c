// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling which encoding text is in, where nobody has said. This does without
 * iconv, whose tables small systems leave out.
 */

#include "charset/decode.h"
#include "encoding.h"

/* What Windows-1252 has where Latin-1 has controls. */
static const u16 windows_1252[] =
	L"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

struct survey {
	bool valid;	/* it is UTF-8, but perhaps for its end */
	int wide;	/* whole characters that are not ASCII */
	int cut;	/* bytes of an unfinished character at the end */
};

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
			survey.wide++;
	}
	survey.valid = true;
	survey.cut = decoder.count;
	return survey;
}

/*
 * A copy. Text that is not UTF-8 is taken for Windows-1252. One odd byte at the
 * end is "café" in that, unless this line or an earlier has shown the text to be
 * UTF-8, which @in_utf8 keeps track of. Then it is a cut character, and is dropped.
 */
char *line_as_utf8(const char *text, int length, bool *in_utf8)
{
	struct survey survey = survey_utf8((const u8 *)text, length);
	/* These begin signs and emoji. As letters of Windows-1252 they end next to no word. */
	bool cut_sign = survey.cut > 1 && strchr("\xe2\xf0", text[length - survey.cut]);
	char *copy = format("%*s", 3 * length, ""), *end = copy;

	*in_utf8 = survey.valid && (*in_utf8 || survey.wide || cut_sign);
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

char *as_utf8(const char *text)
{
	bool in_utf8 = false;

	return line_as_utf8(text, strlen(text), &in_utf8);
}

u32 unit_at(const u8 *bytes, int size, bool big_endian)
{
	u32 unit = 0;

	for (int i = 0; i < size; i++)
		unit = unit << 8 | bytes[big_endian ? i : size - 1 - i];
	return unit;
}

/* Whether the bytes read well as they are, give or take some NULs. */
static bool is_plain_text(const u8 *bytes, int count)
{
	int controls = 0;

	for (int i = 0; i < count; i++)
		if (bytes[i] && iscntrl(bytes[i]) && !isspace(bytes[i]))
			controls++;
	return survey_utf8(bytes, count).valid && 4 * controls < count;
}

/* With no BOM: most units are Latin, or at least the blanks between another script's words. */
static bool reads_as(const u8 *bytes, int count, int size, bool big_endian)
{
	int latin = 0, blanks = 0;

	if (count >= size && unit_at(bytes, size, big_endian) == 0xfeff)
		return true;
	/* One unit alone is more likely a character and a glyph. */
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
	return 2 * latin > count / size ||
	       ((blanks || size == 4) && !is_plain_text(bytes, count));
}

/* The bytes in a code unit of text that begins so: 1, or 2 or 4 for UTF-16 or UTF-32. */
int detect_unit(const u8 *bytes, int count, bool *big_endian)
{
	for (int size = 4; size > 1; size /= 2) {
		for (int order = 0; order < 2; order++) {
			*big_endian = order;
			if (reads_as(bytes, count, size, order))
				return size;
		}
	}
	return 1;
}

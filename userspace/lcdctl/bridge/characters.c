// SPDX-License-Identifier: GPL-2.0-only
/* The table of the character that each byte stands for, in the encoding given by --encoding. */

#include <endian.h>

#include "../common/encoding.h"
#include "bridge.h"

/*
 * Return the character for @byte, or '?' if it is undefined or beyond U+FFFF. Return -1 if
 * @byte is not exactly one character, as in a multi-byte encoding.
 */
static int convert_byte(iconv_t converter, char byte)
{
	u32 character;
	char *in = &byte, *out = (char *)&character;
	size_t left = 1, room = sizeof(character);

	if (iconv(converter, &in, &left, &out, &room) == (size_t)-1)
		return errno == EILSEQ ? '?' : -1;
	/* Some converters hold a letter back in case an accent follows. */
	if (iconv(converter, NULL, NULL, &out, &room) == (size_t)-1 || room)
		return -1;
	character = be32toh(character);
	return character > 0xffff ? '?' : character;
}

/* Return a table of the 256 characters of @encoding, which must be a single-byte one. */
const u16 *characters_or_die(const char *encoding)
{
	iconv_t converter = open_converter_or_die("UCS-4BE", encoding);
	static u16 characters[256];

	for (int byte = 0; byte < 256; byte++) {
		int character = convert_byte(converter, byte);

		if (character < 0)
			usage_error("bridge needs a single-byte encoding, such as latin1, not \"%s\"",
				    encoding);
		characters[byte] = character;
	}
	iconv_close(converter);
	return characters;
}

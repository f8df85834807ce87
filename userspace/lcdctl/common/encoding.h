/* SPDX-License-Identifier: GPL-2.0-only */
/* Turning users' bytes into UTF-8, from UTF-8 or from the encoding that they have named. */
#ifndef LCDCTL_ENCODING_H
#define LCDCTL_ENCODING_H

#include <iconv.h>

#include "text.h"

/* A NUL in a line becomes U+F000, which the driver shows as glyph 0 and a C string can hold. */
#define GLYPH_0	"\uf000"

/* A character's bytes can be split between two reads. No encoding has more than this many. */
#define CHARACTER_BYTES_MAX	16

/**
 * struct decoder - the conversion of one text, which may come in pieces
 * @name: what messages call the text
 * @encoding: the encoding that the user has named, or "UTF-8"
 * @advice: the end of the message about a byte that is not valid, or NULL once that is printed
 * @converter: converts from @encoding to UTF-8
 * @held: the first bytes of a character whose rest has not come yet
 * @held_count: the number of bytes in @held
 * @line: the number of the line that is being converted, from 1
 * @last: the last byte of UTF-8 that was put out
 * @has_non_ascii: the text has had a valid character that is not ASCII
 */
struct decoder {
	const char *name, *encoding, *advice;
	iconv_t converter;
	char held[CHARACTER_BYTES_MAX];
	size_t held_count;
	int line;
	char last;
	bool has_non_ascii;
};

iconv_t open_converter_or_die(const char *to, const char *from);
struct decoder open_decoder_or_die(const char *name, const char *encoding);
void decode(struct decoder *decoder, const char *bytes, size_t count, struct string *text);
void finish_decoding(struct decoder *decoder, struct string *text);
char *decode_text(struct decoder decoder, const char *bytes);
char *argument_as_text(const char *name, const char *bytes);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading a glyph file as ASCII, whatever it was saved in. Its encoding need not be known. Every
 * usual one has ASCII as it is, with NULs between the characters at most, and the few other
 * signs that pictures are drawn with have only a few spellings.
 */

#include <unistd.h>

#include "../common/files.h"
#include "glyph-text.h"

/* This limit leaves room for any Arduino sketch that has a glyph in it. */
#define FILE_MAX	(1024 * 1024)

/* Each row has the ASCII, and then the spellings in UTF-8, and in wider or narrower encodings. */
static const char * const spellings[][4] = {
	{ "#", "█", "\x88\x25", "\x25\x88" },
	{ "#", "■", "\xa0\x25", "\x25\xa0" },
	{ "#", "●", "\xcf\x25", "\x25\xcf" },
	{ ".", "░", "\x91\x25", "\x25\x91" },
	{ ".", "□", "\xa1\x25", "\x25\xa1" },
	{ ".", "·", "\xb7" },
	{ " ", "\u00a0", "\xa0" },
	/* These are the line endings, the byte order mark, and DOS's end of file. */
	{ "\n", "\r\n", "\r" },
	{ "", "\ufeff", "\xff\xfe", "\xfe\xff" },
	{ "", "\x1a" },
};

/* Append the ASCII for what @bytes begin with to @text. Return how many bytes that has taken. */
static size_t take_character(const char *bytes, struct string *text)
{
	size_t length = 1;

	for (int i = 0; (!isascii(*bytes) || !isalnum(*bytes)) && i < ARRAY_SIZE(spellings); i++) {
		for (int j = 1; j < ARRAY_SIZE(*spellings) && spellings[i][j]; j++) {
			if (!starts_with(bytes, spellings[i][j]))
				continue;
			append_bytes(text, spellings[i][0], strlen(spellings[i][0]));
			return strlen(spellings[i][j]);
		}
	}

	/* Any other character of UTF-8 stays whole, since a message may quote it. */
	while ((u8)*bytes >= 0xc0 && (bytes[length] & 0xc0) == 0x80)
		length++;
	append_bytes(text, bytes, length);
	return length;
}

/*
 * If the file begins with a wide byte order mark, put a "?" in the place of each letter of another
 * script. Half of such a letter could pass for a newline, and so end its comment.
 */
static void blank_wide_letters(char *bytes, size_t count)
{
	/* The mark of UTF-32 has two NULs before or after these bytes. */
	size_t mark = *bytes ? 0 : 2;
	int high = starts_with(bytes + mark, "\xff\xfe");

	if (!high && !starts_with(bytes + mark, "\xfe\xff"))
		return;
	/* 0x25 is the high byte of the blocks and the bullets. */
	for (size_t at = mark + 2; at + 1 < count; at += 2)
		if (bytes[at + high] && bytes[at + high] != 0x25)
			memcpy(&bytes[at], "?", 2);
}

/* Set the source and the text of @glyph from the file @path, or from standard input. */
void read_glyph_text_or_die(struct glyph *glyph, const char *path)
{
	int fd = open_argument_or_die(path, &glyph->source);
	char *bytes = allocate(FILE_MAX + 2), *end = bytes;
	struct string text = EMPTY_STRING;
	size_t count = 0;
	ssize_t got;

	while ((got = read(fd, bytes + count, FILE_MAX + 1 - count)) > 0)
		count += got;
	if (got < 0)
		err(EXIT_TROUBLE, "%s", glyph->source);
	if (count > FILE_MAX)
		errx(EXIT_TROUBLE, "%s: is far too long for a glyph: the limit is 1 MiB",
		     glyph->source);

	blank_wide_letters(bytes, count);
	for (size_t i = 0; i < count; i++)
		if (bytes[i])
			*end++ = bytes[i];
	*end = '\0';

	while (*bytes)
		bytes += take_character(bytes, &text);
	if (text.length && text.text[text.length - 1] != '\n')
		append(&text, "\n");
	glyph->text = text.text;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * This is the one place where bytes become text. iconv does the work, and it needs no tables for
 * UTF-8. A byte that is not valid becomes a "?", and the first such byte of a text gets a message.
 */

#include <fnmatch.h>

#include "encoding.h"

iconv_t open_converter_or_die(const char *to, const char *from)
{
	iconv_t converter = iconv_open(to, from);

	if (converter == (iconv_t)-1)
		usage_error("there is no encoding \"%s\"; \"iconv -l\" lists them", from);
	return converter;
}

/* Begin to convert a text, which messages call @name. A NULL @encoding means UTF-8. */
struct decoder open_decoder_or_die(const char *name, const char *encoding)
{
	return (struct decoder){
		.name = name,
		.encoding = encoding ?: "UTF-8",
		.advice = "Name the text's encoding with --encoding",
		.converter = open_converter_or_die("UTF-8", encoding ?: "UTF-8"),
		.line = 1,
	};
}

static void put_out(struct decoder *decoder, const char *utf8, size_t count, struct string *text)
{
	for (size_t i = 0; i < count; i++) {
		if (utf8[i] == '\r' || (utf8[i] == '\n' && decoder->last != '\r'))
			decoder->line++;
		decoder->has_non_ascii |= !isascii(utf8[i]);
		decoder->last = utf8[i];
	}
	append_bytes(text, utf8, count);
}

/*
 * Convert *@left bytes at *@from, and advance both. Return 0, EILSEQ at a byte that is not valid,
 * or EINVAL if only the beginning of a character is left. A NULL @from ends the text.
 */
static int convert(struct decoder *decoder, char **from, size_t *left, struct string *text)
{
	int error;

	do {
		char utf8[4096], *to = utf8;
		size_t room = sizeof(utf8);

		error = iconv(decoder->converter, from, left, &to, &room) == (size_t)-1 ? errno : 0;
		put_out(decoder, utf8, to - utf8, text);
	} while (error == E2BIG);
	return error;
}

static void put_out_invalid(struct decoder *decoder, u8 byte, struct string *text)
{
	if (decoder->advice)
		warnx("%s, line %d: byte 0x%02x is not %s, and shows as \"?\". %s", decoder->name,
		      decoder->line, byte, decoder->encoding, decoder->advice);
	decoder->advice = NULL;
	put_out(decoder, "?", 1, text);
}

/*
 * A line ends in the first @count @bytes of a character, as it does after "head -c". These are
 * dropped. But one such byte in plain ASCII is as likely a letter of another encoding, as in
 * "caf\xe9", and must not vanish without a word.
 */
static void take_cut_character(struct decoder *decoder, const char *bytes, size_t count,
			       struct string *text)
{
	if (count == 1 && !decoder->has_non_ascii)
		put_out_invalid(decoder, *bytes, text);
}

/* Return how many bytes to step over so as to stay in step with the characters of @encoding. */
static size_t code_unit_size(const char *encoding)
{
	if (!fnmatch("utf*32*", encoding, FNM_CASEFOLD))
		return 4;
	return fnmatch("utf*16*", encoding, FNM_CASEFOLD) ? 1 : 2;
}

/* The converter has refused the first of @left bytes at @from. Return how many to step over. */
static size_t take_refused_bytes(struct decoder *decoder, char *from, size_t left,
				 struct string *text)
{
	size_t to_line_end = 1, rest;

	while (to_line_end < left && to_line_end < CHARACTER_BYTES_MAX &&
	       from[to_line_end] != '\r' && from[to_line_end] != '\n')
		to_line_end++;

	rest = to_line_end;
	if (convert(decoder, &from, &rest, text) == EINVAL) {
		take_cut_character(decoder, from, to_line_end, text);
		return to_line_end;
	}
	put_out_invalid(decoder, *from, text);
	return min(code_unit_size(decoder->encoding), left);
}

/* Convert the next @count @bytes, and append the result to @text. */
void decode(struct decoder *decoder, const char *bytes, size_t count, struct string *text)
{
	size_t left = decoder->held_count + count;
	char *all = allocate(left + 1), *from = all;

	memcpy(mempcpy(all, decoder->held, decoder->held_count), bytes, count);
	while (convert(decoder, &from, &left, text) == EILSEQ || left > sizeof(decoder->held)) {
		size_t refused = take_refused_bytes(decoder, from, left, text);

		from += refused;
		left -= refused;
	}
	memcpy(decoder->held, from, left);
	decoder->held_count = left;
	free(all);
}

/* The text has ended. Append to @text what the converter has held back, and close it. */
void finish_decoding(struct decoder *decoder, struct string *text)
{
	convert(decoder, NULL, NULL, text);
	if (decoder->held_count)
		take_cut_character(decoder, decoder->held, decoder->held_count, text);
	iconv_close(decoder->converter);
}

/* Convert the whole string @bytes with a new @decoder, and return the result in new memory. */
char *decode_text(struct decoder decoder, const char *bytes)
{
	struct string text = EMPTY_STRING;

	decode(&decoder, bytes, strlen(bytes), &text);
	finish_decoding(&decoder, &text);
	return text.text;
}

/* Do that for an argument such as a label, to which no option --encoding applies. */
char *argument_as_text(const char *name, const char *bytes)
{
	struct decoder decoder = open_decoder_or_die(name, NULL);

	decoder.advice = "Give it in UTF-8, since --encoding does not apply to it";
	return decode_text(decoder, bytes);
}

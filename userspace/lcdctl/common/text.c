// SPDX-License-Identifier: GPL-2.0-only
/* Making strings, and reading numbers from them. */

#include <stdarg.h>

#include "text.h"

/* Return @size bytes of zeroes, in new memory. */
void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		err(EXIT_TROUBLE, NULL);
	return memory;
}

/* Return @memory, which may be NULL, moved to where it has @size bytes. */
void *reallocate(void *memory, size_t size)
{
	memory = realloc(memory, size);
	if (!memory)
		err(EXIT_TROUBLE, NULL);
	return memory;
}

/* Return a string that is formatted as by printf(), in new memory. */
char *format(const char *pattern, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, pattern);
	if (vasprintf(&text, pattern, arguments) < 0)
		err(EXIT_TROUBLE, NULL);
	va_end(arguments);
	return text;
}

/*
 * Add @count @bytes to @string, among which there may be NULs. The memory grows by doubling, so
 * that building a string takes time and memory in proportion to its length.
 */
void append_bytes(struct string *string, const char *bytes, size_t count)
{
	if (string->length + count >= string->size) {
		char *old_text = string->size ? string->text : NULL;

		string->size = 2 * (string->length + count + 1);
		string->text = reallocate(old_text, string->size);
	}
	memcpy(string->text + string->length, bytes, count);
	string->length += count;
	string->text[string->length] = '\0';
}

/* Add text to @string, formatted as by printf(). */
void append(struct string *string, const char *pattern, ...)
{
	va_list arguments;
	char *piece;
	int length;

	va_start(arguments, pattern);
	length = vasprintf(&piece, pattern, arguments);
	va_end(arguments);
	if (length < 0)
		err(EXIT_TROUBLE, NULL);

	append_bytes(string, piece, length);
	free(piece);
}

/* Return the decimal number in @text, or exit if it is out of range. @what names it to the user. */
long parse_number(const char *what, const char *text, long least, long most)
{
	char *end;
	long number = strtol(text, &end, 10);

	if (end == text || *end || number < least || number > most)
		usage_error("%s must be a number from %ld to %ld, not \"%s\"", what, least,
			    most, text);
	return number;
}

/*
 * Read @text as a number that may have a fraction, and return false if it is none. The decimal
 * point may be a comma, as awk prints it in some locales. Any of the characters in @units may
 * follow the number.
 */
bool scan_decimal(const char *text, const char *units, double *number)
{
	char *copy = format("%s", text), *comma = strchr(copy, ','), *end;

	if (comma)
		*comma = '.';
	*number = strtod(copy, &end);
	/* The comparisons refuse "nan" and "inf". */
	return end != copy && !end[strspn(end, units)] && *number >= -1e30 && *number <= 1e30;
}

/* Return the seconds in @text as milliseconds, or exit. @what names the option to the user. */
long long parse_seconds(const char *what, const char *text)
{
	/* A longer time than this is as good as for ever, and would not fit a 32-bit time_t. */
	const double longest = 1e9;
	double seconds;

	if (!scan_decimal(text, " s", &seconds) || seconds <= 0)
		usage_error("%s must be a number of seconds above 0, such as 5 or 0.5, not \"%s\"",
			    what, text);
	return max(min(seconds, longest) * 1000, 1.0);
}

/* Join @words with spaces, as echo does. There must be at least one, and a NULL ends them. */
char *join_words(char **words)
{
	struct string text = EMPTY_STRING;

	append(&text, "%s", *words);
	while (*++words)
		append(&text, " %s", *words);
	return text.text;
}

// SPDX-License-Identifier: GPL-2.0-only
/* This file parses the numbers and keywords in escapes and sysfs attributes. */

#include "parse.h"

/* Larger numbers are clamped to this one, which is off any screen but cannot overflow. */
#define NUMBER_MAX	9999

/*
 * Read a decimal number into @number, and advance @text past it. If @text does not begin with
 * a digit, change neither and return false.
 */
bool hd44780_scan_number(const char **text, int *number)
{
	if (!isdigit(**text))
		return false;

	for (*number = 0; isdigit(**text); (*text)++)
		*number = min(*number * 10 + **text - '0', NUMBER_MAX);
	return true;
}

static const char *skip_blanks(const char *text)
{
	return text + strspn(text, " \t\r\n");
}

/* Tell whether the @count bytes of @text are just LF or CRLF. */
bool hd44780_is_lone_newline(const char *text, size_t count)
{
	return (count == 1 || (count == 2 && *text == '\r')) && text[count - 1] == '\n';
}

/* Tell whether @text is @keyword, ignoring case and any trailing blanks or line ending. */
bool hd44780_is_keyword(const char *text, const char *keyword)
{
	size_t length = strlen(keyword);

	return !strncasecmp(text, keyword, length) && !*skip_blanks(text + length);
}

/* Return the index of @text in @keywords, or -EINVAL if it is none of them. */
int hd44780_parse_keyword(const char *text, const char * const *keywords, int count)
{
	while (count--)
		if (hd44780_is_keyword(text, keywords[count]))
			return count;
	return -EINVAL;
}

/* Return 0 for off, 1 for on, or -EINVAL. kstrtobool() would accept "10" and "nonsense". */
int hd44780_parse_switch(const char *text)
{
	static const char * const words[] = { "0", "1", "off", "on", "n", "y" };
	int word = hd44780_parse_keyword(text, words, ARRAY_SIZE(words));

	return word < 0 ? word : word % 2;
}

/* Parse a column and a row with blanks between them. Return 0 or -EINVAL. */
int hd44780_parse_position(const char *text, int *column, int *row)
{
	text = skip_blanks(text);
	if (!hd44780_scan_number(&text, column))
		return -EINVAL;
	text = skip_blanks(text);
	if (!hd44780_scan_number(&text, row))
		return -EINVAL;

	return *skip_blanks(text) ? -EINVAL : 0;
}

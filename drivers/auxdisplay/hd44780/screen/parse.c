// SPDX-License-Identifier: GPL-2.0-only
/* This file parses the numbers, keywords and glyphs in escapes and sysfs attributes. */

#include "../base/sizes.h"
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

/* Step over the blanks and the comma that may follow an item of a list. */
static const char *skip_separator(const char *text)
{
	text = skip_blanks(text);
	return *text == ',' ? skip_blanks(text + 1) : text;
}

/*
 * Parse exactly @count decimal rows, and return whether they can only be meant as decimal. That
 * is so if none is over 31 and one is 20 or more, since 0x20 has a dot outside the glyph.
 */
static bool parse_decimal_rows(const char *text, u8 *rows, int count)
{
	int row, greatest = 0;

	for (text = skip_blanks(text); *text && count; text = skip_separator(text), count--) {
		if (strspn(text, "0123456789") > 2 || !hd44780_scan_number(&text, &row))
			return false;
		greatest = max(greatest, row);
		*rows++ = row;
	}
	return !*text && !count && greatest >= 20 && greatest <= HD44780_GLYPH_DOTS;
}

/*
 * Parse exactly @count hexadecimal rows, and return 0 or -EINVAL. Blanks or commas divide the
 * text into groups. A group is one digit or any even number of digits, with or without "0x". So
 * "0x0e, 0x01", "e 1" and "0e01" are the same two rows.
 */
static int parse_hex_rows(const char *text, u8 *rows, int count)
{
	for (text = skip_blanks(text); *text; text = skip_separator(text)) {
		int digits;

		if (text[0] == '0' && tolower(text[1]) == 'x')
			text += 2;
		digits = strspn(text, "0123456789abcdefABCDEF");
		if (!digits || DIV_ROUND_UP(digits, 2) > count)
			return -EINVAL;

		if (digits == 1)
			*rows = hex_to_bin(*text);
		else if (digits % 2 || hex2bin(rows, text, digits / 2))
			return -EINVAL;
		rows += DIV_ROUND_UP(digits, 2);
		count -= DIV_ROUND_UP(digits, 2);
		text += digits;
	}

	return count ? -EINVAL : 0;
}

/*
 * Parse a glyph's @count rows into @rows, and return 0 or -EINVAL. They are hexadecimal, unless
 * they can only be decimal, as in the "4,10,31,31,14,4,0,0" that glyph editors print.
 */
int hd44780_parse_glyph(const char *text, u8 *rows, int count)
{
	if (parse_decimal_rows(text, rows, count))
		return 0;
	return parse_hex_rows(text, rows, count);
}

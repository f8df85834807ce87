// SPDX-License-Identifier: GPL-2.0-only
/* Numbers, keywords and glyphs, as escapes and attributes spell them. */

#include "parse.h"

/* Far off any screen, and far from overflow. */
#define NUMBER_MAX	9999

/* Read decimal digits and step over them. With none, change nothing. */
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

bool hd44780_is_lone_newline(const char *text, size_t count)
{
	return (count == 1 || (count == 2 && *text == '\r')) && text[count - 1] == '\n';
}

/* In any case, and with any blanks or line ending after it. */
bool hd44780_is_keyword(const char *text, const char *keyword)
{
	size_t length = strlen(keyword);

	return !strncasecmp(text, keyword, length) && !*skip_blanks(text + length);
}

/* Returns which of them @text is, or -EINVAL. */
int hd44780_parse_keyword(const char *text, const char * const *keywords, int count)
{
	while (count--)
		if (hd44780_is_keyword(text, keywords[count]))
			return count;
	return -EINVAL;
}

/* Returns 0, 1 or -EINVAL. Not kstrtobool(), which takes "10" and "nonsense". */
int hd44780_parse_switch(const char *text)
{
	static const char * const words[] = { "0", "1", "off", "on", "n", "y" };
	int word = hd44780_parse_keyword(text, words, ARRAY_SIZE(words));

	return word < 0 ? word : word % 2;
}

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

/*
 * Exactly @count hex bytes. Between blanks or commas stands one digit or any
 * even number of them, with or without 0x.
 */
int hd44780_parse_glyph(const char *text, u8 *rows, int count)
{
	for (text = skip_blanks(text); *text; text = skip_blanks(text)) {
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

		text = skip_blanks(text + digits);
		if (*text == ',')
			text++;
	}

	return count ? -EINVAL : 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Numbers and glyphs, as escapes and attributes spell them. */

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

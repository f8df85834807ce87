// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file reads a glyph from a bare list of numbers. Datasheets give the rows in hex, and glyph
 * editors print them in decimal or binary, so the look of the list has to tell its base.
 * Documentation/attributes.md states the rule for users.
 */

#include "../base/sizes.h"
#include "glyph-list.h"

#define BLANKS		" \t\r\n"
#define SEPARATORS	"," BLANKS
#define DOTS_IN_A_ROW	5

/* In hex, 20 and above have a dot outside the glyph. */
#define LEAST_DECIMAL_ONLY	20

/* Return the length of the "0x", "0b" or Arduino's "B" that gives a word's base, or 0. */
int hd44780_row_prefix(const char *word, int length)
{
	if (length > 2 && *word == 'B')
		return 1;
	return length > 2 && *word == '0' && strchr("xXbB", word[1]) ? 2 : 0;
}

/* Return the row of dots in @word, or -EINVAL. A number with no prefix is read in @base. */
int hd44780_row_value(const char *word, int length, int base)
{
	int at = hd44780_row_prefix(word, length), value = 0;

	if (at)
		base = tolower(word[1]) == 'x' ? 16 : 2;
	for (; at < length; at++) {
		int digit = hex_to_bin(word[at]);

		value = value * base + digit;
		if (digit < 0 || digit >= base || value > HD44780_GLYPH_DOTS)
			return -EINVAL;
	}
	return length ? value : -EINVAL;
}

/*
 * Return the base of the numbers in @text that have no prefix: 2, 10 or 16. @could_be_decimal is
 * set if the base is 16 only for want of any sign, and decimal would give another glyph.
 */
int hd44780_list_base(const char *text, bool *could_be_decimal)
{
	bool all_binary = true, all_decimal = true, has_padding = false, has_one_digit = false;
	bool has_commas = strchr(text, ',');
	int length, greatest = 0;

	for (; *(text += strspn(text, SEPARATORS)); text += length) {
		length = strcspn(text, SEPARATORS);
		if (hd44780_row_prefix(text, length))
			continue;

		all_binary &= length == DOTS_IN_A_ROW && strspn(text, "01") == DOTS_IN_A_ROW;
		all_decimal &= length <= 2 && isdigit(text[0]) && isdigit(text[length - 1]);
		has_one_digit |= length == 1;
		has_padding |= length == 2 && *text == '0';
		if (all_decimal && length == 2)
			greatest = max(greatest, 10 * (text[0] - '0') + text[1] - '0');
	}

	*could_be_decimal = false;
	if (all_binary)
		return 2;
	if (!all_decimal)
		return 16;
	if (greatest >= LEAST_DECIMAL_ONLY && greatest <= HD44780_GLYPH_DOTS)
		return 10;
	if (has_padding)
		return 16;
	if (greatest >= LEAST_DECIMAL_ONLY || (has_commas && has_one_digit))
		return 10;
	*could_be_decimal = greatest > 0;
	return 16;
}

/* Step over the blanks and the one comma that may follow a word. */
static const char *skip_separator(const char *text)
{
	text += strspn(text, BLANKS);
	return *text == ',' ? text + 1 + strspn(text + 1, BLANKS) : text;
}

/* Parse up to @height words of one row each. Return their number, or -EINVAL. */
static int parse_rows(const char *text, int base, u8 *rows, int height)
{
	int count;

	for (count = 0; *text; count++) {
		int length = strcspn(text, SEPARATORS);
		int row = hd44780_row_value(text, length, base);

		if (row < 0 || count == height)
			return -EINVAL;
		rows[count] = row;
		text = skip_separator(text + length);
	}
	return count;
}

/*
 * Parse exactly @height bytes in hex, and return @height or -EINVAL. A word is one digit or any
 * even number of digits, with or without "0x". So "0x0e, 0x01", "e 1" and "0e01" are the same.
 */
static int parse_hex_bytes(const char *text, u8 *rows, int height)
{
	int count = 0;

	while (*text) {
		int digits, bytes;

		if (text[0] == '0' && tolower(text[1]) == 'x')
			text += 2;
		digits = strspn(text, "0123456789abcdefABCDEF");
		bytes = DIV_ROUND_UP(digits, 2);
		if (!digits || count + bytes > height)
			return -EINVAL;

		if (digits == 1)
			rows[count] = hex_to_bin(*text);
		else if (digits % 2 || hex2bin(&rows[count], text, bytes))
			return -EINVAL;
		count += bytes;
		text = skip_separator(text + digits);
	}
	return count == height ? count : -EINVAL;
}

/* Parse up to @height rows of a glyph from @text into @rows. Return their number, or -EINVAL. */
int hd44780_parse_glyph_list(const char *text, u8 *rows, int height)
{
	bool could_be_decimal;
	int base = hd44780_list_base(text, &could_be_decimal);

	text += strspn(text, BLANKS);
	if (parse_rows(text, base, rows, height) == height)
		return height;
	/* Hex may also run several rows together, or have the three unused bits set. */
	if (base != 10 && parse_hex_bytes(text, rows, height) == height)
		return height;
	return parse_rows(text, base, rows, height);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* Numbers and glyphs, as escapes and attributes spell them. */
#ifndef HD44780_PARSE_H
#define HD44780_PARSE_H

#include "../base/base.h"

bool hd44780_scan_number(const char **text, int *number);
int hd44780_parse_position(const char *text, int *column, int *row);
int hd44780_parse_glyph(const char *text, u8 *rows, int count);

#endif

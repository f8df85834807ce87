/* SPDX-License-Identifier: GPL-2.0-only */
/* These functions read a glyph from a bare list of numbers, for the attributes and for lcdctl. */
#ifndef HD44780_GLYPH_LIST_H
#define HD44780_GLYPH_LIST_H

#include "../base/base.h"

int hd44780_row_prefix(const char *word, int length);
int hd44780_row_value(const char *word, int length, int base);
int hd44780_list_base(const char *text, bool *could_be_decimal);
int hd44780_parse_glyph_list(const char *text, u8 *rows, int height);

#endif

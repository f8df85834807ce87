/* SPDX-License-Identifier: GPL-2.0-only */
/* These functions parse the numbers and keywords in escapes and sysfs attributes. */
#ifndef HD44780_PARSE_H
#define HD44780_PARSE_H

#include "../base/base.h"

bool hd44780_scan_number(const char **text, int *number);
bool hd44780_is_lone_newline(const char *text, size_t count);
bool hd44780_is_keyword(const char *text, const char *keyword);
int hd44780_parse_keyword(const char *text, const char * const *keywords, int count);
int hd44780_parse_switch(const char *text);
int hd44780_parse_position(const char *text, int *column, int *row);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* The ANSI control sequences that make sense on a few rows of text. */

#include "escape.h"

void hd44780_run_ansi(struct hd44780_screen *screen, const char *text)
{
	if (!strcmp(text, "2J"))
		hd44780_screen_clear(screen);
	else if (!strcmp(text, "H"))
		hd44780_screen_move(screen, 0, 0);
}

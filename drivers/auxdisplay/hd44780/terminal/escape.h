/* SPDX-License-Identifier: GPL-2.0-only */
/* Escape sequences: where each ends, and what it does to the screen. */
#ifndef HD44780_ESCAPE_H
#define HD44780_ESCAPE_H

#include "text.h"

/* A sequence that goes on for longer after its introducer is dropped. */
#define HD44780_ESCAPE_MAX	64
#define HD44780_STRING_MAX	4096

enum hd44780_escape_state {
	HD44780_ESCAPE_NONE,
	HD44780_ESCAPE_BEGUN,	/* after ESC */
	HD44780_ESCAPE_CSI,	/* after ESC [ */
	HD44780_ESCAPE_LCD,	/* after ESC [ L */
	HD44780_ESCAPE_OSC,	/* just after ESC ] */
	HD44780_ESCAPE_PALETTE,	/* after ESC ] P */
	HD44780_ESCAPE_STRING,	/* in any other control string */
};

struct hd44780_escape {
	enum hd44780_escape_state state;
	unsigned int length;
	char text[HD44780_ESCAPE_MAX + 1];
};

bool hd44780_escape_take(struct hd44780_escape *escape, struct hd44780_text *text,
			 struct hd44780_modes *modes, struct hd44780_screen *screen, u8 byte);
void hd44780_escape_end(struct hd44780_escape *escape, struct hd44780_modes *modes,
			struct hd44780_screen *screen);

/* Each runs one whole sequence, given without its introducer: ESC, ESC [ or ESC [ L. */
void hd44780_run_short(struct hd44780_modes *modes, struct hd44780_screen *screen,
		       const char *sequence);
void hd44780_run_ansi(struct hd44780_text *text, struct hd44780_modes *modes,
		      struct hd44780_screen *screen, const char *sequence);
void hd44780_run_lcd(struct hd44780_screen *screen, const char *text);

#endif

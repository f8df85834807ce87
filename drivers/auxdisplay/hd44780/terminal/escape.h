/* SPDX-License-Identifier: GPL-2.0-only */
/* These functions find where each escape sequence ends, and apply it to the screen. */
#ifndef HD44780_ESCAPE_H
#define HD44780_ESCAPE_H

#include "../screen/screen.h"

struct hd44780_terminal;

/* A sequence, or a control string, is dropped if it is longer than this after its introducer. */
#define HD44780_ESCAPE_MAX	64
#define HD44780_STRING_MAX	4096

/**
 * enum hd44780_escape_state - how far the parser has got in an escape sequence
 * @HD44780_ESCAPE_NONE: No sequence has begun.
 * @HD44780_ESCAPE_BEGUN: The parser has seen ESC.
 * @HD44780_ESCAPE_CSI: The parser has seen "ESC [", which begins an ANSI control sequence.
 * @HD44780_ESCAPE_LCD: The parser has seen "ESC [ L", which begins a charlcd sequence.
 * @HD44780_ESCAPE_OSC: The parser has seen "ESC ]" and nothing after it.
 * @HD44780_ESCAPE_PALETTE: The parser has seen "ESC ] P", the Linux console's palette command.
 * @HD44780_ESCAPE_STRING: The parser is skipping any other control string.
 *
 * The states from HD44780_ESCAPE_OSC on are the control strings, and must stay last.
 */
enum hd44780_escape_state {
	HD44780_ESCAPE_NONE,
	HD44780_ESCAPE_BEGUN,
	HD44780_ESCAPE_CSI,
	HD44780_ESCAPE_LCD,
	HD44780_ESCAPE_OSC,
	HD44780_ESCAPE_PALETTE,
	HD44780_ESCAPE_STRING,
};

/**
 * struct hd44780_escape - an escape sequence that has begun
 * @state: The parser is in this state.
 * @length: This many bytes have followed the introducer.
 * @text: The bytes after the introducer are kept here with a NUL, except in a control string.
 */
struct hd44780_escape {
	enum hd44780_escape_state state;
	unsigned int length;
	char text[HD44780_ESCAPE_MAX + 1];
};

bool hd44780_escape_take(struct hd44780_terminal *terminal, struct hd44780_screen *screen, u8 byte);
void hd44780_escape_end(struct hd44780_terminal *terminal, struct hd44780_screen *screen);

/*
 * Each of these runs one whole sequence, which is passed without its introducer. The
 * introducers are ESC for a short sequence, "ESC [" for ANSI and "ESC [ L" for LCD.
 */
void hd44780_run_short(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
		       const char *sequence);
void hd44780_run_ansi(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
		      const char *sequence);
void hd44780_run_lcd(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
		     const char *sequence);

#endif

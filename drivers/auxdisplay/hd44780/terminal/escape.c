// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file finds the end of each escape sequence, and hands the whole sequence on to be run.
 * It knows the syntax of ECMA-48, and that of the "ESC [ L" sequences of the kernel's charlcd.
 */

#include "terminal.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b

#define PALETTE_DIGITS	7

static void enter_state(struct hd44780_escape *escape, enum hd44780_escape_state state)
{
	escape->state = state;
	escape->length = 0;
}

/* Append @byte to the sequence. Return false, and drop the byte, if there is no room. */
static bool collect_byte(struct hd44780_escape *escape, u8 byte)
{
	if (escape->length == HD44780_ESCAPE_MAX)
		return false;

	escape->text[escape->length++] = byte;
	escape->text[escape->length] = '\0';
	return true;
}

/* Take a byte after ESC. It begins a longer kind of sequence, or is part of a short one. */
static void take_introducer(struct hd44780_terminal *terminal, struct hd44780_screen *screen,
			    u8 byte)
{
	struct hd44780_escape *escape = &terminal->escape;

	if (!escape->length && byte == '[') {
		enter_state(escape, HD44780_ESCAPE_CSI);
	} else if (!escape->length && strchr("]PX^_", byte)) {
		enter_state(escape, byte == ']' ? HD44780_ESCAPE_OSC : HD44780_ESCAPE_STRING);
	} else {
		collect_byte(escape, byte);
		if (byte < '0')
			return;
		hd44780_run_short(terminal, screen, escape->text);
		enter_state(escape, HD44780_ESCAPE_NONE);
	}
}

/* Take a byte of a control sequence. One that is too long is still followed to its final byte. */
static void take_csi(struct hd44780_terminal *terminal, struct hd44780_screen *screen, u8 byte)
{
	struct hd44780_escape *escape = &terminal->escape;
	bool whole;

	/* For a full-screen program, "ESC [ L" is a whole sequence, which inserts a row. */
	if (!escape->length && byte == 'L' && !terminal->modes.full_screen) {
		enter_state(escape, HD44780_ESCAPE_LCD);
		return;
	}

	whole = collect_byte(escape, byte);
	if (byte < '@')
		return;
	/* Colour sequences are common and mean nothing here, so they are not even parsed. */
	if (whole && byte != 'm')
		hd44780_run_ansi(terminal, screen, escape->text);
	enter_state(escape, HD44780_ESCAPE_NONE);
}

/*
 * Skip a byte of a control string. The Linux console's palette commands, "ESC ] P" with seven
 * digits and "ESC ] R", begin as control strings do but have no terminator.
 */
static void take_string(struct hd44780_escape *escape, u8 byte)
{
	bool first = escape->state == HD44780_ESCAPE_OSC;
	unsigned int longest = escape->state == HD44780_ESCAPE_PALETTE ? PALETTE_DIGITS :
									 HD44780_STRING_MAX;

	if (first && byte == 'P')
		enter_state(escape, HD44780_ESCAPE_PALETTE);
	else if ((first && byte == 'R') || ++escape->length == longest)
		enter_state(escape, HD44780_ESCAPE_NONE);
	else if (first)
		escape->state = HD44780_ESCAPE_STRING;
}

static void take_lcd(struct hd44780_terminal *terminal, struct hd44780_screen *screen, u8 byte)
{
	struct hd44780_escape *escape = &terminal->escape;

	collect_byte(escape, byte);
	/* The commands G, x and y take arguments up to a semicolon. The others are one letter. */
	if (!strchr("Gxy", escape->text[0]) || byte == ';')
		hd44780_run_lcd(terminal, screen, escape->text);
	else if (escape->length < HD44780_ESCAPE_MAX)
		return;
	enter_state(escape, HD44780_ESCAPE_NONE);
}

/*
 * Drop an unfinished sequence. The exception is "ESC [ L" with nothing after it, which turns
 * out to be the ANSI sequence that inserts a row, as "tput il1" sends it.
 */
void hd44780_escape_end(struct hd44780_terminal *terminal, struct hd44780_screen *screen)
{
	struct hd44780_escape *escape = &terminal->escape;

	if (escape->state == HD44780_ESCAPE_LCD && !escape->length)
		hd44780_delete_rows(&terminal->modes, screen, -1);
	enter_state(escape, HD44780_ESCAPE_NONE);
}

/* Offer @byte to the parser. Return true if it is part of a sequence, and false if not. */
bool hd44780_escape_take(struct hd44780_terminal *terminal, struct hd44780_screen *screen, u8 byte)
{
	struct hd44780_escape *escape = &terminal->escape;
	bool in_string = escape->state >= HD44780_ESCAPE_OSC;

	/* ESC ends any sequence. That includes a control string, whose terminator is "ESC \". */
	if (byte == ESC) {
		hd44780_escape_end(terminal, screen);
		enter_state(escape, HD44780_ESCAPE_BEGUN);
		return true;
	}
	if (escape->state == HD44780_ESCAPE_NONE)
		return false;

	if (byte == CAN || byte == SUB || (byte == BEL && in_string)) {
		enter_state(escape, HD44780_ESCAPE_NONE);
		return true;
	}
	/* A byte that no sequence can hold ends a broken one, so the text after it is kept. */
	if (byte < ' ' || (byte > '~' && !in_string)) {
		hd44780_escape_end(terminal, screen);
		return false;
	}

	if (escape->state == HD44780_ESCAPE_BEGUN)
		take_introducer(terminal, screen, byte);
	else if (escape->state == HD44780_ESCAPE_CSI)
		take_csi(terminal, screen, byte);
	else if (escape->state == HD44780_ESCAPE_LCD)
		take_lcd(terminal, screen, byte);
	else
		take_string(escape, byte);
	return true;
}

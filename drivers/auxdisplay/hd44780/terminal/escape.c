// SPDX-License-Identifier: GPL-2.0-only
/* Finds the ends of escape sequences: ECMA-48's, and the "ESC [ L" family. */

#include "escape.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b

static void enter(struct hd44780_escape *escape, enum hd44780_escape_state state)
{
	escape->state = state;
	escape->length = 0;
}

/* Returns whether there was room. */
static bool collect(struct hd44780_escape *escape, u8 byte)
{
	if (escape->length == HD44780_ESCAPE_MAX)
		return false;

	escape->text[escape->length++] = byte;
	escape->text[escape->length] = '\0';
	return true;
}

static void take_introducer(struct hd44780_escape *escape, u8 byte)
{
	if (byte < '0')
		collect(escape, byte);
	else if (!escape->length && byte == '[')
		enter(escape, HD44780_ESCAPE_CSI);
	else if (!escape->length && strchr("]PX^_", byte))
		enter(escape, HD44780_ESCAPE_STRING);
	else
		enter(escape, HD44780_ESCAPE_NONE);
}

/* Any letter ends it, so even an over-long one can be followed to its end. */
static void take_csi(struct hd44780_escape *escape, struct hd44780_screen *screen, u8 byte)
{
	bool whole;

	if (!escape->length && byte == 'L') {
		enter(escape, HD44780_ESCAPE_LCD);
		return;
	}

	whole = collect(escape, byte);
	if (byte < '@')
		return;
	if (whole)
		hd44780_run_ansi(screen, escape->text);
	enter(escape, HD44780_ESCAPE_NONE);
}

static void take_lcd(struct hd44780_escape *escape, struct hd44780_screen *screen, u8 byte)
{
	collect(escape, byte);
	/* These three take arguments, up to a semicolon. */
	if (!strchr("Gxy", escape->text[0]) || byte == ';')
		hd44780_run_lcd(screen, escape->text);
	else if (escape->length < HD44780_ESCAPE_MAX)
		return;
	enter(escape, HD44780_ESCAPE_NONE);
}

/* Returns whether @byte was part of a sequence. If not, it is the caller's. */
bool hd44780_escape_take(struct hd44780_escape *escape, struct hd44780_screen *screen, u8 byte)
{
	bool in_string = escape->state == HD44780_ESCAPE_STRING;

	/* This ends a string too, whose terminator is "ESC \". */
	if (byte == ESC) {
		enter(escape, HD44780_ESCAPE_BEGUN);
		return true;
	}
	if (escape->state == HD44780_ESCAPE_NONE)
		return false;

	/* No sequence holds these, so a broken one costs no text after them. */
	if (byte < ' ' || (byte > '~' && !in_string)) {
		enter(escape, HD44780_ESCAPE_NONE);
		return byte == CAN || byte == SUB || (byte == BEL && in_string);
	}

	if (escape->state == HD44780_ESCAPE_BEGUN)
		take_introducer(escape, byte);
	else if (escape->state == HD44780_ESCAPE_CSI)
		take_csi(escape, screen, byte);
	else if (escape->state == HD44780_ESCAPE_LCD)
		take_lcd(escape, screen, byte);
	else if (++escape->length == HD44780_STRING_MAX)
		enter(escape, HD44780_ESCAPE_NONE);
	return true;
}

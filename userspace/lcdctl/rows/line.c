// SPDX-License-Identifier: GPL-2.0-only
/* Taking all out of a line of text that could control the display. */

#include "../common/encoding.h"
#include "line.h"
#include "terminal/terminal.h"

/*
 * Remove the escape sequences from @line. The driver's own parser tells where each one
 * ends. It carries them out on a dummy screen, which is thrown away.
 */
static void drop_escapes(char *line)
{
	static const struct hd44780_geometry geometry = { 1, 1, 1, 1, false };
	struct hd44780_terminal terminal = {};
	struct hd44780_screen screen;
	char *end = line;

	if (!strchr(line, '\e'))
		return;

	hd44780_screen_init(&screen, &geometry);
	for (const char *byte = line; *byte; byte++)
		if (!hd44780_escape_take(&terminal, &screen, *byte))
			*end++ = *byte;
	*end = '\0';
}

/*
 * Remove SO and SI from @line, and turn other controls into spaces, since the driver would
 * show them as ROM codes. Bytes below 8 stay: they are the glyphs.
 */
static void blank_controls(char *line)
{
	char *end = line;

	for (const char *byte = line; *byte; byte++)
		if (*byte != HD44780_SHIFT_OUT && *byte != HD44780_SHIFT_IN)
			*end++ = *byte >= HD44780_SLOTS && iscntrl(*byte) ? ' ' : *byte;
	*end = '\0';
}

/*
 * Remove the NULs at the end of @line, unless glyph 0 is defined and so may be meant.
 * Strings in /proc and /sys often end in a NUL.
 */
static void drop_final_nuls(const struct display *display, char *line)
{
	char *end = strchr(line, '\0');
	int size = strlen(GLYPH_0);

	while (end - line >= size && !memcmp(end - size, GLYPH_0, size))
		end -= size;
	if (!display->has_glyph_0)
		*end = '\0';
}

void clean_line(const struct display *display, char *line)
{
	drop_escapes(line);
	blank_controls(line);
	drop_final_nuls(display, line);
}

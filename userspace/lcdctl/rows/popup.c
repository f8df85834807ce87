// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing in a pop-up for a given time. The driver takes the pop-up away when its file is
 * closed, so a signal needs no handler here.
 */

#include <unistd.h>

#include "../common/clock.h"
#include "output.h"
#include "popup.h"

/* A command with no pop-up waits this long at its end for a panel that does not answer. */
#define PATIENCE_MS	1000

/* This is the time from --for, or 0 if the command draws on the display's own screen. */
static long long popup_ms;
/* These escapes define the command's own glyphs. They are sent with the first text. */
static const char *own_glyphs = "";
/* The pop-up is opened only when there is text for it. Until then this is -1. */
static int popup_fd = -1;

/* Parse the value of --for. A NULL means that there was none. */
void parse_popup_time(const char *text)
{
	if (text)
		popup_ms = parse_seconds("--for", text);
}

bool wants_popup(void)
{
	return popup_ms > 0;
}

/* Return the size and the modes of the screen that the command draws on. */
struct display read_screen_or_die(const char *device)
{
	struct display display = read_display_or_die(device);

	if (!wants_popup())
		return display;
	/* A pop-up has the display's size, charset and glyphs, and the default for all else. */
	return (struct display){
		.device = device,
		.columns = display.columns,
		.rows = display.rows,
		.charset = display.charset,
		.has_glyph_0 = display.has_glyph_0,
	};
}

/* Have @escapes sent to the pop-up before its first text, and after the display's glyphs. */
void add_popup_glyphs(const char *escapes)
{
	own_glyphs = escapes;
}

/*
 * Return the escapes that give a pop-up the glyphs that are defined on the display. So bytes 0
 * to 7 show the same shapes with --for as without. A pop-up has no use for 5x10 glyphs.
 */
static char *copy_of_glyphs(const char *device)
{
	struct string escapes = EMPTY_STRING;

	if (!attribute_is(device, "font", "5x8"))
		return "";

	for (int slot = 0; slot < HD44780_SLOTS; slot++) {
		const char *dots = get_attribute_or_die(device, format("glyph%d", slot));

		if (strcmp(dots, "auto"))
			append(&escapes, "\e[LG%d%s;", slot, dots);
	}
	return escapes.text;
}

/* Write @bytes to the pop-up as one change. The first call opens the pop-up. */
void write_to_popup_or_die(const char *device, const char *bytes, size_t count)
{
	struct string first = EMPTY_STRING;

	if (popup_fd >= 0) {
		send_or_die(device, popup_fd, bytes, count);
		return;
	}

	/* All is made ready before the pop-up begins, or it would show blank while it waits. */
	append(&first, "%s%s", copy_of_glyphs(device), own_glyphs);
	append_bytes(&first, bytes, count);
	popup_fd = open_popup_or_die(device);
	send_or_die(device, popup_fd, first.text, first.length);
}

/*
 * End a command that has drawn, and return its exit status. A pop-up is first held for its time,
 * and the command ends when the panel shows what lay beneath.
 */
int finish_drawing(const char *device)
{
	long long end_ms = now_ms() + popup_ms;
	int status;

	if (popup_fd < 0)
		return wait_for_panel(device, -1, now_ms() + PATIENCE_MS);

	status = wait_for_panel(device, popup_fd, end_ms);
	sleep_until_ms(end_ms);
	close(popup_fd);
	return status;
}

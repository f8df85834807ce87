// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing in a pop-up for a given time. The driver takes the pop-up away when its file is
 * closed, so a signal needs no handler here.
 */

#include <sys/uio.h>
#include <time.h>
#include <unistd.h>

#include "popup.h"
#include "screen/screen.h"

/* A longer time than this is as good as for ever, and would not fit a 32-bit time_t. */
#define LONGEST_SECONDS	1e9

/* This is the value of --for, or 0 if the command draws on the display's own screen. */
static double seconds;
/* These escapes define the command's own glyphs. They are sent with the first text. */
static const char *own_glyphs = "";
/* The pop-up is opened only when there is text for it. Until then this is -1. */
static int popup_fd = -1;

/* Parse the value of --for. A NULL means that there was none. */
void parse_popup_time(const char *text)
{
	if (text && (!scan_decimal(text, " s", &seconds) || seconds <= 0))
		usage_error("--for must be a number of seconds above 0, such as 5 or 0.5, not \"%s\"",
			    text);
}

bool wants_popup(void)
{
	return seconds > 0;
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
	struct iovec parts[] = { {}, { (void *)bytes, count } };

	/* All is made ready before the pop-up begins, or it would show blank while it waits. */
	if (popup_fd < 0) {
		parts[0].iov_base = format("%s%s", copy_of_glyphs(device), own_glyphs);
		parts[0].iov_len = strlen(parts[0].iov_base);
		popup_fd = open_popup_or_die(device);
	}
	if (writev(popup_fd, parts, ARRAY_SIZE(parts)) < 0)
		errx(EXIT_TROUBLE, "cannot write to %s: %s" DOCTOR_HINT, device, strerror(errno));
}

/* If a pop-up is open, wait for its time, and return when the panel shows what lay beneath. */
void hold_popup(void)
{
	struct timespec rest = { .tv_sec = min(seconds, LONGEST_SECONDS) };

	if (popup_fd < 0)
		return;

	rest.tv_nsec = (min(seconds, LONGEST_SECONDS) - rest.tv_sec) * 1e9;
	nanosleep(&rest, NULL);
	close(popup_fd);
}

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl show: draw what the panel shows, in the terminal or as a PNG file. */

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "picture.h"
#include "screen/screen.h"

#define FILE_POLL_MS	100

static const char *output_option;
static bool watch_option;

/*
 * Fill @glass by ioctl from a display. If @is_file, read it from a regular file that holds
 * the same structure, such as the simulator's "dots".
 */
static void fetch_glass_or_die(int fd, bool is_file, const char *name, struct hd44780_glass *glass)
{
	bool fetched = is_file ? pread(fd, glass, sizeof(*glass), 0) == sizeof(*glass) :
				 !ioctl(fd, HD44780_GET_GLASS, glass);

	if (!fetched && errno == ENODEV)
		err(EXIT_TROUBLE, "%s", name);
	if (!fetched || glass->columns > HD44780_MAX_COLUMNS || glass->rows > HD44780_MAX_ROWS ||
	    glass->charset >= HD44780_CHARSETS)
		errx(EXIT_TROUBLE, "%s is no display of this driver", name);
	/* The simulator names no ROM. Unlike a raw display, it may have letters in glyph slots. */
	if (is_file && !glass->charset)
		glass->charset = HD44780_CHARSET_A00;
}

static int run_show(const char *device, char **words)
{
	struct pollfd change = { .events = POLLPRI };
	struct hd44780_glass glass, shown = {};
	struct stat status;
	bool is_file;

	if (*words || (watch_option && output_option))
		usage_error("show takes either --watch or --output, and no other argument");

	change.fd = open(device, O_RDONLY);
	if (change.fd < 0 || fstat(change.fd, &status))
		errx(EXIT_TROUBLE, "%s: %s" DOCTOR_HINT, device, strerror(errno));
	is_file = S_ISREG(status.st_mode);

	do {
		fetch_glass_or_die(change.fd, is_file, device, &glass);
		if (!memcmp(&glass, &shown, sizeof(glass)))
			continue;

		/*
		 * Each frame overwrites the last. The terminal is cleared only once, or it
		 * flickers.
		 */
		if (watch_option && isatty(STDOUT_FILENO))
			fputs(shown.rows ? "\033[H" : "\033[H\033[2J", stdout);
		if (output_option)
			draw_png(&glass, output_option);
		else
			draw_on_terminal(&glass);
		if (fflush(stdout))
			err(EXIT_TROUBLE, "standard output");
		shown = glass;
	} while (watch_option && poll(&change, 1, is_file ? FILE_POLL_MS : -1) >= 0);
	return 0;
}

static const struct command_option options[] = {
	{ "watch", 'w', .flag = &watch_option, .help = "Draw again at each change." },
	{ "output", 'o', .value = &output_option, .help = "Write a PNG picture to this file." },
	{ }
};

const struct command show_command = {
	.name = "show",
	.synopsis = "[--watch | --output FILE.png]",
	.purpose = "Draw what the display shows, dot for dot, in the terminal or as a PNG.",
	.example = "--watch",
	.options = options,
	.run = run_show,
};

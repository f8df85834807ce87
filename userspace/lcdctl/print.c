// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print */

#include "lcdctl.h"

/* The rows being written. More lines than fit scroll up, as on a terminal. */
struct window {
	const struct options *options;
	int first, height, used, blanks;
	char *lines[HD44780_MAX_ROWS];
};

static void scroll_in(struct window *window, char *line)
{
	if (window->used == window->height) {
		free(window->lines[0]);
		memmove(window->lines, window->lines + 1, --window->used * sizeof(char *));
	}
	window->lines[window->used++] = line;
}

/* Blank lines wait for text to follow, so that those that end a file cost no row. */
static void add_line(struct window *window, char *line)
{
	/* Bytes below 8 are glyphs. Other controls would be ROM codes, which no text means. */
	for (char *byte = line; *byte; byte++)
		if (*byte >= HD44780_SLOTS && iscntrl(*byte))
			*byte = ' ';

	if (!line[strspn(line, " ")]) {
		window->blanks = min(window->blanks + 1, window->height);
		free(line);
		return;
	}
	for (; window->blanks; window->blanks--)
		scroll_in(window, NULL);
	scroll_in(window, line);
}

static void draw(const struct window *window)
{
	/* All are checked before any is shown, so that bad text changes nothing. */
	for (int i = 0; i < window->used; i++)
		count_cells(window->options, window->lines[i] ?: "");
	for (int i = 0; i < window->height; i++)
		set_row(window->options, window->first + i,
			i < window->used && window->lines[i] ? window->lines[i] : "");
}

int print_command(const struct options *options)
{
	struct window window = { .options = options };
	char *line;

	if (options->file && *options->words)
		usage_error("print takes text or --file, not both");
	window.first = first_row(options, 1);
	window.height = options->row < 0 ? get_number(options, "rows") : 1;

	if (*options->words) {
		for (char *text = join_words(options->words); (line = strsep(&text, "\n"));)
			add_line(&window, format("%s", line));
	} else {
		for (struct input *input = open_input(options->file); (line = next_line(input));) {
			add_line(&window, line);
			if (input_pauses(input))
				draw(&window);
		}
	}
	draw(&window);
	return 0;
}

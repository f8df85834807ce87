// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print: show text, a file or a pipe. Nothing in the text is run as an escape. */

#include <fcntl.h>
#include <unistd.h>

#include "../common/encoding.h"
#include "../common/input.h"
#include "../rows/line.h"
#include "../rows/popup.h"
#include "../rows/rows.h"
#include "commands.h"

/* Only characters of no width could make a row this long, and it ends there all the same. */
#define ROW_BYTES_MAX	1024

static const char *row_option, *align_option, *file_option, *encoding_option;
static const char *column_option, *width_option, *label_option, *for_option;
static bool wrap_option, scroll_option;

/**
 * struct window - the rows that are being written. Lines scroll up in them, as on a terminal.
 * @display: the display, as it was when the window was last drawn
 * @layout: how the lines are put on the display
 * @first: the display's row at which the window begins
 * @height: the number of rows in the window
 * @lines: the text of each row, which the window owns
 * @used: the number of entries in @lines
 * @blanks: the number of blank lines that are held back until text follows them
 */
struct window {
	struct display display;
	struct layout layout;
	int first, height;
	char *lines[HD44780_MAX_ROWS];
	int used;
	int blanks;
};

/* Add @line at the bottom, and drop the top line if the window is full. The window owns @line. */
static void scroll_in(struct window *window, char *line)
{
	if (window->used == window->height) {
		free(window->lines[0]);
		memmove(window->lines, window->lines + 1, --window->used * sizeof(char *));
		window->layout.continued >>= 1;
	}
	window->lines[window->used++] = line;
}

/*
 * Return how many bytes of @text go into one row of @columns cells. The row ends after a
 * whole word if one fits, and has at least one character in any case.
 */
static size_t first_row_length(const char *text, enum hd44780_charset charset, int columns)
{
	size_t last_fit = 0, last_word_end = 0, end = 0;

	while (text[end]) {
		/* Step over one character of UTF-8. */
		do
			end++;
		while ((text[end] & 0xc0) == 0x80);
		if (end > ROW_BYTES_MAX ||
		    hd44780_decode_line(charset, (const u8 *)text, end, NULL, 0) > columns)
			return last_word_end ?: last_fit ?: end;

		last_fit = end;
		if (text[end] == ' ' && text[end - 1] != ' ')
			last_word_end = end;
	}
	return last_fit;
}

/* Break @line into rows, add them to the window, and free @line. */
static void scroll_in_wrapped(struct window *window, char *line)
{
	enum hd44780_charset charset = window->display.charset;
	int columns = room_after(&window->display, &window->layout, window->layout.label);
	const char *rest = line;

	/* A line that is too long for the whole window keeps its beginning. */
	for (int rows = 0; *rest && rows < window->height; rows++) {
		int length = first_row_length(rest, charset, columns);

		scroll_in(window, format("%.*s", length, rest));
		if (rows)
			window->layout.continued |= BIT(window->used - 1);
		rest += length;
		rest += strspn(rest, " ");
	}
	free(line);
}

/*
 * Clean up @line and add it to the window, which then owns it. Blank lines are held back
 * until text follows, so that those at the end of a file take no row.
 */
static void add_line(struct window *window, char *line)
{
	clean_line(&window->display, line);
	if (is_blank_line(line)) {
		window->blanks = min(window->blanks + 1, window->height);
		free(line);
		return;
	}
	for (; window->blanks; window->blanks--)
		scroll_in(window, format("%s", ""));
	if (wrap_option)
		scroll_in_wrapped(window, line);
	else
		scroll_in(window, line);
}

static void draw_window(const struct window *window)
{
	char *texts[HD44780_MAX_ROWS];

	for (int i = 0; i < window->height; i++)
		texts[i] = i < window->used ? window->lines[i] : "";
	set_rows(&window->display, window->first, window->height, &window->layout, texts);
}

/* Draw the window as it would be with @line added, but leave it unchanged. This frees @line. */
static void draw_with_provisional(const struct window *window, char *line)
{
	struct window copy = *window;

	for (int i = 0; i < copy.used; i++)
		copy.lines[i] = format("%s", window->lines[i]);
	add_line(&copy, line);
	draw_window(&copy);
	for (int i = 0; i < copy.used; i++)
		free(copy.lines[i]);
}

/* Add all lines of @input to the window. A pipe is also drawn while it is being read. */
static void add_input(struct window *window, struct input *input)
{
	struct input_line line;

	follow_input(input);
	while (next_line(input, &line)) {
		if (!line.provisional) {
			add_line(window, line.text);
			continue;
		}
		/* A pipe may be followed for months, in which the display's modes can change. */
		window->display = read_screen_or_die(window->display.device);
		draw_with_provisional(window, line.text);
	}
	window->display = read_screen_or_die(window->display.device);
}

/* Return the label as it is shown, or exit if it would leave no room for text. */
static char *clean_label_or_die(const struct window *window, const char *text)
{
	char *label = argument_as_text("the label", text);

	clean_line(&window->display, label);
	if (room_after(&window->display, &window->layout, label) < 1)
		errx(EXIT_TROUBLE, "the label leaves no room for the text");
	return label;
}

static int run_print(const char *device, char **words)
{
	struct window window = {
		.layout.alignment = parse_alignment(align_option),
		.layout.field = parse_field(column_option, width_option),
		.layout.undoes_shift = !row_option && !column_option && !width_option,
		.layout.scrolls = scroll_option,
		.first = parse_row(row_option),
		.height = 1,
	};

	if (file_option && *words)
		usage_error("print takes text or --file, not both");
	if (wrap_option && scroll_option)
		usage_error("print takes --wrap or --scroll, not both");
	if (width_option && scroll_option)
		usage_error("print takes --width or --scroll, not both: a text scrolls to the end of its row");
	parse_popup_time(for_option);

	window.display = read_screen_or_die(device);
	require_rows_fit(&window.display, window.first, 1);
	require_field_fits(&window.display, &window.layout.field);
	/* The attributes, which serve while the device is busy, cannot make a row scroll. */
	if (scroll_option && !wants_popup())
		close(open_for_or_die(device, O_RDONLY, "scrolling rows"));
	if (label_option)
		window.layout.label = clean_label_or_die(&window, label_option);
	if (!row_option || wrap_option)
		window.height = window.display.rows - window.first;

	if (!*words) {
		add_input(&window, open_input(file_option, encoding_option));
	} else {
		struct decoder decoder = open_decoder_or_die("the text", encoding_option);
		char *text = decode_text(decoder, join_words(words));

		while (text)
			add_line(&window, format("%s", strsep(&text, "\n")));
	}
	draw_window(&window);
	return finish_drawing(device);
}

static const struct command_option options[] = {
	{ "row", 'r', .value = &row_option, .help = "Use only this row." },
	{ "column", .value = &column_option,
	  .help = "Begin at this column, and leave the cells to its left alone." },
	{ "width", .value = &width_option,
	  .help = "Use only this many cells, and leave the others alone." },
	{ "align", 'a', .value = &align_option,
	  .help = "Put the text at the left, in the center or at the right." },
	{ "file", 'f', .value = &file_option, .help = "Read the text from this file." },
	{ "encoding", .value = &encoding_option,
	  .help = "Read the text in this encoding, and not as UTF-8." },
	{ "wrap", .flag = &wrap_option, .help = "Break long lines between words." },
	{ "scroll", .flag = &scroll_option, .help = "Let a long line scroll in its row." },
	{ "label", 'l', .value = &label_option,
	  .help = "Put this text at the left of the row, where it stands still." },
	{ "for", .value = &for_option,
	  .help = "Show it in a pop-up for this long, and then what was beneath." },
	{ }
};

const struct command print_command = {
	.name = "print",
	.synopsis =
		"[--row N] [--column N] [--width N] [--align left|center|right] [--wrap | --scroll] [--label TEXT] [--for SECONDS] [--encoding NAME] [--file FILE | TEXT...]",
	.purpose = "Show text, a file or standard input. Escape sequences are dropped.",
	.example = "--row 1 --align right 21°C",
	.options = options,
	.run = run_print,
};

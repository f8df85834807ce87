// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading text with any line ending. The input is read a line at a time, so that a pipe can be
 * shown while it is still being written.
 */

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "clock.h"
#include "encoding.h"
#include "files.h"
#include "input.h"

/* This is more than a row can hold. The rest of a longer line is skipped. */
#define LINE_SIZE	4096
#define READ_SIZE	16384
#define DOS_END_OF_FILE	0x1a

/* A followed input is shown when it pauses for PAUSE_MS, and every BUSY_MS if it never pauses. */
#define PAUSE_MS	50
#define BUSY_MS		100

/* next_byte() returns these in place of a byte. */
#define END_OF_INPUT	-1
#define TIME_TO_SHOW	-2

/**
 * struct input - a file or a pipe, and the line that is being read from it
 * @fd: the open file, or -1 once all of it is in @text
 * @decoder: turns the file's bytes into @text
 * @text: UTF-8 that has been read
 * @taken: the number of bytes of @text that have gone into lines
 * @followed: the input is a pipe or a terminal, whose lines are shown as they come
 * @show_at: the time in ms when new text of a followed input is due to be shown, or 0 if there
 *	is none
 * @previous: the last byte that was taken
 * @progress: the line is a progress report, in which each carriage return starts over
 * @line: the line so far, with room for a last character that crosses LINE_SIZE
 * @length: the number of bytes in @line
 * @full: @line has no more room, so the rest of the line is skipped
 */
struct input {
	int fd;
	struct decoder decoder;
	struct string text;
	size_t taken;
	bool followed;
	long long show_at;
	int previous;
	bool progress;
	char line[LINE_SIZE + 8];
	int length;
	bool full;
};

static struct input *new_input(int fd)
{
	struct input *input = allocate(sizeof(*input));

	input->fd = fd;
	input->text = EMPTY_STRING;
	input->previous = '\n';
	return input;
}

/* Open a file, or standard input if @path is NULL or "-". A NULL @encoding means UTF-8. */
struct input *open_input(const char *path, const char *encoding)
{
	const char *name;
	struct input *input = new_input(open_argument_or_die(path, &name));

	input->decoder = open_decoder_or_die(name, encoding);
	return input;
}

/* Open @count @bytes as if they were a file. They are converted at once, which ends @decoder. */
struct input *open_bytes(struct decoder *decoder, const char *bytes, size_t count)
{
	struct input *input = new_input(-1);

	decode(decoder, bytes, count, &input->text);
	finish_decoding(decoder, &input->text);
	return input;
}

/* Free an input from open_bytes(). */
void close_input(struct input *input)
{
	free(input->text.text);
	free(input);
}

/* Let next_line() return provisional lines too, unless the input is a regular file. */
void follow_input(struct input *input)
{
	struct stat status;

	input->followed = !fstat(input->fd, &status) && !S_ISREG(status.st_mode);
}

/* Read once from the file, in place of the text that has been taken. */
static void read_more(struct input *input)
{
	char bytes[READ_SIZE];
	ssize_t count = read(input->fd, bytes, sizeof(bytes));

	if (count < 0)
		err(EXIT_TROUBLE, "%s", input->decoder.name);

	input->text.length = 0;
	input->taken = 0;
	decode(&input->decoder, bytes, count, &input->text);
	if (!count) {
		finish_decoding(&input->decoder, &input->text);
		input->fd = -1;
	}
}

/*
 * Wait a moment for more input, if there is text that has not been shown. Return true if
 * that text should be shown before the next read, which may block.
 */
static bool is_time_to_show(const struct input *input)
{
	struct pollfd more = { .fd = input->fd, .events = POLLIN };
	long long left = input->show_at - now_ms();

	if (!input->show_at)
		return false;
	return left <= 0 || poll(&more, 1, min_t(int, left, PAUSE_MS)) == 0;
}

/* Return the next byte of UTF-8, END_OF_INPUT or TIME_TO_SHOW. */
static int next_byte(struct input *input)
{
	while (input->taken == input->text.length) {
		if (input->fd < 0)
			return END_OF_INPUT;
		if (is_time_to_show(input)) {
			input->show_at = 0;
			return TIME_TO_SHOW;
		}
		read_more(input);
	}

	if (input->followed && !input->show_at)
		input->show_at = now_ms() + BUSY_MS;
	return (u8)input->text.text[input->taken++];
}

static void add_to_line(struct input *input, int byte)
{
	bool begins_character = (byte & 0xc0) != 0x80;
	char *end = input->line + input->length;

	input->full |= begins_character && input->length >= LINE_SIZE;
	if (input->full || byte == DOS_END_OF_FILE)
		return;

	if (byte)
		*end++ = byte;
	else
		end = stpcpy(end, GLYPH_0);
	input->length = end - input->line;
}

static void start_line(struct input *input)
{
	input->length = 0;
	input->full = false;
}

/*
 * Copy the line so far to @line, without a byte order mark. Unless the line is @provisional,
 * start the next one.
 */
static void hand_out_line(struct input *input, struct input_line *line, bool provisional)
{
	int mark = strlen("\ufeff");

	if (input->length < mark || memcmp(input->line, "\ufeff", mark))
		mark = 0;
	line->text = format("%.*s", input->length - mark, input->line + mark);
	line->provisional = provisional;
	if (provisional)
		return;

	input->progress = false;
	start_line(input);
}

/* Tell whether the line is just "ESC [ 2 K", which often comes before a progress report's CR. */
static bool only_blanks_row(const struct input *input)
{
	return input->length == 4 && !memcmp(input->line, "\e[2K", 4);
}

/*
 * Add @byte to the line, or return true if it ends the line. LF, CR and CR LF each end a
 * line. But a followed line that begins with a CR is a progress report, which only LF ends.
 */
static bool take_byte(struct input *input, int byte)
{
	int previous = input->previous;

	input->previous = byte;
	if (byte == '\r') {
		input->progress |= input->followed && (previous == '\n' || only_blanks_row(input));
		return !input->progress;
	}
	if (byte == '\n')
		return previous != '\r' || input->progress;

	/* A report is erased only when the next one begins, so that the last one stays. */
	if (input->progress && previous == '\r')
		start_line(input);
	add_to_line(input, byte);
	return false;
}

/* Read the next line into @line. Return false at the end of the input. */
bool next_line(struct input *input, struct input_line *line)
{
	int byte;

	do
		byte = next_byte(input);
	while (byte >= 0 && !take_byte(input, byte));

	if (byte == END_OF_INPUT && !input->length)
		return false;
	hand_out_line(input, line, byte == TIME_TO_SHOW);
	return true;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading files as people save them, in any encoding and with any line ending. The input is
 * read a line at a time, so that a pipe can be shown while it is still being written.
 *
 * Bytes go from the file into a buffer, through iconv if the user has named an encoding.
 * next_unit() takes code units from the buffer, take_unit() gathers them into a line, and
 * hand_out_line() converts that line to UTF-8.
 */

#include <fcntl.h>
#include <iconv.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "charset/decode.h"
#include "clock.h"
#include "encoding.h"
#include "input.h"

/* This is more than a row can hold. The rest of a longer line is skipped. */
#define LINE_SIZE	4096
#define DOS_END_OF_FILE	0x1a

/* A followed input is shown when it pauses for PAUSE_MS, and every BUSY_MS if it never pauses. */
#define PAUSE_MS	50
#define BUSY_MS		100

/* next_unit() returns these in place of a code unit. */
#define END_OF_INPUT	-1
#define TIME_TO_SHOW	-2

/**
 * struct input - a file or a pipe, and the line that is being read from it
 * @name: the name of the input, for messages
 * @fd: the open file
 * @unit_size: the number of bytes in a code unit, or 0 until that has been guessed
 * @big_endian: the byte order of a code unit
 * @in_utf8: an earlier line has shown the text to be UTF-8
 * @encoding: the encoding that the user named, or NULL if it is to be guessed
 * @converter: converts from @encoding to UTF-8, on the way from @raw to @buffer
 * @raw: bytes in @encoding that have been read and not yet converted
 * @raw_length: the number of bytes in @raw
 * @converted_lines: the number of lines that @converter has finished, for messages
 * @buffer: bytes that are ready to be taken as code units
 * @start: the index of the first byte in @buffer that has not been taken
 * @end: the index after the last byte in @buffer
 * @left: how many more bytes may be read, if there is a limit
 * @too_long: the message for an input that exceeds the limit, or NULL for no limit
 * @followed: the input is a pipe or a terminal, whose lines are shown as they come
 * @show_at: the time in ms when new text of a followed input is due to be shown, or 0 if there
 *	is none
 * @previous: the last code unit that was taken
 * @progress: the line is a progress report, in which each carriage return starts over
 * @line: the line so far, with room for a last character that crosses LINE_SIZE
 * @length: the number of bytes in @line
 * @full: @line has no more room, so the rest of the line is skipped
 */
struct input {
	const char *name;
	int fd;
	int unit_size;
	bool big_endian, in_utf8;
	const char *encoding;
	iconv_t converter;
	char raw[1024];
	size_t raw_length;
	int converted_lines;
	u8 buffer[16384];
	int start, end;
	size_t left;
	const char *too_long;
	bool followed;
	long long show_at;
	long previous;
	bool progress;
	char line[LINE_SIZE + 8];
	int length;
	bool full;
};

/* Make an input that reads @fd. A negative @fd is a failed open(), which is reported here. */
static struct input *new_input(const char *name, int fd, const char *encoding)
{
	struct input *input = calloc(1, sizeof(*input));

	if (!input || fd < 0)
		err(EXIT_TROUBLE, "%s", name);
	input->name = name;
	input->fd = fd;
	input->encoding = encoding;
	input->previous = '\n';
	if (!encoding)
		return input;

	input->unit_size = 1;
	input->converter = iconv_open("UTF-8", encoding);
	if (input->converter == (iconv_t)-1)
		usage_error("there is no encoding \"%s\"; \"iconv -l\" lists them", encoding);
	return input;
}

/* Open a file, or standard input if @path is NULL or "-". A NULL @encoding is guessed. */
struct input *open_input(const char *path, const char *encoding)
{
	if (!path || !strcmp(path, "-"))
		return new_input("standard input", STDIN_FILENO, encoding);
	return new_input(path, open(path, O_RDONLY), encoding);
}

/* Open a string as if it were a file, so that it is converted in the same way. */
struct input *open_text(const char *text, const char *encoding)
{
	int fd = memfd_create("text", 0);

	if (fd >= 0 && pwrite(fd, text, strlen(text), 0) < 0)
		fd = -1;
	return new_input("the text", fd, encoding);
}

/* Let next_line() return provisional lines too, unless the input is a regular file. */
void follow_input(struct input *input)
{
	struct stat status;

	input->followed = !fstat(input->fd, &status) && !S_ISREG(status.st_mode);
}

/* Make next_line() exit with @complaint if the input has more than @most bytes. */
void limit_input(struct input *input, size_t most, const char *complaint)
{
	input->left = most;
	input->too_long = complaint;
}

const char *input_name(const struct input *input)
{
	return input->name;
}

/* Read once from the file, within its limit. Return the number of bytes, or 0 at the end. */
static size_t read_some(struct input *input, void *to, size_t room)
{
	ssize_t got = read(input->fd, to, room);

	if (got < 0)
		err(EXIT_TROUBLE, "%s", input->name);
	if (input->too_long && (size_t)got > input->left)
		errx(EXIT_TROUBLE, "%s: %s", input->name, input->too_long);
	input->left -= got;
	return got;
}

/*
 * Read once from the file, and add the bytes to the buffer through iconv. Return false at
 * the end of the input, where an unfinished character is dropped.
 */
static bool convert_some(struct input *input)
{
	size_t got = read_some(input, input->raw + input->raw_length,
			       sizeof(input->raw) - input->raw_length);
	char *from = input->raw, *start = (char *)input->buffer + input->end, *to = start;
	size_t room = sizeof(input->buffer) - input->end;
	size_t result;
	bool bad;

	input->raw_length += got;
	/* At the end of the input, a NULL makes iconv() give up what it has held back. */
	result = iconv(input->converter, got ? &from : NULL, &input->raw_length, &to, &room);
	bad = result == (size_t)-1 && errno == EILSEQ;
	for (char *at = start; at < to; at++)
		if (*at == '\n')
			input->converted_lines++;
	if (bad)
		errx(EXIT_TROUBLE, "%s, line %d: byte 0x%02x is not %s", input->name,
		     input->converted_lines + 1, (u8)*from, input->encoding);

	memmove(input->raw, from, input->raw_length);
	input->end += to - start;
	return got || to > start;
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

/* Read until the buffer has @count bytes. Return 0, END_OF_INPUT or TIME_TO_SHOW. */
static int fill_buffer(struct input *input, int count)
{
	while (input->end - input->start < count) {
		size_t got;

		input->end -= input->start;
		memmove(input->buffer, input->buffer + input->start, input->end);
		input->start = 0;
		if (is_time_to_show(input)) {
			input->show_at = 0;
			return TIME_TO_SHOW;
		}

		if (input->encoding) {
			got = convert_some(input);
		} else {
			got = read_some(input, input->buffer + input->end,
					sizeof(input->buffer) - input->end);
			input->end += got;
		}
		if (!got)
			return END_OF_INPUT;
	}
	return 0;
}

/* Return the next code unit, END_OF_INPUT or TIME_TO_SHOW. The first call guesses the unit size. */
static long next_unit(struct input *input)
{
	u32 unit;
	int ret;

	if (!input->unit_size) {
		if (fill_buffer(input, 2) == 0)
			input->unit_size = detect_unit(input->buffer, input->end,
						       &input->big_endian);
		else
			input->unit_size = 1;
	}

	ret = fill_buffer(input, input->unit_size);
	if (ret)
		return ret;

	if (input->followed && !input->show_at)
		input->show_at = now_ms() + BUSY_MS;
	unit = unit_at(input->buffer + input->start, input->unit_size, input->big_endian);
	input->start += input->unit_size;
	return min(unit, 0x10ffffU);
}

/* Append a code unit to the line. Single bytes stay as they are, and wider units become UTF-8. */
static void add_to_line(struct input *input, long unit)
{
	bool continues = (unit & ~0x3f) == 0x80;
	char *end = input->line + input->length;

	/*
	 * No panel has a character beyond U+FFFF. So the first half of a surrogate pair
	 * becomes U+FFFD below, and the second half is dropped here.
	 */
	if (unit == DOS_END_OF_FILE || (unit >= 0xdc00 && unit <= 0xdfff))
		return;

	/* A long line is cut between two characters, or it would pass for Windows-1252. */
	input->full |= input->length >= (continues ? LINE_SIZE + 3 : LINE_SIZE);
	if (input->full)
		return;

	if (input->unit_size == 1)
		*end++ = unit;
	else
		end = hd44780_put_utf8(end, unit >= 0xd800 && unit <= 0xdbff ? 0xfffd : unit);
	input->length = end - input->line;
}

static void start_line(struct input *input)
{
	input->length = 0;
	input->full = false;
}

/*
 * Copy the line so far to @line, as UTF-8 and without a byte order mark. Unless the line is
 * @provisional, start the next one.
 */
static void hand_out_line(struct input *input, struct input_line *line, bool provisional)
{
	int mark = strlen("\ufeff");
	bool in_utf8;

	if (input->length < mark || memcmp(input->line, "\ufeff", mark))
		mark = 0;
	in_utf8 = input->in_utf8 || mark;
	line->text = line_as_utf8(input->line + mark, input->length - mark, &in_utf8);
	line->provisional = provisional;
	if (provisional)
		return;

	input->in_utf8 = in_utf8;
	input->progress = false;
	start_line(input);
}

/* Tell whether the line is just "ESC [ 2 K", which often comes before a progress report's CR. */
static bool only_blanks_row(const struct input *input)
{
	return input->length == 4 && !memcmp(input->line, "\e[2K", 4);
}

/*
 * Add @unit to the line, or return true if it ends the line. LF, CR and CR LF each end a
 * line. But a followed line that begins with a CR is a progress report, which only LF ends.
 */
static bool take_unit(struct input *input, long unit)
{
	long previous = input->previous;

	input->previous = unit;
	if (unit == '\r') {
		input->progress |= input->followed && (previous == '\n' || only_blanks_row(input));
		return !input->progress;
	}
	if (unit == '\n')
		return previous != '\r' || input->progress;

	/* A report is erased only when the next one begins, so that the last one stays. */
	if (input->progress && previous == '\r')
		start_line(input);
	add_to_line(input, unit);
	return false;
}

/* Read the next line into @line. Return false at the end of the input. */
bool next_line(struct input *input, struct input_line *line)
{
	long unit;

	do
		unit = next_unit(input);
	while (unit >= 0 && !take_unit(input, unit));

	if (unit == END_OF_INPUT && !input->length)
		return false;
	hand_out_line(input, line, unit == TIME_TO_SHOW);
	return true;
}

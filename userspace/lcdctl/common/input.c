// SPDX-License-Identifier: GPL-2.0-only
/*
 * Files as people save them, in any encoding and with any line ending. It works
 * a line at a time, so that a pipe can be followed.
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

/* More than a row can hold; the rest of a longer line is skipped. */
#define LINE_SIZE	4096
#define DOS_END_OF_FILE	0x1a

/* A followed input is worth showing when it pauses this long, and this often if it never does. */
#define PAUSE_MS	50
#define BUSY_MS		100

/* What next_unit() returns in place of a code unit. */
#define END_OF_INPUT	-1
#define TIME_TO_SHOW	-2

/**
 * struct input - a file or a pipe, and the line that is being read from it
 * @name: for messages
 * @fd: the file
 * @unit: bytes in a code unit, or 0 until the first read
 * @big_endian: their order
 * @in_utf8: a line has shown the text to be UTF-8
 * @encoding: if it was named; then @buffer is filled from @raw, through @converter
 * @converter: from that encoding to UTF-8
 * @raw: what has been read and not yet converted
 * @raw_length: its bytes
 * @converted_lines: for messages
 * @buffer: what has been read
 * @start: the first byte of @buffer that is not taken yet
 * @end: where its bytes end
 * @left: how many more bytes may be read
 * @too_long: the complaint for when there are more; NULL for no limit
 * @followed: it is a pipe or a terminal, whose lines are shown as they come
 * @show_at: if so, when what has been taken is due to be shown; 0 if there is nothing new
 * @previous: the code unit before this one
 * @progress: lines begin with a carriage return, and each takes the last one's place
 * @line: the line so far
 * @length: its bytes
 * @full: the rest of it is being skipped
 */
struct input {
	const char *name;
	int fd;
	int unit;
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

	input->unit = 1;
	input->converter = iconv_open("UTF-8", encoding);
	if (input->converter == (iconv_t)-1)
		usage_error("there is no encoding \"%s\"; \"iconv -l\" lists them", encoding);
	return input;
}

/* NULL or "-" is standard input. With no @encoding, that is told from the text. */
struct input *open_input(const char *path, const char *encoding)
{
	if (!path || !strcmp(path, "-"))
		return new_input("standard input", STDIN_FILENO, encoding);
	return new_input(path, open(path, O_RDONLY), encoding);
}

struct input *open_text(const char *text, const char *encoding)
{
	int fd = memfd_create("text", 0);

	if (fd >= 0 && pwrite(fd, text, strlen(text), 0) < 0)
		fd = -1;
	return new_input("the text", fd, encoding);
}

/* Have next_line() give passing lines too, unless this is a plain file. */
void follow_input(struct input *input)
{
	struct stat status;

	input->followed = !fstat(input->fd, &status) && !S_ISREG(status.st_mode);
}

/* Have it exit with @complaint if it has over @most bytes. */
void limit_input(struct input *input, size_t most, const char *complaint)
{
	input->left = most;
	input->too_long = complaint;
}

const char *input_name(const struct input *input)
{
	return input->name;
}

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

/* Add to the buffer by way of iconv. Returns false at the end, where a cut character is dropped. */
static bool convert_some(struct input *input)
{
	size_t got = read_some(input, input->raw + input->raw_length,
			       sizeof(input->raw) - input->raw_length);
	char *from = input->raw, *start = (char *)input->buffer + input->end, *to = start;
	size_t room = sizeof(input->buffer) - input->end;
	bool bad;

	input->raw_length += got;
	bad = iconv(input->converter, got ? &from : NULL, &input->raw_length, &to, &room) ==
	      (size_t)-1 && errno == EILSEQ;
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

/* Before a read: waits a moment for more input. Returns whether to show what there is first. */
static bool is_time_to_show(struct input *input)
{
	struct pollfd more = { .fd = input->fd, .events = POLLIN };
	long long left = input->show_at - now_ms();

	if (!input->show_at || (left > 0 && poll(&more, 1, min_t(int, left, PAUSE_MS))))
		return false;
	input->show_at = 0;
	return true;
}

/* Returns 0 once @count bytes are there, or else END_OF_INPUT or TIME_TO_SHOW. */
static int fill(struct input *input, int count)
{
	while (input->end - input->start < count) {
		size_t got;

		input->end -= input->start;
		memmove(input->buffer, input->buffer + input->start, input->end);
		input->start = 0;
		if (is_time_to_show(input))
			return TIME_TO_SHOW;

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

static long next_unit(struct input *input)
{
	int ret;

	if (!input->unit && fill(input, 2))
		input->unit = 1;
	else if (!input->unit)
		input->unit = detect_unit(input->buffer, input->end, &input->big_endian);

	ret = fill(input, input->unit);
	if (ret)
		return ret;

	if (input->followed && !input->show_at)
		input->show_at = now_ms() + BUSY_MS;
	input->start += input->unit;
	return min(unit_at(input->buffer + input->start - input->unit, input->unit,
			   input->big_endian), 0x10ffffU);
}

static void add_to_line(struct input *input, long unit)
{
	bool continues = (unit & ~0x3f) == 0x80;
	char *end = input->line + input->length;

	/* No panel has a character past the first plane: half a surrogate pair does for both. */
	if (unit == DOS_END_OF_FILE || (unit >= 0xdc00 && unit <= 0xdfff))
		return;

	/* Cut between two characters, or the whole line would pass for Windows-1252. */
	input->full |= input->length >= (continues ? LINE_SIZE + 3 : LINE_SIZE);
	if (input->full)
		return;

	if (input->unit == 1)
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

static void hand_out_line(struct input *input, struct input_line *line, bool passing)
{
	int mark = strlen("\ufeff");
	bool in_utf8;

	if (input->length < mark || memcmp(input->line, "\ufeff", mark))
		mark = 0;
	in_utf8 = input->in_utf8 || mark;
	line->text = line_as_utf8(input->line + mark, input->length - mark, &in_utf8);
	line->passing = passing;
	if (passing)
		return;

	input->in_utf8 = in_utf8;
	input->progress = false;
	start_line(input);
}

/* Progress often blanks its row with "ESC [ 2 K" before the carriage return. */
static bool only_blanks_row(const struct input *input)
{
	return input->length == 4 && !memcmp(input->line, "\e[2K", 4);
}

/* Returns whether @unit ends the line. */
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

	/* Only now, so that the last report stays if no other follows. */
	if (input->progress && previous == '\r')
		start_line(input);
	add_to_line(input, unit);
	return false;
}

/* Returns false at the end. */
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

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Files as people save them: UTF-8, UTF-16 or UTF-32 with a BOM or without, or
 * Windows-1252, with any line ending. It works a line at a time, so that a pipe
 * can be followed, and without iconv, whose tables small systems leave out.
 */

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "lcdctl.h"

/* More than a row can hold; the rest of a longer line is skipped. */
#define LINE_SIZE	4096
#define PAUSE_MS	50
#define DOS_END_OF_FILE	0x1a

struct input {
	const char *name;
	int fd;
	int unit;	/* bytes in a code unit, or 0 until the first read */
	bool big_endian, after_return;
	u8 buffer[4096];
	int start, end;
	char line[LINE_SIZE + 8];
};

/* What Windows-1252 has where Latin-1 has controls. */
static const u16 windows_1252[] =
	L"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

char *put_utf8(char *text, u32 character)
{
	int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);

	*text++ = (more ? 0xff80 >> more : 0) | character >> 6 * more;
	while (more--)
		*text++ = 0x80 | (character >> 6 * more & 0x3f);
	return text;
}

static bool is_utf8(const u8 *byte)
{
	while (*byte) {
		int more = (*byte >= 0xc2) + (*byte >= 0xe0) + (*byte >= 0xf0);

		if ((*byte >= 0x80 && !more) || *byte++ > 0xf4)
			return false;
		while (more--)
			if ((*byte++ & 0xc0) != 0x80)
				return false;
	}
	return true;
}

/* A copy. Text that is not UTF-8 is taken for Windows-1252. */
char *as_utf8(const char *text)
{
	char *copy, *end;

	if (is_utf8((const u8 *)text))
		return format("%s", text);

	copy = format("%*s", 3 * (int)strlen(text), "");
	for (end = copy; *text; text++) {
		u8 byte = *text;

		end = put_utf8(end, byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte);
	}
	*end = '\0';
	return copy;
}

/* NULL or "-" is standard input. */
struct input *open_input(const char *path)
{
	struct input *input = calloc(1, sizeof(*input));
	bool standard = !path || !strcmp(path, "-");

	if (!input)
		err(EXIT_TROUBLE, NULL);
	input->name = standard ? "standard input" : path;
	input->fd = standard ? STDIN_FILENO : open(path, O_RDONLY);
	if (input->fd < 0)
		err(EXIT_TROUBLE, "%s", path);
	return input;
}

const char *input_name(const struct input *input)
{
	return input->name;
}

/* Returns whether @count bytes are there. */
static bool fill(struct input *input, int count)
{
	while (input->end - input->start < count) {
		ssize_t got;

		input->end -= input->start;
		memmove(input->buffer, input->buffer + input->start, input->end);
		input->start = 0;
		got = read(input->fd, input->buffer + input->end,
			   sizeof(input->buffer) - input->end);
		if (got < 0)
			err(EXIT_TROUBLE, "%s", input->name);
		if (!got)
			return false;
		input->end += got;
	}
	return true;
}

/* By a BOM, or else by the zero bytes that ASCII has in a wider encoding. */
static void detect_encoding(struct input *input)
{
	const u8 *first = input->buffer;
	int zeroes[2] = {};

	input->unit = 1;
	if (!fill(input, 2))
		return;
	for (int i = 0; i < input->end; i++)
		zeroes[i % 2] += !first[i];

	if (input->end >= 4 && !first[2 * !!first[0]] && !first[2 * !!first[0] + 1]) {
		input->unit = 4;
		input->big_endian = !first[0];
	} else if (!memcmp(first, "\xff\xfe", 2) || !memcmp(first, "\xfe\xff", 2)) {
		input->unit = 2;
		input->big_endian = first[0] == 0xfe;
	} else if (zeroes[0] || zeroes[1]) {
		input->unit = 2;
		input->big_endian = zeroes[0] > zeroes[1];
	}
}

static long next_unit(struct input *input)
{
	u32 unit = 0;

	if (!fill(input, input->unit))
		return -1;
	for (int i = 0; i < input->unit; i++)
		unit |= (u32)input->buffer[input->start++] <<
			8 * (input->big_endian ? input->unit - 1 - i : i);
	return min(unit, 0x10ffffU);
}

/* A line without its ending, for the caller to free; or NULL at the end. */
char *next_line(struct input *input)
{
	char *end = input->line;
	bool full = false;
	long unit;

	if (!input->unit)
		detect_encoding(input);

	while ((unit = next_unit(input)) >= 0) {
		bool ends_crlf = unit == '\n' && input->after_return;
		/* No panel has a character past the first plane: half a pair does for both. */
		bool low_surrogate = unit >= 0xdc00 && unit <= 0xdfff;

		input->after_return = unit == '\r';
		if (ends_crlf || low_surrogate || !unit || unit == DOS_END_OF_FILE)
			continue;
		if (unit == '\n' || unit == '\r')
			break;
		/* Cut between two characters, or the whole line would pass for Windows-1252. */
		full |= end - input->line >= LINE_SIZE + ((unit & ~0x3f) == 0x80 ? 3 : 0);
		if (full)
			continue;

		if (input->unit == 1)
			*end++ = unit;
		else
			end = put_utf8(end, unit >= 0xd800 && unit <= 0xdbff ? 0xfffd : unit);
	}
	if (unit < 0 && end == input->line)
		return NULL;

	*end = '\0';
	return as_utf8(input->line + (strncmp(input->line, "\ufeff", 3) ? 0 : 3));
}

/* Whether what has been read is all for now, and so worth showing. */
bool input_pauses(struct input *input)
{
	struct pollfd more = { .fd = input->fd, .events = POLLIN };
	int unread = input->end - input->start - (input->after_return ? input->unit : 0);

	return unread <= 0 && !poll(&more, 1, PAUSE_MS);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading users' files and pipes as lines of UTF-8. Each function exits on failure. */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include "encoding.h"

struct input;

/**
 * struct input_line - one line of the input
 * @text: the line without its ending, for the caller to free
 * @provisional: the line is not finished, and may be empty. The caller should show it now, and
 *	let the next line take its place. This happens only after follow_input().
 */
struct input_line {
	char *text;
	bool provisional;
};

struct input *open_input(const char *path, const char *encoding);
struct input *open_bytes(struct decoder *decoder, const char *bytes, size_t count);
void close_input(struct input *input);
void follow_input(struct input *input);
bool next_line(struct input *input, struct input_line *line);

#endif

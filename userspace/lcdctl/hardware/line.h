/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One GPIO line, through either major version of libgpiod. The Makefile chooses gpiod1.c or
 * gpiod2.c. A function that fails returns NULL or -1, with errno set.
 */
#ifndef LCDCTL_LINE_H
#define LCDCTL_LINE_H

#include <gpiod.h>
#include <stdbool.h>

/* A line is either an output that starts low, or an input with a bias. */
enum line_mode { OUTPUT_LOW, PULLED_UP, PULLED_DOWN };

struct line;

/* Request a line as an output that is low. */
struct line *line_request(struct gpiod_chip *chip, unsigned int offset);
int line_configure(struct line *line, enum line_mode mode);
int line_set(struct line *line, bool high);
int line_get(struct line *line);
void line_release(struct line *line);

/* Return the name of the line's consumer, or NULL if it has none. */
const char *line_user(struct gpiod_chip *chip, unsigned int offset);
const char *chip_label(struct gpiod_chip *chip);

#endif

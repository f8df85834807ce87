/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of udev rules that setup and save share. */
#ifndef LCDCTL_UDEV_H
#define LCDCTL_UDEV_H

#include "../common/text.h"

#define RULES_FOLDER	"/etc/udev/rules.d"

/* A line that sets one attribute of the displays that @match describes. */
struct attribute_line {
	const char *match, *name, *value;
};

char *attribute_line_text(struct attribute_line line);
bool parse_attribute_line(const char *text, struct attribute_line *line);
char *take_line(const char **text);
bool is_line(const char *line, const char *wanted);
void write_rules(const char *path, const char *text);
void apply_rules(const char *folder);

#endif

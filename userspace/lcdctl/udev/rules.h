/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading and writing the lines of udev rules files, and having udev act on them. */
#ifndef LCDCTL_UDEV_RULES_H
#define LCDCTL_UDEV_RULES_H

#include "../common/text.h"

#define RULES_FOLDER	"/etc/udev/rules.d"

/**
 * struct attribute_line - a rule that sets one attribute: MATCH, ATTR{NAME}="VALUE"
 * @match: the conditions that pick the display, as match.h builds them
 * @name: the name of the attribute in sysfs
 * @value: the value to write to the attribute
 */
struct attribute_line {
	const char *match, *name, *value;
};

char *format_attribute_line(struct attribute_line line);
bool parse_attribute_line(const char *text, struct attribute_line *line);
bool line_equals(const char *line, const char *wanted);
char *take_line(const char **text);
void write_rules_or_die(const char *path, const char *text);
void reload_changed_rules(void);
void wait_for_udev(void);
void apply_rules(const char *folder);

#endif

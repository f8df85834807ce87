/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of udev rules that setup and save share. */
#ifndef LCDCTL_UDEV_H
#define LCDCTL_UDEV_H

#include "../common/text.h"

#define RULES_FOLDER	"/etc/udev/rules.d"
#define ON_A_DISPLAY	"ACTION==\"add\", SUBSYSTEM==\"misc\""

/* A line that sets one attribute of the displays that @match describes. */
struct attribute_line {
	const char *match, *name, *value;
};

/* With @by_port, a USB adapter is known by its socket too, and not by its name alone. */
char *adapter_match(int bus, bool by_port);
char *i2c_display_match(int bus, int address, bool by_port);
char *display_match(const char *device);
bool has_twin(int bus);

char *attribute_line_text(struct attribute_line line);
bool parse_attribute_line(const char *text, struct attribute_line *line);
char *take_line(const char **text);
bool is_line(const char *line, const char *wanted);
void write_rules(const char *path, const char *text);
void apply_rules(const char *folder);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The file of setup's udev rule. Below its heading are the first display's lines, and below
 * a mark the second's. Each has a line for new_device, and one for each attribute.
 * Any other line is the user's, and stays.
 */

#include "../common/files.h"
#include "../hardware/boards.h"
#include "match.h"
#include "rules.h"
#include "setup-file.h"

#define HEADING		"# Made by lcdctl setup. \"lcdctl setup --undo\" removes it.\n"
#define SECOND_MARK	"# The second display\n"

/* The user may have a clock or a sensor in the same file. */
static bool is_display_id(const char *id)
{
	return board_of_i2c_id(id, &(struct parameters){}) || strstr(id, "hd44780");
}

/* Returns whether it is the display's line for new_device. */
static bool read_new_device(struct rule_part *part, const char *line)
{
	const char *value = strstr(line, NEW_DEVICE);
	unsigned int address;
	char id[32];
	int length = 0;

	if (part->id || !value || line[strspn(line, " \t")] == '#' ||
	    sscanf(value, NEW_DEVICE "\"%31s %x\" %n", id, &address, &length) != 2 ||
	    !is_display_id(id))
		return false;

	part->id = format("%s", id);
	part->new_device = line;
	part->edited = !length || value[length];
	set_number(&part->parameters, ADDR, address);
	return true;
}

/* Up to version 0.3.0, the address alone told which display a line is for. */
static bool is_for_part(const struct rule_part *part, const char *match)
{
	int address = part->parameters.numbers[ADDR];
	char *old_match = format(ON_A_DISPLAY ", KERNEL==\"lcd*\", KERNELS==\"*-%04x\"", address);

	return !part->id || !strcmp(match, old_match) ||
	       strstr(match, format("*-%04x/misc/lcd*\"", address));
}

/* Returns whether the line sets one of the display's parameters. */
static bool read_attribute(struct rule_part *part, const char *text)
{
	struct attribute_line line;
	int which;

	if (!parse_attribute_line(text, &line) || !is_for_part(part, line.match))
		return false;

	which = find_parameter(line.name);
	if (which < 0 || !(ATTRIBUTE_PARAMETERS & PARAMETER(which)))
		return false;
	read_parameter(&part->parameters, which, line.value);
	return true;
}

struct rule read_rule_file(void)
{
	struct rule rule = { "", { { .ours = "", .users = "" }, { .ours = "", .users = "" } } };
	const char *text = exists(SETUP_RULES) ? read_file_or_die(SETUP_RULES) : "";
	bool has_heading = strstr(text, HEADING);
	struct rule_part *part = NULL;
	char *line;

	while ((line = take_line(&text))) {
		/* If the user has reworded the heading, the display's own line begins its part. */
		if (!part && !has_heading && read_new_device(&(struct rule_part){}, line))
			part = &rule.parts[0];

		if (is_line(line, HEADING))
			part = &rule.parts[0];
		else if (is_line(line, SECOND_MARK))
			part = &rule.parts[1];
		else if (!part)
			rule.above = format("%s%s", rule.above, line);
		else if (read_new_device(part, line) || read_attribute(part, line))
			part->ours = format("%s%s", part->ours, line);
		else
			part->users = format("%s%s", part->users, line);
	}
	return rule;
}

/* The file goes once it has no line. */
void write_rule_file(const struct rule *rule)
{
	const struct rule_part *first = &rule->parts[0], *second = &rule->parts[1];

	write_rules(SETUP_RULES, format("%s%s%s%s%s%s%s", rule->above,
				 *first->ours || *second->ours ? HEADING : "", first->ours,
				 first->users, *second->ours ? SECOND_MARK : "", second->ours,
				 second->users));
}

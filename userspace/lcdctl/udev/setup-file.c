// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading and writing the udev rules file of "lcdctl setup".
 *
 * The first display's rules follow HEADING, and the second display's follow SECOND_MARK. Each
 * display has one rule that creates its I2C device when the adapter appears, and one rule for
 * each attribute that is to be set. Any other line was added by the user, and is kept.
 */

#include "../common/edits.h"
#include "../overlay/boards.h"
#include "../overlay/values.h"
#include "match.h"
#include "rules.h"
#include "setup-file.h"

#define HEADING		"# Made by lcdctl setup. \"lcdctl setup --undo\" removes it.\n"
#define SECOND_MARK	"# The second display\n"

/* Return whether @id is a display's I2C id. The user may create a clock or a sensor here too. */
static bool is_display_id(const char *id)
{
	return board_of_i2c_id(id, &(struct parameters){}) || strstr(id, "hd44780");
}

/*
 * If @line is the first rule of this part that creates a display, record it in @rules and
 * return true.
 */
static bool parse_new_device(struct display_rules *rules, const char *line)
{
	const char *value = strstr(line, NEW_DEVICE);
	unsigned int address;
	char id[32];
	int length = 0;

	if (rules->id || !value || line[strspn(line, " \t")] == '#' ||
	    sscanf(value, NEW_DEVICE "\"%31s %x\" %n", id, &address, &length) != 2 ||
	    !is_display_id(id))
		return false;

	rules->id = format("%s", id);
	rules->new_device = line;
	rules->edited = !length || value[length];
	set_number(&rules->parameters, ADDR, address);
	return true;
}

/*
 * Return whether the conditions @match are for the display of @rules, by its address. Any
 * conditions count while that address is not known yet.
 */
static bool matches_display(const struct display_rules *rules, const char *match)
{
	int address = rules->parameters.numbers[ADDR];
	/* A stored rule may also have its conditions in this form. */
	char *old_match = format(ON_A_DISPLAY ", KERNEL==\"lcd*\", KERNELS==\"*-%04x\"", address);

	return !rules->id || !strcmp(match, old_match) ||
	       strstr(match, format("*-%04x/misc/lcd*\"", address));
}

/*
 * If the rule @text sets an attribute of this display that is also a parameter of setup,
 * record its value in @rules and return true.
 */
static bool parse_parameter_line(struct display_rules *rules, const char *text)
{
	struct attribute_line line;
	int which;

	if (!parse_attribute_line(text, &line) || !matches_display(rules, line.match))
		return false;

	which = find_parameter(line.name);
	if (which < 0 || !(ATTRIBUTE_PARAMETERS & PARAMETER(which)))
		return false;
	read_parameter(&rules->parameters, which, line.value);
	return true;
}

/* Read the file, and sort its lines by display and by author. A missing file counts as empty. */
struct setup_file read_setup_file_or_die(void)
{
	const struct display_rules none = { .ours = EMPTY_STRING, .users = EMPTY_STRING };
	struct setup_file file = { .above = EMPTY_STRING, .displays = { none, none } };
	const char *text = read_staged_or_die(SETUP_RULES);
	bool has_heading = strstr(text, HEADING);
	struct display_rules *rules = NULL;
	char *line;

	while ((line = take_line(&text))) {
		/*
		 * If the heading is missing, the rule that creates a display begins the first
		 * part.
		 */
		if (!rules && !has_heading && parse_new_device(&(struct display_rules){}, line))
			rules = &file.displays[0];

		if (line_equals(line, HEADING))
			rules = &file.displays[0];
		else if (line_equals(line, SECOND_MARK))
			rules = &file.displays[1];
		else if (!rules)
			append(&file.above, "%s", line);
		else if (parse_new_device(rules, line) || parse_parameter_line(rules, line))
			append(&rules->ours, "%s", line);
		else
			append(&rules->users, "%s", line);
	}
	return file;
}

/* Stage @file as the new content. If no line is left in it, the file is to be deleted. */
void write_setup_file_or_die(const struct setup_file *file)
{
	const struct display_rules *first = &file->displays[0], *second = &file->displays[1];
	struct string text = EMPTY_STRING;

	append(&text, "%s", file->above.text);
	if (first->ours.length || second->ours.length)
		append(&text, HEADING);
	append(&text, "%s%s", first->ours.text, first->users.text);
	if (second->ours.length)
		append(&text, SECOND_MARK);
	append(&text, "%s%s", second->ours.text, second->users.text);
	write_rules_or_die(SETUP_RULES, text.text);
}

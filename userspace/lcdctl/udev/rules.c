// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the two rules files of lcdctl have in common: the form of a line that sets an
 * attribute, how a file is written, and how udev is told of it.
 */

#include <sys/stat.h>
#include <unistd.h>

#include "../common/edits.h"
#include "../common/program.h"
#include "match.h"
#include "rules.h"

static bool rules_have_changed;

char *format_attribute_line(struct attribute_line line)
{
	return format("%s, ATTR{%s}=\"%s\"\n", line.match, line.name, line.value);
}

/*
 * Split the rule @text into @line. Returns false unless @text has exactly the form that
 * format_attribute_line() gives, so that a rule which the user has extended is not taken for
 * ours.
 */
bool parse_attribute_line(const char *text, struct attribute_line *line)
{
	const char *assignment = strstr(text, ", ATTR{");
	char name[32], value[64];
	int length = 0;

	if (!starts_with(text, ON_A_DISPLAY) || !assignment)
		return false;
	if (sscanf(assignment, ", ATTR{%31[^}]}=\"%63[^\"]\" %n", name, value, &length) != 2 ||
	    !length || assignment[length])
		return false;

	line->match = format("%.*s", (int)(assignment - text), text);
	line->name = format("%s", name);
	line->value = format("%s", value);
	return true;
}

/*
 * Return whether @line equals @wanted, apart from blanks or a CR that an editor has left at
 * its end. @wanted must end in a newline.
 */
bool line_equals(const char *line, const char *wanted)
{
	size_t length = strlen(wanted) - 1;

	return !strncmp(line, wanted, length) && !line[length + strspn(line + length, " \t\r\n")];
}

/*
 * Return a copy of the first line of *@text, which always ends in a newline, and advance
 * *@text past it. Returns NULL at the end of the text.
 */
char *take_line(const char **text)
{
	const char *line = *text;
	int length = strcspn(line, "\n");

	if (!*line)
		return NULL;
	*text += line[length] ? length + 1 : length;
	return format("%.*s\n", length, line);
}

/* Stage @text as the new content of the rules file @path. If it is blank, the file is to go. */
void write_rules_or_die(const char *path, const char *text)
{
	if (text[strspn(text, " \t\r\n")]) {
		mkdir("/etc/udev", 0755);
		mkdir(RULES_FOLDER, 0755);
		stage_edit_or_die(path, text, path);
	} else {
		stage_removal(path);
	}
	rules_have_changed = true;
}

/* Have udev read its rules again if they have changed. Call this once the edits are committed. */
void reload_changed_rules(void)
{
	if (rules_have_changed)
		run_program((const char *[]){ "udevadm", "control", "--reload", NULL });
}

/* Wait until udev has run its rules for all that has happened so far. */
void wait_for_udev(void)
{
	run_program((const char *[]){ "udevadm", "settle", "--timeout=5", NULL });
}

/*
 * Have udev run its rules for a display now, as it will at the next boot, and wait until it
 * has. @folder is the display's folder in sysfs.
 */
void apply_rules(const char *folder)
{
	const char *path = realpath(folder, NULL);

	if (!path)
		return;
	run_program((const char *[]){ "udevadm", "trigger", "--action=add", path, NULL });
	wait_for_udev();
}

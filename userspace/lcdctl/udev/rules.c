// SPDX-License-Identifier: GPL-2.0-only
/* Reading and writing the lines of a rules file. */

#include <sys/stat.h>
#include <unistd.h>

#include "../common/files.h"
#include "../common/program.h"
#include "match.h"
#include "rules.h"

char *attribute_line_text(struct attribute_line line)
{
	return format("%s, ATTR{%s}=\"%s\"\n", line.match, line.name, line.value);
}

/* Returns whether @text is such a line, and does nothing else. */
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

/* An editor may have left blanks or a CR at its end. @wanted ends in a newline. */
bool is_line(const char *line, const char *wanted)
{
	size_t length = strlen(wanted) - 1;

	return !strncmp(line, wanted, length) && !line[length + strspn(line + length, " \t\r\n")];
}

/* Steps over the first line of @text. Returns it with a newline, or NULL at the end. */
char *take_line(const char **text)
{
	const char *line = *text;
	int length = strcspn(line, "\n");

	if (!*line)
		return NULL;
	*text += line[length] ? length + 1 : length;
	return format("%.*s\n", length, line);
}

/* With nothing but blanks in @text, the file goes. */
void write_rules(const char *path, const char *text)
{
	bool done;

	if (text[strspn(text, " \t\r\n")]) {
		mkdir("/etc/udev", 0755);
		mkdir(RULES_FOLDER, 0755);
		done = replace_file(path, text, path);
	} else {
		done = !unlink(path) || errno == ENOENT;
	}
	if (!done)
		errx(EXIT_TROUBLE, "cannot write %s: %s. It is as it was.", path, strerror(errno));
	run_program((const char *[]){ "udevadm", "control", "--reload", NULL });
}

/* Have udev treat the display as it will at the next boot. @folder is its folder in sysfs. */
void apply_rules(const char *folder)
{
	const char *path = realpath(folder, NULL);

	if (!path)
		return;
	run_program((const char *[]){ "udevadm", "trigger", "--action=add", path, NULL });
	run_program((const char *[]){ "udevadm", "settle", "--timeout=5", NULL });
}

// SPDX-License-Identifier: GPL-2.0-only
/* The rules file of lcdctl save. */

#include "../common/files.h"
#include "match.h"
#include "saved-file.h"

#define HEADING	"# Made by lcdctl save. \"lcdctl save --undo\" takes a display's lines out.\n"

/*
 * In the order in which they are set: the font decides what a glyph is. Each has the value
 * that a display starts with, or NULL if that is for the device tree to say.
 */
const struct setting saved_settings[] = {
	{ "oscillator_hz", NULL }, { "charset", NULL }, { "contrast", NULL },
	{ "backlight_timeout_ms", NULL }, { "refresh_ms", "5000" }, { "overflow", "clip" },
	{ "marquee_step_ms", "400" }, { "newline", "cycle" }, { "direction", "right" },
	{ "autoshift", "0" }, { "cursor", "0" }, { "blink", "0" }, { "display", "1" },
	{ "backlight", "1" }, { "font", "5x8" },
	{ "glyph0", "auto" }, { "glyph1", "auto" }, { "glyph2", "auto" }, { "glyph3", "auto" },
	{ "glyph4", "auto" }, { "glyph5", "auto" }, { "glyph6", "auto" }, { "glyph7", "auto" },
	{ }
};

/* Any other line is the user's, or another display's. With @only, just that setting's is meant. */
static bool is_saved_line(const char *text, const char *match, const char *only)
{
	struct attribute_line line;

	if (!parse_attribute_line(text, &line) || strcmp(line.match, match))
		return false;
	for (const struct setting *setting = saved_settings; setting->name; setting++)
		if (!strcmp(line.name, setting->name))
			return !only || !strcmp(line.name, only);
	return false;
}

/* @lines go where the old ones were. Returns whether there were any. */
bool replace_saved_lines(const char *match, const char *only, const char *lines)
{
	const char *text = exists(SAVED_RULES) ? read_file_or_die(SAVED_RULES) : "";
	char *before = "", *after = "", *line;
	bool found = false;

	while ((line = take_line(&text))) {
		if (is_saved_line(line, match, only))
			found = true;
		else if (found)
			after = format("%s%s", after, line);
		else if (!is_line(line, HEADING))
			before = format("%s%s", before, line);
	}

	text = format("%s%s%s", before, lines, after);
	if (found || *lines)
		write_rules(SAVED_RULES, text[strspn(text, " \t\r\n")] ? format(HEADING "%s", text) : "");
	return found;
}

/* For setup, whose new value must count at the next boot. */
void forget_saved_setting(const char *device, const char *name)
{
	if (replace_saved_lines(display_match(device), name, ""))
		printf("This replaces the %s that \"lcdctl save\" has kept.\n", name);
}

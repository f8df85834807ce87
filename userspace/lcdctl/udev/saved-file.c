// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading and writing the udev rules file of "lcdctl save". The file has one rule for each
 * saved setting of each display. Any other line was added by the user, and is kept.
 */

#include "../common/files.h"
#include "match.h"
#include "saved-file.h"

#define HEADING	"# Made by lcdctl save. \"lcdctl save --undo\" takes a display's lines out.\n"

/*
 * The rules are written in this order, which matters: the font decides how many rows a glyph
 * has. The default values repeat the driver's, and the selftest
 * a_new_display_has_nothing_to_save fails if they differ.
 */
const struct saved_setting saved_settings[] = {
	{ "oscillator_hz", NULL }, { "charset", NULL }, { "contrast", NULL },
	{ "backlight_timeout_ms", NULL }, { "refresh_ms", "5000" }, { "overflow", "clip" },
	{ "marquee_step_ms", "400" }, { "newline", "cycle" }, { "direction", "right" },
	{ "autoshift", "0" }, { "cursor", "0" }, { "blink", "0" }, { "display", "1" },
	{ "backlight", "1" }, { "font", "5x8" },
	{ "glyph0", "auto" }, { "glyph1", "auto" }, { "glyph2", "auto" }, { "glyph3", "auto" },
	{ "glyph4", "auto" }, { "glyph5", "auto" }, { "glyph6", "auto" }, { "glyph7", "auto" },
	{ }
};

/*
 * Return whether the rule @text is a saved setting of the display with the conditions @match.
 * If @only is not NULL, it must be the setting of that name.
 */
static bool is_saved_line(const char *text, const char *match, const char *only)
{
	struct attribute_line line;

	if (!parse_attribute_line(text, &line) || strcmp(line.match, match))
		return false;
	for (const struct saved_setting *setting = saved_settings; setting->name; setting++)
		if (!strcmp(line.name, setting->name))
			return !only || !strcmp(line.name, only);
	return false;
}

/*
 * Replace the saved settings of the display with the conditions @match by @lines, which may be
 * "". If @only is not NULL, just the setting of that name is replaced. The new lines go where
 * the old ones were, or else at the end. Returns whether there were old ones.
 */
bool replace_saved_lines_or_die(const char *match, const char *only, const char *lines)
{
	const char *text = exists(SAVED_RULES) ? read_file_or_die(SAVED_RULES) : "";
	struct string before = EMPTY_STRING, after = EMPTY_STRING;
	bool found = false;
	char *line;

	while ((line = take_line(&text))) {
		if (is_saved_line(line, match, only))
			found = true;
		else if (found)
			append(&after, "%s", line);
		else if (!line_equals(line, HEADING))
			append(&before, "%s", line);
	}

	text = format("%s%s%s", before.text, lines, after.text);
	if (text[strspn(text, " \t\r\n")])
		text = format(HEADING "%s", text);
	if (found || *lines)
		write_rules_or_die(SAVED_RULES, text);
	return found;
}

/*
 * Remove the saved setting @name, which would override a new value from "lcdctl setup" at the
 * next boot. @device is the folder in sysfs of the display's I2C or platform device.
 */
void forget_saved_setting_or_die(const char *device, const char *name)
{
	if (replace_saved_lines_or_die(display_match(device), name, ""))
		printf("This replaces the %s that \"lcdctl save\" has kept.\n", name);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading and writing the udev rules file of "lcdctl save". The file has one rule for each
 * saved setting of each display. Any other line was added by the user, and is kept.
 *
 * @device is the folder in sysfs of a display's I2C or platform device.
 */

#include "../common/edits.h"
#include "match.h"
#include "saved-file.h"

#define HEADING	"# Made by lcdctl save. \"lcdctl save --undo\" takes a display's lines out.\n"

/*
 * The rules are written in this order, which matters: the font decides how many rows a glyph
 * has. The default values repeat the driver's, and the selftest
 * a_new_display_has_nothing_to_save fails if they differ.
 */
const struct saved_setting saved_settings[SAVED_SETTINGS] = {
	{ "oscillator_hz", NULL }, { "charset", NULL }, { "contrast", NULL },
	{ "backlight_timeout_ms", NULL }, { "refresh_ms", "5000" }, { "overflow", "clip" },
	{ "marquee_step_ms", "400" }, { "newline", "cycle" }, { "direction", "right" },
	{ "autoshift", "0" }, { "cursor", "0" }, { "blink", "0" }, { "display", "1" },
	{ "backlight", "1" }, { "font", "5x8" },
	{ "glyph0", "auto" }, { "glyph1", "auto" }, { "glyph2", "auto" }, { "glyph3", "auto" },
	{ "glyph4", "auto" }, { "glyph5", "auto" }, { "glyph6", "auto" }, { "glyph7", "auto" },
};

/*
 * Return whether the rule @text is a saved setting of the display of @device. If @only is not
 * NULL, it must be the setting of that name.
 */
static bool is_saved_line(const char *text, const char *device, const char *only)
{
	struct attribute_line line;

	if (!parse_attribute_line(text, &line))
		return false;
	for (int i = 0; i < SAVED_SETTINGS; i++)
		if (!strcmp(line.name, saved_settings[i].name))
			return (!only || !strcmp(line.name, only)) &&
			       is_match_for(line.match, device);
	return false;
}

/*
 * Stage replacing the saved settings of the display of @device by @lines, which may be "".
 * If @only is not NULL, just the setting of that name is replaced. The new lines go where the
 * old ones were, or else at the end. Returns whether there were old ones.
 */
bool replace_saved_lines_or_die(const char *device, const char *only, const char *lines)
{
	const char *text = read_staged_or_die(SAVED_RULES);
	struct string before = EMPTY_STRING, after = EMPTY_STRING;
	bool found = false;
	char *line;

	while ((line = take_line(&text))) {
		if (is_saved_line(line, device, only))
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
 * next boot.
 */
void forget_saved_setting_or_die(const char *device, const char *name)
{
	if (replace_saved_lines_or_die(device, name, ""))
		report_at_commit(format("This replaces the %s that \"lcdctl save\" has kept.\n",
					name));
}

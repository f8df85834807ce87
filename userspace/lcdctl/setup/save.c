// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl save: a display's settings and glyphs, as a udev rule that sets them at each boot. */

#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../hardware/node.h"
#include "../udev/match.h"
#include "../udev/rules.h"
#include "commands.h"
#include "save.h"
#include "setup.h"

/* After setup's rule, so that what is saved counts. */
#define RULE	RULES_FOLDER "/62-hd44780-saved.rules"
#define HEADING	"# Made by lcdctl save. \"lcdctl save --undo\" takes a display's lines out.\n"

static bool undo_option;

/*
 * In the order in which they are set: the font decides what a glyph is. Each has the value
 * that a display starts with, or NULL if that is for the device tree to say.
 */
static const struct setting {
	const char *name, *usual;
} settings[] = {
	{ "oscillator_hz", NULL }, { "charset", NULL }, { "contrast", NULL },
	{ "backlight_timeout_ms", NULL }, { "refresh_ms", "5000" }, { "overflow", "clip" },
	{ "marquee_step_ms", "400" }, { "newline", "cycle" }, { "direction", "right" },
	{ "autoshift", "0" }, { "cursor", "0" }, { "blink", "0" }, { "display", "1" },
	{ "backlight", "1" }, { "font", "5x8" },
	{ "glyph0", "auto" }, { "glyph1", "auto" }, { "glyph2", "auto" }, { "glyph3", "auto" },
	{ "glyph4", "auto" }, { "glyph5", "auto" }, { "glyph6", "auto" }, { "glyph7", "auto" },
};

/* Any other line is the user's, or another display's. With @only, just that setting's is meant. */
static bool is_saved_line(const char *text, const char *match, const char *only)
{
	struct attribute_line line;

	if (!parse_attribute_line(text, &line) || strcmp(line.match, match))
		return false;
	for (int i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(line.name, settings[i].name))
			return !only || !strcmp(line.name, only);
	return false;
}

/* @lines go where the old ones were. Returns whether there were any. */
static bool replace_saved_lines(const char *match, const char *only, const char *lines)
{
	const char *text = exists(RULE) ? read_file_or_die(RULE) : "";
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
		write_rules(RULE, text[strspn(text, " \t\r\n")] ? format(HEADING "%s", text) : "");
	return found;
}

/* For setup, whose new value must count at the next boot. */
void forget_saved_setting(const char *device, const char *name)
{
	if (replace_saved_lines(display_match(device), name, ""))
		printf("This replaces the %s that \"lcdctl save\" has kept.\n", name);
}

static void add_setups_attributes(const char *device, struct parameters *parameters)
{
	for (int second = 0; second < 2; second++) {
		struct saved_display saved = find_saved_display(NULL, true, second, NULL);

		if (!saved.device || strcmp(real_name(saved.device), real_name(device)))
			continue;
		for (int i = 0; i < PARAMETERS; i++)
			if (saved.parameters.given[i])
				copy_parameter(parameters, &saved.parameters, i);
	}
}

/* What is not saved still follows setup and config.txt, if they change. NULL if not known. */
static const char *first_value(const char *device, const struct setting *setting)
{
	struct parameters first = {};
	const struct hd44780_controller *controller = read_description(device, &first);
	enum parameter which;

	if (setting->usual || !controller)
		return setting->usual;

	add_setups_attributes(device, &first);
	set_number(&first, OSCILLATOR, number_or(&first, OSCILLATOR, controller->slowest_hz));
	set_number(&first, CONTRAST, number_or(&first, CONTRAST, HD44780_DEFAULT_CONTRAST));
	set_number(&first, TIMEOUT, number_or(&first, TIMEOUT, 0));
	which = find_parameter(setting->name);
	return first.given[which] ? strchr(overlay_word(&first, which), '=') + 1 : NULL;
}

static void save_settings(const char *path, const char *device)
{
	struct attribute_line line = { .match = display_match(device) };
	char *lines = "", *summary = "";

	for (const struct setting *setting = settings; setting < settings + ARRAY_SIZE(settings);
	     setting++) {
		if (!exists(attribute_path_or_die(path, setting->name)))
			continue;
		line.name = setting->name;
		line.value = get_attribute_or_die(path, setting->name);
		if (!strcmp(line.value, first_value(device, setting) ?: ""))
			continue;
		lines = format("%s%s", lines, attribute_line_text(line));
		summary = format("%s    %s=%s\n", summary, line.name, line.value);
	}

	replace_saved_lines(line.match, NULL, lines);
	if (!*lines) {
		printf("%s is set as it starts anyway, so nothing is kept.\n", path);
		return;
	}
	printf(RULE " gives %s these settings at each boot:\n%s", path, summary);
	if (!exists("/run/udev"))
		warnx("warning: udev is not running here, and without it the rule does nothing");
}

static int run_save(const char *path, char **words)
{
	char *device;

	if (*words)
		usage_error("save takes no argument");
	if (geteuid())
		errx(EXIT_TROUBLE, "save needs root: use sudo");
	if (undo_option && !exists(path) && exists(RULE))
		errx(EXIT_TROUBLE, "there is no %s, so its lines are not known. Edit or remove %s",
		     path, RULE);

	device = format("%s", attribute_path_or_die(path, "device"));
	if (!undo_option)
		save_settings(path, device);
	else if (replace_saved_lines(display_match(device), NULL, ""))
		printf("Undone. %s keeps its settings until the next boot.\n", path);
	else
		puts("There is nothing to undo.");
	return 0;
}

static const struct command_option options[] = {
	{ "undo", .flag = &undo_option },
	{ }
};

const struct command save_command = {
	.name = "save",
	.synopsis = "[--undo]",
	.purpose = "Keep the display's settings and glyphs, but not its text, for each boot.",
	.example = "",
	.options = options,
	.run = run_save,
};

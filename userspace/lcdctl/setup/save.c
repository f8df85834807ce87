// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl save: a display's settings and glyphs, as a udev rule that sets them at each boot. */

#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../hardware/node.h"
#include "../udev/match.h"
#include "../udev/rules.h"
#include "../udev/saved-file.h"
#include "commands.h"
#include "earlier.h"
#include "setup.h"

static bool undo_option;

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

	for (const struct setting *setting = saved_settings; setting->name; setting++) {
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
	printf(SAVED_RULES " gives %s these settings at each boot:\n%s", path, summary);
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
	if (undo_option && !exists(path) && exists(SAVED_RULES))
		errx(EXIT_TROUBLE, "there is no %s, so its lines are not known. Edit or remove %s",
		     path, SAVED_RULES);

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

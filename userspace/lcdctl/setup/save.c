// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command "lcdctl save". It writes udev rules that restore a display's settings and glyphs
 * at each boot. It saves only the settings that differ from what the display would start with
 * anyway, so that the others still follow later changes to config.txt or to "lcdctl setup".
 *
 * In this file, @path is the device node, such as /dev/lcd, and @device is the folder in sysfs
 * of the display's I2C or platform device.
 */

#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../hardware/node.h"
#include "../udev/match.h"
#include "../udev/rules.h"
#include "../udev/saved-file.h"
#include "commands.h"
#include "earlier.h"

static bool undo_option;

/* If the udev rules of "lcdctl setup" create @device, add what they set to @parameters. */
static void add_parameters_from_setup_rules(const char *device, struct parameters *parameters)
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

/*
 * Return the value that @setting has after a boot if it is not saved, in the form in which its
 * attribute shows it. Returns NULL if that value is not known.
 */
static const char *value_at_boot(const char *device, const struct saved_setting *setting)
{
	struct parameters at_boot = {};
	const struct hd44780_controller *controller = read_description(device, &at_boot);
	enum parameter which;

	if (setting->default_value || !controller)
		return setting->default_value;

	add_parameters_from_setup_rules(device, &at_boot);
	set_number(&at_boot, OSCILLATOR, number_or(&at_boot, OSCILLATOR, controller->slowest_hz));
	set_number(&at_boot, CONTRAST, number_or(&at_boot, CONTRAST, HD44780_DEFAULT_CONTRAST));
	set_number(&at_boot, TIMEOUT, number_or(&at_boot, TIMEOUT, 0));
	which = find_parameter(setting->name);
	return at_boot.given[which] ? strchr(overlay_word(&at_boot, which), '=') + 1 : NULL;
}

/* Replace the display's saved settings by its present ones, and print what was saved. */
static void save_settings(const char *path, const char *device)
{
	struct attribute_line line = { .match = display_match(device) };
	struct string lines = EMPTY_STRING, summary = EMPTY_STRING;

	for (const struct saved_setting *setting = saved_settings; setting->name; setting++) {
		if (!exists(attribute_path_or_die(path, setting->name)))
			continue;
		line.name = setting->name;
		line.value = get_attribute_or_die(path, setting->name);
		if (!strcmp(line.value, value_at_boot(device, setting) ?: ""))
			continue;
		append(&lines, "%s", format_attribute_line(line));
		append(&summary, "    %s=%s\n", line.name, line.value);
	}

	replace_saved_lines_or_die(line.match, NULL, lines.text);
	if (!lines.length) {
		printf("%s is set as it starts anyway, so nothing is kept.\n", path);
		return;
	}
	printf(SAVED_RULES " gives %s these settings at each boot:\n%s", path, summary.text);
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
	else if (replace_saved_lines_or_die(display_match(device), NULL, ""))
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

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
#include "../common/edits.h"
#include "../common/files.h"
#include "../common/question.h"
#include "../config/config.h"
#include "../hardware/node.h"
#include "../udev/match.h"
#include "../udev/rules.h"
#include "../udev/saved-file.h"
#include "commands.h"
#include "earlier.h"

static bool undo_option;

/* Return the display of @device, with the parameters that "lcdctl setup" has saved for it. */
static struct saved_display with_setups_parameters(char *device)
{
	const char *config = config_path(NULL);

	if (config && !exists(config))
		config = NULL;
	for (int second = 0; second < 2; second++) {
		struct saved_display saved = find_saved_display(config, true, second, "/dev/lcd");

		if (saved.device && !strcmp(real_name(saved.device), real_name(device)))
			return saved;
	}
	return (struct saved_display){ .device = device };
}

/*
 * Return the value that @setting has when the display of @saved starts, before "lcdctl save"
 * has any say, in the form in which its attribute shows it. Returns NULL if it is not known.
 */
static const char *value_at_boot(const struct saved_display *saved,
				 const struct saved_setting *setting)
{
	struct parameters at_boot = {};
	const struct hd44780_controller *controller = read_description(saved->device, &at_boot);
	enum parameter which;

	if (setting->default_value || !controller)
		return setting->default_value;

	which = find_parameter(setting->name);
	if (saved->parameters.given[which])
		copy_parameter(&at_boot, &saved->parameters, which);
	set_number(&at_boot, OSCILLATOR, number_or(&at_boot, OSCILLATOR, controller->slowest_hz));
	set_number(&at_boot, CONTRAST, number_or(&at_boot, CONTRAST, HD44780_DEFAULT_CONTRAST));
	set_number(&at_boot, TIMEOUT, number_or(&at_boot, TIMEOUT, 0));
	return at_boot.given[which] ? strchr(overlay_word(&at_boot, which), '=') + 1 : NULL;
}

/* Warn if the attribute @name, whose @value is saved, will make the display look broken. */
static void warn_of_dark_display(const char *path, const char *name, const char *value)
{
	if ((!strcmp(name, "display") || !strcmp(name, "backlight")) && !strcmp(value, "0"))
		warnx("warning: %s=0 is saved, so the display will look dead after the next boot. To change that, run \"echo 1 >/sys/class/misc/%s/%s\" and save again.",
		      name, real_name(display_folder(path)), name);
}

/* Replace the display's saved settings by its present ones, and print what was saved. */
static void save_settings(const char *path, char *device)
{
	struct string lines = EMPTY_STRING, summary = EMPTY_STRING;
	struct saved_display display = with_setups_parameters(device);
	struct attribute_line line = { .match = display_match(device) };

	for (int i = 0; i < SAVED_SETTINGS; i++) {
		line.name = saved_settings[i].name;
		if (!exists(attribute_path_or_die(path, line.name)))
			continue;
		line.value = get_attribute_or_die(path, line.name);
		if (!strcmp(line.value, value_at_boot(&display, &saved_settings[i]) ?: ""))
			continue;
		append(&lines, "%s", format_attribute_line(line));
		append(&summary, "    %s=%s\n", line.name, line.value);
		warn_of_dark_display(path, line.name, line.value);
	}

	replace_saved_lines_or_die(device, NULL, lines.text);
	commit_edits_or_die();
	if (!lines.length) {
		printf("%s is set as it starts anyway, so nothing is kept.\n", path);
		return;
	}
	printf(SAVED_RULES " gives %s these settings at each boot:\n%s", path, summary.text);
	if (!exists("/run/udev"))
		warnx("warning: udev is not running here, and without it the rule does nothing");
}

static void forget_settings(const char *path, const char *device)
{
	if (!replace_saved_lines_or_die(device, NULL, "")) {
		puts("There is nothing to undo.");
		return;
	}
	commit_edits_or_die();
	printf("Undone. %s keeps its settings until the next boot.\n", path);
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

	catch_signals();
	lock_edits_or_die(NULL);
	device = format("%s", attribute_path_or_die(path, "device"));
	if (undo_option)
		forget_settings(path, device);
	else
		save_settings(path, device);
	reload_changed_rules();
	return 0;
}

static const struct command_option options[] = {
	{ "undo", .flag = &undo_option, .help = "Take out what this command has saved." },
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

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command "lcdctl setup". It takes a wired panel to a working display in four steps:
 *
 *  1. Read what an earlier run has saved (earlier.c, merge.c).
 *  2. Find the board, and ask the user what the panel shows (bus.c, find.c, ask.c).
 *  3. Stage the edits that save it, in config.txt (../config/) or as a udev rule (rule.c).
 *  4. Start the display in the running system (start.c), and only then commit those edits.
 *
 * Until that commit, any exit leaves the files and the running display as they were.
 *
 * With --config FILE, setup changes no other file, because FILE may be another machine's.
 */

#include <limits.h>
#include <unistd.h>

#include "../common/display.h"
#include "../common/edits.h"
#include "../common/files.h"
#include "../common/question.h"
#include "../config/block.h"
#include "../config/check.h"
#include "../config/config.h"
#include "../doctor/diagnosis.h"
#include "../running/borrow.h"
#include "../udev/rules.h"
#include "../udev/saved-file.h"
#include "bus.h"
#include "commands.h"
#include "earlier.h"
#include "find.h"
#include "merge.h"
#include "rule.h"
#include "setup.h"
#include "start.h"
#include "undo.h"

static const char *bus_option, *chip_option, *config_option;
static bool yes_option, undo_option;

/* Return what is saved about one display. @device is the device node of the first display. */
static struct saved_display look_up_saved(bool second, const char *device)
{
	return find_saved_display(config_path(config_option), !config_option, second, device);
}

/* Exit if config.txt already describes this display in lines that the user has written. */
static void require_no_user_overlay(const char *config, bool second)
{
	const char *path = second ? "/dev/lcd1" : "/dev/lcd";
	const struct config_line *line = read_config_or_die(config);

	while (line && (line->block || !begins_display(line, second)))
		line = line->next;
	if (!line)
		return;

	warnx("%s, line %d, already has a display's overlay:\n%s", line->path, line->number,
	      line->text);
	if (!config_option && display_folder(path))
		warnx("%s is running, so there is nothing to set up. Try: echo hello > %s",
		      path, path);
	errx(EXIT_TROUBLE,
	     "Nothing is changed. \"lcdctl doctor\" checks that line. To start anew, remove the line and reboot%s.",
	     second ? "" : "; to add a display, give \"second\"");
}

/* Return whether the command line has nothing that only makes sense for an I2C board. */
static bool could_be_on_gpio_lines(const struct setup *setup)
{
	return setup->named_bus < 0 && foreign_parameter(bare_module, &setup->parameters) < 0;
}

/* Return whether the command line, or the display that it amends, calls for a bare module. */
static bool is_on_gpio_lines(const struct setup *setup)
{
	const struct parameters *parameters = &setup->parameters;

	if (setup->amends)
		return setup->earlier.board == bare_module;
	return could_be_on_gpio_lines(setup) &&
	       (gives_a_pin(parameters) || parameters->given[PWM_LIGHT] || setup->chip);
}

/*
 * Return whether to assume a bare module on the overlay's default GPIO lines, although no pin
 * was given. "lcdctl setup second" means that if setup has not saved the first display and no
 * I2C board answers.
 */
static bool is_second_on_usual_lines(const struct setup *setup)
{
	if (setup->earlier.exists && setup->earlier.board != bare_module)
		return false;
	return setup->parameters.numbers[SECOND] && !setup->other.exists && setup->config &&
	       could_be_on_gpio_lines(setup) && !any_board_answers(setup);
}

/*
 * Find the display's board and complete its parameters. Exits if no display is found, or if
 * the one that is found cannot be saved on this machine.
 */
static void identify_display_or_die(struct setup *setup)
{
	struct parameters *parameters = &setup->parameters;
	bool on_gpio_lines = is_on_gpio_lines(setup);

	/* Parameters that no overlay could take are refused before any board is touched. */
	require_overlay_can_take(bare_module->overlay, parameters);
	if (on_gpio_lines && !setup->config)
		require_rule_possible(setup);
	if (!on_gpio_lines) {
		require_no_mistake(mistake_in_pin_map(parameters));
		choose_bus_or_die(setup);
	}

	if (on_gpio_lines || is_second_on_usual_lines(setup))
		try_wires_or_die(setup);
	else
		find_board_or_die(setup);
	give_display_back();
	require_valid_parameters(setup->board, parameters, !setup->chip);
	if (setup->config)
		return;

	/* Without a device tree, the driver offers only the common, split kind of 16x1 panel. */
	if (parameters->numbers[HEIGHT] == 1 && number_or(parameters, WIDTH, 16) == 16 &&
	    !parameters->given[SPLIT])
		set_number(parameters, SPLIT, true);
	require_rule_possible(setup);
}

/*
 * Stage the display in config.txt or as a udev rule, and its removal from the other of the two.
 * Returns false if config.txt has the same lines already, and otherwise true.
 */
static bool stage_for_boot(const struct setup *setup)
{
	bool second = setup->parameters.numbers[SECOND], changed;

	report_dropped_parameters(setup);
	if (!setup->config) {
		write_rule_or_die(setup);
		remove_from_config(config_option, second);
		return true;
	}

	changed = write_config_block_or_die(setup->config, config_option, setup->board->overlay,
					    &setup->parameters);
	remove_from_rules(config_option, second);
	return changed;
}

/*
 * Remove what "lcdctl save" has kept for the parameters in the mask @chosen, because the saved
 * values would override the new ones at boot. @device is a folder in sysfs, or NULL.
 */
static void forget_overridden_settings(const char *device, u64 chosen)
{
	for (int i = 0; device && exists(device) && i < PARAMETERS; i++)
		if (chosen & ATTRIBUTE_PARAMETERS & PARAMETER(i))
			forget_saved_setting_or_die(device, parameter_name(i));
}

static int fail_unsaved(void)
{
	puts("The display has not started, and nothing is saved for the next boot.");
	return EXIT_TROUBLE;
}

/*
 * Start the display, save it, and tell the user what comes next. A display that fails to start
 * is not saved, except in a file from --config, which may be another machine's. Returns the exit
 * status.
 */
static int start_and_save(const struct setup *setup)
{
	const char *path = NULL, *device = setup->earlier.device;
	bool changed = stage_for_boot(setup);
	enum start_result result;

	if (setup->config &&
	    !check_config(setup->config, read_config_or_die(setup->config), config_option) &&
	    !config_option)
		return changed ? fail_unsaved() : EXIT_TROUBLE;

	result = start_display(setup, &path);
	if (result == FAILED && !config_option)
		return fail_unsaved();
	if (result == STARTED)
		device = format("%s/device", display_folder(path));
	if (!config_option)
		forget_overridden_settings(device, setup->chosen);

	commit_edits_or_die();
	reload_changed_rules();
	if (result == FAILED)
		return EXIT_TROUBLE;

	if (result == STARTS_AT_BOOT) {
		if (changed || !device)
			puts("Reboot to start the display with these settings.");
	} else if (keep_display(setup, path) && setup->needs_test_picture) {
		printf("The display shows a test picture, until \"lcdctl clear\". Try: echo hello > %s\n",
		       path);
	} else {
		printf("The display is working. Try: echo hello > %s\n", path);
	}
	return 0;
}

static int run_setup(const char *device, char **words)
{
	/* This is static because it is needed to bring the earlier display back at the exit. */
	static struct setup setup;
	bool second;

	setup = (struct setup){
		.yes = yes_option,
		.needs_test_picture = yes_option,
		.chip = chip_option,
		.named_bus = bus_option ? parse_number("--bus", bus_option, 0, SHRT_MAX) : -1,
		.config = config_path(config_option),
		.board = bare_module,
		.bus = -1,
	};

	/* Line buffering keeps the messages on stdout and stderr in order, even in a pipe. */
	setlinebuf(stdout);
	if (undo_option && *words)
		usage_error("--undo takes no parameter");
	parse_parameters(&setup.parameters, words);
	if (geteuid() && !config_option)
		errx(EXIT_TROUBLE, "setup needs root: use sudo");

	catch_signals();
	lock_edits_or_die(config_option);
	if (undo_option) {
		undo_setup(config_option, device);
		return 0;
	}

	second = setup.parameters.numbers[SECOND];
	if (setup.config)
		require_no_user_overlay(setup.config, second);
	/* A driver that cannot be loaded is reported before the user has answered any question. */
	if (!config_option && !prepare_to_start(second))
		return EXIT_TROUBLE;

	setup.earlier = look_up_saved(second, device);
	setup.other = look_up_saved(!second, device);
	setup.chosen = parameters_given(&setup.parameters);
	setup.amends = amends_earlier_display(&setup);
	if (setup.amends) {
		merge_with_earlier_or_die(&setup);
		/* The display is known already, so there is nothing to ask. */
		setup.yes = true;
	}
	identify_display_or_die(&setup);

	/* For a new display, the answers to the questions count as chosen too. */
	if (!setup.amends)
		setup.chosen = parameters_given(&setup.parameters);
	return start_and_save(&setup);
}

static const struct command_option options[] = {
	{ "yes", .flag = &yes_option, .help = "Ask nothing, and assume the commonest board." },
	{ "undo", .flag = &undo_option, .help = "Take out what this command has saved." },
	{ "bus", .value = &bus_option, .help = "Look on the I2C bus with this number." },
	{ "chip", 'c', .value = &chip_option,
	  .help = "Use the GPIO chip with this path, name or label." },
	{ "config", .value = &config_option, .help = "Use this file as config.txt." },
	{ }
};

const struct command setup_command = {
	.name = "setup",
	.synopsis =
		"[--yes] [--undo] [--bus N] [--chip CHIP] [--config FILE] [PARAMETER=VALUE...]",
	.purpose = "Find the display, try it, start it, and have it started at each boot.",
	.example = "--yes addr=3f display_width=20 display_height=4",
	.options = options,
	.print_details = list_parameters,
	.run = run_setup,
};

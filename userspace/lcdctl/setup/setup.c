// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl setup: from a wired panel to text, now and at each boot. */

#include <limits.h>
#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../config/block.h"
#include "../config/check.h"
#include "../config/config.h"
#include "../hardware/i2c-trial.h"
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

/* With --config, no other file is changed: neither the udev rule nor one of this system. */
static const char *bus_option, *chip_option, *config_option;
static bool yes_option, undo_option;

static struct saved_display saved_display(bool second, const char *device)
{
	return find_saved_display(config_path(config_option), !config_option, second, device);
}

static bool forget_in_config(bool second)
{
	const char *config = config_path(config_option);

	return config && remove_config_block(config, config_option, second);
}

static bool forget_in_rule(bool second)
{
	return !config_option && remove_rule(second);
}

static bool still_runs(const struct saved_display *saved)
{
	return saved->device && exists(saved->device);
}

static int undo_setup(const char *device)
{
	struct saved_display first = saved_display(false, device);
	struct saved_display second = saved_display(true, device);
	bool any = forget_in_config(true);

	any |= forget_in_config(false);
	any |= forget_in_rule(true);
	any |= forget_in_rule(false);
	if (!any) {
		puts("There is nothing to undo.");
		return 0;
	}

	remove_display(&second);
	remove_display(&first);
	if (still_runs(&first) || still_runs(&second))
		puts("Undone. The display stays until the next boot.");
	else
		puts("Undone.");
	return 0;
}

/* Exits if config.txt describes that display in lines that are not ours. */
static void require_no_user_overlay(const char *config, bool second)
{
	for (const struct config_line *line = read_config_or_die(config); line; line = line->next)
		if (begins_display(line, second) && !line->block)
			errx(EXIT_TROUBLE,
			     "%s, line %d, already has a display's overlay:\n%s\nNothing is changed. \"lcdctl doctor\" checks that line. To start anew, remove the line and reboot%s.",
			     line->path, line->number, line->text,
			     second ? "" : "; to add a display, give \"second\"");
}

static bool could_be_on_gpio_lines(const struct setup *setup)
{
	return setup->named_bus < 0 && foreign_parameter(bare_module, &setup->parameters) < 0;
}

static bool is_on_gpio_lines(const struct setup *setup)
{
	const struct parameters *parameters = &setup->parameters;

	if (setup->changes)
		return setup->earlier.board == bare_module;
	return could_be_on_gpio_lines(setup) &&
	       (gives_a_pin(parameters) || parameters->given[PWM_LIGHT] || setup->chip);
}

/* "second" alone, beside a display of the user's own, has always meant the usual GPIO lines. */
static bool is_second_on_usual_lines(const struct setup *setup)
{
	if (setup->earlier.exists && setup->earlier.board != bare_module)
		return false;
	return setup->parameters.numbers[SECOND] && !setup->other.exists && setup->config &&
	       could_be_on_gpio_lines(setup) && !any_board_answers(setup);
}

static void identify_display(struct setup *setup)
{
	struct parameters *parameters = &setup->parameters;
	bool on_gpio_lines = is_on_gpio_lines(setup);

	/* Parameters that no overlay could take are refused before any board is touched. */
	require_overlay_can_take(bare_module->overlay, parameters);
	if (on_gpio_lines && !setup->config)
		require_rule_possible(setup);
	if (!on_gpio_lines) {
		require_valid_pin_map(parameters);
		open_bus(setup);
	}

	pause_display(setup->earlier.device);
	if (on_gpio_lines || is_second_on_usual_lines(setup))
		try_wires(setup);
	else
		find_board(setup);
	require_valid_parameters(setup->board, parameters);
	if (setup->config)
		return;

	/* The only 16x1 that can be had with no device tree is the common, split kind. */
	if (parameters->numbers[HEIGHT] == 1 && number_or(parameters, WIDTH, 16) == 16 &&
	    !parameters->given[SPLIT])
		set_number(parameters, SPLIT, true);
	require_rule_possible(setup);
}

/* In config.txt or the udev rule, and no longer in the other. Returns whether that is news. */
static bool save_for_boot(const struct setup *setup)
{
	bool second = setup->parameters.numbers[SECOND], changed;

	name_dropped_parameters(setup);
	if (!setup->config) {
		write_rule(setup);
		forget_in_config(second);
		return true;
	}

	changed = write_config_block(setup->config, config_option, setup->board->overlay,
				     &setup->parameters);
	forget_in_rule(second);
	return changed;
}

/* What "lcdctl save" has kept counts at boot, so it must give way to the @given parameters. */
static void overrule_saved_settings(const char *device, u64 given)
{
	for (int i = 0; device && exists(device) && i < PARAMETERS; i++)
		if (given & ATTRIBUTE_PARAMETERS & PARAMETER(i))
			forget_saved_setting(device, parameter_name(i));
}

/* The display is started first, so that one that fails is saved only in a file that was named. */
static int start_and_save(const struct setup *setup, u64 given)
{
	const char *device = NULL;
	enum start_result result = start_display(setup, &device);
	bool changed;

	if (result == FAILED && !config_option) {
		puts("The display has not started, and nothing is saved for the next boot.");
		return EXIT_TROUBLE;
	}

	changed = save_for_boot(setup);
	if (!config_option && result == STARTED) {
		overrule_saved_settings(format("%s/device", display_folder(device)), given);
		apply_rules(display_folder(device));
	} else if (!config_option) {
		overrule_saved_settings(setup->earlier.device, given);
	}
	/* A file that was named may be for a boot partition that is not here. */
	if (setup->config && !check_config(setup->config) && !config_option)
		return EXIT_TROUBLE;

	if (result == FAILED)
		return EXIT_TROUBLE;
	if (result == STARTED)
		printf("%s Try: echo hello > %s\n", setup->leaves_pattern ?
		       "The display shows a test picture, until \"lcdctl clear\"." :
		       "The display is working.", device);
	else if (changed || !still_runs(&setup->earlier))
		puts("Reboot to start the display with these settings.");
	return 0;
}

static int run_setup(const char *device, char **words)
{
	struct setup setup = {
		.yes = yes_option,
		.leaves_pattern = yes_option,
		.chip = chip_option,
		.named_bus = bus_option ? parse_number("--bus", bus_option, 0, SHRT_MAX) : -1,
		.config = config_path(config_option),
		.board = bare_module,
		.bus = -1,
	};
	bool second;
	u64 given;

	/* So that the messages on both streams come in their order. */
	setlinebuf(stdout);
	if (undo_option && *words)
		usage_error("--undo takes no parameter");
	parse_parameters(&setup.parameters, words);
	if (geteuid() && !config_option)
		errx(EXIT_TROUBLE, "setup needs root: use sudo");
	if (undo_option)
		return undo_setup(device);

	second = setup.parameters.numbers[SECOND];
	if (setup.config)
		require_no_user_overlay(setup.config, second);
	/* Before any question, whose answers would be wasted. */
	if (!config_option && !prepare_to_start(second))
		return EXIT_TROUBLE;

	setup.earlier = saved_display(second, device);
	setup.other = saved_display(!second, device);
	given = parameters_given(&setup.parameters);
	setup.changes = merge_with_earlier(&setup);
	/* The display is known, so there is nothing to ask. */
	setup.yes |= setup.changes;
	identify_display(&setup);
	return start_and_save(&setup, setup.changes ? given : parameters_given(&setup.parameters));
}

static const struct command_option options[] = {
	{ "yes", .flag = &yes_option },
	{ "undo", .flag = &undo_option },
	{ "bus", .value = &bus_option },
	{ "chip", 'c', .value = &chip_option },
	{ "config", .value = &config_option },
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

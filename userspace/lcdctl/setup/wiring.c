// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command "lcdctl wiring". It tests a panel that is wired straight to GPIO lines, by
 * drawing a test picture from user space. It needs neither the kernel module nor an overlay.
 * If the driver is running the panel, the display is borrowed for the test.
 */

#include <glob.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../common/question.h"
#include "../hardware/node.h"
#include "../hardware/wires.h"
#include "../overlay/values.h"
#include "../running/borrow.h"
#include "commands.h"

static const char *chip_option;
static bool hold_option;

/* Returns false if the input has ended, or a signal has come. */
static bool wait_for_enter(void)
{
	int key;

	end_if_interrupted();
	fflush(stdout);
	do
		key = getchar();
	while (key != '\n' && key != EOF);
	return key != EOF;
}

/*
 * Drive each line high in turn until the user presses Enter, so that it can be traced with a
 * meter. E and R/W are never high together, so the panel never drives the data lines.
 */
static void hold_each_line(struct wires *wires)
{
	/* These are the usual pin numbers of DB0 to DB7, RS, R/W and E on the panel. */
	static const int module_pins[PIN_EN2] = { 7, 8, 9, 10, 11, 12, 13, 14, 4, 5, 6 };
	bool goes_on = true;

	for (int wire = 0; wire < PINS && goes_on; wire++) {
		if (!wires->lines[wire])
			continue;
		set_wire(wires, wire, true);
		printf("%s is high%s. Press Enter for the next.\n", wire_name(wires, wire),
		       wire < PIN_EN2 ? format(": pin %d on most modules", module_pins[wire]) : "");
		goes_on = wait_for_enter();
		set_wire(wires, wire, false);
	}
}

/*
 * If the display @path is a bare module that the driver runs, return the folder of its device,
 * and fill @running from its device tree node. Otherwise return NULL.
 */
static const char *find_running_module(const char *path, struct parameters *running)
{
	const char *folder = display_folder(path);
	const char *device = folder ? realpath(format("%s/device", folder), NULL) : NULL;
	glob_t found = {};

	/* A display on an I2C expander's lines has a node of the same kind. */
	if (!device || !glob(format("%s/supplier:i2c:*", device), 0, NULL, &found))
		return NULL;
	if (!exists(format("%s/of_node/data-gpios", device)))
		return NULL;

	read_node(device, running);
	return device;
}

static bool share_a_line(const struct parameters *one, const struct parameters *other)
{
	int ones[PINS], others[PINS];

	gpios_of(one, ones);
	gpios_of(other, others);
	for (int pin = 0; pin < PINS; pin++)
		if (ones[pin] >= 0 && is_among_gpios(ones[pin], others))
			return true;
	return false;
}

/* Draw the test picture, and test the data lines if that is possible. Returns the exit status. */
static int test_panel(struct wires *wires, const struct parameters *parameters)
{
	struct hd44780_geometry geometry = geometry_or_die(parameters);

	puts("The panel should show:");
	for (int row = 0; row < geometry.rows; row++)
		printf("|%s|\n", pattern_row(&geometry, row));
	show_pattern(&wires->trial, parameters, NULL);

	if (parameters->numbers[READ_BACK]) {
		if (report_bad_data_lines(wires))
			return EXIT_TROUBLE;
		puts("No data line is open or stuck.");
	}
	printf("For config.txt:\n%s",
	       overlay_lines_or_die(bare_module->overlay, parameters, "\n"));
	return 0;
}

static int run_wiring(const char *path, char **words)
{
	struct parameters parameters = {}, running = {};
	const char *device = find_running_module(path, &running);
	struct wires wires = {};
	int its_gpios[PINS], status;

	parse_parameters(&parameters, words);
	/* With no pin given, the running display's own wiring is tested. */
	if (device && !gives_a_pin(&parameters)) {
		parameters = running;
		parse_parameters(&parameters, words);
	}
	if (device && !share_a_line(&parameters, &running))
		device = NULL;

	choose_wires_or_die(&wires, chip_option, &parameters);
	if (device) {
		gpios_of(&running, its_gpios);
		require_claimable_wires(&wires, its_gpios);
		borrow_display_or_die(device);
	}
	claim_wires_or_die(&wires);
	if (hold_option)
		hold_each_line(&wires);
	end_if_interrupted();
	status = test_panel(&wires, &parameters);

	if (device) {
		printf("Press Enter to give the panel back to %s.\n", path);
		wait_for_enter();
		give_display_back();
	}
	return status;
}

static const struct command_option options[] = {
	{ "chip", 'c', .value = &chip_option,
	  .help = "Use the GPIO chip with this path, name or label." },
	{ "hold", .flag = &hold_option,
	  .help = "First set each line high in turn, for a multimeter." },
	{ }
};

const struct command wiring_command = {
	.name = "wiring",
	.synopsis = "[--chip CHIP] [--hold] [PARAMETER=VALUE...]",
	.purpose = "Test a bare module's wires with no driver, and print its config.txt line.",
	.example = "pin_rs=25 pin_en=24 display_width=20 display_height=4",
	.options = options,
	.run = run_wiring,
};

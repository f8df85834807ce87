// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command "lcdctl wiring". It tests a panel that is wired straight to GPIO lines, by
 * drawing a test picture from user space. It needs neither the kernel module nor an overlay.
 */

#include "../hardware/wires.h"
#include "../overlay/values.h"
#include "commands.h"

static const char *chip_option;
static bool hold_option;

/*
 * Drive each line high in turn until the user presses Enter, so that it can be traced with a
 * meter. E and R/W are never high together, so the panel never drives the data lines.
 */
static void hold_each_line(struct wires *wires)
{
	/* These are the usual pin numbers of DB0 to DB7, RS, R/W and E on the panel. */
	static const int module_pins[PIN_EN2] = { 7, 8, 9, 10, 11, 12, 13, 14, 4, 5, 6 };

	for (int wire = 0, key = 0; wire < PINS && key != EOF; wire++) {
		if (!wires->lines[wire])
			continue;
		set_wire(wires, wire, true);
		printf("%s is high%s. Press Enter for the next.\n", wire_name(wires, wire),
		       wire < PIN_EN2 ? format(": pin %d on most modules", module_pins[wire]) : "");
		fflush(stdout);
		do
			key = getchar();
		while (key != '\n' && key != EOF);
		set_wire(wires, wire, false);
	}
}

static int run_wiring(const char *device, char **words)
{
	struct parameters parameters = {};
	struct hd44780_geometry geometry;
	struct wires wires = {};

	(void)device;
	parse_parameters(&parameters, words);
	choose_wires_or_die(&wires, chip_option, &parameters);
	claim_wires_or_die(&wires);
	if (hold_option)
		hold_each_line(&wires);

	geometry = geometry_or_die(&parameters);
	puts("The panel should show:");
	for (int row = 0; row < geometry.rows; row++)
		printf("|%s|\n", pattern_row(&geometry, row));
	show_pattern(&wires.trial, &parameters, NULL);

	if (parameters.numbers[READ_BACK]) {
		if (report_bad_data_lines(&wires))
			return EXIT_TROUBLE;
		puts("No data line is open or stuck.");
	}
	printf("For config.txt:\n%s",
	       overlay_lines_or_die(bare_module->overlay, &parameters, "\n"));
	return 0;
}

static const struct command_option options[] = {
	{ "chip", 'c', .value = &chip_option },
	{ "hold", .flag = &hold_option },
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

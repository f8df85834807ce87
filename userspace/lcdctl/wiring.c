// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl wiring: first light, with the driver's own render and plan and no module. */

#include <unistd.h>

#include "wires.h"

#define GPIO_MAX	1023

/* The overlay's parameters. The first are the wires, in their order. */
enum { WIDTH = WIRES, HEIGHT, OSCILLATOR, STROBE, READ_BACK, SPLIT, WS0010, PARAMETERS };

static const struct parameter {
	const char *name;
	int usual, least, most;
} parameters[PARAMETERS] = {
	{ "pin_d0", 22, 0, GPIO_MAX },
	{ "pin_d1", 23, 0, GPIO_MAX },
	{ "pin_d2", 24, 0, GPIO_MAX },
	{ "pin_d3", 25, 0, GPIO_MAX },
	{ "pin_d4", 6, 0, GPIO_MAX },
	{ "pin_d5", 13, 0, GPIO_MAX },
	{ "pin_d6", 19, 0, GPIO_MAX },
	{ "pin_d7", 26, 0, GPIO_MAX },
	{ "pin_rs", 20, 0, GPIO_MAX },
	{ "pin_rw", -1, 0, GPIO_MAX },
	{ "pin_en", 21, 0, GPIO_MAX },
	{ "pin_en2", -1, 0, GPIO_MAX },
	{ "pin_bl", -1, 0, GPIO_MAX },
	{ "display_width", 16, 1, HD44780_MAX_COLUMNS },
	{ "display_height", 2, 1, HD44780_MAX_ROWS },
	{ "oscillator_hz", HD44780_DEFAULT_HZ, HD44780_MIN_HZ, HD44780_MAX_HZ },
	{ "strobe_ns", 0, 0, HD44780_STROBE_MAX_NS },
	{ "read_back", 0, 0, 1 },
	{ "split_row", 0, 0, 1 },
	{ "ws0010", 0, 0, 1 },
};

struct setup {
	int values[PARAMETERS];
	bool given[PARAMETERS];
};

static void parse_parameter(struct setup *setup, char *word)
{
	char *name = strsep(&word, "=");

	for (int i = 0; i < PARAMETERS; i++) {
		if (strcmp(name, parameters[i].name))
			continue;
		setup->values[i] = parse_number(name, word ?: i >= READ_BACK ? "1" : "",
						parameters[i].least, parameters[i].most);
		setup->given[i] = true;
		return;
	}
	usage_error("wiring has no parameter \"%s\"", name);
}

/* With spaces between or, as in config.txt, commas. */
static void parse_parameters(struct setup *setup, char **words)
{
	int *values = setup->values;

	for (int i = 0; i < PARAMETERS; i++)
		values[i] = parameters[i].usual;
	for (; *words; words++)
		while (*words)
			parse_parameter(setup, strsep(words, ","));

	if (!memchr(setup->given, true, WIRE_DB4))
		memset(values, -1, WIRE_DB4 * sizeof(*values));

	for (int one = 0; one < WIRES; one++)
		for (int other = 0; other < one; other++)
			if (values[one] >= 0 && values[one] == values[other])
				usage_error("%s and %s are both GPIO %d", parameters[other].name,
					    parameters[one].name, values[one]);
	if (values[READ_BACK] && values[WIRE_RW] < 0)
		usage_error("read_back needs pin_rw");
}

static struct hd44780_geometry geometry_of(const int *values)
{
	static const char * const misfits[HD44780_MISFITS] = {
		[HD44780_MISFIT_SPLIT] = "split_row needs display_height=1 and an even width",
		[HD44780_MISFIT_SPARE_CHIP] = "pin_en2 is for panels of more than two rows",
		[HD44780_MISFIT_TOO_WIDE] = "a panel of that size needs pin_en2",
	};
	struct hd44780_geometry geometry = {
		.columns = values[WIDTH],
		.rows = values[HEIGHT],
		.chips = values[WIRE_E2] < 0 ? 1 : 2,
		.split = values[SPLIT],
	};
	enum hd44780_misfit misfit = hd44780_geometry_check(&geometry);

	if (misfit)
		usage_error("%s", misfits[misfit]);
	hd44780_geometry_set_span(&geometry, 0);
	return geometry;
}

/* "U" and "*" between them set and clear every data line in both halves of a byte. */
static void write_pattern(struct hd44780_screen *screen)
{
	for (int row = 0; row < screen->geometry.rows; row++) {
		char *text = format("%d:U*0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", row + 1);

		text[screen->geometry.columns - 1] = '\0';
		text = format("%s<", text);
		hd44780_screen_set_row(screen, row, (u8 *)text, strlen(text));
		printf("|%s|\n", text);
	}
}

static void show_pattern(struct wires *wires, const struct hd44780_geometry *geometry)
{
	struct hd44780_screen screen;
	struct hd44780_plan plan;

	hd44780_screen_init(&screen, geometry);
	puts("The panel should show:");
	write_pattern(&screen);

	set_wire(wires, WIRE_LIGHT, true);
	usleep(HD44780_POWER_UP_MS * 1000);
	for (int chip = 0; chip < geometry->chips; chip++) {
		struct hd44780_image have = {}, want = {};

		hd44780_image_forget(&have);
		hd44780_render(&want, &screen, chip, false);
		hd44780_plan(&plan, &wires->model, &have, &want);
		run_plan(wires, chip, &plan);
	}
}

/* One line at a time: with E and R/W never high together, the panel drives nothing. */
static void hold_each_line(struct wires *wires)
{
	static const int module_pins[WIRE_E2] = { 7, 8, 9, 10, 11, 12, 13, 14, 4, 5, 6 };

	for (int wire = 0, key = 0; wire < WIRES && key != EOF; wire++) {
		if (!wires->lines[wire])
			continue;
		set_wire(wires, wire, true);
		printf("%s is high%s. Press Enter for the next.\n", wire_name(wires, wire),
		       wire < WIRE_E2 ? format(": pin %d on most modules", module_pins[wire]) : "");
		fflush(stdout);
		do
			key = getchar();
		while (key != '\n' && key != EOF);
		set_wire(wires, wire, false);
	}
}

static void print_overlay_line(const struct setup *setup)
{
	printf("For config.txt:\ndtoverlay=hd44780");
	for (int i = 0; i < PARAMETERS; i++) {
		if (setup->given[i] && i < READ_BACK)
			printf(",%s=%d", parameters[i].name, setup->values[i]);
		else if (setup->given[i] && setup->values[i])
			printf(",%s", parameters[i].name);
	}
	putchar('\n');
}

int wiring_command(const struct options *options)
{
	struct hd44780_geometry geometry;
	struct setup setup = {};
	struct wires wires = {};

	parse_parameters(&setup, options->words);
	geometry = geometry_of(setup.values);
	memcpy(wires.offsets, setup.values, sizeof(wires.offsets));
	wires.model.eight_bit = wires.offsets[0] >= 0;
	wires.model.controller = setup.values[WS0010] ? HD44780_WS0010 : HD44780_HITACHI;
	wires.strobe_ns = setup.values[STROBE];
	hd44780_execution_times(&wires.model, setup.values[OSCILLATOR], wires.execution_ns);
	claim_wires(&wires, options->chip);

	if (options->hold)
		hold_each_line(&wires);
	show_pattern(&wires, &geometry);
	if (setup.values[READ_BACK]) {
		if (report_bad_data_lines(&wires))
			return EXIT_TROUBLE;
		puts("No data line is open or stuck.");
	}
	print_overlay_line(&setup);
	return 0;
}

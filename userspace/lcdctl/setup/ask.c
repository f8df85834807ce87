// SPDX-License-Identifier: GPL-2.0-only
/* The questions that only eyes can answer. */

#include "../common/question.h"
#include "ask.h"

static void ask_size(struct parameters *parameters)
{
	for (;;) {
		const char *answer = ask("How many columns and rows does the display have? [16x2]");
		struct hd44780_geometry geometry = { .chips = parameters->given[PIN_EN2] ? 2 : 1 };
		unsigned int one = 16, other = 2;

		/* Panels are sold as 20x4, 4x20 and 2004. */
		if (*answer && sscanf(answer, "%2u%*[^0-9]%2u", &one, &other) != 2 &&
		    (strlen(answer) != 4 || sscanf(answer, "%2u%2u", &one, &other) != 2))
			continue;
		geometry.columns = max(one, other);
		geometry.rows = min(one, other);
		if (!geometry.rows || geometry.rows > HD44780_MAX_ROWS ||
		    geometry.columns > HD44780_MAX_COLUMNS || hd44780_geometry_check(&geometry)) {
			puts("That size is not possible with this wiring. Try another, such as 20x4.");
			continue;
		}
		set_number(parameters, WIDTH, geometry.columns);
		set_number(parameters, HEIGHT, geometry.rows);
		return;
	}
}

/* Most 16x1 panels are two rows of eight, side by side. */
static void ask_split(struct trial *trial, struct parameters *parameters)
{
	struct hd44780_geometry geometry = geometry_or_die(parameters);
	bool whole;

	if (geometry.rows > 1 || geometry.columns != 16 || parameters->given[SPLIT])
		return;
	show_pattern(trial, parameters, NULL);
	whole = confirm("Does the row go on to its end, where there is a \"<\"?");
	set_number(parameters, SPLIT, !whole);
}

static void ask_rom(struct trial *trial, struct parameters *parameters)
{
	const char *answer;

	show_pattern(trial, parameters, ROM_TEST_ROW);
	for (int i = 0; i < TESTED_ROMS; i++)
		printf("%d: %s%s", i + 1, rom_tests[i].signs, i + 1 < TESTED_ROMS ? "   " : "\n");
	do
		answer = ask("Which of these follows \"ROM:\" on the panel? [1]");
	while (*answer && (*answer < '1' || *answer > '0' + TESTED_ROMS || answer[1]));
	set_number(parameters, CHARSET, rom_tests[*answer ? *answer - '1' : 0].charset);
}

static void ask_light(struct trial *trial, struct parameters *parameters, bool may_invert)
{
	bool low = parameters->numbers[ACTIVE_LOW];

	if (confirm("Is the backlight on?"))
		return;

	if (may_invert) {
		trial->set_light(trial, low);
		if (confirm("Is the backlight on now?")) {
			set_number(parameters, ACTIVE_LOW, !low);
			return;
		}
	}
	puts("Then there is no backlight, or a jumper or a wire is missing. Text still works.");
}

/* If the user sees the test picture, the rest is asked too, unless a parameter has said it. */
static bool ask_about_display(struct setup *setup, struct trial *trial, bool has_light)
{
	struct parameters *parameters = &setup->parameters;

	show_pattern(trial, parameters, NULL);
	if (!confirm("Does the first row begin with 1:U*01? Turn the contrast trimmer first."))
		return false;

	if (!parameters->given[WIDTH] && !parameters->given[HEIGHT] && !parameters->given[SPLIT])
		ask_size(parameters);
	ask_split(trial, parameters);
	/* A WS0010 has whichever ROM it is told to. */
	if (!parameters->given[CHARSET] && !setup->board->one_rom && !parameters->numbers[WS0010])
		ask_rom(trial, parameters);
	if (has_light)
		ask_light(trial, parameters, setup->board->parameters & PARAMETER(ACTIVE_LOW));
	return true;
}

/* The panel that has a test picture. */
static struct trial *shown_trial;
static const struct parameters *shown_parameters;

static void blank_panel(void)
{
	show_nothing(shown_trial, shown_parameters);
}

/* However the questions end, no test picture stays on the glass. */
bool sees_display(struct setup *setup, struct trial *trial, bool has_light)
{
	bool seen;

	shown_trial = trial;
	shown_parameters = &setup->parameters;
	catch_signals();
	before_giving_up(blank_panel);
	seen = ask_about_display(setup, trial, has_light);
	before_giving_up(NULL);
	blank_panel();
	return seen;
}

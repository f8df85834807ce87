// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions of "lcdctl setup". A panel cannot report its size, its font ROM or the
 * polarity of its backlight, so setup draws test pictures and asks the user what they look
 * like. It draws them through a struct trial, which drives the panel from user space without
 * the driver.
 */

#include "../common/question.h"
#include "ask.h"

/*
 * Read a size such as "20x4", "4x20" or "2004", as panels are sold, into @geometry. An empty
 * @answer means 16x2. Returns false if @answer has none of these forms.
 */
static bool read_size(const char *answer, struct hd44780_geometry *geometry)
{
	unsigned int one = 16, other = 2;
	bool valid = !*answer || sscanf(answer, "%2u%*[^0-9]%2u", &one, &other) == 2 ||
		     (strlen(answer) == 4 && sscanf(answer, "%2u%2u", &one, &other) == 2);

	geometry->columns = max(one, other);
	geometry->rows = min(one, other);
	return valid;
}

static bool is_possible_size(const struct hd44780_geometry *geometry)
{
	return geometry->rows && geometry->rows <= HD44780_MAX_ROWS &&
	       geometry->columns <= HD44780_MAX_COLUMNS && !hd44780_geometry_check(geometry);
}

/* Ask for the panel's size until the answer is a possible one, and store it in @parameters. */
static void ask_size(struct parameters *parameters)
{
	struct hd44780_geometry geometry = { .chips = parameters->given[PIN_EN2] ? 2 : 1 };

	for (;;) {
		const char *answer = ask("How many columns and rows does the display have? [16x2]");

		if (!read_size(answer, &geometry))
			continue;
		if (is_possible_size(&geometry))
			break;
		puts("That size is not possible with this wiring. Try another, such as 20x4.");
	}
	set_number(parameters, WIDTH, geometry.columns);
	set_number(parameters, HEIGHT, geometry.rows);
}

/*
 * For a 16x1 panel, find out whether it is split. Most are: the controller addresses them as
 * two rows of eight, side by side. Driven as one row, such a panel shows only its left half.
 */
static void ask_split(struct trial *trial, struct parameters *parameters)
{
	struct hd44780_geometry geometry = geometry_or_die(parameters);
	bool row_is_complete;

	if (geometry.rows > 1 || geometry.columns != 16 || parameters->given[SPLIT])
		return;
	show_pattern(trial, parameters, NULL);
	row_is_complete = confirm("Does the row go on to its end, where there is a \"<\"?");
	set_number(parameters, SPLIT, !row_is_complete);
}

/* Show two character codes that differ between the font ROMs, and ask which signs appear. */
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

/*
 * Ask whether the backlight is on. If it is not, and @may_invert says that the board's
 * polarity can be configured, try the opposite level and keep it if it works.
 */
static void ask_backlight(struct trial *trial, struct parameters *parameters, bool may_invert)
{
	bool active_low = parameters->numbers[ACTIVE_LOW];

	if (confirm("Is the backlight on?"))
		return;

	if (may_invert) {
		trial->set_light(trial, active_low);
		if (confirm("Is the backlight on now?")) {
			set_number(parameters, ACTIVE_LOW, !active_low);
			return;
		}
	}
	puts("Then there is no backlight, or a jumper or a wire is missing. Text still works.");
}

/*
 * Show the test picture, and return whether the user sees it. If so, also ask for each
 * property of the panel that the command line has not given.
 */
static bool ask_about_display(struct setup *setup, struct trial *trial, bool has_backlight)
{
	struct parameters *parameters = &setup->parameters;

	show_pattern(trial, parameters, NULL);
	if (!confirm("Does the first row begin with 1:U*01? Turn the contrast trimmer first."))
		return false;

	if (!parameters->given[WIDTH] && !parameters->given[HEIGHT] && !parameters->given[SPLIT])
		ask_size(parameters);
	ask_split(trial, parameters);
	/* A WS0010 has several font tables, and the driver selects one. */
	if (!parameters->given[CHARSET] && !setup->board->one_rom && !parameters->numbers[WS0010])
		ask_rom(trial, parameters);
	if (has_backlight)
		ask_backlight(trial, parameters, setup->board->parameters & PARAMETER(ACTIVE_LOW));
	return true;
}

/* blank_panel() is a callback without arguments, and finds its panel here. */
static struct trial *shown_trial;
static const struct parameters *shown_parameters;

static void blank_panel(void)
{
	show_nothing(shown_trial, shown_parameters);
}

/*
 * Return whether the user sees a test picture on the panel of @trial. If so, the answers to
 * the further questions are in @setup->parameters. The panel is blanked afterwards, even if
 * the program exits because a question gets no answer.
 */
bool confirm_display(struct setup *setup, struct trial *trial, bool has_backlight)
{
	bool seen;

	shown_trial = trial;
	shown_parameters = &setup->parameters;
	catch_signals();
	before_giving_up(blank_panel);
	seen = ask_about_display(setup, trial, has_backlight);
	before_giving_up(NULL);
	blank_panel();
	return seen;
}

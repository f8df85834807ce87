// SPDX-License-Identifier: GPL-2.0-only
/* Drawing the test pattern on a panel that no driver has, whatever its connection. */

#include <unistd.h>

#include "render/render.h"
#include "trial.h"

/* The commonest ROM is first. Its katakana is described, since not every terminal can show it. */
const struct rom_test rom_tests[TESTED_ROMS] = {
	{ HD44780_CHARSET_A00, "a Japanese sign and °" },
	{ HD44780_CHARSET_A02, "²ß" },
	{ HD44780_CHARSET_CYRILLIC, "б·" },
	{ HD44780_CHARSET_ST7066_0B, "°α" },
};

/*
 * Complete the model from @parameters, and work out the execution times. The caller has set
 * the model's controller and bus width.
 */
void start_trial(struct trial *trial, const struct parameters *parameters)
{
	if (parameters->numbers[WS0010])
		trial->model.controller = HD44780_WS0010;
	trial->model.five_volts = parameters->numbers[FIVE_VOLTS];
	hd44780_execution_times(&trial->model,
				number_or(parameters, OSCILLATOR,
					  hd44780_controller_of(&trial->model)->slowest_hz),
				trial->execution_ns);
}

static void run_plan(struct trial *trial, int chip, const struct hd44780_plan *plan)
{
	for (const struct hd44780_op *op = plan->ops; op < plan->ops + plan->count; op++) {
		trial->send(trial, chip, *op);
		usleep(DIV_ROUND_UP(trial->execution_ns[op->kind], 1000));
	}
}

/*
 * Return one row of the test pattern, such as "1:U*0123456789A<". "U" and "*" are 0x55 and
 * 0x2a, which between them exercise the data lines in both nibbles.
 */
char *pattern_row(const struct hd44780_geometry *geometry, int row)
{
	char *text = format("%d:U*0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", row + 1);

	return format("%.*s<", geometry->columns - 1, text);
}

/*
 * Switch the backlight on, initialize each controller from scratch, and show @rows. A NULL
 * ends @rows early.
 */
static void show_rows(struct trial *trial, const struct parameters *parameters,
		      const char *const rows[HD44780_MAX_ROWS])
{
	const struct hd44780_controller *controller = hd44780_controller_of(&trial->model);
	struct hd44780_geometry geometry = geometry_or_die(parameters);
	struct hd44780_screen screen;
	struct hd44780_plan plan;

	hd44780_screen_init(&screen, &geometry);
	screen.traits = controller->traits;
	screen.contrast = number_or(parameters, CONTRAST, HD44780_DEFAULT_CONTRAST);
	for (int row = 0; row < geometry.rows && rows[row]; row++)
		hd44780_screen_set_row(&screen, row, (const u8 *)rows[row], strlen(rows[row]));

	trial->set_light(trial, !parameters->numbers[ACTIVE_LOW]);
	usleep((HD44780_POWER_UP_MS + controller->late_ms) * 1000);
	for (int chip = 0; chip < geometry.chips; chip++) {
		struct hd44780_image have = {}, want = {};

		hd44780_image_forget(&have);
		hd44780_render(&want, &screen, chip, false);
		hd44780_plan(&plan, &trial->model, &have, &want);
		run_plan(trial, chip, &plan);
	}
}

/* Show the test pattern. If @first_row is not NULL, its ROM codes replace the first row. */
void show_pattern(struct trial *trial, const struct parameters *parameters, const char *first_row)
{
	struct hd44780_geometry geometry = geometry_or_die(parameters);
	const char *rows[HD44780_MAX_ROWS];

	for (int row = 0; row < HD44780_MAX_ROWS; row++)
		rows[row] = !row && first_row ? first_row : pattern_row(&geometry, row);
	show_rows(trial, parameters, rows);
}

void show_nothing(struct trial *trial, const struct parameters *parameters)
{
	const char *rows[HD44780_MAX_ROWS] = {};

	show_rows(trial, parameters, rows);
}

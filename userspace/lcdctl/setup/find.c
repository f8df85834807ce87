// SPDX-License-Identifier: GPL-2.0-only
/* Finding the display: trying its GPIO lines, or each board that answers on its bus. */

#include <glob.h>

#include "../common/files.h"
#include "../common/question.h"
#include "../config/config.h"
#include "../config/pins.h"
#include "../doctor/diagnosis.h"
#include "../hardware/i2c-bus.h"
#include "../hardware/i2c-probe.h"
#include "../hardware/i2c-trial.h"
#include "../hardware/wires.h"
#include "ask.h"
#include "find.h"

static void require_unshared_pins(const struct setup *setup, const int gpios[PINS])
{
	int taken[PINS];

	if (setup->other.board != bare_module)
		return;

	gpios_of(&setup->other.parameters, taken);
	for (int pin = 0; pin < PINS; pin++)
		for (int other = 0; other < PINS; other++)
			if (gpios[pin] >= 0 && gpios[pin] == taken[other])
				errx(EXIT_TROUBLE,
				     "GPIO %d belongs to the other display. Give %s a pin of its own.",
				     gpios[pin], parameter_name(pin));
}

void try_wires(struct setup *setup)
{
	struct wires wires = {};

	setup->board = bare_module;
	choose_wires_or_die(&wires, setup->chip, &setup->parameters);
	require_unshared_pins(setup, wires.offsets);
	warn_of_pins_in_config(setup->config, wires.offsets);
	if (setup->yes) {
		/* A file that was named may be another machine's. */
		if (setup->chip || !strcmp(setup->config, config_path(NULL) ?: ""))
			require_free_wires(&wires);
		return;
	}

	claim_wires_or_die(&wires);
	if (!sees_display(setup, &wires.trial, wires.offsets[PIN_BL] >= 0))
		errx(EXIT_TROUBLE, "nothing is changed; \"lcdctl wiring --hold\" checks each wire");
	release_wires(&wires);
}

/* Returns whether the user sees the test picture with that board at @address. */
static bool try_board(struct setup *setup, const struct board *board, int address)
{
	struct setup guess = *setup;
	struct trial *trial;

	if (foreign_parameter(board, &guess.parameters) >= 0)
		return false;
	if (board->preset && gives_a_pin(&guess.parameters))
		return false;

	guess.board = board;
	set_number(&guess.parameters, ADDR, address);
	parse_parameters(&guess.parameters, (char *[]){ board->preset, NULL });
	printf("Trying the board as %s.\n", board->name);
	trial = i2c_trial(setup->bus, board, &guess.parameters);
	if (!sees_display(&guess, trial, board->light != LIGHT_APART))
		return false;

	*setup = guess;
	return true;
}

/* First as what it looks like, and then as each other board that it could be. */
static bool try_answer(struct setup *setup, const struct answer *answer)
{
	const char *likeliest = answer->board->overlay;

	printf("Something answers at 0x%02x on I2C bus %d.\n", answer->address, setup->bus);
	if (!confirm("Is it safe to write to that address? A relay board there would switch."))
		return false;

	for (const struct board *board = boards; board->name; board++)
		if (!strcmp(board->overlay, likeliest) && try_board(setup, board, answer->address))
			return true;
	for (const struct board *board = boards; board->name; board++)
		if (strcmp(board->overlay, likeliest) && can_be_at(board, answer->address) &&
		    try_board(setup, board, answer->address))
			return true;
	return false;
}

/* With nobody to ask. The parameters may say which board it is: only one has a contrast. */
static const struct board *guess_board(const struct answer *answer,
				       const struct parameters *parameters)
{
	if (foreign_parameter(answer->board, parameters) < 0)
		return answer->board;

	for (const struct board *board = boards; board->name; board++)
		if (can_be_at(board, answer->address) && foreign_parameter(board, parameters) < 0)
			return board;
	return answer->board;
}

/* The other display may be saved and not yet started, and then no driver guards its address. */
static bool is_other_displays(const struct setup *setup, int address)
{
	const struct saved_display *other = &setup->other;

	return other->parameters.given[ADDR] && other->parameters.numbers[ADDR] == address &&
	       other->bus == setup->bus;
}

/* The boards that answer and are free. Returns how many. */
static int free_boards(const struct setup *setup, struct answer answers[I2C_ADDRESSES])
{
	int count = setup->bus < 0 ? 0 : probe_bus(setup->bus, answers), kept = 0;

	for (int i = 0; i < count; i++)
		if (!is_other_displays(setup, answers[i].address))
			answers[kept++] = answers[i];
	return kept;
}

bool any_board_answers(const struct setup *setup)
{
	struct answer answers[I2C_ADDRESSES];

	return free_boards(setup, answers);
}

/* Exits if a working display has that address. */
static void require_no_working_display(const struct setup *setup, int address)
{
	glob_t found = {};

	if (!glob(format("%s/misc/lcd*", client_folder(setup->bus, address)), 0, NULL, &found))
		errx(EXIT_TROUBLE,
		     "the board at 0x%02x on I2C bus %d is working already, as /dev/%s, and no other is free. Nothing is changed.",
		     address, setup->bus, last_part(found.gl_pathv[0]));
}

/* The address that was given, or with no bus to look on the commonest. It counts even if silent. */
static struct answer answer_on_trust(const struct setup *setup)
{
	int address = number_or(&setup->parameters, ADDR, common_backpack->usual_addresses[0]);
	struct answer answer = { address, likeliest_board_at(address) };
	char *driver = format("%s/driver", client_folder(setup->bus, address));

	if (is_other_displays(setup, address))
		errx(EXIT_TROUBLE,
		     "address 0x%02x belongs to the other display. Give the new display's address with addr=.",
		     address);
	if (setup->bus < 0 || probe_address(setup->bus, address, &answer))
		return answer;

	require_no_working_display(setup, address);
	if (exists(driver))
		errx(EXIT_TROUBLE, "the driver %s has address 0x%02x on I2C bus %d",
		     real_name(driver), address, setup->bus);
	if (setup->earlier.device)
		errx(EXIT_TROUBLE,
		     "nothing answers at 0x%02x on I2C bus %d, so the display that is set up stays. To replace it all the same, first run \"sudo lcdctl setup --undo\".",
		     address, setup->bus);
	if (!setup->yes)
		errx(EXIT_TROUBLE, "nothing answers at 0x%02x on I2C bus %d. %s", address,
		     setup->bus, advice_on_silence(setup->bus));
	warnx("nothing answers at 0x%02x on I2C bus %d", address, setup->bus);
	return answer;
}

static void fail_to_find(const struct setup *setup)
{
	for (int address = 0; address < I2C_ADDRESSES; address++)
		if (!is_other_displays(setup, address))
			require_no_working_display(setup, address);
	errx(EXIT_TROUBLE, "no %sboard answers on I2C bus %d. %s For a bare module, give its pins.",
	     setup->other.exists ? "other " : "", setup->bus, advice_on_silence(setup->bus));
}

/* With nobody to ask, only the usual addresses are safe to pick from several. */
static bool is_surely_a_display(int address, int answers)
{
	if (memchr(common_backpack->usual_addresses, address,
		   sizeof(common_backpack->usual_addresses)))
		return true;
	/* At these two it is far more often a graphic OLED. */
	return answers == 1 && address != 0x3c && address != 0x3d;
}

void find_board(struct setup *setup)
{
	struct answer answers[I2C_ADDRESSES];
	int count = 1;

	if (setup->parameters.given[ADDR] || setup->bus < 0)
		answers[0] = answer_on_trust(setup);
	else
		count = free_boards(setup, answers);
	if (!count)
		fail_to_find(setup);

	if (!setup->yes) {
		for (int i = 0; i < count; i++)
			if (try_answer(setup, &answers[i]))
				return;
		errx(EXIT_TROUBLE, "no display was found, so nothing is changed");
	}

	if (!setup->parameters.given[ADDR] && !is_surely_a_display(answers[0].address, count))
		errx(EXIT_TROUBLE,
		     "what answers at 0x%02x need not be a display. If it is one, give addr=",
		     answers[0].address);
	if (setup->changes)
		answers[0].board = setup->earlier.board;
	/* Only the controllers that speak I2C look alike, so that a parameter may tell better. */
	if (setup->changes && answers[0].board->connection != ON_I2C)
		setup->board = answers[0].board;
	else
		setup->board = guess_board(answers, &setup->parameters);
	set_number(&setup->parameters, ADDR, answers[0].address);
}

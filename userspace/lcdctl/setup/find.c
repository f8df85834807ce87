// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding the display for "lcdctl setup". A bare module is tried on its GPIO lines. For an I2C
 * board, the bus is probed, and each address that answers is tried as each board that could be
 * there, until the user sees the test picture. With --yes nothing is drawn, and the likeliest
 * board is assumed.
 */

#include "../common/files.h"
#include "../common/question.h"
#include "../config/config.h"
#include "../config/pins.h"
#include "../doctor/diagnosis.h"
#include "../hardware/i2c-bus.h"
#include "../hardware/i2c-probe.h"
#include "../hardware/i2c-trial.h"
#include "../hardware/node.h"
#include "../hardware/wires.h"
#include "../running/borrow.h"
#include "../running/snapshot.h"
#include "ask.h"
#include "find.h"

/* Exit if one of @gpios is also a GPIO of the other saved display. */
static void require_unshared_pins(const struct setup *setup, const int gpios[PINS])
{
	int taken[PINS];

	if (setup->other.board != bare_module)
		return;

	gpios_of(&setup->other.parameters, taken);
	for (int pin = 0; pin < PINS; pin++)
		if (gpios[pin] >= 0 && is_among_gpios(gpios[pin], taken))
			errx(EXIT_TROUBLE,
			     "GPIO %d belongs to the other display. Give %s a pin of its own.",
			     gpios[pin], parameter_name(pin));
}

/* Fill @gpios with those of the running bare module that this run replaces, or all with -1. */
static void gpios_of_earlier(const struct saved_display *earlier, int gpios[PINS])
{
	struct parameters running = earlier->parameters;

	memset(gpios, -1, PINS * sizeof(*gpios));
	if (!earlier->device || earlier->board != bare_module)
		return;

	/* What is saved may have changed since the display started, so its node counts. */
	read_node(earlier->device, &running);
	gpios_of(&running, gpios);
}

/*
 * Take the display to be a bare module, and exit unless its GPIO lines are free and the user
 * sees the test picture. With --yes the lines are only checked, and not driven.
 */
void try_wires_or_die(struct setup *setup)
{
	const struct saved_display *earlier = &setup->earlier;
	struct wires wires = {};
	int its_gpios[PINS];

	gpios_of_earlier(earlier, its_gpios);
	setup->board = bare_module;
	choose_wires_or_die(&wires, setup->chip, &setup->parameters);
	require_unshared_pins(setup, wires.offsets);
	warn_of_pin_conflicts(read_config_or_die(setup->config), bare_module, &setup->parameters);
	if (setup->yes) {
		/* The lines of this machine do not matter if config.txt is another machine's. */
		if (setup->chip || !strcmp(setup->config, config_path(NULL) ?: ""))
			require_free_wires(&wires, its_gpios);
		return;
	}

	require_claimable_wires(&wires, its_gpios);
	if (earlier->board == bare_module)
		borrow_display_or_die(earlier->device);
	claim_wires_or_die(&wires);
	if (!confirm_display(setup, &wires.trial, wires.offsets[PIN_BL] >= 0))
		errx(EXIT_TROUBLE, "nothing is changed; \"lcdctl wiring --hold\" checks each wire");
	release_wires();
}

/* Return the address on @setup->bus of the running display that this run replaces, or 0. */
static int address_of_earlier(const struct setup *setup)
{
	const struct saved_display *earlier = &setup->earlier;
	int bus = earlier->bus, address = earlier->parameters.numbers[ADDR];

	if (!earlier->device)
		return 0;
	locate_client(earlier->device, &bus, &address);
	return bus == setup->bus ? address : 0;
}

/*
 * Drive the chip at @address as @board, and return whether the user sees the test picture.
 * Only then is @setup updated. A board that contradicts the user's parameters is not tried.
 */
static bool try_board(struct setup *setup, const struct board *board, int address)
{
	struct setup candidate = *setup;
	struct trial *trial;

	if (foreign_parameter(board, &candidate.parameters) >= 0)
		return false;
	/* A preset is a pin map, and must not replace one that the user has given. */
	if (board->preset && gives_a_pin(&candidate.parameters))
		return false;

	candidate.board = board;
	set_number(&candidate.parameters, ADDR, address);
	parse_parameters(&candidate.parameters, (char *[]){ board->preset, NULL });
	printf("Trying the board as %s.\n", board->name);
	trial = i2c_trial(setup->bus, board, &candidate.parameters);
	if (!confirm_display(&candidate, trial, board->light != LIGHT_APART))
		return false;

	*setup = candidate;
	return true;
}

/* Exit if a device that no driver knows holds @address, so that the display's could not be made. */
static void require_no_misnamed_device(const struct setup *setup, int address)
{
	if (setup->bus >= 0 && !check_device_name(client_folder(setup->bus, address)))
		exit(EXIT_TROUBLE);
}

/*
 * Ask for permission to write to the address of @answer. Then try the boards with the overlay
 * that the probe suggests, and after them every other board that can have that address.
 * Returns whether one of them worked.
 */
static bool try_each_board(struct setup *setup, const struct answer *answer)
{
	const char *likeliest = answer->board->overlay;

	require_no_misnamed_device(setup, answer->address);
	printf("Something answers at 0x%02x on I2C bus %d.\n", answer->address, setup->bus);
	if (!confirm("Is it safe to write to that address? A relay board there would switch."))
		return false;

	if (answer->address == address_of_earlier(setup))
		borrow_display_or_die(setup->earlier.device);
	for (const struct board *board = boards; board->name; board++)
		if (!strcmp(board->overlay, likeliest) && try_board(setup, board, answer->address))
			return true;
	for (const struct board *board = boards; board->name; board++)
		if (strcmp(board->overlay, likeliest) && can_be_at(board, answer->address) &&
		    try_board(setup, board, answer->address))
			return true;
	return false;
}

/*
 * Return the board that the probe suggests, unless its overlay lacks one of @parameters. In
 * that case prefer a board that has them all: "contrast", for example, implies an ST7032.
 */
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

/*
 * Return whether the other saved display has @address on this bus. If that display has not
 * been started yet, no driver holds the address, and a probe finds it as if it were free.
 */
static bool belongs_to_other_display(const struct setup *setup, int address)
{
	const struct saved_display *other = &setup->other;

	return other->parameters.given[ADDR] && other->parameters.numbers[ADDR] == address &&
	       other->bus == setup->bus;
}

/* Fill @answers with the boards that answer, except the other display. Returns their number. */
static int probe_free_addresses(const struct setup *setup, struct answer answers[I2C_ADDRESSES])
{
	int count = setup->bus < 0 ? 0 : probe_bus(setup->bus, address_of_earlier(setup), answers);
	int kept = 0;

	for (int i = 0; i < count; i++)
		if (!belongs_to_other_display(setup, answers[i].address))
			answers[kept++] = answers[i];
	return kept;
}

/* Return whether a board other than the other saved display answers on @setup->bus. */
bool any_board_answers(const struct setup *setup)
{
	struct answer answers[I2C_ADDRESSES];

	return probe_free_addresses(setup, answers);
}

/* Exit if the driver already runs a display at @address, other than the one to be replaced. */
static void require_no_working_display(const struct setup *setup, int address)
{
	const char *display = display_of_device(client_folder(setup->bus, address));

	if (display && address != address_of_earlier(setup))
		errx(EXIT_TROUBLE,
		     "the board at 0x%02x on I2C bus %d is working already, as /dev/%s, and no other is free. Nothing is changed.",
		     address, setup->bus, last_part(display));
}

/*
 * Return the address to use without searching the bus, and the likeliest board there. That is
 * the address that the user gave or, if there is no bus to search, the commonest one.
 *
 * Exits if the address is in use. If nothing answers there, --yes accepts it with a warning,
 * unless that would replace a saved display that is running.
 */
static struct answer assumed_answer_or_die(const struct setup *setup)
{
	int address = number_or(&setup->parameters, ADDR, common_backpack->usual_addresses[0]);
	struct answer answer = { address, likeliest_board_at(address) };
	char *driver = format("%s/driver", client_folder(setup->bus, address));
	bool is_ours = address == address_of_earlier(setup);

	if (belongs_to_other_display(setup, address))
		errx(EXIT_TROUBLE,
		     "address 0x%02x belongs to the other display. Give the new display's address with addr=.",
		     address);
	if (setup->bus < 0 || probe_address(setup->bus, address, is_ours, &answer))
		return answer;

	require_no_working_display(setup, address);
	if (!is_ours && exists(driver))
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

/* Exit because no free board answers. If a working display is the reason, say so. */
static void fail_to_find(const struct setup *setup)
{
	for (int address = 0; address < I2C_ADDRESSES; address++)
		if (!belongs_to_other_display(setup, address))
			require_no_working_display(setup, address);
	errx(EXIT_TROUBLE, "no %sboard answers on I2C bus %d. %s For a bare module, give its pins.",
	     setup->other.exists ? "other " : "", setup->bus, advice_on_silence(setup->bus));
}

/*
 * Return whether the chip at @address may be taken for a display without asking. A backpack's
 * usual address always qualifies. Any other does only if nothing else on the bus answers.
 */
static bool is_surely_a_display(int address, int answer_count)
{
	if (memchr(common_backpack->usual_addresses, address,
		   sizeof(common_backpack->usual_addresses)))
		return true;
	/* A chip at 0x3c or 0x3d is far more often a graphic OLED. */
	return answer_count == 1 && address != 0x3c && address != 0x3d;
}

/* Return the board to assume at the address of @answer, when no question may be asked. */
static const struct board *board_without_asking(const struct setup *setup, struct answer answer)
{
	if (!setup->amends)
		return guess_board(&answer, &setup->parameters);

	/*
	 * A saved display keeps its board. Only the native I2C controllers cannot be told apart
	 * by probing, so for them a new parameter may correct an earlier guess.
	 */
	answer.board = setup->earlier.board;
	if (answer.board->connection != ON_I2C)
		return answer.board;
	return guess_board(&answer, &setup->parameters);
}

/* Find the display on the I2C bus, and set @setup->board and the parameter ADDR. */
void find_board_or_die(struct setup *setup)
{
	struct answer answers[I2C_ADDRESSES];
	int count = 1;

	if (setup->config)
		warn_of_pin_conflicts(read_config_or_die(setup->config), common_backpack,
				      &setup->parameters);
	if (setup->parameters.given[ADDR] || setup->bus < 0)
		answers[0] = assumed_answer_or_die(setup);
	else
		count = probe_free_addresses(setup, answers);
	if (!count)
		fail_to_find(setup);

	if (!setup->yes) {
		for (int i = 0; i < count; i++)
			if (try_each_board(setup, &answers[i]))
				return;
		errx(EXIT_TROUBLE, "no display was found, so nothing is changed");
	}

	if (!setup->parameters.given[ADDR] && !is_surely_a_display(answers[0].address, count))
		errx(EXIT_TROUBLE,
		     "what answers at 0x%02x need not be a display. If it is one, give addr=",
		     answers[0].address);
	require_no_misnamed_device(setup, answers[0].address);
	setup->board = board_without_asking(setup, answers[0]);
	set_number(&setup->parameters, ADDR, answers[0].address);
}

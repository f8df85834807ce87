// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checking a display's parameters as a whole, with the overlay's defaults for those that are
 * not given. "lcdctl setup", "wiring" and "doctor" all judge by mistake_in_display().
 */

#include "pi.h"
#include "spelling.h"
#include "validate.h"

#define EXPANDER_PINS	8

/*
 * Fill @gpios with each pin's line: the one in @parameters, or else the overlay's default.
 * A pin that is not wired gets -1. DB0 to DB3 are wired only if one of them is given.
 */
void gpios_of(const struct parameters *parameters, int gpios[PINS])
{
	static const int usual[PINS] = {
		[PIN_D0] = 22, [PIN_D1] = 23, [PIN_D2] = 24, [PIN_D3] = 25,
		[PIN_D4] = 6, [PIN_D5] = 13, [PIN_D6] = 19, [PIN_D7] = 26,
		[PIN_RS] = 20, [PIN_RW] = -1, [PIN_EN] = 21, [PIN_EN2] = -1, [PIN_BL] = -1,
	};
	bool eight_bit = memchr(parameters->given, true, PIN_D4);

	for (int pin = 0; pin < PINS; pin++)
		gpios[pin] = number_or(parameters, pin, usual[pin]);
	for (int pin = PIN_D0; pin <= PIN_D3 && !eight_bit; pin++)
		gpios[pin] = -1;
}

bool is_among_gpios(int gpio, const int gpios[PINS])
{
	for (int pin = 0; pin < PINS; pin++)
		if (gpios[pin] == gpio)
			return true;
	return false;
}

/*
 * Fill @pins with each signal's bit in the expander's port, from @parameters or else from
 * @board. Return all of those bits together.
 */
u8 map_pins(u8 pins[PINS], const struct board *board, const struct parameters *parameters)
{
	static const enum parameter signals[EXPANDER_PINS] = {
		PIN_RS, PIN_RW, PIN_EN, PIN_BL, PIN_D4, PIN_D5, PIN_D6, PIN_D7,
	};
	u8 used = 0;

	for (int i = 0; i < EXPANDER_PINS; i++) {
		int pin = number_or(parameters, signals[i], board->pins[signals[i]]);

		pins[signals[i]] = pin < EXPANDER_PINS ? BIT(pin) : 0;
		used |= pins[signals[i]];
	}
	return used;
}

static struct hd44780_geometry unchecked_geometry(const struct parameters *parameters)
{
	return (struct hd44780_geometry){
		.columns = number_or(parameters, WIDTH, 16),
		.rows = number_or(parameters, HEIGHT, 2),
		.chips = parameters->given[PIN_EN2] ? 2 : 1,
		.split = parameters->numbers[SPLIT],
	};
}

/* Check the size by the driver's own rules. */
static struct mistake mistake_in_size(const struct parameters *parameters)
{
	static const struct mistake misfits[HD44780_MISFITS] = {
		[HD44780_MISFIT_SPLIT] = {
			"split_row needs display_height=1 and an even width.",
			"Give the display's size, or remove split_row.",
		},
		[HD44780_MISFIT_SPARE_CHIP] = {
			"pin_en2 is for panels of more than two rows.",
			"Give the display's size, or remove pin_en2.",
		},
		[HD44780_MISFIT_TOO_WIDE] = {
			"a panel of that size needs pin_en2, the GPIO for its second enable pin.",
			"Check the size. Such a panel works only as a bare module.",
		},
	};
	struct hd44780_geometry geometry = unchecked_geometry(parameters);

	return misfits[hd44780_geometry_check(&geometry)];
}

/* Return the geometry that @parameters give, or exit if no panel can have it. */
struct hd44780_geometry geometry_or_die(const struct parameters *parameters)
{
	struct hd44780_geometry geometry = unchecked_geometry(parameters);

	require_no_mistake(mistake_in_size(parameters));
	hd44780_geometry_set_span(&geometry, parameters->numbers[BUFFER_WIDTH]);
	return geometry;
}

/* Check that @parameters give each of a backpack's eight signals a pin of its own. */
struct mistake mistake_in_pin_map(const struct parameters *parameters)
{
	u8 pins[PINS];

	if (map_pins(pins, common_backpack, parameters) == 0xff)
		return NO_MISTAKE;
	return mistake_of("a backpack's pins must be each of 0 to 7 once: no two pin parameters may be equal.",
			  "A pin that is not given keeps its default, so give each one that differs.");
}

/* Explain that the parameters @one and @other both have @gpio, perhaps by default. */
static struct mistake mistake_of_shared_gpio(const struct parameters *parameters,
					     enum parameter one, enum parameter other, int gpio)
{
	enum parameter unnamed = parameters->given[one] ? other : one;
	const char *cure = "Give each a line of its own.";

	if (!parameters->given[unnamed])
		cure = format("That is the default of %s, so give %s too.", parameter_name(unnamed),
			      parameter_name(unnamed));
	return mistake_of(format("%s and %s are both GPIO %d.", parameter_name(one),
				 parameter_name(other), gpio), cure);
}

static struct mistake mistake_in_gpios(const struct parameters *parameters, bool on_header)
{
	int gpios[PINS];

	gpios_of(parameters, gpios);
	for (int pin = 0; pin < PINS; pin++) {
		struct mistake mistake = mistake_in_header_gpio(parameter_name(pin), gpios[pin]);

		if (mistake.what && on_header)
			return mistake;
		for (int earlier = 0; earlier < pin; earlier++)
			if (gpios[pin] >= 0 && gpios[pin] == gpios[earlier])
				return mistake_of_shared_gpio(parameters, earlier, pin, gpios[pin]);
		if (parameters->numbers[PWM_LIGHT] && gpios[pin] == PWM_GPIO)
			return mistake_of_shared_gpio(parameters, pin, PWM_LIGHT, PWM_GPIO);
	}
	if (parameters->numbers[READ_BACK] && gpios[PIN_RW] < 0)
		return mistake_of("read_back needs pin_rw.", "Give pin_rw, or remove read_back.");
	return NO_MISTAKE;
}

/*
 * Check that @board takes all @parameters, and that they fit together. @on_header says that a
 * bare module's lines are those of a Raspberry Pi's header.
 */
struct mistake mistake_in_display(const struct board *board, const struct parameters *parameters,
				  bool on_header)
{
	struct mistake mistake = mistake_in_size(parameters);
	int foreign = foreign_parameter(board, parameters);

	if (foreign >= 0)
		return mistake_of_foreign_parameter(board, foreign);
	if (mistake.what)
		return mistake;
	if (board == bare_module)
		return mistake_in_gpios(parameters, on_header);
	return mistake_in_pin_map(parameters);
}

/* Exit unless @parameters give a size that a panel can have, and fit the lines of config.txt. */
void require_overlay_can_take(const char *overlay, const struct parameters *parameters)
{
	geometry_or_die(parameters);
	overlay_lines_or_die(overlay, parameters, "\n");
}

/* Exit if mistake_in_display() finds a mistake, or config.txt cannot hold @parameters. */
void require_valid_parameters(const struct board *board, const struct parameters *parameters,
			      bool on_header)
{
	require_no_mistake(mistake_in_display(board, parameters, on_header));
	require_overlay_can_take(board->overlay, parameters);
}

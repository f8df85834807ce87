// SPDX-License-Identifier: GPL-2.0-only
/*
 * Warning of a display's GPIO lines that config.txt also gives to a bus, a sound card, a key or
 * another neighbour. Both would then try to drive the same pin.
 */

#include <fnmatch.h>

#include "../overlay/validate.h"
#include "pins.h"

/* A Raspberry Pi's header has GPIO 0 to 27 at most. */
#define HEADER_GPIOS	28
#define SDA_GPIO	2
#define SCL_GPIO	3

/* These patterns match the overlays of sound cards that use I2S. */
#define SOUND_CARDS								\
	"adau* akkordion* allo-* applepi-dac audioinjector* audiosense* chipdip* "	\
	"dacberry* dionaudio* fe-pi* googlevoicehat* hifiberry* i-sabre* i2s-* "	\
	"iqaudio* justboom* max98357a merus* pifi-* pisound* rpi-cirrus* rpi-codeczero " \
	"rpi-dac* rpi-digiampplus rpi-proto seeed-*voicecard wm8960*"

/**
 * struct pin_function - a function of the Raspberry Pi that occupies GPIO lines when it is on
 * @name: what the warning calls the function
 * @parameter: the "dtparam" that turns the function on, or NULL
 * @setting: a whole line of config.txt that turns it on, or NULL
 * @overlays: space-separated shell patterns for the overlays that turn it on, or NULL
 * @first: the lowest GPIO that it occupies
 * @count: how many consecutive GPIOs it occupies
 * @moved_by: the overlay's parameter that replaces @first, or NULL
 *
 * The overlays' default pins are those of the README in Raspberry Pi's folder of overlays.
 */
static const struct pin_function {
	const char *name, *parameter, *setting, *overlays;
	int first, count;
	const char *moved_by;
} pin_functions[] = {
	{ "I2C", .parameter = "i2c_arm", .first = SDA_GPIO, .count = 2 },
	{ "SPI", .parameter = "spi", .overlays = "spi0-?cs*", .first = 7, .count = 5 },
	{ "the UART", .parameter = "uart0", .setting = "enable_uart=1", .first = 14, .count = 2 },
	{ "SPI1", .overlays = "spi1-?cs*", .first = 18, .count = 4 },
	{ "a sound card (I2S)", .parameter = "i2s", .overlays = SOUND_CARDS, .first = 18,
	  .count = 4 },
	{ "1-Wire", .overlays = "w1-gpio*", 4, 1, "gpiopin" },
	{ "a rotary encoder", .overlays = "rotary-encoder", 4, 1, "pin_a" },
	{ "a rotary encoder", .overlays = "rotary-encoder", 17, 1, "pin_b" },
	{ "a key", .overlays = "gpio-key", 3, 1, "gpio" },
	{ "an infrared receiver", .overlays = "gpio-ir", 18, 1, "gpio_pin" },
	{ "an infrared transmitter", .overlays = "gpio-ir-tx pwm-ir-tx", 18, 1, "gpio_pin" },
	{ "a fan", .overlays = "gpio-fan", 12, 1, "gpiopin" },
	{ "a fan", .overlays = "pwm-gpio-fan", 18, 1, "fan_gpio" },
	{ "an LED", .overlays = "gpio-led", 19, 1, "gpio" },
	{ "a shutdown button", .overlays = "gpio-shutdown", 3, 1, "gpio_pin" },
	{ "the power-off signal", .overlays = "gpio-poweroff", 26, 1, "gpiopin" },
};

/* Return whether @line begins an overlay that turns @function on. */
static bool begins_overlay_of(const struct config_line *line, const struct pin_function *function)
{
	char *patterns, *pattern;

	if (!line->begins_overlay || !function->overlays)
		return false;

	patterns = format("%s", function->overlays);
	while ((pattern = strsep(&patterns, " ")))
		if (!fnmatch(pattern, line->overlay, 0))
			return true;
	return false;
}

/* Return the lowest GPIO that @function occupies, when the overlay on @line turns it on. */
static int first_gpio(const struct config_line *line, const struct pin_function *function)
{
	const char *moved = function->moved_by ? value_for_overlay(line, function->moved_by) : NULL;

	return moved ? strtol(moved, NULL, 0) : function->first;
}

/*
 * Search config.txt from @line on for settings that turn @function on. For each GPIO that the
 * function then occupies, store the responsible line in @owners.
 */
static void find_owners(const struct config_line *line, const struct pin_function *function,
			const struct config_line *owners[HEADER_GPIOS])
{
	const struct config_line *switched_on = NULL;

	for (; line; line = line->next) {
		const char *value = NULL;

		if (line->applies > APPLIES_TO_SOME_MODELS)
			continue;

		if (begins_overlay_of(line, function)) {
			int first = first_gpio(line, function);

			for (int gpio = 0; gpio < HEADER_GPIOS; gpio++)
				if (gpio >= first && gpio - first < function->count)
					owners[gpio] = line;
		}

		/* If a parameter is set several times, the firmware uses the last value. */
		if (function->parameter && !line->begins_overlay)
			value = value_on_line(line, function->parameter);
		if (value)
			switched_on = means_on(value) ? line : NULL;
		if (function->setting && !strcmp(line->text, function->setting))
			switched_on = line;
	}

	for (int i = 0; switched_on && i < function->count; i++)
		owners[function->first + i] = switched_on;
}

/*
 * Warn of each function in @lines that occupies @gpio, which is the display's pin @name. Return
 * whether there is one. The functions that @parameter turns on are left out, unless it is NULL.
 */
static bool warn_of_gpio(const struct config_line *lines, int gpio, const char *name,
			 const char *parameter)
{
	bool found = false;

	for (int i = 0; gpio >= 0 && gpio < HEADER_GPIOS && i < ARRAY_SIZE(pin_functions); i++) {
		const struct pin_function *function = &pin_functions[i];
		const struct config_line *owners[HEADER_GPIOS] = {};

		if (parameter && !strcmp(parameter, function->parameter ?: ""))
			continue;
		find_owners(lines, function, owners);
		if (!owners[gpio])
			continue;
		warnx("warning: GPIO %d (%s) belongs to %s, which \"%s\" turns on (%s, line %d). Use another pin, or remove that line.",
		      gpio, name, function->name, owners[gpio]->text, owners[gpio]->path,
		      owners[gpio]->number);
		found = true;
	}
	return found;
}

/*
 * Warn of each GPIO that a display on @board with @parameters needs, and that the config.txt in
 * @lines uses for something else. Return whether there is one.
 */
bool warn_of_pin_conflicts(const struct config_line *lines, const struct board *board,
			   const struct parameters *parameters)
{
	bool found = false;
	int gpios[PINS];

	if (board != bare_module) {
		/* Only the header's bus, which is the default, is known to have these pins. */
		if (parameters_given(parameters) & BUS_PARAMETERS)
			return false;
		found = warn_of_gpio(lines, SDA_GPIO, "I2C's SDA", "i2c_arm");
		return warn_of_gpio(lines, SCL_GPIO, "I2C's SCL", "i2c_arm") || found;
	}

	gpios_of(parameters, gpios);
	for (int pin = 0; pin < PINS; pin++)
		found |= warn_of_gpio(lines, gpios[pin], parameter_name(pin), NULL);
	if (parameters->numbers[PWM_LIGHT])
		found |= warn_of_gpio(lines, PWM_GPIO, parameter_name(PWM_LIGHT), NULL);
	return found;
}

/* Do that for each display in @lines. Return whether there is any conflict. */
bool warn_of_all_pin_conflicts(const struct config_line *lines)
{
	bool found = false;

	for (const struct config_line *line = lines; line; line = line->next) {
		const struct board *board = board_of_overlay(line->overlay);
		struct parameters parameters = {};

		/* Raspberry Pi's own two overlays have the parameters and the defaults of ours. */
		if (!strcmp(line->overlay, "hd44780-lcd"))
			board = bare_module;
		if (!strcmp(line->overlay, "hd44780-i2c-lcd"))
			board = common_backpack;
		if (!board || !line->begins_overlay || line->applies > APPLIES_TO_SOME_MODELS ||
		    line->may_have_more)
			continue;

		read_overlay_parameters(line, &parameters);
		found |= warn_of_pin_conflicts(lines, board, &parameters);
	}
	return found;
}

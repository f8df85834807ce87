// SPDX-License-Identifier: GPL-2.0-only
/*
 * Warning of a display's GPIO lines that config.txt also gives to I2C, SPI, the UART, 1-Wire
 * or a sound card. Both would then try to drive the same pin.
 */

#include <fnmatch.h>

#include "config.h"
#include "pins.h"

/* A Raspberry Pi's header has GPIO 0 to 27 at most. */
#define HEADER_GPIOS	28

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
 */
static const struct pin_function {
	const char *name, *parameter, *setting, *overlays;
	int first, count;
	const char *moved_by;
} pin_functions[] = {
	{ "I2C", .parameter = "i2c_arm", .first = 2, .count = 2 },
	{ "1-Wire", .overlays = "w1-gpio*", .first = 4, .count = 1, .moved_by = "gpiopin" },
	{ "SPI", .parameter = "spi", .overlays = "spi0-?cs*", .first = 7, .count = 5 },
	{ "the UART", .parameter = "uart0", .setting = "enable_uart=1", .first = 14, .count = 2 },
	{ "SPI1", .overlays = "spi1-?cs*", .first = 18, .count = 4 },
	{ "a sound card (I2S)", .parameter = "i2s", .overlays = SOUND_CARDS, .first = 18,
	  .count = 4 },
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

	return moved ? atoi(moved) : function->first;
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
 * Warn of each GPIO in @gpios that the config.txt at @path uses for something else. @gpios has
 * the GPIO of each of the display's pins, or -1 for a pin that is not wired.
 */
void warn_of_pin_conflicts(const char *path, const int gpios[PINS])
{
	const struct config_line *lines = read_config_or_die(path);

	for (int i = 0; i < ARRAY_SIZE(pin_functions); i++) {
		const struct config_line *owners[HEADER_GPIOS] = {};

		find_owners(lines, &pin_functions[i], owners);
		for (int pin = 0; pin < PINS; pin++) {
			int gpio = gpios[pin];

			if (gpio < 0 || gpio >= HEADER_GPIOS || !owners[gpio])
				continue;
			warnx("warning: GPIO %d (%s) belongs to %s, which \"%s\" turns on (%s, line %d). Use another pin, or remove that line.",
			      gpio, parameter_name(pin), pin_functions[i].name, owners[gpio]->text,
			      owners[gpio]->path, owners[gpio]->number);
		}
	}
}

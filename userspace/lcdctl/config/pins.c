// SPDX-License-Identifier: GPL-2.0-only
/* GPIO lines that something else in config.txt turns on, and would fight the display for. */

#include <fnmatch.h>

#include "config.h"
#include "pins.h"

/* No header has more lines than these. */
#define GPIOS	28

/* The overlays of sound cards that use I2S. */
#define SOUND_CARDS								\
	"adau* akkordion* allo-* applepi-dac audioinjector* audiosense* chipdip* "	\
	"dacberry* dionaudio* fe-pi* googlevoicehat* hifiberry* i-sabre* i2s-* "	\
	"iqaudio* justboom* max98357a merus* pifi-* pisound* rpi-cirrus* rpi-codeczero " \
	"rpi-dac* rpi-digiampplus rpi-proto seeed-*voicecard wm8960*"

/**
 * struct pin_user - a setting that takes lines
 * @name: for the message
 * @parameter: the "dtparam" that turns it on, or NULL
 * @setting: a whole line that does, or NULL
 * @overlays: patterns for the overlays that do, with spaces between; or NULL
 * @first: its lowest GPIO line
 * @count: how many it has from there on
 * @moved_by: the parameter of its overlay that gives another @first, or NULL
 */
static const struct pin_user {
	const char *name, *parameter, *setting, *overlays;
	int first, count;
	const char *moved_by;
} pin_users[] = {
	{ "I2C", .parameter = "i2c_arm", .first = 2, .count = 2 },
	{ "1-Wire", .overlays = "w1-gpio*", .first = 4, .count = 1, .moved_by = "gpiopin" },
	{ "SPI", .parameter = "spi", .overlays = "spi0-?cs*", .first = 7, .count = 5 },
	{ "the UART", .parameter = "uart0", .setting = "enable_uart=1", .first = 14, .count = 2 },
	{ "SPI1", .overlays = "spi1-?cs*", .first = 18, .count = 4 },
	{ "a sound card (I2S)", .parameter = "i2s", .overlays = SOUND_CARDS, .first = 18,
	  .count = 4 },
};

static bool begins_overlay_of(const struct config_line *line, const struct pin_user *user)
{
	char *patterns, *pattern;

	if (!line->begins_overlay || !user->overlays)
		return false;

	patterns = format("%s", user->overlays);
	while ((pattern = strsep(&patterns, " ")))
		if (!fnmatch(pattern, line->overlay, 0))
			return true;
	return false;
}

/* Note in @owners, for each GPIO line that @user takes, the line of config.txt that says so. */
static void find_owners(const struct config_line *line, const struct pin_user *user,
			const struct config_line *owners[GPIOS])
{
	const struct config_line *switched_on = NULL;

	for (; line; line = line->next) {
		const char *value = NULL;

		if (!applies_to_this_pi(line))
			continue;

		if (begins_overlay_of(line, user)) {
			int first = user->first;

			if (user->moved_by && value_for_overlay(line, user->moved_by))
				first = atoi(value_for_overlay(line, user->moved_by));
			for (int gpio = 0; gpio < GPIOS; gpio++)
				if (gpio >= first && gpio - first < user->count)
					owners[gpio] = line;
		}

		/* Of several values for a parameter, the last counts. */
		if (user->parameter && !line->begins_overlay)
			value = value_on_line(line, user->parameter);
		if (value)
			switched_on = means_on(value) ? line : NULL;
		if (user->setting && !strcmp(line->text, user->setting))
			switched_on = line;
	}

	for (int i = 0; switched_on && i < user->count; i++)
		owners[user->first + i] = switched_on;
}

/* @gpios has the line of each of the display's pins, or -1. */
void warn_of_pins_in_config(const char *path, const int gpios[PINS])
{
	const struct config_line *lines = read_config_or_die(path);

	for (int i = 0; i < ARRAY_SIZE(pin_users); i++) {
		const struct config_line *owners[GPIOS] = {};

		find_owners(lines, &pin_users[i], owners);
		for (int pin = 0; pin < PINS; pin++) {
			int gpio = gpios[pin];

			if (gpio < 0 || gpio >= GPIOS || !owners[gpio])
				continue;
			warnx("warning: GPIO %d (%s) belongs to %s, which \"%s\" turns on (%s, line %d). Use another pin, or remove that line.",
			      gpio, parameter_name(pin), pin_users[i].name, owners[gpio]->text,
			      owners[gpio]->path, owners[gpio]->number);
		}
	}
}

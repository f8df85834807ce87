// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding mistakes in the displays' lines of config.txt. The firmware reports none of them,
 * and the user only sees that the display is missing. Each check prints the first mistake that
 * it finds, and returns true if there is none.
 */

#include "../common/files.h"
#include "../overlay/pi.h"
#include "../overlay/validate.h"
#include "check.h"
#include "config.h"
#include "overlay-file.h"
#include "words.h"

static bool begins_any_display(const struct config_line *line)
{
	return line->begins_overlay && is_display_overlay(line->overlay);
}

/* Return whether @lines have a display's overlay that the firmware reads, or may read. */
bool has_display_line(const struct config_line *lines)
{
	for (; lines; lines = lines->next)
		if (begins_any_display(lines) && lines->applies != DOES_NOT_APPLY)
			return true;
	return false;
}

/*
 * Check that this machine does not lack a display only because the line is under another
 * model's filter. If it has a display or a line of its own, that line is meant for the other.
 */
static bool check_not_all_hidden(const struct config_line *line)
{
	if (has_display_line(line) || exists("/dev/lcd"))
		return true;

	for (; line; line = line->next)
		if (begins_any_display(line) && line->section)
			return reject_line(line,
					   format("it is under %s, which is another board's section.",
						  line->section),
					   "Put a line [all] before it.");
	return true;
}

static bool check_length(const struct config_line *line)
{
	if (line->length <= CONFIG_COLUMNS)
		return true;
	return reject_line(line, format("it is too long: the firmware stops at column %d.",
					CONFIG_COLUMNS),
			   "Move the last parameters to a line \"dtparam=...\" below it.");
}

/*
 * The firmware knows only comments that fill a whole line. Inside the value of a boot or
 * shutdown message, a "#" is meant as text and is no mistake.
 */
static bool check_no_comment(const struct config_line *line)
{
	const char *hash = strchr(line->text, '#'), *word = hash;

	if (!hash)
		return true;
	/* Find the start of the parameter that contains the "#". */
	while (word > line->words && word[-1] != ',')
		word--;
	if (is_message(find_parameter(word)))
		return true;
	return reject_line(line,
			   "it ends in a comment, which the firmware takes for a part of the setting.",
			   "Move the comment to a line of its own.");
}

/*
 * If @line begins an overlay for an I2C device, return its address and bus as a string that is
 * equal for two overlays that collide. The first four characters are the address, such as
 * "0x27". Returns NULL for any other line, or if the location is not known.
 */
static char *i2c_location_of(const struct config_line *line)
{
	const struct board *board = board_of_overlay(line->overlay);
	struct parameters wiring = {};
	int address;

	if (!line->begins_overlay || line->applies != APPLIES || line->may_have_more)
		return NULL;
	/* Other overlays choose a bus with parameters that are not known here. */
	if (!is_display_overlay(line->overlay) && strstr(line->words, "i2c"))
		return NULL;
	/* This is Raspberry Pi's own overlay for a backpack. */
	if (!strcmp(line->overlay, "hd44780-i2c-lcd"))
		board = common_backpack;

	read_overlay_parameters(line, &wiring);
	address = number_or(&wiring, ADDR, board ? board->usual_addresses[0] : 0);
	if (!address)
		return NULL;
	return format("0x%02x %d %d %s", address, wiring.numbers[I2C0], wiring.numbers[I2C_CSI_DSI],
		      wiring.text[I2C_PATH] ?: "");
}

static bool check_address_is_unique(const struct config_line *line,
				    const struct config_line *all_lines)
{
	char *location = i2c_location_of(line);

	for (const struct config_line *other = all_lines; location && other; other = other->next)
		if (other != line && !strcmp(location, i2c_location_of(other) ?: ""))
			return reject_line(line,
					   format("two overlays are for address %.4s. The other is in %s, line %d.",
						  location, other->path, other->number),
					   "Remove one of them, or give one board another address.");
	return true;
}

/* Return whether @line begins a bare module's overlay whose parameters are all known. */
static bool begins_known_module(const struct config_line *line)
{
	return line->begins_overlay && line->applies == APPLIES && !line->may_have_more &&
	       board_of_overlay(line->overlay) == bare_module;
}

/* If @line begins the second display on GPIO lines, check that the first has none of them. */
static bool check_pins_are_unshared(const struct config_line *line, const int gpios[PINS],
				    const struct config_line *other)
{
	if (!begins_known_module(line) || !begins_display(line, true))
		return true;

	for (; other; other = other->next) {
		struct parameters parameters = {};
		int taken[PINS];

		if (!begins_known_module(other) || !begins_display(other, false))
			continue;
		read_overlay_parameters(other, &parameters);
		gpios_of(&parameters, taken);
		for (int pin = 0; pin < PINS; pin++)
			if (gpios[pin] >= 0 && is_among_gpios(gpios[pin], taken))
				return reject_line(line,
						   format("GPIO %d belongs to the other display.",
							  gpios[pin]),
						   format("Give %s a pin of its own.",
							  parameter_name(pin)));
	}
	return true;
}

/* If this machine is no Pi, the file may be a Compute Module's, so such a GPIO gets only a note. */
static void note_gpio_beyond_header(const struct config_line *line, const int gpios[PINS])
{
	for (int pin = 0; pin < PINS && !*pi_model(); pin++) {
		if (gpios[pin] <= LAST_HEADER_GPIO)
			continue;
		printf("Note: %s, line %d: only a Compute Module has GPIO %d. Give GPIO numbers, and not the header's.\n",
		       line->path, line->number, gpios[pin]);
		return;
	}
}

/* Check the display whose overlay @first begins: each of its lines, and then all together. */
static bool check_display(const struct config_line *first, const struct config_line *all_lines)
{
	const struct board *board = board_of_overlay(first->overlay);
	struct parameters parameters = {};
	int gpios[PINS];

	for (const struct config_line *line = first; line; line = line->continued_by)
		if (!check_length(line) || !check_no_comment(line) ||
		    !check_parameter_list(line, &parameters))
			return false;

	if (board && !first->may_have_more &&
	    !check_no_mistake(first, mistake_in_display(board, &parameters, true)))
		return false;

	gpios_of(&parameters, gpios);
	if (board == bare_module)
		note_gpio_beyond_header(first, gpios);
	return check_address_is_unique(first, all_lines) &&
	       check_pins_are_unshared(first, gpios, all_lines);
}

/*
 * Check the displays' lines among @lines, which were read from the config.txt at @path.
 * @other_machine says that the file may be a copy, or meant for another model than this one.
 * Nothing is said of a line under a filter that cannot be judged.
 */
bool check_config(const char *path, const struct config_line *lines, bool other_machine)
{
	struct overlay_folders folders = find_overlay_folders(path, lines);

	for (const struct config_line *line = lines; line; line = line->next) {
		if (!line->begins_overlay || line->applies > APPLIES_TO_SOME_MODELS)
			continue;
		if (is_display_overlay(line->overlay) && !check_display(line, lines))
			return false;
		if (!check_overlay_file(line, &folders, other_machine))
			return false;
	}
	return other_machine || check_not_all_hidden(lines);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding mistakes in the displays' lines of config.txt. The firmware reports none of them,
 * and the user only sees that the display is missing. Each check prints the first mistake that
 * it finds, and returns true if there is none.
 */

#include <libgen.h>

#include "../common/files.h"
#include "check.h"
#include "config.h"
#include "words.h"

/*
 * Check a display's line that is in the section of another Raspberry Pi model. If this machine
 * has a display anyway, the line is probably meant for that other model.
 */
static bool check_skipped_line(const struct config_line *line)
{
	if (!line->begins_overlay || exists("/dev/lcd"))
		return true;
	return reject_line(line, format("it is under %s, which is another board's section.",
					line->section),
			   "Put a line [all] before it.");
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
	if (find_parameter(word) == BOOT_MESSAGE || find_parameter(word) == SHUTDOWN_MESSAGE)
		return true;
	return reject_line(line,
			   "it ends in a comment, which the firmware takes for a part of the setting.",
			   "Move the comment to a line of its own.");
}

/*
 * Check that an address is written with "0x". The firmware reads "27" as decimal, and cannot
 * read "3f" at all. A decimal number passes if it is an address that a backpack can have.
 */
static bool check_address(const struct config_line *line)
{
	const char *value = value_on_line(line, "addr");
	char *end;

	if (!value || !strncasecmp(value, "0x", 2))
		return true;
	if (can_be_at(common_backpack, strtol(value, &end, 0)) && !*end)
		return true;
	return reject_line(line, format("addr=%s is taken for a decimal number.", value),
			   format("Write addr=0x%s.", value));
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

	if (!line->begins_overlay || !applies_to_this_pi(line))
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

/*
 * Check that the overlay's .dtbo file is on the boot partition, which is mounted at @folder.
 * @os_prefix is the value of that setting in config.txt, or "".
 */
static bool check_overlay_file(const struct config_line *line, const char *folder,
			       const char *os_prefix)
{
	char *file = format("%s/%soverlays/%s.dtbo", folder, os_prefix, line->overlay);

	if (exists(file) || exists(format("%s/overlays/%s.dtbo", folder, line->overlay)))
		return true;
	return reject_line(line, format("the overlay file %s is missing.", file),
			   "Check the name, or install the driver again.");
}

/* Check a line that has a display's overlay or its parameters. */
static bool check_display_line(const struct config_line *line, const struct config_line *all_lines,
			       const char *folder, const char *os_prefix)
{
	if (!applies_to_this_pi(line))
		return check_skipped_line(line);
	return check_length(line) && check_no_comment(line) && check_parameter_list(line) &&
	       check_address(line) && check_address_is_unique(line, all_lines) &&
	       check_overlay_file(line, folder, os_prefix);
}

/* Check the displays' lines among @lines, which were read from the config.txt at @path. */
bool check_config(const char *path, const struct config_line *lines)
{
	const char *folder = dirname(format("%s", path)), *os_prefix = "";

	for (const struct config_line *line = lines; line; line = line->next) {
		if (starts_with(line->text, "os_prefix=") && !*os_prefix)
			os_prefix = line->text + strlen("os_prefix=");
		if (line->words && is_display_overlay(line->overlay) &&
		    !check_display_line(line, lines, folder, os_prefix))
			return false;
	}
	return true;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Mistakes in config.txt that the firmware passes over in silence. */

#include <libgen.h>

#include "../common/files.h"
#include "check.h"
#include "config.h"
#include "words.h"

/* It may well be meant for that board alone, if this one has a display anyway. */
static bool check_other_section(const struct config_line *line)
{
	if (!line->begins_overlay || exists("/dev/lcd"))
		return true;
	return complain(line,
			format("it is under %s, which is another board's section.", line->section),
			"Put a line [all] before it.");
}

static bool check_length(const struct config_line *line)
{
	if (line->length <= CONFIG_COLUMNS)
		return true;
	return complain(line,
			format("it is too long: the firmware stops at column %d.", CONFIG_COLUMNS),
			"Move the last parameters to a line \"dtparam=...\" below it.");
}

/* In a message, "#" is only text. */
static bool check_comment(const struct config_line *line)
{
	const char *mark = strchr(line->text, '#'), *word = mark;

	if (!mark)
		return true;
	while (word > line->words && word[-1] != ',')
		word--;
	if (find_parameter(word) == BOOT_MESSAGE || find_parameter(word) == SHUTDOWN_MESSAGE)
		return true;
	return complain(line,
			"it ends in a comment, which the firmware takes for a part of the setting.",
			"Move the comment to a line of its own.");
}

/* The firmware reads a number with no 0x as decimal, and one such as 3f not at all. */
static bool check_address(const struct config_line *line)
{
	const char *value = value_on_line(line, "addr");
	char *end;

	if (!value || !strncasecmp(value, "0x", 2))
		return true;
	if (can_be_at(common_backpack, strtol(value, &end, 0)) && !*end)
		return true;
	return complain(line, format("addr=%s is taken for a decimal number.", value),
			format("Write addr=0x%s.", value));
}

/* The bus and the address that an overlay takes, as text to compare; or NULL. */
static char *place_of(const struct config_line *line)
{
	const struct board *board = board_of_overlay(line->overlay);
	struct parameters wiring = {};
	int address;

	if (!line->begins_overlay || !applies_to_this_pi(line))
		return NULL;
	/* Others' overlays have names of their own for other buses. */
	if (!is_display_overlay(line->overlay) && strstr(line->words, "i2c"))
		return NULL;
	if (!strcmp(line->overlay, "hd44780-i2c-lcd"))
		board = common_backpack;

	read_parameters(line, &wiring);
	address = number_or(&wiring, ADDR, board ? board->usual_addresses[0] : 0);
	if (!address)
		return NULL;
	return format("0x%02x %d %d %s", address, wiring.numbers[I2C0], wiring.numbers[I2C_CSI_DSI],
		      wiring.text[I2C_PATH] ?: "");
}

static bool check_address_is_its_own(const struct config_line *line,
				     const struct config_line *all_lines)
{
	char *place = place_of(line);

	for (const struct config_line *other = all_lines; place && other; other = other->next)
		if (other != line && !strcmp(place, place_of(other) ?: ""))
			return complain(line,
					format("two overlays are for address %.4s. The other is in %s, line %d.",
					       place, other->path, other->number),
					"Remove one of them, or give one board another address.");
	return true;
}

static bool check_overlay_file(const struct config_line *line, const char *folder,
			       const char *os_prefix)
{
	char *file = format("%s/%soverlays/%s.dtbo", folder, os_prefix, line->overlay);

	if (exists(file) || exists(format("%s/overlays/%s.dtbo", folder, line->overlay)))
		return true;
	return complain(line, format("the overlay file %s is missing.", file),
			"Check the name, or install the driver again.");
}

/* If it is not, says why. */
bool check_config(const char *path)
{
	const char *folder = dirname(format("%s", path)), *os_prefix = "";
	const struct config_line *lines = read_config_or_die(path);

	for (const struct config_line *line = lines; line; line = line->next) {
		if (starts_with(line->text, "os_prefix=") && !*os_prefix)
			os_prefix = line->text + strlen("os_prefix=");
		if (!line->words || !is_display_overlay(line->overlay))
			continue;

		if (!applies_to_this_pi(line)) {
			if (!check_other_section(line))
				return false;
		} else if (!check_length(line) || !check_comment(line) || !check_words(line) ||
			   !check_address(line) || !check_address_is_its_own(line, lines) ||
			   !check_overlay_file(line, folder, os_prefix)) {
			return false;
		}
	}
	return true;
}

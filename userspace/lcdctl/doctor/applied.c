// SPDX-License-Identifier: GPL-2.0-only
/*
 * Comparing config.txt with the displays that are running. A line can be correct and still not
 * be in effect: the user has not rebooted, the firmware could not apply the overlay, or the
 * line is in a file that the firmware does not read.
 */

#include <glob.h>

#include "../common/files.h"
#include "../hardware/i2c-bus.h"
#include "../hardware/node.h"
#include "../overlay/validate.h"
#include "applied.h"
#include "devices.h"

#define REBOOT_ADVICE	"Reboot. If you have rebooted since you wrote the line, the firmware could not apply it, and \"sudo vclog -m\" says why."

/* Return whether @line begins a display's overlay that this machine's firmware would apply. */
static bool is_display_line(const struct config_line *line)
{
	return line->begins_overlay && is_display_overlay(line->overlay) &&
	       line->applies == APPLIES;
}

/*
 * Return the parameters of the overlay that @line begins, with the overlay's defaults for the
 * size, and for the address or the pins.
 */
static struct parameters wanted_parameters(const struct config_line *line,
					   const struct board *board)
{
	struct parameters wanted = {};
	int gpios[PINS];

	read_overlay_parameters(line, &wanted);
	set_number(&wanted, WIDTH, number_or(&wanted, WIDTH, 16));
	set_number(&wanted, HEIGHT, number_or(&wanted, HEIGHT, 2));
	if (board != bare_module) {
		set_number(&wanted, ADDR, number_or(&wanted, ADDR, board->usual_addresses[0]));
		return wanted;
	}

	gpios_of(&wanted, gpios);
	for (int pin = 0; pin < PINS; pin++)
		if (gpios[pin] >= 0)
			set_number(&wanted, pin, gpios[pin]);
	return wanted;
}

/*
 * Set the parameter @which from the attribute @name of the display @device, which works without
 * a device tree node too. Returns false if no driver is bound to the device.
 */
static bool read_attribute(const char *device, const char *name, enum parameter which,
			   struct parameters *running)
{
	glob_t found = {};

	if (glob(format("%s/misc/lcd*/%s", device, name), 0, NULL, &found))
		return false;
	read_parameter(running, which, read_line(*found.gl_pathv) ?: "");
	return true;
}

/*
 * Fill in @running with the parameters that the display @device runs with, for a comparison
 * with an overlay for @board. Returns a PARAMETER() bit for each parameter that can be
 * compared. That includes some which the device is known not to have, and which stay 0 in
 * @running.
 */
static u64 read_running_parameters(const char *device, const struct board *board,
				   struct parameters *running)
{
	int bus, address;
	u64 known = 0;

	if (read_node(device, running))
		for (int i = 0; i < PARAMETERS; i++)
			if (running->given[i] || parameter_property(i) ||
			    (i < PINS && board == bare_module))
				known |= PARAMETER(i);
	if (locate_client(device, &bus, &address))
		set_number(running, ADDR, address);
	/* A device with a node but no address is no I2C board, and so differs in ADDR. */
	if (running->given[ADDR] || known)
		known |= PARAMETER(ADDR);
	/*
	 * An I2C device cannot be a bare module, so it must differ in a pin even if it has no
	 * node.
	 */
	if (running->given[ADDR] && board == bare_module)
		known |= PARAMETER(PIN_RS);
	if (read_attribute(device, "columns", WIDTH, running) &&
	    read_attribute(device, "rows", HEIGHT, running))
		known |= PARAMETER(WIDTH) | PARAMETER(HEIGHT);
	return known;
}

/* Return a PARAMETER() bit for each parameter in @wanted that @device is known to differ in. */
static u64 differing_parameters(const struct parameters *wanted, const struct board *board,
				const char *device)
{
	struct parameters running = {};
	u64 differing = read_running_parameters(device, board, &running) & parameters_given(wanted);

	for (int i = 0; i < PARAMETERS; i++) {
		/* "lcdctl setup" changes such a parameter by its attribute, and not in the node. */
		if (ATTRIBUTE_PARAMETERS & PARAMETER(i) && wanted->numbers[i] != running.numbers[i])
			read_attribute(device, parameter_name(i), i, &running);
		if (wanted->numbers[i] == running.numbers[i])
			differing &= ~PARAMETER(i);
	}
	return differing;
}

/*
 * Check that a display runs with the parameters of the overlay that @line begins. Nothing
 * links a line to a device, so the line is compared with the one of @devices that is most
 * like it.
 */
static bool check_line(const struct config_line *line, const char *path, char *const *devices)
{
	const struct board *board = board_of_overlay(line->overlay);
	u64 smallest_difference = ~0ULL;
	struct parameters wanted;
	enum parameter first;
	const char *word;

	if (!*devices && !exists(path))
		return failed_check(format("there is no %s: no overlay describes a display yet. %s, line %d, has one that is not applied.",
					   path, line->path, line->number), REBOOT_ADVICE);
	if (!*devices || !board || line->may_have_more)
		return true;

	wanted = wanted_parameters(line, board);
	for (; *devices; devices++) {
		u64 difference = differing_parameters(&wanted, board, *devices);

		if (__builtin_popcountll(difference) < __builtin_popcountll(smallest_difference))
			smallest_difference = difference;
	}
	if (!smallest_difference)
		return true;

	/* The message names one parameter. overlay_word() returns NULL for a switch that is off. */
	first = __builtin_ctzll(smallest_difference);
	word = overlay_word(&wanted, first) ?: format("%s=off", parameter_name(first));
	return failed_check(format("%s, line %d, is not applied yet: no display runs with %s.",
				   line->path, line->number, word), REBOOT_ADVICE);
}

static bool has_line(const struct config_line *lines, const struct config_line *wanted)
{
	for (; lines; lines = lines->next)
		if (!strcmp(lines->text, wanted->text))
			return true;
	return false;
}

/*
 * Check that the user has not put a display's overlay into OLD_CONFIG by mistake. Older guides
 * name that path, but a newer system boots from @config and ignores the file there. @lines and
 * @old_lines are the contents of the two. If the display @path exists anyway, the stray line
 * gets only a note.
 */
bool check_old_config(const char *config, const struct config_line *lines,
		      const struct config_line *old_lines, const char *path)
{
	for (const struct config_line *line = old_lines; line; line = line->next) {
		char *what;

		if (!is_display_line(line) || has_line(lines, line))
			continue;

		what = format("%s, line %d, has a display's overlay, but this system boots from %s.",
			      line->path, line->number, config);
		if (!exists(path))
			return failed_check(what, "Move the line to that file, and reboot.");
		printf("Note: %s\n", what);
	}
	return true;
}

/* Check that each display in @lines is running. @path is the device node that the user expects. */
bool check_config_is_applied(const struct config_line *lines, const char *path)
{
	char **devices = find_displays();

	for (const struct config_line *line = lines; line; line = line->next)
		if (is_display_line(line) && !check_line(line, path, devices))
			return false;
	return true;
}

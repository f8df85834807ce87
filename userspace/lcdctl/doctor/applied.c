// SPDX-License-Identifier: GPL-2.0-only
/* A line of config.txt may be right, and still not be what the system has started with. */

#include <glob.h>
#include <unistd.h>

#include "../common/files.h"
#include "../config/config.h"
#include "../hardware/i2c-bus.h"
#include "../hardware/node.h"
#include "../hardware/wires.h"
#include "applied.h"
#include "devices.h"

#define REBOOT	"Reboot. If you have rebooted since you wrote the line, the firmware could not apply it, and \"sudo vclog -m\" says why."

static bool is_display_line(const struct config_line *line)
{
	return line->begins_overlay && is_display_overlay(line->overlay) &&
	       applies_to_this_pi(line);
}

/* The line's parameters, with the overlay's own values for those that always have one. */
static struct parameters parameters_of(const struct config_line *line, const struct board *board)
{
	struct parameters wanted = {};
	int gpios[PINS];

	read_parameters(line, &wanted);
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

/* Returns whether a driver has the display, which can tell its size even with no node. */
static bool read_size(const char *device, struct parameters *running)
{
	glob_t found = {};

	if (glob(format("%s/misc/lcd*", device), 0, NULL, &found))
		return false;
	read_parameter(running, WIDTH, read_line(format("%s/columns", *found.gl_pathv)) ?: "");
	read_parameter(running, HEIGHT, read_line(format("%s/rows", *found.gl_pathv)) ?: "");
	return true;
}

/* Returns a PARAMETER() bit for each that can be told of the device. */
static u64 read_device(const char *device, const struct board *board, struct parameters *running)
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
	if (running->given[ADDR] || (known && !board->kernel_driven))
		known |= PARAMETER(ADDR);
	/* An I2C device is no bare module, with a node or without. */
	if (running->given[ADDR] && board == bare_module)
		known |= PARAMETER(PIN_RS);
	if (read_size(device, running))
		known |= PARAMETER(WIDTH) | PARAMETER(HEIGHT);
	return known;
}

/* A PARAMETER() bit for each of @wanted that the device is known not to have. */
static u64 differences(const struct parameters *wanted, const struct board *board,
		       const char *device)
{
	struct parameters running = {};
	u64 differing = read_device(device, board, &running) & parameters_given(wanted);

	for (int i = 0; i < PARAMETERS; i++)
		if (wanted->numbers[i] == running.numbers[i])
			differing &= ~PARAMETER(i);
	return differing;
}

static bool check_line(const struct config_line *line, const char *path, char *const *devices)
{
	const struct board *board = board_of_overlay(line->overlay);
	struct parameters wanted;
	const char *word;
	u64 fewest = ~0ULL;

	if (!*devices && !exists(path))
		return failed_check(format("there is no %s: no overlay describes a display yet. %s, line %d, has one that is not applied.",
					   path, line->path, line->number), REBOOT);
	if (!*devices || !board)
		return true;

	/* The line is taken to be for the display that is most like it. */
	wanted = parameters_of(line, board);
	for (; *devices; devices++) {
		u64 differing = differences(&wanted, board, *devices);

		if (__builtin_popcountll(differing) < __builtin_popcountll(fewest))
			fewest = differing;
	}
	if (!fewest)
		return true;

	/* A switch that is off has no word. */
	word = overlay_word(&wanted, __builtin_ctzll(fewest)) ?:
	       format("%s=off", parameter_name(__builtin_ctzll(fewest)));
	return failed_check(format("%s, line %d, is not applied yet: no display runs with %s.",
				   line->path, line->number, word), REBOOT);
}

static bool has_line(const struct config_line *lines, const struct config_line *wanted)
{
	for (; lines; lines = lines->next)
		if (!strcmp(lines->text, wanted->text))
			return true;
	return false;
}

/* Older guides name the older place, where a newer system leaves a file that nothing reads. */
static bool check_old_place(const char *config, const char *path)
{
	const struct config_line *lines = read_config_or_die(config);

	if (!strcmp(config, OLD_CONFIG) || access(OLD_CONFIG, R_OK))
		return true;

	for (const struct config_line *line = read_config_or_die(OLD_CONFIG); line; line = line->next) {
		char *what = format("%s, line %d, has a display's overlay, but this system boots from %s.",
				    line->path, line->number, config);

		if (!is_display_line(line) || has_line(lines, line))
			continue;
		if (!exists(path))
			return failed_check(what, "Move the line to that file, and reboot.");
		printf("Note: %s\n", what);
	}
	return true;
}

/* @path is the display's. If a line waits for a reboot, says so and returns false. */
bool check_config_is_applied(const char *config, const char *path)
{
	char **devices = find_displays();

	for (const struct config_line *line = read_config_or_die(config); line; line = line->next)
		if (is_display_line(line) && !check_line(line, path, devices))
			return false;
	return (*devices && !exists(path)) || check_old_place(config, path);
}

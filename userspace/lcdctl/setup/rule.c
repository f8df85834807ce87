// SPDX-License-Identifier: GPL-2.0-only
/* A display with no device tree: its I2C id, and the udev rule that makes it at each boot. */

#include "../common/files.h"
#include "../hardware/i2c-bus.h"
#include "../udev/match.h"
#include "../udev/setup-file.h"
#include "rule.h"

/* Those that the lines for new_device say, by their text and their order. */
#define IN_NEW_DEVICE	(PARAMETER(ADDR) | PARAMETER(WIDTH) | PARAMETER(HEIGHT) | \
			 PARAMETER(SPLIT) | PARAMETER(SECOND))
/* Those that a display which is started by hand can do without. */
#define FOR_BOOT	(BUS_PARAMETERS | PARAMETER(BOOT_MESSAGE) | PARAMETER(SHUTDOWN_MESSAGE))

static const char *i2c_id(const struct setup *setup)
{
	struct hd44780_geometry geometry = geometry_or_die(&setup->parameters);

	return i2c_id_of(setup->board, &geometry);
}

/* The first thing about the display that only a device tree can say, or NULL. */
const char *what_needs_a_tree(const struct setup *setup, bool at_boot)
{
	u64 possible = ATTRIBUTE_PARAMETERS | IN_NEW_DEVICE | (at_boot ? 0 : FOR_BOOT);

	if (!i2c_id(setup))
		return "this board in this size";

	for (int i = 0; i < PARAMETERS; i++)
		if (overlay_word(&setup->parameters, i) && !(possible & PARAMETER(i)))
			return parameter_name(i);
	return NULL;
}

/* What to write to the bus's new_device. */
char *new_device_line(const struct setup *setup)
{
	return format("%s 0x%02x", i2c_id(setup), setup->parameters.numbers[ADDR]);
}

/* NULL unless the parameter was given, and is an attribute too. */
const char *attribute_value(const struct setup *setup, enum parameter which)
{
	const char *word = overlay_word(&setup->parameters, which);

	return word && ATTRIBUTE_PARAMETERS & PARAMETER(which) ? strchr(word, '=') + 1 : NULL;
}

void require_rule_possible(const struct setup *setup)
{
	const char *what = what_needs_a_tree(setup, true);

	if (setup->board == bare_module)
		errx(EXIT_TROUBLE,
		     "a bare module needs a device tree overlay, and setup writes those only for a Raspberry Pi. %s/other-boards.md has examples for Orange Pi, Rock Pi and BeagleBone.",
		     MANUAL);
	if (what)
		errx(EXIT_TROUBLE,
		     "%s needs a device tree, and config.txt cannot give it here; see %s/device-tree.md",
		     what, MANUAL);
}

static bool is_for_bus(const char *line, int bus)
{
	return strstr(line, format(" %s, " NEW_DEVICE, adapter_match(bus, false))) ||
	       strstr(line, format(" %s, " NEW_DEVICE, adapter_match(bus, true)));
}

/* Fills in all but the device. Returns whether the rule has that display. */
bool read_rule(struct saved_display *saved)
{
	struct rule_part part = read_rule_file().parts[saved->second];
	int address = part.parameters.numbers[ADDR];

	if (!part.id)
		return false;

	saved->in_rule = true;
	saved->parameters = part.parameters;
	saved->board = board_of_i2c_id(part.id, &saved->parameters) ?: common_backpack;
	/* Of several adapters that the rule matches, the one with the display is meant. */
	for (int bus = next_bus(-1); bus >= 0; bus = next_bus(bus))
		if (is_for_bus(part.new_device, bus) &&
		    (saved->bus < 0 || exists(client_folder(bus, address))))
			saved->bus = bus;
	return true;
}

/* A USB adapter may move to another socket, unless only that tells it from another. */
static char *lines_for(const struct setup *setup)
{
	bool by_port = has_twin(setup->bus);
	char *lines = format("ACTION==\"add\", SUBSYSTEM==\"i2c\", %s, " NEW_DEVICE "\"%s\"\n",
			     adapter_match(setup->bus, by_port), new_device_line(setup));
	struct attribute_line line = {
		.match = i2c_display_match(setup->bus, setup->parameters.numbers[ADDR], by_port),
	};

	for (int i = 0; i < PARAMETERS; i++) {
		line.name = parameter_name(i);
		line.value = attribute_value(setup, i);
		if (line.value)
			lines = format("%s%s", lines, attribute_line_text(line));
	}
	return lines;
}

static void replace_part(struct rule_part *part, const char *lines)
{
	if (part->edited)
		printf("Taking out this line, with what you have added to it: %s",
		       part->new_device);
	part->ours = lines;
}

static void warn_of_users_lines(const struct setup *setup, const struct rule_part *part)
{
	for (int i = 0; i < PARAMETERS; i++)
		if (attribute_value(setup, i) &&
		    strstr(part->users, format("ATTR{%s}=\"", parameter_name(i))))
			warnx("warning: a line of your own in " SETUP_RULES " sets %s too",
			      parameter_name(i));
}

void write_rule(const struct setup *setup)
{
	const struct saved_display *other = &setup->other;
	struct setup others = {
		.parameters = other->parameters,
		.board = other->board,
		.bus = other->bus,
	};
	struct rule rule = read_rule_file();
	struct rule_part *part = &rule.parts[!other->second], *rest = &rule.parts[other->second];

	replace_part(part, lines_for(setup));
	warn_of_users_lines(setup, part);
	/* The other's lines are made anew too, since the old ones may match both displays. */
	if (other->in_rule && other->bus >= 0 && !rest->edited &&
	    !strcmp(rest->id, i2c_id(&others)))
		rest->ours = lines_for(&others);
	write_rule_file(&rule);
	puts(SETUP_RULES " starts the display at each boot.");
}

/* Returns whether it had lines for that display. */
bool remove_rule(bool second)
{
	struct rule rule = read_rule_file();

	if (!*rule.parts[second].ours)
		return false;

	replace_part(&rule.parts[second], "");
	write_rule_file(&rule);
	if (!*rule.parts[!second].ours && exists(SETUP_RULES))
		puts("Your own lines stay in " SETUP_RULES ".");
	return true;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setting up an I2C display without a device tree. Writing an I2C device id and an address to
 * the bus's file "new_device" creates such a display, and the id tells the driver the board
 * and the size. A udev rule does that at each boot, and further rules set the parameters that
 * are also attributes in sysfs. Any other parameter needs a device tree.
 */

#include "../common/edits.h"
#include "../common/files.h"
#include "../hardware/i2c-bus.h"
#include "../udev/match.h"
#include "../udev/setup-file.h"
#include "rule.h"

/* The id, the address and the order of the rules express these parameters. */
#define IN_NEW_DEVICE	(PARAMETER(ADDR) | PARAMETER(WIDTH) | PARAMETER(HEIGHT) | \
			 PARAMETER(SPLIT) | PARAMETER(SECOND))
/* A display that is started now, on a bus that is known, can do without these parameters. */
#define NEEDED_ONLY_AT_BOOT	(BUS_PARAMETERS | PARAMETER(BOOT_MESSAGE) | \
				 PARAMETER(SHUTDOWN_MESSAGE))

/* Return the I2C device id for the display's board and size, or NULL if the driver has none. */
const char *i2c_id(const struct setup *setup)
{
	struct hd44780_geometry geometry = geometry_or_die(&setup->parameters);

	return i2c_id_of(setup->board, &geometry);
}

/*
 * Return the name of the first thing about the display that only a device tree can express, or
 * NULL if there is none. @at_boot is true for a display that is to be saved, and false for one
 * that is only to run until the next boot.
 */
const char *what_needs_device_tree(const struct setup *setup, bool at_boot)
{
	u64 possible = ATTRIBUTE_PARAMETERS | IN_NEW_DEVICE;

	if (!at_boot)
		possible |= NEEDED_ONLY_AT_BOOT;
	if (!i2c_id(setup))
		return "this board in this size";

	for (int i = 0; i < PARAMETERS; i++)
		if (overlay_word(&setup->parameters, i) && !(possible & PARAMETER(i)))
			return parameter_name(i);
	return NULL;
}

/* Return the text that creates the display when it is written to the bus's "new_device". */
char *new_device_line(const struct setup *setup)
{
	return format("%s 0x%02x", i2c_id(setup), setup->parameters.numbers[ADDR]);
}

/*
 * Return the value to write to the attribute that has the name of the parameter @which.
 * Returns NULL if the parameter was not given, or if there is no such attribute.
 */
const char *attribute_value(const struct setup *setup, enum parameter which)
{
	const char *word = overlay_word(&setup->parameters, which);

	return word && ATTRIBUTE_PARAMETERS & PARAMETER(which) ? strchr(word, '=') + 1 : NULL;
}

/* Exit unless a udev rule can describe all that is known about the display. */
void require_rule_possible(const struct setup *setup)
{
	const char *what = what_needs_device_tree(setup, true);

	if (setup->board == bare_module)
		errx(EXIT_TROUBLE,
		     "a bare module needs a device tree overlay, and setup writes those only for a Raspberry Pi. %s/other-boards.md has examples for Orange Pi, Rock Pi and BeagleBone.",
		     MANUAL);
	if (what)
		errx(EXIT_TROUBLE,
		     "%s needs a device tree, and config.txt cannot give it here; see %s/device-tree.md",
		     what, MANUAL);
}

/*
 * Fill in @saved from the udev rules of the display that @saved->second selects, except for
 * @saved->exists and @saved->device. Returns whether that display has such rules.
 */
bool read_rule_or_die(struct saved_display *saved)
{
	struct display_rules rules = read_setup_file_or_die().displays[saved->second];
	int address = rules.parameters.numbers[ADDR];

	if (!rules.id)
		return false;

	saved->in_rule = true;
	saved->parameters = rules.parameters;
	saved->board = board_of_i2c_id(rules.id, &saved->parameters) ?: common_backpack;
	/* If the rule matches several adapters, prefer one that has a device at the address. */
	for (int bus = next_bus(-1); bus >= 0; bus = next_bus(bus))
		if (has_adapter_match(rules.new_device, bus) &&
		    (saved->bus < 0 || exists(client_folder(bus, address))))
			saved->bus = bus;
	return true;
}

/*
 * Return the udev rules that create the display and set its attributes. They name a USB
 * adapter's port only if an identical adapter is present, so that a single one may be moved.
 */
static char *rules_for(const struct setup *setup)
{
	bool by_port = has_identical_adapter(setup->bus);
	struct string lines = EMPTY_STRING;
	struct attribute_line line = {
		.match = i2c_display_match(setup->bus, setup->parameters.numbers[ADDR], by_port),
	};

	append(&lines, "ACTION==\"add\", SUBSYSTEM==\"i2c\", %s, " NEW_DEVICE "\"%s\"\n",
	       adapter_match(setup->bus, by_port), new_device_line(setup));
	for (int i = 0; i < PARAMETERS; i++) {
		line.name = parameter_name(i);
		line.value = attribute_value(setup, i);
		if (line.value)
			append(&lines, "%s", format_attribute_line(line));
	}
	return lines.text;
}

/* Replace the lines that setup wrote by @lines. If the user has edited the old rule, say so. */
static void replace_our_lines(struct display_rules *rules, const char *lines)
{
	if (rules->edited)
		report_at_commit(format("Taking out this line, with what you have added to it: %s",
					rules->new_device));
	rules->ours = EMPTY_STRING;
	append(&rules->ours, "%s", lines);
}

/* Warn of each attribute that both setup and a rule of the user's would set. */
static void warn_of_users_lines(const struct setup *setup, const struct display_rules *rules)
{
	for (int i = 0; i < PARAMETERS; i++)
		if (attribute_value(setup, i) &&
		    strstr(rules->users.text, format("ATTR{%s}=\"", parameter_name(i))))
			warnx("warning: a line of your own in " SETUP_RULES " sets %s too",
			      parameter_name(i));
}

/*
 * Rewrite @rules, which belong to the saved display @other, because its old conditions may
 * match the new display too. Rules that the user has edited are left alone.
 */
static void renew_other_rules(const struct saved_display *other, struct display_rules *rules)
{
	struct setup setup = {
		.parameters = other->parameters,
		.board = other->board,
		.bus = other->bus,
	};

	if (other->in_rule && other->bus >= 0 && !rules->edited &&
	    !strcmp(rules->id, i2c_id(&setup)))
		replace_our_lines(rules, rules_for(&setup));
}

/* Stage the display's udev rules, in place of any that it had. */
void write_rule_or_die(const struct setup *setup)
{
	struct setup_file file = read_setup_file_or_die();
	struct display_rules *rules = &file.displays[!setup->other.second];

	replace_our_lines(rules, rules_for(setup));
	warn_of_users_lines(setup, rules);
	renew_other_rules(&setup->other, &file.displays[setup->other.second]);
	write_setup_file_or_die(&file);
	report_at_commit(SETUP_RULES " starts the display at each boot.\n");
}

/* Stage the removal of setup's rules for one display. Returns whether there were any. */
bool remove_rule_or_die(bool second)
{
	struct setup_file file = read_setup_file_or_die();

	if (!file.displays[second].ours.length)
		return false;

	replace_our_lines(&file.displays[second], "");
	write_setup_file_or_die(&file);
	if (!file.displays[!second].ours.length && *read_staged_or_die(SETUP_RULES))
		report_at_commit("Your own lines stay in " SETUP_RULES ".\n");
	return true;
}

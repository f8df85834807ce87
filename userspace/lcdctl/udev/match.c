// SPDX-License-Identifier: GPL-2.0-only
/*
 * Building the conditions by which a udev rule picks one I2C adapter or one display.
 *
 * The numbers of displays and of I2C buses can change from boot to boot, so no rule uses them.
 * A rule matches the adapter's name, and a device above the adapter whose name is stable.
 *
 * A USB adapter is matched by its name alone, so that it may move to another socket. With the
 * argument @by_port, its USB port must match too.
 *
 * A display on a Raspberry Pi's header is matched on any model, since people move their cards.
 */

#include <fnmatch.h>

#include "../common/files.h"
#include "../hardware/i2c-bus.h"
#include "../overlay/pi.h"
#include "match.h"

/* These patterns match the I2C controller of the header: on a Pi 1 to 4, and on a Pi 5. */
static const char * const header_controllers[] = { "??804000.i2c", "1f00074000.i2c" };

/*
 * Return a udev pattern that matches @text. The characters that are special to udev cannot be
 * escaped, so each becomes "?", which matches any character.
 */
static char *literal_pattern(const char *text)
{
	char *pattern = format("%s", text);

	for (char *at = pattern; (at = strpbrk(at, "\"\\*[|")); at++)
		*at = '?';
	return pattern;
}

static char *adapter_name(int bus)
{
	return read_line(format("%s/name", bus_folder(bus))) ?: "";
}

/* Return where a USB adapter's @name goes on with "on hidraw0" or "at bus 001", or NULL. */
static const char *varying_ending(const char *name)
{
	return strstr(name, " on hidraw") ?: strstr(name, " at bus ");
}

/* A bus that has vanished counts as being on USB, since it must have been unplugged. */
static bool is_on_usb(int bus)
{
	return varying_ending(adapter_name(bus)) ||
	       strstr(realpath(bus_folder(bus), NULL) ?: "/usb", "/usb");
}

/*
 * Return a pattern for the name of @bus's adapter. A USB adapter's name may have an ending that
 * varies, and the FT260's has one only in some kernels. So that pattern allows any, or none.
 */
static char *adapter_name_pattern(int bus)
{
	char *name = literal_pattern(adapter_name(bus));
	const char *end = varying_ending(name) ?: strchr(name, '\0');

	return format("%.*s%s", (int)(end - name), name, is_on_usb(bus) ? "*" : "");
}

/*
 * Return @conditions without the ending of the adapter's name, so that they can be compared.
 * A stored rule may have "*", " *" or nothing there.
 */
static char *without_name_ending(const char *conditions)
{
	const char *name = strstr(conditions, "{name}==\""), *quote, *end;

	quote = name ? strchr(name + strlen("{name}==\""), '"') : NULL;
	if (!quote)
		return format("%s", conditions);

	for (end = quote; end[-1] == '*' || end[-1] == ' ';)
		end--;
	return format("%.*s%s", (int)(end - conditions), conditions, quote);
}

/*
 * Return whether @name is that of an I2C bus ("i2c-1"), an I2C multiplexer ("1-0070") or a HID
 * device ("0003:04D8:00DD.0001"). The kernel numbers these in the order in which they appear.
 */
static bool has_varying_name(const char *name)
{
	return !fnmatch("i2c-[0-9]*", name, 0) || !fnmatch("[0-9]*-00??", name, 0) ||
	       !fnmatch("????:????:????.????", name, 0);
}

/*
 * Return a pattern for the nearest device above @bus that has the same name at every boot.
 * That is the I2C controller, or a USB port.
 */
static char *stable_ancestor_or_die(int bus)
{
	char *path = realpath(bus_folder(bus), NULL);

	if (!path)
		err(EXIT_TROUBLE, "I2C bus %d", bus);
	while (has_varying_name(last_part(path)))
		*strrchr(path, '/') = '\0';
	return literal_pattern(last_part(path));
}

/* Return the conditions that match the event of @bus's own adapter. */
char *adapter_match(int bus, bool by_port)
{
	char *name = format("ATTR{name}==\"%s\"", adapter_name_pattern(bus));

	if (is_on_usb(bus) && by_port)
		return format("%s, DEVPATH==\"*/%s/*\"", name, stable_ancestor_or_die(bus));
	if (is_on_usb(bus))
		return name;
	/*
	 * A machine may have several built-in adapters of one name, so the parent must match
	 * too.
	 */
	return format("%s, KERNELS==\"%s\"", name, real_name(format("%s/..", bus_folder(bus))));
}

/* Return whether @rule has the conditions for @bus's adapter, and then an assignment. */
bool has_adapter_match(const char *rule, int bus)
{
	for (int by_port = 0; by_port < 2; by_port++)
		if (strstr(without_name_ending(rule),
			   format(" %s, ATTR{", without_name_ending(adapter_match(bus, by_port)))))
			return true;
	return false;
}

/* Return whether another adapter would match @bus's conditions, unless they name the port. */
bool has_identical_adapter(int bus)
{
	for (int other = next_bus(-1); other >= 0; other = next_bus(other))
		if (other != bus && !strcmp(adapter_match(other, false), adapter_match(bus, false)))
			return true;
	return false;
}

/* Return the conditions that match the event of the display at @address on @bus. */
char *i2c_display_match(int bus, int address, bool by_port)
{
	char *name = adapter_name_pattern(bus);
	const char *ancestor = "";

	if (by_port || !is_on_usb(bus))
		ancestor = format("*/%s/", stable_ancestor_or_die(bus));

	/* The name of a multiplexer's channel contains the parent bus's number, which varies. */
	if (!fnmatch("i2c-[0-9]*-mux *", name, 0))
		name = format("i2c-*%s", strstr(name, "-mux "));
	return format(ON_A_DISPLAY ", DEVPATH==\"%s*-%04x/misc/lcd*\", ATTRS{name}==\"%s\"",
		      ancestor, address, name);
}

static bool is_on_pi_header(int bus)
{
	return is_raspberry_pi() && bus == header_bus();
}

/*
 * Return the conditions for the display at @address on the header of this Raspberry Pi, or of
 * any other. The patterns allow nothing between the bus and the display, such as a multiplexer.
 */
static char *header_display_match(int bus, int address)
{
	const char *display = format("i2c-[0-9]/[0-9]-%04x/misc/lcd*", address);
	const char *own = stable_ancestor_or_die(bus);
	struct string paths = EMPTY_STRING;

	for (int i = 0; i < ARRAY_SIZE(header_controllers); i++) {
		append(&paths, "%s*/%s/%s", i ? "|" : "", header_controllers[i], display);
		if (own && !fnmatch(header_controllers[i], own, 0))
			own = NULL;
	}
	/* The first Model B has another controller there, and a future model may have too. */
	if (own)
		append(&paths, "|*/%s/*-%04x/misc/lcd*", own, address);
	return format(ON_A_DISPLAY ", DEVPATH==\"%s\"", paths.text);
}

/*
 * Return whether @match was written for the display at @address on the header of some Raspberry
 * Pi. A stored rule may name only one model's controller, and the adapter.
 */
static bool is_header_display_match(const char *match, int address)
{
	for (int i = 0; i < ARRAY_SIZE(header_controllers); i++) {
		const char *pattern = format(ON_A_DISPLAY ", DEVPATH==\"?/%s/*-%04x/misc/lcd*",
					     header_controllers[i], address);

		if (!fnmatch(pattern, match, 0) && !strstr(match, "-mux "))
			return true;
	}
	return false;
}

/*
 * Return the conditions that match the event of one display. @device is the folder in sysfs of
 * the display's I2C or platform device.
 */
char *display_match(const char *device)
{
	int bus, address;

	if (locate_client(device, &bus, &address))
		return is_on_pi_header(bus) ? header_display_match(bus, address) :
					      i2c_display_match(bus, address, true);
	return format(ON_A_DISPLAY ", DEVPATH==\"*/%s/misc/lcd*\"",
		      literal_pattern(real_name(device)));
}

/* Return whether @match is what packaging/migrate makes of an older rule for the plate @device. */
static bool is_migrated_plate_match(const char *match, const char *device)
{
	const char *uevent = read_file_or_die(format("%s/uevent", device));

	return strstr(uevent, "hd44780-mcp23017") &&
	       !strcmp(match, format(ON_A_DISPLAY ", ATTRS{name}==\"hd44780-mcp23017\", ATTRS{uevent}%s\"*=lcd1*\"",
				     strstr(uevent, "=lcd1") ? "==" : "!="));
}

/* Return whether this or an earlier version wrote the conditions @match for @device's display. */
bool is_match_for(const char *match, const char *device)
{
	int bus, address;

	if (!locate_client(device, &bus, &address))
		return !strcmp(match, display_match(device));
	if (is_migrated_plate_match(match, device))
		return true;
	if (is_on_pi_header(bus) && is_header_display_match(match, address))
		return true;
	return !strcmp(without_name_ending(match),
		       without_name_ending(i2c_display_match(bus, address, true)));
}

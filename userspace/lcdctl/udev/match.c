// SPDX-License-Identifier: GPL-2.0-only
/*
 * Building the conditions by which a udev rule picks one I2C adapter or one display.
 *
 * The numbers of displays and of I2C buses can change from boot to boot, so no rule uses them.
 * A rule matches the adapter's name, and a device above the adapter whose name is stable.
 *
 * A USB adapter is matched by its name alone, so that it may move to another socket. With the
 * argument @by_port, its USB port must match too.
 */

#include <fnmatch.h>

#include "../common/files.h"
#include "../hardware/i2c-bus.h"
#include "match.h"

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

/*
 * Return a pattern for the name of @bus's adapter. Some USB adapters end their names with "on
 * hidraw0" or "at bus 001 device 004". That part varies, so it becomes "*".
 */
static char *adapter_name_pattern(int bus)
{
	char *name = literal_pattern(read_line(format("%s/name", bus_folder(bus))) ?: "");
	char *varying = strstr(name, " on hidraw") ?: strstr(name, " at bus ");

	return varying ? format("%.*s *", (int)(varying - name), name) : name;
}

/* A bus that has vanished counts as being on USB, since it must have been unplugged. */
static bool is_on_usb(int bus)
{
	return strchr(adapter_name_pattern(bus), '*') ||
	       strstr(realpath(bus_folder(bus), NULL) ?: "/usb", "/usb");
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
		      ancestor,
		      address, name);
}

/*
 * Return the conditions that match the event of one display. @device is the folder in sysfs of
 * the display's I2C or platform device.
 */
char *display_match(const char *device)
{
	int bus, address;

	if (locate_client(device, &bus, &address))
		return i2c_display_match(bus, address, true);
	return format(ON_A_DISPLAY ", DEVPATH==\"*/%s/misc/lcd*\"",
		      literal_pattern(real_name(device)));
}

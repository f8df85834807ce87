// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling udev of one display. Its own number and that of its bus change from boot to boot, so
 * a rule names the device that the bus hangs from, and the bus's name.
 */

#include <fnmatch.h>

#include "../common/files.h"
#include "../hardware/i2c-bus.h"
#include "match.h"

/* A pattern for just that text, as near as udev's quotes allow. */
static char *literal(const char *text)
{
	char *pattern = format("%s", text);

	for (char *at = pattern; (at = strpbrk(at, "\"\\*[|")); at++)
		*at = '?';
	return pattern;
}

/* The ends of USB adapters' names change from boot to boot. */
static char *name_pattern(int bus)
{
	char *name = literal(read_line(format("%s/name", bus_folder(bus))) ?: "");
	char *varying = strstr(name, " on hidraw") ?: strstr(name, " at bus ");

	return varying ? format("%.*s *", (int)(varying - name), name) : name;
}

static bool is_on_usb(int bus)
{
	return strchr(name_pattern(bus), '*') ||
	       strstr(realpath(bus_folder(bus), NULL) ?: "/usb", "/usb");
}

/* An I2C bus, an I2C multiplexer or an HID device: each is numbered as it comes. */
static bool has_varying_name(const char *name)
{
	return !fnmatch("i2c-[0-9]*", name, 0) || !fnmatch("[0-9]*-00??", name, 0) ||
	       !fnmatch("????:????:????.????", name, 0);
}

/* The nearest device above the bus that keeps its name: its controller, or a USB socket. */
static char *anchor_of(int bus)
{
	char *path = realpath(bus_folder(bus), NULL);

	if (!path)
		err(EXIT_TROUBLE, "I2C bus %d", bus);
	while (has_varying_name(last_part(path)))
		*strrchr(path, '/') = '\0';
	return literal(last_part(path));
}

/* For the bus's own event. */
char *adapter_match(int bus, bool by_port)
{
	char *name = format("ATTR{name}==\"%s\"", name_pattern(bus));

	if (is_on_usb(bus))
		return by_port ? format("%s, DEVPATH==\"*/%s/*\"", name, anchor_of(bus)) : name;
	/* A machine may have several adapters of one name. */
	return format("%s, KERNELS==\"%s\"", name, real_name(format("%s/..", bus_folder(bus))));
}

/* Whether only its socket tells the adapter from another. */
bool has_twin(int bus)
{
	for (int other = next_bus(-1); other >= 0; other = next_bus(other))
		if (other != bus && !strcmp(adapter_match(other, false), adapter_match(bus, false)))
			return true;
	return false;
}

char *i2c_display_match(int bus, int address, bool by_port)
{
	char *name = name_pattern(bus);
	const char *above = is_on_usb(bus) && !by_port ? "" : format("*/%s/", anchor_of(bus));

	/* A multiplexer's channel is named after the bus above it. */
	if (!fnmatch("i2c-[0-9]*-mux *", name, 0))
		name = format("i2c-*%s", strstr(name, "-mux "));
	return format(ON_A_DISPLAY ", DEVPATH==\"%s*-%04x/misc/lcd*\", ATTRS{name}==\"%s\"", above,
		      address, name);
}

/* @device is the folder in sysfs of the display's I2C or platform device. */
char *display_match(const char *device)
{
	int bus, address;

	if (locate_client(device, &bus, &address))
		return i2c_display_match(bus, address, true);
	return format(ON_A_DISPLAY ", DEVPATH==\"*/%s/misc/lcd*\"", literal(real_name(device)));
}

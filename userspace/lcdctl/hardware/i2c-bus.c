// SPDX-License-Identifier: GPL-2.0-only
/* The machine's I2C buses, as sysfs and the device tree describe them. */

#include <fcntl.h>
#include <glob.h>

#include "../common/files.h"
#include "i2c-bus.h"

#define TREE	"/sys/firmware/devicetree/base"

/* Open the i2c-dev device of @bus. Return the file descriptor, or -1 with errno set. */
int open_i2c(int bus)
{
	return open(format("/dev/i2c-%d", bus), O_RDWR | O_CLOEXEC);
}

char *bus_folder(int bus)
{
	return format("/sys/bus/i2c/devices/i2c-%d", bus);
}

/* Return the path of the bus's node in the device tree, or NULL if it has none. */
char *bus_node(int bus)
{
	char *path = realpath(format("%s/of_node", bus_folder(bus)), NULL);

	return path ? path + strlen(TREE) : NULL;
}

/* Return the lowest bus above @bus, or -1 if there is none. Pass -1 to get the first. */
int next_bus(int bus)
{
	glob_t found = {};
	int next = -1;

	glob("/sys/bus/i2c/devices/i2c-[0-9]*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int number = atoi(strrchr(found.gl_pathv[i], '-') + 1);

		if (number > bus && (next < 0 || number < next))
			next = number;
	}
	globfree(&found);
	return next;
}

/* Return the path of the device-tree node that has @label, or NULL. */
char *labelled_node(const char *label)
{
	return read_line(format(TREE "/__symbols__/%s", label));
}

/* Return the bus whose device-tree path is @node, or -1. A disabled node has no bus. */
int bus_at(const char *node)
{
	for (int bus = next_bus(-1); node && bus >= 0; bus = next_bus(bus))
		if (!strcmp(bus_node(bus) ?: "", node))
			return bus;
	return -1;
}

/* Return the bus on a Raspberry Pi's header pins 3 and 5, or -1. */
int header_bus(void)
{
	return bus_at(labelled_node("i2c_arm") ?: labelled_node("i2c1"));
}

/* Return the machine's bus if it has exactly one, or else -1. */
int only_bus(void)
{
	int first = next_bus(-1);

	return next_bus(first) < 0 ? first : -1;
}

/* Print the --bus option and the name of each bus to standard error. */
void list_buses(void)
{
	for (int bus = next_bus(-1); bus >= 0; bus = next_bus(bus))
		fprintf(stderr, "    --bus %d    %s\n", bus,
			read_line(format("%s/name", bus_folder(bus))) ?: "");
}

/* Return the sysfs folder of the I2C client at @address. The folder need not exist. */
char *client_folder(int bus, int address)
{
	return format("/sys/bus/i2c/devices/%d-%04x", bus, address);
}

/* Return the name of the kernel's I2C client at @address, or "" if there is none. */
char *client_name(int bus, int address)
{
	return read_line(format("%s/name", client_folder(bus, address))) ?: "";
}

/* If @folder is the sysfs folder of an I2C client, set *@bus and *@address and return true. */
bool locate_client(const char *folder, int *bus, int *address)
{
	return sscanf(real_name(folder), "%d-%x", bus, (unsigned int *)address) == 2;
}

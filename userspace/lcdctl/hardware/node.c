// SPDX-License-Identifier: GPL-2.0-only
/* From a node's properties back to the overlay's parameters. */

#include <endian.h>
#include <fcntl.h>
#include <unistd.h>

#include "../common/files.h"
#include "node.h"

/* A GPIO is its controller, its line and its flags. */
#define GPIO_CELLS	3
#define CELLS_MAX	(8 * GPIO_CELLS)

static char *property_path(const char *device, const char *name)
{
	return format("%s/of_node/%s", device, name);
}

/* Returns how many there are. */
static int read_cells(const char *device, const char *name, u32 cells[CELLS_MAX])
{
	int fd = open(property_path(device, name), O_RDONLY);
	int count = max_t(int, read(fd, cells, CELLS_MAX * sizeof(*cells)), 0) / sizeof(*cells);

	close(fd);
	for (int i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	return count;
}

/* The lines of one property are the pins from @first on. Four data lines begin at DB4. */
static void read_pins(const char *device, const char *name, enum parameter first,
		      struct parameters *parameters)
{
	u32 cells[CELLS_MAX];
	int count = read_cells(device, name, cells) / GPIO_CELLS;

	if (first == PIN_D0 && count == 4)
		first = PIN_D4;
	for (int i = 0; i < count && first + i < PINS; i++)
		set_number(parameters, first + i, cells[GPIO_CELLS * i + 1]);
}

/* Those that it has a property for. Returns false if the device has no node. */
bool read_node(const char *device, struct parameters *parameters)
{
	if (!exists(property_path(device, "")))
		return false;

	for (int i = 0; i < PARAMETERS; i++) {
		const char *name = parameter_property(i);
		u32 cells[CELLS_MAX];

		if (!name || !exists(property_path(device, name)))
			continue;
		if (i == CHARSET)
			read_parameter(parameters, i, read_line(property_path(device, name)) ?: "");
		else
			set_number(parameters, i, read_cells(device, name, cells) ? cells[0] : 1);
	}
	read_pins(device, "data-gpios", PIN_D0, parameters);
	read_pins(device, "rs-gpios", PIN_RS, parameters);
	read_pins(device, "rw-gpios", PIN_RW, parameters);
	read_pins(device, "enable-gpios", PIN_EN, parameters);
	read_pins(device, "backlight-gpios", PIN_BL, parameters);
	return true;
}

/* By the first entry of its "compatible". */
const struct hd44780_controller *controller_of_node(const char *device)
{
	const char *compatible = read_line(property_path(device, "compatible")) ?: "";

	for (int i = 0; i < HD44780_CONTROLLERS; i++)
		if (!strcmp(compatible, hd44780_controllers[i].compatible))
			return &hd44780_controllers[i];
	return &hd44780_controllers[HD44780_HITACHI];
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Working out the overlay parameters that describe a running display, from the properties
 * of its device-tree node or else from its I2C id.
 */

#include <endian.h>
#include <fcntl.h>
#include <unistd.h>

#include "../common/files.h"
#include "../overlay/boards.h"
#include "../overlay/values.h"
#include "node.h"

/*
 * A GPIO specifier has three cells: the controller, the line and the flags. On Allwinner's
 * chips it has four, with a bank before the line.
 */
#define BANKED_CELLS	4
#define BANK_LINES	32
#define CELLS_MAX	(8 * BANKED_CELLS)

static char *property_path(const char *device, const char *name)
{
	return format("%s/of_node/%s", device, name);
}

/* Read the 32-bit cells of the property @name. Return their number, or 0 if it is missing. */
static int read_cells(const char *device, const char *name, u32 cells[CELLS_MAX])
{
	int fd = open(property_path(device, name), O_RDONLY);
	int count = max_t(int, read(fd, cells, CELLS_MAX * sizeof(*cells)), 0) / sizeof(*cells);

	close(fd);
	for (int i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	return count;
}

/*
 * Set a pin parameter for each GPIO of the property @name, from the parameter @first on. A
 * list of only four data lines begins at DB4.
 */
static void read_pins(const char *device, const char *name, enum parameter first,
		      struct parameters *parameters)
{
	u32 cells[CELLS_MAX];
	/* rs-gpios always has one GPIO, so its length is the number of cells in a specifier. */
	int size = read_cells(device, "rs-gpios", cells);
	int count = size > 1 ? read_cells(device, name, cells) / size : 0;

	if (first == PIN_D0 && count == 4)
		first = PIN_D4;
	for (int i = 0; i < count && first + i < PINS; i++) {
		const u32 *gpio = cells + size * i;

		set_number(parameters, first + i,
			   size == BANKED_CELLS ? gpio[1] * BANK_LINES + gpio[2] : gpio[1]);
		if (first == PIN_BL)
			set_number(parameters, ACTIVE_LOW, gpio[size - 1] & 1);
	}
}

/* Set the pin parameters and the backlight's polarity from hit,pin-map, if the node has it. */
static void read_backpack_pins(const char *device, struct parameters *parameters)
{
	static const enum parameter order[] = {
		PIN_RS, PIN_RW, PIN_EN, PIN_BL, PIN_D4, PIN_D5, PIN_D6, PIN_D7,
	};
	u32 cells[CELLS_MAX];

	if (read_cells(device, "hit,pin-map", cells) != ARRAY_SIZE(order))
		return;
	for (int i = 0; i < ARRAY_SIZE(order); i++)
		set_number(parameters, order[i], cells[i]);
	set_number(parameters, ACTIVE_LOW,
		   exists(property_path(device, "hit,backlight-active-low")));
}

/* Return the controller that the node's first compatible names, or else Hitachi's. */
static enum hd44780_controller_id controller_of_node(const char *device)
{
	const char *compatible = read_line(property_path(device, "compatible")) ?: "";

	for (int i = 0; i < HD44780_CONTROLLERS; i++)
		if (!strcmp(compatible, hd44780_controllers[i].compatible))
			return i;
	return HD44780_HITACHI;
}

/* Return the address that the node gives the chip of an RGB backlight, or 0 if it has none. */
int rgb_address_of(const char *device)
{
	u32 cells[CELLS_MAX];

	return read_cells(device, "hit,rgb-address", cells) ? cells[0] : 0;
}

/* Set each parameter for which the node has a property. Return false if @device has no node. */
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
	read_backpack_pins(device, parameters);
	set_number(parameters, WS0010, controller_of_node(device) == HD44780_WS0010);
	return true;
}

/*
 * Fill @parameters from the node of @device, or else from its I2C id. Return the display's
 * controller, or NULL if the device has neither a node nor a known id.
 */
const struct hd44780_controller *read_description(const char *device,
						  struct parameters *parameters)
{
	const struct board *board;

	if (read_node(device, parameters))
		return &hd44780_controllers[controller_of_node(device)];

	board = board_of_i2c_id(read_line(format("%s/name", device)) ?: "", parameters);
	if (!board)
		return NULL;
	set_number(parameters, CHARSET, HD44780_CHARSET_A00);
	return &hd44780_controllers[board->controller];
}

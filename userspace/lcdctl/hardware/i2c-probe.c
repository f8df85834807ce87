// SPDX-License-Identifier: GPL-2.0-only
/* Looking for boards on an I2C bus, in ways that do not change what a panel shows. */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "i2c-bus.h"
#include "i2c-probe.h"

/*
 * An expander is read this many times. The number is a multiple of each expander's number
 * of registers, so the register pointer ends where it began.
 */
#define READS	22

/* Do one SMBus transfer. Return the data byte that was read or written, or -1 on failure. */
static int smbus(int fd, int direction, u8 command, int protocol, u8 byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data request = { direction, command, protocol, &data };

	return ioctl(fd, I2C_SMBUS, &request) ? -1 : data.byte;
}

static int read_byte(int fd)
{
	return smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, 0);
}

bool write_byte(int fd, u8 byte)
{
	return smbus(fd, I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, 0) >= 0;
}

bool write_register(int fd, u8 number, u8 byte)
{
	return smbus(fd, I2C_SMBUS_WRITE, number, I2C_SMBUS_BYTE_DATA, byte) >= 0;
}

/*
 * Tell the type of the expander at @address by reading only, and return the commonest board
 * that has it, or NULL if nothing answers.
 *
 * A PCF8574 returns its pins at each read. An MCP230xx returns one register after another,
 * so its bytes repeat with its number of registers as the period. An MCP230xx whose
 * sequential mode is off passes for a PCF8574.
 */
static const struct board *identify_expander(int fd, int address)
{
	u8 bytes[READS];

	for (int i = 0; i < READS; i++) {
		int byte = read_byte(fd);

		if (byte < 0)
			return NULL;
		bytes[i] = byte;
	}

	for (const struct board *board = boards; board->name; board++) {
		int period;

		if (!board->expander || !can_be_at(board, address))
			continue;
		period = max(board->expander->registers, 1);
		if (!memcmp(bytes, bytes + period, READS - period))
			return board;
	}
	return common_backpack;
}

/* Return the board that the name of the kernel's I2C client at @address points to, or NULL. */
static const struct board *board_of_client(int bus, int address)
{
	const char *name = client_name(bus, address);

	for (const struct board *board = boards; board->name; board++)
		if (board->chip && strstr(name, board->chip))
			return board;
	return NULL;
}

/*
 * If a chip answers at @address and no other driver holds it, fill @answer and return true.
 * @is_ours says that a display of ours holds the address. The probe does not disturb it.
 */
bool probe_address(int bus, int address, bool is_ours, struct answer *answer)
{
	const struct board *named = board_of_client(bus, address), *found = NULL;
	int fd = open_i2c(bus);

	if (!ioctl(fd, is_ours ? I2C_SLAVE_FORCE : I2C_SLAVE, address)) {
		if (is_safe_to_read(address))
			found = identify_expander(fd, address);
		else if (smbus(fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, 0) >= 0)
			found = likeliest_board_at(address);
	}
	close(fd);

	if (found)
		*answer = (struct answer){ address, named ?: found };
	return found;
}

/* Append @address to a list, unless it is 0 or is in the list already. */
static void add_address(u8 *addresses, int *count, u8 address)
{
	if (address && !memchr(addresses, address, *count))
		addresses[(*count)++] = address;
}

/*
 * Probe every address that a known board can have, the likeliest first. Fill @answers, and
 * return how many there are. @our_address is probed although a display holds it, and may be 0.
 */
int probe_bus(int bus, int our_address, struct answer answers[I2C_ADDRESSES])
{
	u8 addresses[I2C_ADDRESSES];
	int count = 0, answered = 0;

	for (const struct board *board = boards; board->name; board++)
		for (int i = 0; i < ARRAY_SIZE(board->usual_addresses); i++)
			add_address(addresses, &count, board->usual_addresses[i]);
	for (const struct board *board = boards; board->name; board++)
		for (int address = 0; address < I2C_ADDRESSES; address++)
			if (can_be_at(board, address))
				add_address(addresses, &count, address);

	for (int i = 0; i < count; i++)
		if (probe_address(bus, addresses[i], addresses[i] == our_address,
				  &answers[answered]))
			answered++;
	return answered;
}

/*
 * Tell whether the chip at @address is a PCF8574, while a driver is using it. A PCF8574
 * reads back a single byte that is written to it. To an MCP230xx that byte is only a
 * register's number, and does no harm.
 *
 * The three masks are bits of the expander's port. Test patterns go to @data_pins, while
 * @strobe_pins are held low so that the panel ignores them. @high_pins are kept high
 * although they read low, as the backlight's pin does because of its transistor. The
 * driver's own transfers may spoil a try, so one success in five is enough.
 */
bool acts_as_pcf8574(int fd, int address, u8 data_pins, u8 strobe_pins, u8 high_pins)
{
	if (ioctl(fd, I2C_SLAVE_FORCE, address))
		return false;

	for (int tries = 0; tries < 5; tries++) {
		int port = read_byte(fd);
		/* The first pattern has every other data pin high, and the second has the rest. */
		u8 some = data_pins & 0x55, others = data_pins & ~some;
		bool echoes;
		u8 rest;

		if (port < 0)
			return false;
		port |= high_pins;
		rest = port & ~(data_pins | strobe_pins);
		echoes = write_byte(fd, rest | some) && (read_byte(fd) & data_pins) == some &&
			 write_byte(fd, rest | others) && (read_byte(fd) & data_pins) == others;
		/* The port is put back as it was, whatever the outcome. */
		if (write_byte(fd, port & ~strobe_pins) && echoes)
			return true;
	}
	return false;
}

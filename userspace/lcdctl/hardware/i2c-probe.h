/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding boards on an I2C bus, by way of i2c-dev. */
#ifndef LCDCTL_I2C_PROBE_H
#define LCDCTL_I2C_PROBE_H

#include "../overlay/boards.h"

#define I2C_ADDRESSES	128

/**
 * struct answer - a chip that answered a probe
 * @address: its I2C address
 * @board: the board that the chip most likely belongs to
 */
struct answer {
	int address;
	const struct board *board;
};

bool write_byte(int fd, u8 byte);
bool write_register(int fd, u8 number, u8 byte);
bool probe_address(int bus, int address, bool is_ours, struct answer *answer);
int probe_bus(int bus, int our_address, struct answer answers[I2C_ADDRESSES]);
bool acts_as_pcf8574(int fd, int address, u8 data_pins, u8 strobe_pins, u8 high_pins);

#endif

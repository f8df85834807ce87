/* SPDX-License-Identifier: GPL-2.0-only */
/* Creating and removing a display's device in the running kernel. No function here exits. */
#ifndef LCDCTL_RUNNING_DEVICE_H
#define LCDCTL_RUNNING_DEVICE_H

#include "../common/program.h"
#include "../overlay/boards.h"

/**
 * struct recipe - how a display's device is created
 * @board: the board whose overlay is applied, or NULL if the device is made through "new_device"
 * @parameters: the overlay's parameters
 * @bus: without @board, the I2C bus
 * @address: without @board, the I2C address
 * @id: without @board, the I2C device id
 */
struct recipe {
	const struct board *board;
	const struct parameters *parameters;
	int bus, address;
	const char *id;
};

bool has_dtoverlay(void);
const char *last_display_overlay(void);
bool lists_second_display(const char *line);
bool overlay_is_listed(const struct board *board, bool second);
struct outcome create_device(const struct recipe *recipe);
void remove_device(const struct recipe *recipe);
int displays_present(void);
const char *wait_for_new_display(int old_displays);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's hd44780 module. A function that finds a problem prints it: see problem(). */
#ifndef LCDCTL_MODULE_H
#define LCDCTL_MODULE_H

#include <stdbool.h>

#define GPIO_DRIVER	"/sys/bus/platform/drivers/hd44780"
/* The name is that of the first board, but the driver takes them all. */
#define I2C_DRIVER	"/sys/bus/i2c/drivers/hd44780-pcf8574"

bool in_tree_driver_is_loaded(void);
const char *loaded_version(void);
void note_other_module_installed(void);
bool check_not_built_in(void);
bool check_headers(void);
int explain_wrong_driver(void);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding out which hd44780 module is loaded: this project's, or the kernel's own. */
#ifndef LCDCTL_MODULE_H
#define LCDCTL_MODULE_H

#include <stdbool.h>

/* The driver for displays on GPIO lines has this folder, and so has the kernel's own. */
#define GPIO_DRIVER	"/sys/bus/platform/drivers/hd44780"
/* The I2C driver is named after the PCF8574 backpack, but it drives all I2C boards. */
#define I2C_DRIVER	"/sys/bus/i2c/drivers/hd44780"

bool in_tree_driver_is_loaded(void);
const char *loaded_version(void);
void note_other_module_installed(void);
bool check_not_built_in(void);
void note_failed_builds(void);
bool check_no_failed_build(void);
bool check_module_is_built(void);
bool check_signing_key(bool is_needed);
int explain_rejected_key(void);
int explain_wrong_driver(void);

#endif

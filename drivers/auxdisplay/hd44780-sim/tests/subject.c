// SPDX-License-Identifier: GPL-2.0-only
/* The tests' own copy of the controller, so that the simulator exports nothing. */

#include <linux/module.h>

#include "../chip.c"
#include "../models.c"
#include "../pins.c"

MODULE_DESCRIPTION("KUnit tests of the simulated HD44780");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0-only
/* The Makefile puts a copy of the pure layers here, so that the driver exports nothing. */

#include <linux/module.h>

MODULE_DESCRIPTION("KUnit tests of the HD44780 driver");
MODULE_LICENSE("GPL");

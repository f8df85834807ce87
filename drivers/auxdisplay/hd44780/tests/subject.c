// SPDX-License-Identifier: GPL-2.0-only
/* The tests' own copy of the pure layers, so that the driver exports nothing. */

#include <linux/module.h>

#include "../controller.c"
#include "../escape.c"
#include "../escape-ansi.c"
#include "../escape-lcd.c"
#include "../parse.c"
#include "../plan.c"
#include "../render.c"
#include "../screen.c"
#include "../terminal.c"

MODULE_DESCRIPTION("KUnit tests of the HD44780 driver");
MODULE_LICENSE("GPL");

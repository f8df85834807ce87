// SPDX-License-Identifier: GPL-2.0-only
/* The tests' own copy of the pure layers, so that the driver exports nothing. */

#include <linux/module.h>

#include "../controller.c"
#include "../escape.c"
#include "../escape-ansi.c"
#include "../escape-lcd.c"
#include "../font.c"
#include "../parse.c"
#include "../plan.c"
#include "../render.c"
#include "../rom.c"
#include "../screen.c"
#include "../slots.c"
#include "../terminal.c"
#include "../text.c"
#include "../unicode.c"
#include "../view.c"

MODULE_DESCRIPTION("KUnit tests of the HD44780 driver");
MODULE_LICENSE("GPL");

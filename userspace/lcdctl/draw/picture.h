/* SPDX-License-Identifier: GPL-2.0-only */
/* Drawing what a panel shows, dot for dot, on a terminal or as a PNG file. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include <linux/hd44780.h>

void draw_on_terminal(const struct hd44780_glass *glass);
void draw_png(const struct hd44780_glass *glass, const char *path);

#endif

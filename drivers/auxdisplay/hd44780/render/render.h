/* SPDX-License-Identifier: GPL-2.0-only */
/* Rendering turns the screen into the image that a controller should have. */
#ifndef HD44780_RENDER_H
#define HD44780_RENDER_H

#include "../plan/plan.h"
#include "../screen/screen.h"

u16 hd44780_ram_index(const struct hd44780_screen *screen, int column, int row, int offset);
void hd44780_render(struct hd44780_image *image, const struct hd44780_screen *screen, int chip,
		    bool may_shift);

#endif

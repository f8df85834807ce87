/* SPDX-License-Identifier: GPL-2.0-only */
/* The answer to the ioctl HD44780_GET_GLASS. */
#ifndef HD44780_GLASS_H
#define HD44780_GLASS_H

#include <linux/hd44780.h>

#include "../device/device.h"

void hd44780_describe_glass(struct hd44780 *lcd, struct hd44780_glass *glass);

#endif

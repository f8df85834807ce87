/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
#ifndef _UAPI_LINUX_HD44780_H
#define _UAPI_LINUX_HD44780_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define HD44780_GLASS_BACKLIGHT	0x01
#define HD44780_GLASS_UNDERLINE	0x02
#define HD44780_GLASS_BLINK	0x04
#define HD44780_GLASS_TALL	0x08	/* the 5x10 font */

/**
 * struct hd44780_glass - what a panel shows, down to the dots
 * @columns: its width
 * @rows: its height
 * @charset: its ROM: 0 not known, 1 A00, 2 A02, 3 Cyrillic, 4 ST7066-0B
 * @flags: HD44780_GLASS_*
 * @cursor_column: where the underline or block is, if @flags has either
 * @cursor_row: likewise
 * @reserved: zero
 * @codes: each cell's ROM code, by row; a space where the cell is not driven
 * @cgram: what codes below 16 show: in the upper two rows, and in the lower
 */
struct hd44780_glass {
	__u8 columns;
	__u8 rows;
	__u8 charset;
	__u8 flags;
	__u8 cursor_column;
	__u8 cursor_row;
	__u8 reserved[2];
	__u8 codes[4][40];
	__u8 cgram[2][64];
};

#define HD44780_GET_GLASS	_IOR('L', 0x44, struct hd44780_glass)

#endif

/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/* This header is for programs that use /dev/lcd: to read what the panel shows, and for pop-ups. */
#ifndef _UAPI_LINUX_HD44780_H
#define _UAPI_LINUX_HD44780_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* A write of up to this many bytes is one change, which no other writer can interrupt. */
#define HD44780_ATOMIC_WRITE	4096

#define HD44780_GLASS_BACKLIGHT	0x01
#define HD44780_GLASS_UNDERLINE	0x02
#define HD44780_GLASS_BLINK	0x04
#define HD44780_GLASS_TALL	0x08	/* The 5x10 font is in use. */
#define HD44780_GLASS_POPUP	0x10	/* A pop-up covers the display's own screen. */

/**
 * struct hd44780_glass - what a panel shows, down to the dots
 * @columns: The panel is this many cells wide.
 * @rows: The panel is this many cells high.
 * @charset: The character ROM is 0 if not known, 1 for A00, 2 for A02, 3 for Cyrillic and 4
 *	for ST7066-0B.
 * @flags: These are the HD44780_GLASS_* bits.
 * @cursor_column: The cursor is in this column, if @flags has HD44780_GLASS_UNDERLINE or
 *	HD44780_GLASS_BLINK.
 * @cursor_row: The cursor is in this row, if @flags has HD44780_GLASS_UNDERLINE or
 *	HD44780_GLASS_BLINK.
 * @reserved: These bytes are zero.
 * @codes: Each cell has its character code here, by row and then by column. A cell that is not
 *	driven has a space.
 * @cgram: Codes below 16 show these glyphs. The first CGRAM serves the upper two rows, and the
 *	second the lower two.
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

/*
 * Give a file that is open for writing a screen of its own, which the panel shows until the file
 * is closed. It takes no argument, and fails with ENOSPC if the display has 256 pop-ups.
 */
#define HD44780_BEGIN_POPUP	_IO('L', 0x45)

#endif

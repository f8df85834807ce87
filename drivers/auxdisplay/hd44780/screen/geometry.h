/* SPDX-License-Identifier: GPL-2.0-only */
/* A geometry is a panel's size in cells, and the way in which its rows lie in DDRAM. */
#ifndef HD44780_GEOMETRY_H
#define HD44780_GEOMETRY_H

#include "../base/base.h"
#include "../base/sizes.h"

#define HD44780_MAX_ROWS	4
#define HD44780_MAX_COLUMNS	HD44780_LINE_SIZE
#define HD44780_MAX_SPAN	64

/**
 * struct hd44780_geometry - a panel's cells, and how they map to DDRAM
 * @columns: The panel is this many cells wide.
 * @rows: The panel is this many cells high.
 * @span: Each row has this many cells of DDRAM, in view or not. Where one controller drives
 *	more than two rows, the third and fourth rows start this far into its two lines.
 * @chips: The panel has this many controllers. A second one drives the third and fourth rows.
 * @split: The panel has one row, whose right half is on the controller's second line.
 */
struct hd44780_geometry {
	u8 columns;
	u8 rows;
	u8 span;
	u8 chips;
	bool split;
};

/*
 * These are the reasons why a geometry can be impossible. They have no messages here, because
 * each caller words the error in the names that its own user knows.
 */
enum hd44780_misfit {
	HD44780_FITS,
	HD44780_MISFIT_SPLIT,		/* Only one row of even width can be split. */
	HD44780_MISFIT_SPARE_CHIP,	/* The second controller would have no rows. */
	HD44780_MISFIT_TOO_WIDE,	/* One controller has too little DDRAM. */
	HD44780_MISFITS
};

/* Tell whether the third and fourth rows continue the DDRAM lines of the first two. */
static inline bool hd44780_rows_share_lines(const struct hd44780_geometry *geometry)
{
	return geometry->rows > 2 && geometry->chips == 1;
}

enum hd44780_misfit hd44780_geometry_check(const struct hd44780_geometry *geometry);
bool hd44780_geometry_set_span(struct hd44780_geometry *geometry, unsigned int span);

#endif

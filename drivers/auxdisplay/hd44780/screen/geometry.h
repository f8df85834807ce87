/* SPDX-License-Identifier: GPL-2.0-only */
/* The sizes that a panel may have. */
#ifndef HD44780_GEOMETRY_H
#define HD44780_GEOMETRY_H

#include "../base/base.h"
#include "../base/sizes.h"

#define HD44780_MAX_ROWS	4
#define HD44780_MAX_COLUMNS	HD44780_LINE_SIZE
#define HD44780_MAX_SPAN	64

/**
 * struct hd44780_geometry - a panel's cells, and how they lie over display RAM
 * @columns: cells across
 * @rows: cells down
 * @span: cells of display RAM for each row. Where one controller has more
 *	than two rows, the third and fourth start this far into its lines.
 * @chips: controllers. A second one has the third and fourth rows.
 * @split: the right half of the only row is on the second line
 */
struct hd44780_geometry {
	u8 columns;
	u8 rows;
	u8 span;
	u8 chips;
	bool split;
};

/* Why no panel has a geometry. Each caller says it in the names that its user knows. */
enum hd44780_misfit {
	HD44780_FITS,
	HD44780_MISFIT_SPLIT,		/* only one row of even width can be split */
	HD44780_MISFIT_SPARE_CHIP,	/* a second controller would have no rows */
	HD44780_MISFIT_TOO_WIDE,	/* one controller has too little RAM */
	HD44780_MISFITS
};

/* Whether the third and fourth rows continue the lines of the first two. */
static inline bool hd44780_rows_share_lines(const struct hd44780_geometry *geometry)
{
	return geometry->rows > 2 && geometry->chips == 1;
}

enum hd44780_misfit hd44780_geometry_check(const struct hd44780_geometry *geometry);
bool hd44780_geometry_set_span(struct hd44780_geometry *geometry, unsigned int span);

#endif

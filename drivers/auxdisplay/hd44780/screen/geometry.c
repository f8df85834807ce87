// SPDX-License-Identifier: GPL-2.0-only
/* This file checks a panel's geometry, for every part that takes one from a user. */

#include "geometry.h"

/*
 * Return HD44780_FITS, or the reason why no panel has @geometry. The caller must have checked
 * that the columns and rows are each from 1 to their maximum. The span is ignored.
 */
enum hd44780_misfit hd44780_geometry_check(const struct hd44780_geometry *geometry)
{
	if (geometry->split && (geometry->rows != 1 || geometry->columns % 2))
		return HD44780_MISFIT_SPLIT;
	if (geometry->chips > 1 && geometry->rows <= 2)
		return HD44780_MISFIT_SPARE_CHIP;
	if (hd44780_rows_share_lines(geometry) && 2 * geometry->columns > HD44780_LINE_SIZE)
		return HD44780_MISFIT_TOO_WIDE;
	return HD44780_FITS;
}

static unsigned int usual_span(const struct hd44780_geometry *geometry)
{
	if (hd44780_rows_share_lines(geometry))
		return geometry->columns;
	return geometry->rows == 1 && !geometry->split ? HD44780_DDRAM_SIZE : HD44780_LINE_SIZE;
}

/*
 * Set the geometry's span to @span, which is at most HD44780_MAX_SPAN, or to the usual span if
 * @span is 0. If @span would put rows outside DDRAM, set the usual span and return false.
 */
bool hd44780_geometry_set_span(struct hd44780_geometry *geometry, unsigned int span)
{
	bool fits = !hd44780_rows_share_lines(geometry) ||
		    span + geometry->columns <= HD44780_LINE_SIZE;

	geometry->span = span && fits ? span : usual_span(geometry);
	return fits;
}

// SPDX-License-Identifier: GPL-2.0-only
/* The firmware properties that all buses share. */

#include <linux/device.h>
#include <linux/property.h>

#include "hd44780.h"

#define BUFFER_WIDTH_MAX	64

/* A property that is absent leaves @value alone, so one out of range means "required". */
static int read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	bool malformed = device_property_present(dev, name) &&
			 device_property_read_u32(dev, name, value);

	if (malformed || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s: must be a number from %u to %u\n",
				     name, min, max);
	return 0;
}

static int read_geometry(struct device *dev, struct hd44780_geometry *geometry)
{
	u32 columns = 0, rows = 0, span;
	int ret;

	ret = read_number(dev, "display-height-chars", 1, HD44780_MAX_ROWS, &rows);
	if (ret)
		return ret;
	geometry->rows = rows;

	ret = read_number(dev, "display-width-chars", 1,
			  HD44780_LINE_SIZE / (hd44780_rows_share_lines(geometry) ? 2 : 1),
			  &columns);
	if (ret)
		return ret;
	geometry->columns = columns;

	span = hd44780_rows_share_lines(geometry) ? columns : HD44780_LINE_SIZE;
	ret = read_number(dev, "internal-buffer-width", 1, BUFFER_WIDTH_MAX, &span);
	if (ret)
		return ret;

	/* Such a node has always had a working top half, so it must not fail now. */
	if (hd44780_rows_share_lines(geometry) && span + columns > HD44780_LINE_SIZE) {
		dev_warn(dev, "internal-buffer-width: %u puts rows outside display RAM, using %u\n",
			 span, columns);
		span = columns;
	}
	geometry->span = span;
	return 0;
}

int hd44780_read_properties(struct hd44780 *lcd, struct hd44780_bus *bus)
{
	struct hd44780_geometry geometry = {};
	struct device *dev = bus->dev;
	int ret;

	ret = read_geometry(dev, &geometry);
	if (ret)
		return ret;
	hd44780_screen_init(&lcd->screen, &geometry);

	lcd->oscillator_hz = HD44780_DEFAULT_HZ;
	return read_number(dev, "hit,oscillator-hz", HD44780_MIN_HZ, HD44780_MAX_HZ,
			   &lcd->oscillator_hz);
}

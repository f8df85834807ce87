// SPDX-License-Identifier: GPL-2.0-only
/* The firmware properties that all buses share. */

#include <linux/device.h>
#include <linux/property.h>

#include "hd44780.h"
#include "screen/parse.h"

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

static int read_span(struct device *dev, struct hd44780_geometry *geometry)
{
	u32 span = 0;
	int ret;

	if (device_property_present(dev, "internal-buffer-width")) {
		ret = read_number(dev, "internal-buffer-width", 1, HD44780_MAX_SPAN, &span);
		if (ret)
			return ret;
	}

	/* Such a node has always had a working top half, so it must not fail now. */
	if (!hd44780_geometry_set_span(geometry, span))
		dev_warn(dev, "internal-buffer-width: %u puts rows outside display RAM, using %u\n",
			 span, geometry->span);
	return 0;
}

static int read_geometry(struct device *dev, struct hd44780_geometry *geometry)
{
	u32 columns = 0, rows = 0;
	int ret;

	ret = read_number(dev, "display-height-chars", 1, HD44780_MAX_ROWS, &rows) ?:
	      read_number(dev, "display-width-chars", 1, HD44780_MAX_COLUMNS, &columns);
	if (ret)
		return ret;

	geometry->rows = rows;
	geometry->columns = columns;
	geometry->split = device_property_read_bool(dev, "hit,split-row");

	switch (hd44780_geometry_check(geometry)) {
	case HD44780_MISFIT_SPLIT:
		return dev_err_probe(dev, -EINVAL,
				     "hit,split-row: allowed only for one row of even width\n");
	case HD44780_MISFIT_SPARE_CHIP:
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios: must have 1 line for up to two rows\n");
	case HD44780_MISFIT_TOO_WIDE:
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars: over 20 on %u rows needs two enable-gpios\n",
				     rows);
	default:
		return read_span(dev, geometry);
	}
}

/* NULL if the property is absent. With no value it is as good as empty. */
const char *hd44780_read_string(struct device *dev, const char *name)
{
	const char *text;

	if (!device_property_present(dev, name))
		return NULL;
	return device_property_read_string(dev, name, &text) ? "" : text;
}

static int read_charset(struct device *dev, struct hd44780_screen *screen)
{
	const char *name = hd44780_read_string(dev, "hit,charset") ?: "raw";
	int charset = hd44780_parse_keyword(name, hd44780_charset_names, HD44780_CHARSETS);

	if (charset < 0)
		return dev_err_probe(dev, -EINVAL,
				     "hit,charset: must be a00, a02, cyrillic or raw\n");
	screen->charset = charset;
	return 0;
}

/* A node names Hitachi's controller too, or none, so that one is tried last. */
static enum hd44780_controller_id read_controller(struct device *dev)
{
	int id;

	for (id = HD44780_CONTROLLERS - 1; id > HD44780_HITACHI; id--)
		if (device_property_match_string(dev, "compatible",
						 hd44780_controllers[id].compatible) >= 0)
			break;
	return id;
}

int hd44780_read_properties(struct hd44780 *lcd, struct hd44780_bus *bus)
{
	struct hd44780_geometry geometry = { .chips = bus->chips };
	struct device *dev = bus->dev;
	int ret;

	ret = read_geometry(dev, &geometry);
	if (ret)
		return ret;
	hd44780_screen_init(&lcd->screen, &geometry);

	bus->model.controller = read_controller(dev);
	bus->read_back = device_property_read_bool(dev, "hit,read-back");
	lcd->oscillator_hz = HD44780_DEFAULT_HZ;
	lcd->shutdown_message = hd44780_read_string(dev, "hit,shutdown-message");
	return read_charset(dev, &lcd->screen) ?:
	       read_number(dev, "hit,strobe-ns", 0, HD44780_STROBE_MAX_NS, &bus->strobe_ns) ?:
	       read_number(dev, "hit,oscillator-hz", HD44780_MIN_HZ, HD44780_MAX_HZ,
			   &lcd->oscillator_hz);
}

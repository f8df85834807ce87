// SPDX-License-Identifier: GPL-2.0-only
/* Reads the device properties that do not depend on the bus. */

#include <linux/device.h>
#include <linux/property.h>

#include "core.h"
#include "screen/parse.h"
#include "screen/settings.h"

/*
 * Read a number from @min to @max into @value. If the property is absent, @value keeps its
 * default. So a default that is out of range makes the property required.
 */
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

	/* The upper two rows of such a panel work, and people rely on that. So only warn. */
	if (!hd44780_geometry_set_span(geometry, span))
		dev_warn(dev, "internal-buffer-width: %u puts rows outside display RAM, using %u\n",
			 span, geometry->span);
	return 0;
}

/* Read the panel's size. @geometry comes in with the default size. */
static int read_geometry(struct device *dev, struct hd44780_geometry *geometry)
{
	u32 columns = geometry->columns, rows = geometry->rows;
	int ret;

	ret = read_number(dev, "display-height-chars", 1, HD44780_MAX_ROWS, &rows);
	if (ret)
		return ret;

	ret = read_number(dev, "display-width-chars", 1, HD44780_MAX_COLUMNS, &columns);
	if (ret)
		return ret;

	geometry->rows = rows;
	geometry->columns = columns;
	geometry->split |= device_property_read_bool(dev, "hit,split-row");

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

/* Return a property's string, "" if the property has no value, or NULL if it is absent. */
const char *hd44780_read_string(struct device *dev, const char *name)
{
	const char *text;

	if (!device_property_present(dev, name))
		return NULL;
	return device_property_read_string(dev, name, &text) ? "" : text;
}

static int read_charset(struct device *dev, struct hd44780_screen *screen)
{
	const char *name = hd44780_read_string(dev, "hit,charset");
	int charset;

	if (!name)
		return 0;

	charset = hd44780_parse_keyword(name, hd44780_charset_names, HD44780_CHARSETS);
	if (charset < 0)
		return dev_err_probe(dev, -EINVAL,
				     "hit,charset: must be a00, a02, cyrillic or raw, or st7066-0b\n");

	/* ASCII works with the wrong ROM too, and people rely on that. So only warn. */
	if (hd44780_set_charset(screen, charset)) {
		dev_warn(dev, "hit,charset: this controller has no ROM %s, using a00\n", name);
		screen->charset = HD44780_CHARSET_A00;
	}
	return 0;
}

/*
 * Return the controller that the node's compatible names, or else @usual. Hitachi's is not
 * looked for, because nodes for other controllers list it as their fallback.
 */
static enum hd44780_controller_id read_controller(struct device *dev,
						  enum hd44780_controller_id usual)
{
	int id;

	for (id = HD44780_HITACHI + 1; id < HD44780_CONTROLLERS; id++)
		if (device_property_match_string(dev, "compatible",
						 hd44780_controllers[id].compatible) >= 0)
			return id;
	return usual;
}

static int read_wiring(struct device *dev, struct hd44780_bus *bus)
{
	bus->model.five_volts = device_property_read_bool(dev, "sitronix,supply-5v");
	bus->read_back = device_property_read_bool(dev, "hit,read-back");
	if (bus->read_back && !bus->ops->read)
		return dev_err_probe(dev, -EINVAL,
				     "hit,read-back: this board cannot be read\n");

	return read_number(dev, "hit,strobe-ns", 0, HD44780_STROBE_MAX_NS, &bus->strobe_ns);
}

/* Set up @lcd's screen and updater, and @bus's options. A bad property is logged by name. */
int hd44780_read_properties(struct hd44780 *lcd, struct hd44780_bus *bus,
			    const struct hd44780_defaults *defaults)
{
	struct hd44780_geometry geometry = {
		.columns = defaults->columns,
		.rows = defaults->rows,
		.split = defaults->split,
		.chips = bus->chips,
	};
	const struct hd44780_controller *controller;
	struct hd44780_screen *screen = &lcd->display.own.screen;
	struct device *dev = bus->dev;
	int ret;

	bus->model.controller = read_controller(dev, defaults->controller);
	controller = hd44780_controller_of(&bus->model);
	ret = read_geometry(dev, &geometry);
	if (ret)
		return ret;

	hd44780_screen_init(screen, &geometry);
	screen->traits = controller->traits;
	screen->charset = defaults->charset;
	screen->contrast = HD44780_DEFAULT_CONTRAST;
	lcd->updater.oscillator_hz = controller->slowest_hz;

	ret = read_charset(dev, screen);
	if (ret)
		return ret;

	ret = read_wiring(dev, bus);
	if (ret)
		return ret;

	ret = read_number(dev, "sitronix,contrast", 0, HD44780_MAX_CONTRAST, &screen->contrast);
	if (ret)
		return ret;

	ret = read_number(dev, "hit,backlight-timeout-ms", 0, INT_MAX,
			  &lcd->display.own.light_timeout_ms);
	if (ret)
		return ret;

	return read_number(dev, "hit,oscillator-hz", HD44780_MIN_HZ, HD44780_MAX_HZ,
			   &lcd->updater.oscillator_hz);
}

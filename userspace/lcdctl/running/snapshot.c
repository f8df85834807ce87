// SPDX-License-Identifier: GPL-2.0-only
/*
 * Taking and restoring a snapshot of a display. In this file, @display is the display's folder
 * in sysfs, which has its attributes.
 */

#include <glob.h>

#include "../common/files.h"
#include "snapshot.h"

/*
 * Return the folder of the display that the driver runs on @device, which is the folder of an
 * I2C or a platform device, or NULL. Returns NULL if there is no such display.
 */
char *display_of_device(const char *device)
{
	glob_t found = {};

	if (!device || glob(format("%s/misc/lcd*", device), 0, NULL, &found))
		return NULL;
	return found.gl_pathv[0];
}

/* Return the value of an attribute, or NULL if the display does not have it. */
char *attribute_of(const char *display, const char *name)
{
	return read_line(format("%s/%s", display, name));
}

/* Set an attribute, and wait for the panel. On failure, return false with errno set. */
bool set_attribute_of(const char *display, const char *name, const char *value)
{
	return write_to(display, name, format("%s\n", value));
}

struct snapshot take_snapshot(const char *display)
{
	struct snapshot snapshot = {
		.shift = attribute_of(display, "shift"),
		.position = attribute_of(display, "position"),
	};

	for (int i = 0; i < SAVED_SETTINGS; i++)
		snapshot.settings[i] = attribute_of(display, saved_settings[i].name);
	for (int row = 0; row < HD44780_MAX_ROWS; row++)
		snapshot.rows[row] = attribute_of(display, format("row%d", row));
	return snapshot;
}

static bool differs(const char *display, const char *name, const char *value)
{
	return value && strcmp(attribute_of(display, name) ?: value, value);
}

/*
 * Errors do not matter here. The driver keeps a value while the panel does not answer, and a
 * display of another kind may not be able to have it.
 */
static void restore_attribute(const char *display, const char *name, const char *value)
{
	if (differs(display, name, value))
		set_attribute_of(display, name, value);
}

/* Restore the settings and the glyphs. */
void restore_settings(const struct snapshot *snapshot, const char *display)
{
	for (int i = 0; i < SAVED_SETTINGS; i++)
		restore_attribute(display, saved_settings[i].name, snapshot->settings[i]);
}

/* Restore the text too. A boot message that is there again stays one, which a writer clears. */
void restore_all(const struct snapshot *snapshot, const char *display)
{
	bool text_differs = false;

	for (int row = 0; row < HD44780_MAX_ROWS; row++)
		text_differs |= differs(display, format("row%d", row), snapshot->rows[row]);

	/* A row reads as UTF-8 with any charset, and only a marquee takes all of a long one. */
	if (text_differs) {
		restore_attribute(display, "overflow", "marquee");
		if (!differs(display, "charset", "raw"))
			set_attribute_of(display, "charset", "a00");
	}
	for (int row = 0; text_differs && row < HD44780_MAX_ROWS && snapshot->rows[row]; row++)
		set_attribute_of(display, format("row%d", row), snapshot->rows[row]);

	restore_settings(snapshot, display);
	restore_attribute(display, "shift", snapshot->shift);
	restore_attribute(display, "position", snapshot->position);
}

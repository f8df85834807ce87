// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bridge's access to the real display: its size, its text, its contrast and its
 * brightness. Nothing here exits, since the display may go and come back.
 */

#include <endian.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../common/service.h"
#include "bridge.h"

/*
 * Return the number in the file @name of @folder, or -1. The number is decimal text, or
 * with @cell a binary cell of the device tree.
 */
static long read_number(const char *folder, const char *name, bool cell)
{
	char path[PATH_MAX];
	union { char text[16]; u32 cell; } value = {};
	int fd, length;

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	fd = open(path, O_RDONLY);
	length = read(fd, &value, sizeof(value) - 1);
	close(fd);
	if (length <= 0)
		return -1;
	return cell ? (long)be32toh(value.cell) : atol(value.text);
}

/* Write @number to the file @name of @folder. Return 0 or a negative errno. */
static int write_number(const char *folder, const char *name, long number)
{
	char text[24];

	snprintf(text, sizeof(text), "%ld\n", number);
	return write_to(folder, name, text) ? 0 : -errno;
}

/*
 * Set the @brightness, up to 255, of the display whose sysfs folder is @folder. A backlight
 * that dims is a device of its own, to which the display's node points by phandle. Return
 * 0, also if there is no such device, or a negative errno.
 */
static int set_dimmer(const char *folder, int brightness)
{
	long wanted = read_number(folder, "device/of_node/backlight", true);
	glob_t found = {};
	int ret = 0;

	glob("/sys/class/backlight/*", 0, NULL, &found);
	for (size_t i = 0; wanted > 0 && i < found.gl_pathc; i++) {
		const char *light = found.gl_pathv[i];
		long most = read_number(light, "max_brightness", false);

		if (read_number(light, "device/of_node/phandle", true) == wanted)
			ret = write_number(light, "brightness",
					   DIV_ROUND_UP(brightness * most, 255));
	}
	globfree(&found);
	return ret;
}

/*
 * Set the contrast and the brightness of @frame, where they differ from @shown. Most
 * displays have neither, and that is no failure. Return false if permission was denied,
 * since udev may grant it later.
 */
bool set_levels(const char *device, const struct orbital_frame *frame,
		const struct orbital_frame *shown)
{
	char *folder = display_folder(device);
	int contrast_error = 0, dimmer_error = 0;

	if (folder && frame->contrast >= 0 && frame->contrast != shown->contrast)
		contrast_error = write_number(folder, "contrast",
					      frame->contrast * (HD44780_MAX_CONTRAST + 1) / 256);
	if (folder && frame->brightness >= 0 && frame->brightness != shown->brightness)
		dimmer_error = set_dimmer(folder, frame->brightness);
	free(folder);
	return contrast_error != -EACCES && dimmer_error != -EACCES;
}

/*
 * Give @orbital the size of the display, if that exists. The size comes from sysfs, since
 * another program may have the device to itself.
 */
void measure_display(const char *device, struct orbital *orbital)
{
	struct display display;

	if (!read_display(&display, device))
		return;
	orbital->columns = display.columns;
	orbital->rows = display.rows;
}

/*
 * Write @frame to the display, without waiting for the panel. On failure, return false with
 * errno set. orbital_frame_bytes() explains @shown and @characters.
 */
bool draw_frame(const char *device, const struct orbital_frame *frame,
		const struct orbital_frame *shown, const u16 *characters)
{
	char bytes[ORBITAL_FRAME_MAX];
	struct display display;
	int length;

	if (!read_display(&display, device))
		return false;
	length = orbital_frame_bytes(frame, shown, &display, characters, bytes);
	return write_frame(device, bytes, length, false);
}

/*
 * Give the slots that the client has defined back to the driver, when the bridge ends. A
 * slot is free only once no cell shows it, so those cells are blanked. The other text
 * stays.
 */
void free_glyph_slots(const char *device, const struct orbital_frame *shown, const u16 *characters)
{
	char *folder = display_folder(device);
	struct orbital_frame last = *shown;

	for (u8 *cell = (u8 *)last.cells; cell < (u8 *)last.cells + sizeof(last.cells); cell++)
		if (*cell < 2 * HD44780_SLOTS)
			*cell = ' ';
	if (memcmp(&last, shown, sizeof(last)))
		draw_frame(device, &last, shown, characters);

	for (int slot = 0; folder && slot < HD44780_SLOTS; slot++)
		if (shown->defined & BIT(slot))
			write_to(folder, format("glyph%d", slot), "auto\n");
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's device is created without a reboot by applying its overlay with Raspberry Pi's
 * program dtoverlay, or by writing an I2C device id to the bus's file "new_device". Each way has
 * its reverse. But a device from an overlay that the firmware applied at boot cannot be removed.
 */

#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../hardware/i2c-bus.h"
#include "device.h"

/* A new display gets this long to appear in /dev. */
#define APPEAR_TIMEOUT_MS	5000

/* The list has a line such as "0:  hd44780-i2c  addr=0x27" for each overlay that was applied. */
static struct outcome list_overlays(void)
{
	return run_program((const char *[]){ "dtoverlay", "-l", NULL });
}

bool has_dtoverlay(void)
{
	return !run_program((const char *[]){ "sh", "-c", "command -v dtoverlay", NULL }).silent;
}

/* Return dtoverlay's line for the last display overlay that it has applied, or NULL. */
const char *last_display_overlay(void)
{
	char *list = format("%s", list_overlays().said), *line, *last = NULL;

	while ((line = strsep(&list, "\n")))
		if (strstr(line, " hd44780"))
			last = line;
	return last;
}

/* Return whether @line of dtoverlay's list is for the second display, and not for the first. */
bool lists_second_display(const char *line)
{
	return strstr(line, " second=");
}

/* Return whether dtoverlay has applied @board's overlay, for the first or the @second display. */
bool overlay_is_listed(const struct board *board, bool second)
{
	char *list = format("%s", list_overlays().said), *line;
	const char *name = format(" %s ", board->overlay);

	while ((line = strsep(&list, "\n")))
		if (strstr(format("%s ", line), name) && lists_second_display(line) == second)
			return true;
	return false;
}

/* Run "dtoverlay OVERLAY PARAMETER...". */
static struct outcome apply_overlay(const struct recipe *recipe)
{
	const char *words[PARAMETERS + 3] = { "dtoverlay", recipe->board->overlay };

	for (int i = 0, count = 2; i < PARAMETERS; i++) {
		words[count] = overlay_word(recipe->parameters, i);
		if (words[count])
			count++;
	}
	return run_program(words);
}

struct outcome create_device(const struct recipe *recipe)
{
	struct outcome outcome = { .found = true };

	if (recipe->board)
		return apply_overlay(recipe);

	outcome.ok = write_to(bus_folder(recipe->bus), "new_device",
			      format("%s 0x%02x", recipe->id, recipe->address));
	outcome.said = strerror(errno);
	return outcome;
}

/* If an overlay was applied twice, dtoverlay removes the later one. */
void remove_device(const struct recipe *recipe)
{
	if (recipe->board)
		run_program((const char *[]){ "dtoverlay", "-r", recipe->board->overlay, NULL });
	else
		write_to(bus_folder(recipe->bus), "delete_device",
			 format("0x%02x", recipe->address));
}

static char *display_path(int number)
{
	return number ? format("/dev/lcd%d", number) : "/dev/lcd";
}

/* Return a mask with bit N set if display number N exists. */
int displays_present(void)
{
	int mask = 0;

	for (int number = 0; number < 16; number++)
		if (display_folder(display_path(number)))
			mask |= BIT(number);
	return mask;
}

/*
 * Wait for a display that is not in the mask @old_displays. Returns its device node, or NULL
 * if none appears in time.
 */
const char *wait_for_new_display(int old_displays)
{
	for (int ms = 0; ms <= APPEAR_TIMEOUT_MS; ms += 50) {
		int new_displays = displays_present() & ~old_displays;

		if (new_displays)
			return display_path(ffs(new_displays) - 1);
		usleep(50 * 1000);
	}
	return NULL;
}

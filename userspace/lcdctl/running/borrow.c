// SPDX-License-Identifier: GPL-2.0-only
/* Unbinding a display from its driver, and binding it again with all that it had. */

#include "../common/files.h"
#include "../common/question.h"
#include "../hardware/wires.h"
#include "../udev/rules.h"
#include "borrow.h"
#include "snapshot.h"

/* These are the folders in sysfs of the device that is unbound, or NULL, and of its driver. */
static const char *borrowed_device, *its_driver;
static struct snapshot snapshot;

/*
 * Unbind the display of @device, which is a folder in sysfs, until give_display_back() or the
 * end of the program. Nothing happens if @device is NULL, or has no running display.
 */
void borrow_display_or_die(const char *device)
{
	const char *display = display_of_device(device);

	if (!display)
		return;

	printf("/dev/%s is stopped for the test picture, and then gets its text and settings back.\n"
	       "Programs that hold it open must open it again.\n", last_part(display));
	/* A signal must not kill the program before it has bound the device again. */
	catch_signals();
	snapshot = take_snapshot(display);
	its_driver = realpath(format("%s/driver", device), NULL);
	if (!its_driver || !write_to(its_driver, "unbind", real_name(device)))
		err(EXIT_TROUBLE, "cannot stop /dev/%s (try sudo)", last_part(display));

	borrowed_device = device;
	atexit(give_display_back);
}

/* Bind the borrowed display again, if there is one. */
void give_display_back(void)
{
	const char *device = borrowed_device, *display;

	if (!device)
		return;

	borrowed_device = NULL;
	release_wires();
	write_to(its_driver, "bind", real_name(device));
	/* udev gives the display its saved settings, and the snapshot must come after those. */
	wait_for_udev();
	display = display_of_device(device);
	if (display)
		restore_all(&snapshot, display);
	else
		warnx("the display has not come back. Reboot, or run \"sudo lcdctl doctor\"");
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* One display as a whole. It lives for as long as its device is bound or a file is open. */
#ifndef HD44780_DEVICE_H
#define HD44780_DEVICE_H

#include <linux/kref.h>

#include "../update/updater.h"

/**
 * struct hd44780 - one display
 * @kref: has one reference for the bound device, and one for each open file
 * @display: what should be shown, and the lock that guards it
 * @updater: draws @display on the panel
 * @openers: the number of open files of the character device that keep O_EXCL out
 * @exclusive: the only such file was opened with O_EXCL
 */
struct hd44780 {
	struct kref kref;
	struct hd44780_display display;
	struct hd44780_updater updater;

	/* The display's lock guards these. */
	unsigned int openers;
	bool exclusive;
};

struct hd44780 *hd44780_alloc(struct hd44780_bus *bus);
void hd44780_get(struct hd44780 *lcd);
void hd44780_put(struct hd44780 *lcd);

#endif

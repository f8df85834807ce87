// SPDX-License-Identifier: GPL-2.0-only
/* The memory of a display. It is not managed by devres, since an open file outlives the device. */

#include <linux/slab.h>

#include "device.h"

/* Return a new display on @bus with one reference, or NULL if there is no memory. */
struct hd44780 *hd44780_alloc(struct hd44780_bus *bus)
{
	struct hd44780 *lcd;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return NULL;

	kref_init(&lcd->kref);
	hd44780_display_init(&lcd->display);
	hd44780_updater_init(&lcd->updater, &lcd->display, bus);
	return lcd;
}

static void hd44780_free(struct kref *kref)
{
	struct hd44780 *lcd = container_of(kref, struct hd44780, kref);

	mutex_destroy(&lcd->display.lock);
	kfree(lcd);
}

void hd44780_get(struct hd44780 *lcd)
{
	kref_get(&lcd->kref);
}

void hd44780_put(struct hd44780 *lcd)
{
	kref_put(&lcd->kref, hd44780_free);
}

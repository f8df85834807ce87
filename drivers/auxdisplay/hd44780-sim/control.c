// SPDX-License-Identifier: GPL-2.0-only
/* The commands of a panel's "control" file: what a test can do behind the driver's back. */

#include <linux/ktime.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "sim.h"

static int start_film(struct sim_panel *panel)
{
	char *film = vmalloc(SIM_FILM_SIZE);

	if (!film)
		return -ENOMEM;

	raw_spin_lock_irq(&panel->lock);
	swap(panel->film, film);
	panel->film_length = 0;
	panel->film_last = 0;
	sim_glass_film(panel);
	raw_spin_unlock_irq(&panel->lock);

	vfree(film);
	return 0;
}

static int disturb(struct sim_chip *chip, const char *command, s64 now)
{
	u8 value;

	if (sscanf(command, "pulse %hhx", &value) == 1)
		sim_chip_latch(chip, chip->pins & BIT(SIM_RS), value, now);
	else if (sscanf(command, "instruction %hhx", &value) == 1)
		sim_chip_write(chip, false, value, now);
	else if (sscanf(command, "jam %hhu", &value) == 1)
		chip->jammed = value;
	else if (!strcmp(command, "forgive"))
		memset(chip->violations, 0, sizeof(chip->violations));
	else
		return -EINVAL;
	return 0;
}

int sim_control(struct sim_panel *panel, char *command)
{
	int i, ret = 0;

	if (!strcmp(command, "attach"))
		return sim_attach(panel);
	if (!strcmp(command, "film"))
		return start_film(panel);
	if (!strcmp(command, "detach")) {
		sim_detach(panel);
		return 0;
	}

	raw_spin_lock_irq(&panel->lock);
	for (i = 0; i < panel->spec.controllers; i++)
		ret = disturb(&panel->chips[i], command, ktime_get_ns());
	raw_spin_unlock_irq(&panel->lock);
	return ret;
}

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

static int disturb_chip(struct sim_chip *chip, const char *command, s64 now)
{
	u8 address, value;

	if (sscanf(command, "pulse %hhx", &value) == 1)
		sim_chip_latch(chip, chip->pins & BIT(SIM_RS), value, now);
	else if (sscanf(command, "instruction %hhx", &value) == 1)
		sim_chip_write(chip, false, value, now);
	else if (sscanf(command, "ddram %hhx %hhx", &address, &value) == 2)
		chip->ddram[address % sizeof(chip->ddram)] = value;
	else if (sscanf(command, "cgram %hhx %hhx", &address, &value) == 2)
		chip->cgram[address % sizeof(chip->cgram)] = value;
	else if (!strcmp(command, "lose"))
		chip->deaf = true;
	else if (!strcmp(command, "unplug"))
		chip->unplugged = true;
	else if (!strcmp(command, "jam"))
		chip->jammed = true;
	else if (!strcmp(command, "unjam"))
		chip->jammed = false;
	else if (!strcmp(command, "forgive"))
		memset(chip->violations, 0, sizeof(chip->violations));
	else
		return -EINVAL;
	return 0;
}

/* @command is a word, and then a number for each failure. */
static int plan_failures(struct sim_failures *failures, const char *command, int error)
{
	unsigned int *after = failures->after;

	*failures = (struct sim_failures){ .error = error };
	failures->count = sscanf(command, "%*s %u %u %u %u %u", &after[0], &after[1], &after[2],
				 &after[3], &after[4]);
	return failures->count ? 0 : -EINVAL;
}

static int disturb(struct sim_panel *panel, const char *command)
{
	int i, ret = 0;
	u8 number;

	if (!strcmp(command, "power")) {
		sim_panel_power_on(panel);
	} else if (!strcmp(command, "bus down")) {
		panel->bus_down = true;
	} else if (!strcmp(command, "rgb down")) {
		panel->rgb_down = true;
	} else if (!strcmp(command, "bus up")) {
		panel->bus_down = false;
		panel->rgb_down = false;
		panel->failures = (struct sim_failures){};
	} else if (sscanf(command, "press %hhx", &number) == 1) {
		panel->pressed = number;
	} else if (str_has_prefix(command, "fail ")) {
		ret = plan_failures(&panel->failures, command, -EREMOTEIO);
	} else if (str_has_prefix(command, "collide ")) {
		ret = plan_failures(&panel->failures, command, -EAGAIN);
	} else {
		for (i = 0; i < panel->spec.controllers; i++)
			ret = disturb_chip(&panel->chips[i], command, ktime_get_ns());
	}
	sim_glass_film(panel);
	return ret;
}

int sim_control(struct sim_panel *panel, const char *command)
{
	int ret;

	if (!strcmp(command, "attach"))
		return sim_attach(panel);
	if (!strcmp(command, "film"))
		return start_film(panel);
	if (!strcmp(command, "detach")) {
		sim_detach(panel);
		return 0;
	}

	raw_spin_lock_irq(&panel->lock);
	ret = disturb(panel, command);
	raw_spin_unlock_irq(&panel->lock);
	return ret;
}

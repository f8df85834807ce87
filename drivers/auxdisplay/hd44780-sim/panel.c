// SPDX-License-Identifier: GPL-2.0-only
/* The module's connector: where every wiring meets the controller. */

#include <linux/ktime.h>
#include <linux/preempt.h>

#include "sim.h"

void sim_panel_init(struct sim_panel *panel)
{
	raw_spin_lock_init(&panel->lock);
	panel->chip.model = panel->spec.model;
	panel->chip.khz = panel->spec.khz;
	sim_chip_power_on(&panel->chip, ktime_get_ns());
}

void sim_panel_drive(struct sim_panel *panel, unsigned int pins, bool host_drives, s64 now)
{
	unsigned int changed;

	/* On four wires DB0 to DB3 follow the chip's pull-ups, unless someone grounded them. */
	if (panel->spec.bits != 8)
		pins = panel->spec.grounded ? pins & ~0x0f : pins | 0x0f;

	changed = panel->pins ^ pins;
	panel->pins = pins;
	panel->rw_rises += !!(changed & pins & BIT(SIM_RW));
	panel->light_changes += !!(changed & BIT(SIM_LIGHT));
	panel->interrupt_strobes += (changed & pins & BIT(SIM_E)) && !in_task();

	sim_chip_drive(&panel->chip, pins, host_drives, now);
	if (changed & ~pins & BIT(SIM_E))
		sim_glass_film(panel);
}

/* The levels that the host would read. */
unsigned int sim_panel_sample(struct sim_panel *panel, s64 now)
{
	int data = sim_chip_sample(&panel->chip, now);

	return data < 0 ? panel->pins : panel->pins & (~SIM_DATA | data);
}

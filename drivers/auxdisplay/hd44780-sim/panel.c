// SPDX-License-Identifier: GPL-2.0-only
/* The module's connector: where every wiring meets the controller. */

#include <linux/ktime.h>
#include <linux/preempt.h>

#include "sim.h"

#define ENABLES		(BIT(SIM_E) | BIT(SIM_E2))

/* As on a Raspberry Pi 5: writes are held up on the way, then land in a bunch. */
#define POSTED_DELAY_NS	3000
#define POSTED_GAP_NS	200

void sim_panel_power_on(struct sim_panel *panel)
{
	int i;

	for (i = 0; i < panel->spec.controllers; i++)
		sim_chip_power_on(&panel->chips[i], ktime_get_ns());
	if (panel->spec.wiring->power_on)
		panel->spec.wiring->power_on(panel);
}

void sim_panel_init(struct sim_panel *panel)
{
	int i;

	raw_spin_lock_init(&panel->lock);
	panel->shortest_phase = S64_MAX;
	for (i = 0; i < panel->spec.controllers; i++) {
		panel->chips[i].model = panel->spec.model;
		panel->chips[i].khz = panel->spec.khz;
		panel->chips[i].five_volts = panel->spec.five_volts;
	}
	sim_panel_power_on(panel);
}

static void count_changes(struct sim_panel *panel, unsigned int pins, s64 now)
{
	unsigned int changed = panel->pins ^ pins;

	if (panel->pins & BIT(SIM_LIGHT))
		panel->lit_ns += now - panel->pins_at;
	panel->rw_rises += !!(changed & pins & BIT(SIM_RW));
	panel->light_changes += !!(changed & BIT(SIM_LIGHT));
	if (!(changed & ENABLES))
		return;

	panel->interrupt_strobes += (pins & ENABLES) && !in_task();
	panel->shortest_phase = min(panel->shortest_phase, now - panel->enable_at);
	panel->enable_at = now;
}

void sim_panel_drive(struct sim_panel *panel, unsigned int pins, bool host_drives, s64 now)
{
	bool fell = panel->pins & ~pins & ENABLES;

	/* On four wires DB0 to DB3 follow the chip's pull-ups, unless someone grounded them. */
	if (panel->spec.bits != 8)
		pins = panel->spec.grounded ? pins & ~0x0f : pins | 0x0f;
	pins = (pins | panel->spec.open | panel->spec.stuck_high) & ~panel->spec.stuck_low;
	if (panel->spec.rw_grounded)
		pins &= ~BIT(SIM_RW);

	count_changes(panel, pins, now);
	panel->pins = pins;
	panel->pins_at = now;

	sim_chip_drive(&panel->chips[0], pins, host_drives, now);
	if (panel->spec.controllers > 1)
		sim_chip_drive(&panel->chips[1],
			       (pins & ~BIT(SIM_E)) | (pins & BIT(SIM_E2) ? BIT(SIM_E) : 0),
			       host_drives, now);
	if (fell)
		sim_glass_film(panel);
}

/* Deliver the posted writes, as a read would. Returns when the last one lands. */
s64 sim_panel_land(struct sim_panel *panel, s64 now)
{
	s64 at = min(now, panel->posted_at + POSTED_DELAY_NS);
	int i;

	for (i = 0; i < panel->posted_count; i++)
		sim_panel_drive(panel, panel->posted[i].pins, panel->posted[i].host_drives,
				max(at, panel->pins_at + POSTED_GAP_NS));
	panel->posted_count = 0;
	return panel->pins_at;
}

void sim_panel_post(struct sim_panel *panel, unsigned int pins, bool host_drives, s64 now)
{
	if (panel->posted_count == SIM_POSTED_MAX || now > panel->posted_at + POSTED_DELAY_NS)
		sim_panel_land(panel, now);
	if (!panel->posted_count)
		panel->posted_at = now;
	panel->posted[panel->posted_count].pins = pins;
	panel->posted[panel->posted_count++].host_drives = host_drives;
}

/* The levels that the host would read. */
unsigned int sim_panel_sample(struct sim_panel *panel, s64 now)
{
	unsigned int own, pins = panel->pins;
	int i;

	for (i = 0; i < panel->spec.controllers; i++) {
		int data = sim_chip_sample(&panel->chips[i], now);

		if (data >= 0)
			pins &= ~SIM_DATA | data;
	}

	/* The host's end of a broken wire has what the host gives it, if only a bias. */
	own = (panel->levels & ~panel->inputs) | (panel->pulled_up & panel->inputs);
	return (pins & ~panel->spec.open) | (own & panel->spec.open) | panel->spec.stuck_high;
}

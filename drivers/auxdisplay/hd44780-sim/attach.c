// SPDX-License-Identifier: GPL-2.0-only
/* Adding and removing the device that a driver binds to. */

#include <linux/device.h>

#include "sim.h"

/* All that attaching makes is one group of resources, so that detaching can undo it. */
int sim_attach(struct sim_panel *panel)
{
	int ret = -EEXIST;

	mutex_lock(&panel->attach_lock);
	if (!panel->attached && devres_open_group(panel->dev, panel, GFP_KERNEL)) {
		ret = panel->spec.wiring->attach(panel);
		devres_close_group(panel->dev, panel);
		if (ret)
			devres_release_group(panel->dev, panel);
		panel->attached = !ret;
	}
	mutex_unlock(&panel->attach_lock);
	return ret;
}

void sim_detach(struct sim_panel *panel)
{
	mutex_lock(&panel->attach_lock);
	if (panel->attached)
		devres_release_group(panel->dev, panel);
	panel->attached = false;
	mutex_unlock(&panel->attach_lock);
}

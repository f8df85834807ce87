// SPDX-License-Identifier: GPL-2.0-only
/* What every bus does alike: keep the controller's deadlines. */

#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus.h"

/* Sleep for the time that is left. No signal cuts it short. */
void hd44780_bus_wait(struct hd44780_bus *bus)
{
	while (ktime_before(ktime_get(), bus->deadline)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&bus->deadline, HRTIMER_MODE_ABS);
	}
}

void hd44780_bus_set_clock(struct hd44780_bus *bus, u32 oscillator_hz)
{
	hd44780_execution_times(&bus->model, oscillator_hz, bus->execution_ns);
}

/* The panel may have got its power this instant. */
void hd44780_bus_powered(struct hd44780_bus *bus)
{
	bus->deadline = ktime_add_ms(ktime_get(), HD44780_POWER_UP_MS);
}

int hd44780_bus_run(struct hd44780_bus *bus, const struct hd44780_plan *plan)
{
	return plan->count ? bus->ops->write(bus, plan->ops, plan->count) : 0;
}

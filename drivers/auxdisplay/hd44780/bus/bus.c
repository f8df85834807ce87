// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file has the timing that all buses share. After each instruction the driver either
 * waits for a calculated deadline or, with read-back, polls the busy flag.
 */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/* Even with the growing pause between polls, a stuck flag is given up well within 50 ms. */
#define BUSY_TIMEOUT_MS		30
#define POLL_PAUSE_NS		10000

/* With read-back, a wait that is not polled allows for a controller this many times slower. */
#define UNTUNED_SLOWDOWN	3

/* Sleep until the controller's deadline. No signal cuts the sleep short. */
void hd44780_bus_wait(struct hd44780_bus *bus)
{
	while (ktime_before(ktime_get(), bus->deadline)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&bus->deadline, HRTIMER_MODE_ABS);
	}
}

/*
 * Work out the wait after each kind of op for a controller that runs at @oscillator_hz, and
 * choose the kinds that are worth polling. Call this again when @bus->poll_ns or @bus->polling
 * has changed.
 */
void hd44780_bus_set_clock(struct hd44780_bus *bus, u32 oscillator_hz)
{
	u32 first_poll_ns[HD44780_OP_KINDS];
	int kind;

	bus->oscillator_hz = oscillator_hz;
	bus->polled = 0;
	hd44780_execution_times(&bus->model,
				bus->read_back ? oscillator_hz / UNTUNED_SLOWDOWN : oscillator_hz,
				bus->execution_ns);
	bus->read_ns = bus->execution_ns[HD44780_OP_DATA];
	if (!bus->polling)
		return;

	oscillator_hz = max(oscillator_hz, hd44780_controller_of(&bus->model)->rated_hz);
	hd44780_execution_times(&bus->model, oscillator_hz, first_poll_ns);
	/*
	 * Only kinds up to HD44780_OP_HOME are polled. In particular the sync strobes are not,
	 * because the flag cannot be read until the width of the bus is settled.
	 */
	for (kind = 0; kind <= HD44780_OP_HOME; kind++) {
		if (bus->execution_ns[kind] > bus->poll_ns) {
			bus->polled |= BIT(kind);
			bus->execution_ns[kind] = first_poll_ns[kind];
		}
	}
}

static void postpone_deadline(struct hd44780_bus *bus, u32 ns)
{
	bus->deadline = max(bus->deadline, ktime_add_ns(ktime_get(), ns));
}

/* Hold back the next instruction for the power-up time, as the panel may just have got power. */
void hd44780_bus_powered(struct hd44780_bus *bus)
{
	u32 ms = HD44780_POWER_UP_MS + hd44780_controller_of(&bus->model)->late_ms;

	postpone_deadline(bus, ms * NSEC_PER_MSEC);
}

/* A transfer has failed, so the controller may have just begun any instruction. */
void hd44780_bus_interrupted(struct hd44780_bus *bus)
{
	postpone_deadline(bus, bus->execution_ns[HD44780_OP_WAKE]);
}

static void set_polling(struct hd44780_bus *bus, bool polling)
{
	bus->polling = polling;
	hd44780_bus_set_clock(bus, bus->oscillator_hz);
}

static int read_byte(struct hd44780_bus *bus, int chip, bool ram)
{
	int ret = bus->ops->read(bus, chip, ram);

	/* A failed read may leave the controller a nibble out of step, but with no write begun. */
	bus->last_nibble = 0;
	trace_hd44780_read(bus->dev, chip, ram, ret);
	return ret;
}

static int give_up_polling(struct hd44780_bus *bus)
{
	if (!bus->busy_timeouts++)
		dev_warn(bus->dev, "the busy flag does not clear, so waits are timed; is R/W wired?\n");
	set_polling(bus, false);
	return -HD44780_EFLAGSTUCK;
}

static int poll_until_ready(struct hd44780_bus *bus, int chip)
{
	ktime_t start = ktime_get();

	for (;;) {
		/* The time is taken before the read, so that preemption cannot cause a timeout. */
		ktime_t waited = ktime_sub(ktime_get(), start);
		int status = read_byte(bus, chip, false);

		if (status < 0)
			return status;
		if (!(status & HD44780_STATUS_BUSY))
			return 0;
		if (waited > ms_to_ktime(BUSY_TIMEOUT_MS))
			return give_up_polling(bus);
		bus->deadline = ktime_add_ns(ktime_get(), POLL_PAUSE_NS + (waited >> 3));
	}
}

/**
 * hd44780_bus_run() - send a plan to one controller
 * @bus: The plan goes out on this bus.
 * @chip: The plan is for the controller with this number, counted from 0.
 * @plan: These ops are sent in batches, each of which ends where the busy flag must be polled.
 *
 * Return: 0, a negative errno or -HD44780_EFLAGSTUCK. After either error, the controller's state
 * is unknown.
 */
int hd44780_bus_run(struct hd44780_bus *bus, int chip, const struct hd44780_plan *plan)
{
	unsigned int first = 0, i;
	int ret;

	for (i = 0; i < plan->count; i++) {
		bool polled = bus->polled & BIT(plan->ops[i].kind);

		trace_hd44780_write(bus->dev, chip, plan->ops[i].kind, plan->ops[i].value);
		bus->instructions++;
		if (!polled && i + 1 < plan->count)
			continue;

		ret = bus->ops->write(bus, chip, &plan->ops[first], i + 1 - first);
		if (!ret && polled)
			ret = poll_until_ready(bus, chip);
		if (ret)
			return ret;
		first = i + 1;
	}
	return 0;
}

/* Return the byte of DDRAM or CGRAM at the address counter, or a negative errno. */
int hd44780_bus_read_ram(struct hd44780_bus *bus, int chip)
{
	int byte = read_byte(bus, chip, true);

	/* Only repair reads RAM, and repair would rather take longer than spend CPU on polls. */
	postpone_deadline(bus, bus->read_ns);
	return byte;
}

/*
 * Read the busy flag once after it got stuck, and go back to polling if it is clear now. If
 * R/W is not wired, the controller takes the read for a write that sets its address. Return 0
 * whether or not polling resumes, or a negative errno if the read fails.
 */
int hd44780_bus_try_polling(struct hd44780_bus *bus, int chip)
{
	int status = read_byte(bus, chip, false);

	hd44780_bus_sent(bus, HD44780_OP_COMMAND);
	if (status < 0)
		return status;
	set_polling(bus, !(status & HD44780_STATUS_BUSY));
	return 0;
}

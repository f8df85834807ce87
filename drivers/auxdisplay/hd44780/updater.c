// SPDX-License-Identifier: GPL-2.0-only
/* The updater: renders the screen, plans the difference and runs it on the bus. */

#include "hd44780.h"

#define FLASH_MS	4000

static void wake_updater(struct hd44780_updater *updater)
{
	/* Freezable, so that the bus is left alone while its parents are suspended. */
	queue_work(system_freezable_wq, &updater->work);
}

/* Assume nothing of the panel or its lines. */
static void forget_panel(struct hd44780_updater *updater)
{
	int chip;

	for (chip = 0; chip < HD44780_MAX_CHIPS; chip++)
		hd44780_image_forget(&updater->have[chip]);
	updater->light = -1;
}

/* Call after any edit. Returns whether a marquee runs. */
static bool announce(struct hd44780 *lcd)
{
	bool marquee = hd44780_marquee_settle(&lcd->screen);

	if (memcmp(&lcd->announced, &lcd->screen, sizeof(lcd->screen))) {
		memcpy(&lcd->announced, &lcd->screen, sizeof(lcd->screen));
		lcd->changes++;
		wake_up_all(&lcd->pollers);
	}
	return marquee;
}

static ktime_t marquee_due(struct hd44780 *lcd)
{
	ktime_t stepped = lcd->updater.marquee_stepped;

	return stepped ? ktime_add_ms(stepped, lcd->marquee_step_ms) : KTIME_MAX;
}

static void run_marquee(struct hd44780 *lcd, ktime_t now)
{
	struct hd44780_updater *updater = &lcd->updater;
	bool due = !ktime_before(now, marquee_due(lcd));

	if (due)
		hd44780_marquee_step(&lcd->screen);
	if (!announce(lcd))
		updater->marquee_stepped = 0;
	else if (due || !updater->marquee_stepped)
		updater->marquee_stepped = now;
}

/* Under the lock, so that none is set once the display is stopped. */
static void set_alarm(struct hd44780 *lcd, ktime_t now)
{
	struct hd44780_updater *updater = &lcd->updater;
	ktime_t due = marquee_due(lcd);

	if (ktime_before(now, updater->flash_end))
		due = min(due, updater->flash_end);

	if (due == KTIME_MAX || lcd->stopped)
		hrtimer_try_to_cancel(&updater->alarm);
	else
		hrtimer_start(&updater->alarm, due, HRTIMER_MODE_ABS);
}

/* Take from the screen all that the bus work needs, so that it can do without the lock. */
static bool take_frame(struct hd44780 *lcd, ktime_t now)
{
	const struct hd44780_screen *screen = &lcd->screen;
	struct hd44780_updater *updater = &lcd->updater;
	int chip;

	lockdep_assert_held(&lcd->lock);

	if (updater->resets != screen->resets) {
		updater->resets = screen->resets;
		updater->bus->polling = updater->bus->read_back;
		forget_panel(updater);
	}
	if (updater->flashes != screen->flashes) {
		updater->flashes = screen->flashes;
		updater->flash_end = ktime_add_ms(now, FLASH_MS);
	}
	run_marquee(lcd, now);
	hd44780_bus_set_clock(updater->bus, lcd->oscillator_hz);
	for (chip = 0; chip < updater->bus->chips; chip++)
		hd44780_render(&updater->want[chip], screen, chip);

	return screen->backlight || ktime_before(now, updater->flash_end);
}

static int draw_chip(struct hd44780_updater *updater, int chip)
{
	struct hd44780_bus *bus = updater->bus;

	hd44780_plan(&updater->plan, &bus->model, &updater->have[chip], &updater->want[chip]);
	return hd44780_bus_run(bus, chip, &updater->plan);
}

static int draw(struct hd44780_updater *updater, bool light)
{
	struct hd44780_bus *bus = updater->bus;
	/* The half that has the cursor goes last, so that there are never two. */
	int first = updater->want[0].counter != HD44780_UNKNOWN;
	int i, ret = 0;

	if (updater->light != light)
		ret = bus->ops->idle(bus, light);
	updater->light = light;

	for (i = 0; i < bus->chips && !ret; i++)
		ret = draw_chip(updater, (first + i) % bus->chips);
	if (ret)
		forget_panel(updater);
	return ret;
}

static void update(struct hd44780 *lcd)
{
	struct hd44780_updater *updater = &lcd->updater;
	ktime_t now = ktime_get();
	unsigned long request;
	bool light;
	int ret;

	mutex_lock(&lcd->lock);
	request = lcd->requested;
	light = take_frame(lcd, now);
	mutex_unlock(&lcd->lock);

	ret = draw(updater, light);
	if (ret == -EAGAIN)
		ret = draw(updater, light);
	/* To a writer, that would mean "not taken". */
	if (ret == -EAGAIN)
		ret = -EIO;

	mutex_lock(&lcd->lock);
	lcd->error = ret;
	WRITE_ONCE(lcd->drawn, request);
	set_alarm(lcd, now);
	mutex_unlock(&lcd->lock);
	wake_up_all(&lcd->wait);
}

static void hd44780_work(struct work_struct *work)
{
	update(container_of(work, struct hd44780, updater.work));
}

static enum hrtimer_restart hd44780_alarm(struct hrtimer *alarm)
{
	wake_updater(container_of(alarm, struct hd44780_updater, alarm));
	return HRTIMER_NORESTART;
}

void hd44780_updater_init(struct hd44780 *lcd, struct hd44780_bus *bus)
{
	struct hd44780_updater *updater = &lcd->updater;

	INIT_WORK(&updater->work, hd44780_work);
	hrtimer_setup(&updater->alarm, hd44780_alarm, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	updater->bus = bus;
	forget_panel(updater);
	bus->polling = bus->read_back;
	hd44780_bus_powered(bus);
}

/* Draw the last frame and let go of the bus. The caller has set @lcd->stopped. */
void hd44780_updater_stop(struct hd44780 *lcd)
{
	struct hd44780_updater *updater = &lcd->updater;

	wake_up_all(&lcd->wait);
	wake_up_all(&lcd->pollers);
	hrtimer_cancel(&updater->alarm);
	cancel_work_sync(&updater->work);
	if (!lcd->requested)
		return;

	/* Here and not in the work item: after hibernation its queue stays frozen. */
	updater->flash_end = 0;
	update(lcd);
	hd44780_bus_wait(updater->bus);
}

/* Returns what to give hd44780_wait_drawn(). Requests that pile up are drawn as one. */
unsigned long hd44780_request_draw(struct hd44780 *lcd)
{
	lockdep_assert_held(&lcd->lock);

	announce(lcd);
	wake_updater(&lcd->updater);
	return ++lcd->requested;
}

static bool is_drawn(struct hd44780 *lcd, unsigned long request)
{
	return (long)(READ_ONCE(lcd->drawn) - request) >= 0;
}

/* Returns 0, the bus's error, -ENODEV, or -ERESTARTSYS with the drawing still to come. */
int hd44780_wait_drawn(struct hd44780 *lcd, unsigned long request)
{
	int ret;

	ret = wait_event_interruptible(lcd->wait,
				       is_drawn(lcd, request) || READ_ONCE(lcd->stopped));
	if (ret)
		return ret;

	ret = hd44780_lock(lcd);
	if (ret)
		return ret;
	ret = lcd->error;
	mutex_unlock(&lcd->lock);
	return ret;
}

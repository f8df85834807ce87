// SPDX-License-Identifier: GPL-2.0-only
/* The updater: decides when to draw, scroll, refresh and retry, and tells who waits. */

#include <linux/ratelimit.h>

#include "../render/render.h"
#include "updater.h"

#define DEFAULT_MARQUEE_STEP_MS	400
#define DEFAULT_REFRESH_MS	5000

#define BACKOFF_MIN_MS	20
#define BACKOFF_MAX_MS	4000

/* A refresh may count this much idle time before it as its rest. Most need no more. */
#define REFRESH_CREDIT_MS	100
/* How long a refresh is taken to last until one has been timed. */
#define REFRESH_GUESS_MS	100

static void wake_updater(struct hd44780_updater *updater)
{
	/* Freezable, so that the bus is left alone while its parents are suspended. */
	queue_work(system_freezable_wq, &updater->work);
}

/* When something that the driver does of its own accord may be done, if it is wanted @at. */
static ktime_t after_rest(struct hd44780_updater *updater, ktime_t at)
{
	return max(at, updater->rest_until);
}

/*
 * Other chips share the bus. So work that no writer asked for, from @began until
 * now, costs a rest of the same length. Up to @credit_ms of that may lie before it.
 */
static void owe_rest(struct hd44780_updater *updater, ktime_t began, u32 credit_ms)
{
	ktime_t took = ktime_sub(ktime_get(), began);

	/* Counted from the start of the work: once for the work, and once for the rest. */
	updater->rest_until = after_rest(updater, ktime_sub_ms(began, credit_ms)) + 2 * took;
}

static ktime_t marquee_due(struct hd44780_updater *updater)
{
	ktime_t stepped = updater->marquee_stepped;

	if (!stepped || !updater->display->screen.display)
		return KTIME_MAX;
	return after_rest(updater, ktime_add_ms(stepped, updater->marquee_step_ms));
}

static void run_marquee(struct hd44780_updater *updater, ktime_t now)
{
	bool due = !ktime_before(now, marquee_due(updater));

	if (due)
		hd44780_marquee_step(&updater->display->marquee,
				     ktime_ms_delta(now, updater->marquee_stepped));
	if (!hd44780_announce_changes(updater->display) || !updater->display->screen.display)
		updater->marquee_stepped = 0;
	else if (due || !updater->marquee_stepped)
		updater->marquee_stepped = now;
}

static ktime_t retry_due(struct hd44780_updater *updater)
{
	return updater->backoff_ms ? after_rest(updater, updater->retry_at) : KTIME_MAX;
}

/*
 * Damage that one refresh just misses must be gone by the end of the next, within
 * refresh_ms. So leave room for a slow one, and for a panel that was still waking.
 */
static ktime_t refresh_due(struct hd44780_updater *updater)
{
	ktime_t period = ms_to_ktime(updater->refresh_ms);
	ktime_t room = ktime_add_ms(2 * updater->refresh_took, HD44780_POWER_UP_MS);

	if (!period || updater->backoff_ms)
		return KTIME_MAX;
	if (updater->panel.refresh_step)
		return after_rest(updater, 0);

	room = min(room + (period >> 3), period >> 1);
	return after_rest(updater, updater->refresh_began + period - room);
}

/* Under the lock, so that nothing is set in motion once the display is stopped. */
static void schedule_next(struct hd44780_updater *updater, ktime_t now)
{
	ktime_t due = min3(marquee_due(updater), retry_due(updater), refresh_due(updater));

	due = min3(due, hd44780_frame_due(updater->display),
		   hd44780_light_due(&updater->light, now));
	if (updater->display->stopped || due == KTIME_MAX)
		hrtimer_try_to_cancel(&updater->alarm);
	else if (ktime_after(due, now))
		hrtimer_start(&updater->alarm, due, HRTIMER_MODE_ABS);
	else
		wake_updater(updater);
}

/*
 * Take from the screen all that the bus work needs, so that it can do without the
 * lock. Returns whether the backlight should be on.
 */
static bool take_frame(struct hd44780_updater *updater, ktime_t now)
{
	struct hd44780_panel *panel = &updater->panel;
	const struct hd44780_screen *frame;
	int chip;

	lockdep_assert_held(&updater->display->lock);

	if (updater->resumed)
		hd44780_bus_powered(panel->bus);
	if (updater->resumed || updater->resets != updater->display->screen.resets) {
		hd44780_panel_reset(panel);
		hd44780_light_doubt(&updater->light);
	}
	updater->resumed = false;
	updater->resets = updater->display->screen.resets;

	hd44780_frame_expire(updater->display, now);
	run_marquee(updater, now);
	frame = hd44780_frame_to_draw(updater->display);
	hd44780_bus_set_clock(panel->bus, updater->oscillator_hz);
	/* Each refresh undoes the controller's own shift, which would make the text jump. */
	for (chip = 0; chip < panel->bus->chips; chip++)
		hd44780_render(&panel->want[chip], frame, chip, !updater->refresh_ms);

	return hd44780_light_for_frame(&updater->light, now);
}

/* Retries slow down, but not so far that a panel which is back stays wrong for refresh_ms. */
static void note_bus_result(struct hd44780_updater *updater, int error)
{
	static DEFINE_RATELIMIT_STATE(limit, DEFAULT_RATELIMIT_INTERVAL, DEFAULT_RATELIMIT_BURST);
	u32 longest = min_not_zero(updater->refresh_ms / 2, (u32)BACKOFF_MAX_MS);

	if (!error) {
		updater->backoff_ms = 0;
		return;
	}

	updater->bus_errors++;
	hd44780_light_doubt(&updater->light);
	if (!updater->backoff_ms && __ratelimit(&limit))
		hd44780_err(updater->panel.bus->dev, "cannot reach the panel (%pe), retrying\n",
			    ERR_PTR(error));
	updater->backoff_ms = max_t(u32, min(2 * updater->backoff_ms, longest), BACKOFF_MIN_MS);
	updater->retry_at = ktime_add_ms(ktime_get(), updater->backoff_ms);
}

/* A refresh begins with the light, which may have lost its power unnoticed. */
static int send_refresh_step(struct hd44780_updater *updater)
{
	if (!updater->panel.refresh_step) {
		hd44780_light_doubt(&updater->light);
		hd44780_light_switch(&updater->light, updater->light.on);
	}
	return hd44780_panel_refresh(&updater->panel);
}

/* Called with the lock, which it drops for the bus work. */
static void draw_next_frame(struct hd44780_updater *updater, ktime_t now)
{
	unsigned long request = updater->requested;
	bool light = take_frame(updater, now);
	int light_error, panel_error;

	/* After a bus error, only someone who waits is owed a try before the next retry. */
	if (!updater->backoff_ms || updater->awaited || !ktime_before(now, retry_due(updater))) {
		updater->awaited = false;
		mutex_unlock(&updater->display->lock);
		/*
		 * The light goes first. An LED on a GPIO expander reports no error, but
		 * the panel then has that expander's pins set again, and does.
		 */
		light_error = hd44780_light_switch(&updater->light, light);
		panel_error = hd44780_panel_draw(&updater->panel, light);
		mutex_lock(&updater->display->lock);

		note_bus_result(updater, panel_error);
		updater->error = panel_error ?: light_error;
		WRITE_ONCE(updater->drawn, request);
		wake_up_all(&updater->wait);
	}
	if (request == updater->requested)
		hd44780_frame_start_pause(updater->display);
}

/* Called with the lock, which it drops for the bus work. */
static void run_refresh_step(struct hd44780_updater *updater)
{
	ktime_t began = ktime_get();
	int error;

	if (!updater->panel.refresh_step)
		updater->refresh_began = began;

	mutex_unlock(&updater->display->lock);
	error = send_refresh_step(updater);
	mutex_lock(&updater->display->lock);

	owe_rest(updater, began, REFRESH_CREDIT_MS);
	if (error)
		note_bus_result(updater, error);
	else if (!updater->panel.refresh_step)
		updater->refresh_took = ktime_sub(ktime_get(), updater->refresh_began);
}

/* Frames and the steps of a refresh take turns, so that neither starves the other. */
static void hd44780_work(struct work_struct *work)
{
	struct hd44780_updater *updater = container_of(work, struct hd44780_updater, work);
	ktime_t now = ktime_get();
	bool unasked, refreshing;

	if (hd44780_lock(updater->display))
		return;

	if (!updater->refresh_ms)
		updater->panel.refresh_step = 0;
	unasked = !ktime_before(now, min(marquee_due(updater), retry_due(updater)));
	refreshing = !ktime_before(now, refresh_due(updater));

	draw_next_frame(updater, now);
	if (unasked)
		owe_rest(updater, now, 0);
	if (refreshing && !updater->backoff_ms)
		run_refresh_step(updater);

	schedule_next(updater, now);
	mutex_unlock(&updater->display->lock);
}

static enum hrtimer_restart hd44780_alarm(struct hrtimer *alarm)
{
	wake_updater(container_of(alarm, struct hd44780_updater, alarm));
	return HRTIMER_NORESTART;
}

void hd44780_updater_init(struct hd44780_updater *updater, struct hd44780_display *display,
			  struct hd44780_bus *bus)
{
	updater->display = display;
	updater->light.display = display;
	updater->marquee_step_ms = DEFAULT_MARQUEE_STEP_MS;
	updater->refresh_ms = DEFAULT_REFRESH_MS;
	init_waitqueue_head(&updater->wait);
	INIT_WORK(&updater->work, hd44780_work);
	hrtimer_setup(&updater->alarm, hd44780_alarm, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	updater->refresh_began = ktime_get();
	updater->refresh_took = ms_to_ktime(REFRESH_GUESS_MS);
	updater->panel.bus = bus;
}

/* Call once the properties are read. The panel may have got its power with the machine. */
void hd44780_updater_prepare(struct hd44780_updater *updater)
{
	hd44780_panel_reset(&updater->panel);
	hd44780_bus_powered(updater->panel.bus);
}

void hd44780_updater_resume(struct hd44780_updater *updater)
{
	if (hd44780_lock(updater->display))
		return;
	updater->resumed = true;
	if (updater->requested)
		hd44780_request_draw(updater, false);
	mutex_unlock(&updater->display->lock);
}

/* Turn users away, draw the last frame and let go of the bus. Drops the display's lock. */
void hd44780_unlock_and_stop(struct hd44780_updater *updater)
{
	WRITE_ONCE(updater->display->stopped, true);
	mutex_unlock(&updater->display->lock);
	wake_up_all(&updater->wait);
	wake_up_all(&updater->display->pollers);
	hrtimer_cancel(&updater->alarm);
	cancel_work_sync(&updater->work);

	/* Here and not in the work item: after hibernation its queue stays frozen. */
	mutex_lock(&updater->display->lock);
	updater->awaited = true;
	if (updater->requested)
		draw_next_frame(updater, ktime_get());
	mutex_unlock(&updater->display->lock);
	hd44780_bus_wait(updater->panel.bus);
}

/* Returns what to give hd44780_wait_drawn(). Requests that pile up are drawn as one. */
unsigned long hd44780_request_draw(struct hd44780_updater *updater, bool will_wait)
{
	lockdep_assert_held(&updater->display->lock);

	if (will_wait)
		updater->awaited = true;
	hd44780_announce_changes(updater->display);
	wake_updater(updater);
	return ++updater->requested;
}

static bool is_drawn(struct hd44780_updater *updater, unsigned long request)
{
	return (long)(READ_ONCE(updater->drawn) - request) >= 0;
}

/* Returns 0, the bus's error, -ENODEV, or -ERESTARTSYS with the drawing still to come. */
int hd44780_wait_drawn(struct hd44780_updater *updater, unsigned long request)
{
	int ret;

	ret = wait_event_interruptible(updater->wait,
				       is_drawn(updater, request) ||
				       READ_ONCE(updater->display->stopped));
	if (ret)
		return ret;

	ret = hd44780_lock(updater->display);
	if (ret)
		return ret;
	ret = updater->error;
	mutex_unlock(&updater->display->lock);
	return ret;
}

/* For an attribute. The change is made, so a signal must not have it made again. */
int hd44780_unlock_and_draw(struct hd44780_updater *updater)
{
	unsigned long request = hd44780_request_draw(updater, true);
	int ret;

	mutex_unlock(&updater->display->lock);
	ret = hd44780_wait_drawn(updater, request);
	return ret == -ERESTARTSYS ? 0 : ret;
}

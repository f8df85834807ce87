// SPDX-License-Identifier: GPL-2.0-only
/*
 * The updater is a work item that draws what users request. An hrtimer also queues it, for the
 * earliest of these deadlines:
 *
 * - marquee_due(): a marquee's next step, while a row of any canvas is too long;
 * - refresh_due(): the next step of a refresh, unless repair is off or the bus is failing;
 * - retry_due(): the next try, after a drawing has failed;
 * - hd44780_frame_due(): the end of the wait for the rest of a frame;
 * - hd44780_canvas_light_due(): the backlight's timeout, or the end of its flash;
 * - the next try of a backlight that has failed.
 *
 * The first three use the bus without any user's request, and other chips may share that bus.
 * So each is followed by an idle time as long as the work took, in which none of them begins.
 */

#include <linux/ratelimit.h>

#include "../render/render.h"
#include "updater.h"

#define DEFAULT_MARQUEE_STEP_MS	400
#define DEFAULT_REFRESH_MS	5000

/* A refresh is assumed to take this long, until one has been timed. */
#define REFRESH_GUESS_MS	100

/* Like jiffies, the request counter starts just before it wraps, so every run tests the wrap. */
#define INITIAL_REQUESTS	(-4UL)

static void wake_updater(struct hd44780_updater *updater)
{
	/* The queue is freezable, so that the bus is not used while its adapter is suspended. */
	queue_work(system_freezable_wq, &updater->work);
}

static ktime_t marquee_step_due(struct hd44780_updater *updater, struct hd44780_canvas *canvas)
{
	ktime_t stepped = canvas->marquee_stepped;

	if (!stepped || !canvas->screen.display)
		return KTIME_MAX;
	return max(ktime_add_ms(stepped, updater->marquee_step_ms), updater->bus_idle_until);
}

/* A covered canvas scrolls on too, so that it comes back as if it had never been covered. */
static ktime_t marquee_due(struct hd44780_updater *updater)
{
	struct hd44780_canvas *canvas;
	ktime_t due = KTIME_MAX;

	hd44780_for_each_canvas(canvas, updater->display)
		due = min(due, marquee_step_due(updater, canvas));
	return due;
}

static ktime_t retry_due(struct hd44780_updater *updater)
{
	return max(updater->backoff.until, updater->bus_idle_until);
}

/*
 * Damage that one refresh just misses must be gone by the end of the next, within refresh_ms.
 * So the next begins early: by twice the time that the last one took, the time that a panel needs
 * to power up, and an eighth of the period. That margin is half of the period at most.
 */
static ktime_t refresh_due(struct hd44780_updater *updater)
{
	ktime_t period = ms_to_ktime(updater->refresh_ms);
	ktime_t margin = ktime_add_ms(2 * updater->refresh_took, HD44780_POWER_UP_MS);

	if (!period || !updater->draws_screen || updater->backoff.ms)
		return KTIME_MAX;
	if (updater->panel.refresh_step)
		return updater->bus_idle_until;

	margin = min(margin + (period >> 3), period >> 1);
	return max(updater->refresh_began + period - margin, updater->bus_idle_until);
}

/* Set the alarm for the next deadline. The lock ensures that a stopped display gets none. */
static void schedule_next(struct hd44780_updater *updater, ktime_t now)
{
	ktime_t due = min3(marquee_due(updater), retry_due(updater), refresh_due(updater));
	struct hd44780_canvas *canvas;

	hd44780_for_each_canvas(canvas, updater->display)
		due = min(due, hd44780_frame_due(canvas));
	due = min(due, hd44780_canvas_light_due(hd44780_top_canvas(updater->display), now));
	due = min(due, updater->light.backoff.until);

	if (updater->display->stopped || due == KTIME_MAX)
		hrtimer_try_to_cancel(&updater->alarm);
	else if (ktime_after(due, now))
		hrtimer_start(&updater->alarm, due, HRTIMER_MODE_ABS);
	else
		wake_updater(updater);
}

/*
 * Step the marquee and end the wait for a frame, where that is due at @now. Then start or stop
 * the marquee's clock as the text requires. A canvas with nothing due must cost little, since
 * there may be hundreds.
 */
static void advance_canvas(struct hd44780_updater *updater, struct hd44780_canvas *canvas,
			   ktime_t now)
{
	bool step_is_due = !ktime_before(now, marquee_step_due(updater, canvas));
	bool frame_is_due = !ktime_before(now, hd44780_frame_due(canvas));

	if (frame_is_due)
		hd44780_frame_expire(canvas, now);
	if (step_is_due)
		hd44780_marquee_step(&canvas->marquee,
				     ktime_ms_delta(now, canvas->marquee_stepped));
	if (frame_is_due || step_is_due)
		hd44780_announce_changes(updater->display, canvas);

	if (!hd44780_marquee_is_running(&canvas->marquee) || !canvas->screen.display)
		canvas->marquee_stepped = 0;
	else if (step_is_due || !canvas->marquee_stepped)
		canvas->marquee_stepped = now;
}

/* Have the next drawing set up the panel and the backlight again, if that was requested. */
static void take_resets(struct hd44780_updater *updater, struct hd44780_canvas *canvas)
{
	struct hd44780_panel *panel = &updater->panel;

	if (updater->powered)
		hd44780_bus_powered(panel->bus);
	if (updater->powered || canvas->actions & HD44780_ACTION_RESET)
		hd44780_panel_reset(panel);
	if (updater->powered || canvas->actions)
		hd44780_light_reset(&updater->light);
	updater->powered = false;
	canvas->actions = 0;
}

/* Render @canvas into the panel's images, which can then be drawn without the lock. */
static void render_canvas(struct hd44780_updater *updater, struct hd44780_canvas *canvas)
{
	const struct hd44780_screen *frame = hd44780_frame_to_draw(canvas);
	struct hd44780_panel *panel = &updater->panel;
	int chip;

	lockdep_assert_held(&updater->display->lock);

	hd44780_bus_set_clock(panel->bus, updater->oscillator_hz);
	/* A refresh undoes the controller's display shift, so that is used only with repair off. */
	for (chip = 0; chip < panel->bus->chips && updater->draws_screen; chip++)
		hd44780_render(&panel->want[chip], frame, chip, !updater->refresh_ms);
}

/*
 * Schedule a retry after @error, or cancel the retries if it is 0. Retries slow down, but not
 * so far that a panel which has come back stays wrong for longer than refresh_ms.
 */
static void note_bus_result(struct hd44780_updater *updater, int error)
{
	static DEFINE_RATELIMIT_STATE(limit, DEFAULT_RATELIMIT_INTERVAL, DEFAULT_RATELIMIT_BURST);
	u32 longest_ms = HD44780_BACKOFF_MAX_MS;

	if (updater->refresh_ms)
		longest_ms = min(longest_ms, updater->refresh_ms / 2);

	/* If the panel has lost its power, the backlight has probably lost it too. */
	if (updater->backoff.ms && !error)
		hd44780_light_reset(&updater->light);
	else if (updater->panel.was_disturbed)
		hd44780_light_refresh(&updater->light);

	if (!error) {
		updater->backoff = HD44780_NO_RETRY;
		return;
	}
	if (!updater->backoff.ms && __ratelimit(&limit))
		dev_err(updater->panel.bus->dev, "cannot reach the panel (%pe), retrying\n",
			ERR_PTR(error));
	hd44780_back_off(&updater->backoff, longest_ms);
}

/* Draw the top canvas, and wake those who wait. The lock is dropped while the bus is used. */
static void draw_next_frame(struct hd44780_updater *updater, ktime_t now)
	__releases(&updater->display->lock) __acquires(&updater->display->lock)
{
	struct hd44780_display *display = updater->display;
	unsigned long request = updater->requested;
	struct hd44780_canvas *canvas;
	int light_error, error = 0;
	bool is_lit, should_draw;
	u32 colour;

	hd44780_for_each_canvas(canvas, display)
		advance_canvas(updater, canvas, now);
	canvas = hd44780_top_canvas(display);
	take_resets(updater, canvas);
	render_canvas(updater, canvas);
	/* The last drawing ends a flash, since no timer would. */
	is_lit = hd44780_canvas_is_lit(canvas, now) ||
		 (!display->stopped && ktime_before(now, canvas->flash_end));
	colour = is_lit ? updater->colour : 0;
	if (IS_ENABLED(CONFIG_LEDS_TRIGGERS) && updater->trigger)
		hd44780_trigger_switch(updater->trigger, is_lit);
	/* Between the retries of a failing panel, only a user who waits gets an extra try. */
	should_draw = !updater->backoff.ms || updater->awaited ||
		      !ktime_before(now, retry_due(updater));
	updater->awaited = false;

	mutex_unlock(&display->lock);
	light_error = hd44780_light_set(&updater->light, is_lit, colour);
	if (should_draw)
		error = hd44780_panel_draw(&updater->panel, colour);
	mutex_lock(&display->lock);

	if (should_draw) {
		note_bus_result(updater, error);
		updater->panel_error = error;
		updater->light_error = light_error;
		WRITE_ONCE(updater->drawn, request);
		wake_up_all(&updater->wait);
	}
	if (request == updater->requested)
		hd44780_for_each_canvas(canvas, display)
			hd44780_frame_start_pause(canvas);
}

/* Take one step of a refresh. The lock is dropped while the bus is used. */
static void run_refresh_step(struct hd44780_updater *updater)
	__releases(&updater->display->lock) __acquires(&updater->display->lock)
{
	int error;

	mutex_unlock(&updater->display->lock);
	/* A refresh begins with the backlight, which may have lost its power unnoticed. */
	if (!updater->panel.refresh_step) {
		updater->refresh_began = ktime_get();
		hd44780_light_refresh(&updater->light);
		hd44780_light_set(&updater->light, updater->light.on, updater->light.colour);
	}
	error = hd44780_panel_refresh(&updater->panel);
	mutex_lock(&updater->display->lock);

	note_bus_result(updater, error);
	if (!error && !updater->panel.refresh_step)
		updater->refresh_took = ktime_sub(ktime_get(), updater->refresh_began);
}

/*
 * Draw a frame, and then take a step of the refresh if one is due, so that neither starves the
 * other. The bus is then left idle for as long as was spent on work that no user requested.
 */
static void hd44780_work(struct work_struct *work)
{
	struct hd44780_updater *updater = container_of(work, struct hd44780_updater, work);
	ktime_t now = ktime_get(), unrequested_time = 0;
	bool frame_is_unrequested, refresh_is_due;

	if (hd44780_lock(updater->display))
		return;

	if (!updater->refresh_ms)
		updater->panel.refresh_step = 0;
	frame_is_unrequested = !ktime_before(now, min(marquee_due(updater), retry_due(updater)));
	refresh_is_due = !ktime_before(now, refresh_due(updater));

	draw_next_frame(updater, now);
	if (frame_is_unrequested)
		unrequested_time += ktime_sub(ktime_get(), now);

	if (refresh_is_due && !updater->backoff.ms) {
		ktime_t step_began = ktime_get();

		run_refresh_step(updater);
		unrequested_time += ktime_sub(ktime_get(), step_began);
	}

	if (unrequested_time)
		updater->bus_idle_until = ktime_add(ktime_get(), unrequested_time);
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
	INIT_WORK(&updater->work, hd44780_work);
	hrtimer_setup(&updater->alarm, hd44780_alarm, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_waitqueue_head(&updater->wait);
	updater->display = display;
	hd44780_panel_init(&updater->panel, bus);
	updater->colour = HD44780_WHITE;
	updater->powered = true;
	updater->requested = INITIAL_REQUESTS;
	updater->drawn = INITIAL_REQUESTS;
	updater->backoff = HD44780_NO_RETRY;
	updater->marquee_step_ms = DEFAULT_MARQUEE_STEP_MS;
	updater->refresh_ms = DEFAULT_REFRESH_MS;
	updater->refresh_began = ktime_get();
	updater->refresh_took = ms_to_ktime(REFRESH_GUESS_MS);
}

/* Start the updater after probing or resuming, when the panel may just have got its power. */
void hd44780_updater_start(struct hd44780_updater *updater)
{
	struct hd44780_canvas *own = &updater->display->own;

	if (hd44780_lock(updater->display))
		return;

	updater->powered = true;
	/*
	 * Until a user changes something in view, a boot loader's text is left alone. A drawing
	 * is then needed only if the backlight is off, or has a timeout or a colour.
	 */
	if (updater->draws_screen || !own->screen.backlight || own->light_timeout_ms ||
	    updater->light.max_brightness)
		hd44780_request_draw(updater, own, NULL);
	mutex_unlock(&updater->display->lock);
}

/* Sparse does not follow mutex_unlock(), so it is told of the release that a caller declares. */
static void release_callers_lock(struct hd44780_display *display)
	__releases(&display->lock)
{
	mutex_unlock(&display->lock);
	__release(&display->lock);
}

/* Turn users away for good, draw the last frame, and wait until the controller has finished. */
void hd44780_unlock_and_stop(struct hd44780_updater *updater)
	__releases(&updater->display->lock)
{
	struct hd44780_display *display = updater->display;

	WRITE_ONCE(display->stopped, true);
	release_callers_lock(display);
	wake_up_all(&updater->wait);
	wake_up_all(&display->pollers);
	hrtimer_cancel(&updater->alarm);
	cancel_work_sync(&updater->work);

	/* The work item cannot draw this frame: after hibernation its queue stays frozen. */
	mutex_lock(&display->lock);
	hd44780_frame_settle(&display->own);
	updater->awaited = true;
	if (updater->draws_screen || updater->drawn != updater->requested)
		draw_next_frame(updater, ktime_get());
	mutex_unlock(&display->lock);
	hd44780_bus_wait(updater->panel.bus);
}

/* Return whether users have asked for anything that would show, other than the backlight. */
static bool needs_the_panel(struct hd44780_updater *updater)
{
	const struct hd44780_display *display = updater->display;
	const struct hd44780_screen *screen = &display->own.screen;

	if (!display->has_boot_message || display->popups)
		return true;
	return screen->actions & HD44780_ACTION_RESET || screen->cursor || screen->blink ||
	       !screen->display || screen->shift || screen->tall_font ||
	       screen->contrast != updater->first_contrast;
}

/*
 * Ask the updater to draw. Call this after each edit of @canvas. One drawing serves all the
 * requests that are made before it starts. To wait for the drawing, pass @request here and
 * then to hd44780_wait_drawn(). Otherwise pass NULL.
 */
void hd44780_request_draw(struct hd44780_updater *updater, struct hd44780_canvas *canvas,
			  struct hd44780_request *request)
{
	bool for_light = canvas->screen.actions &
			 (HD44780_ACTION_SWITCH_LIGHT | HD44780_ACTION_FLASH_LIGHT);

	lockdep_assert_held(&updater->display->lock);

	updater->draws_screen |= needs_the_panel(updater);
	hd44780_canvas_take_actions(canvas);
	hd44780_announce_changes(updater->display, canvas);

	updater->requested++;
	if (request) {
		request->number = updater->requested;
		request->for_light |= for_light && canvas == hd44780_top_canvas(updater->display);
		updater->awaited = true;
	}
	wake_updater(updater);
}

static bool wait_is_over(struct hd44780_updater *updater, const struct hd44780_request *request)
{
	return (long)(READ_ONCE(updater->drawn) - request->number) >= 0 ||
	       READ_ONCE(updater->display->stopped);
}

/*
 * Wait until @request has been drawn. Return 0, the bus's error, or -ENODEV if the display is
 * stopped. A signal ends the wait with -ERESTARTSYS, but the drawing still takes place.
 */
int hd44780_wait_drawn(struct hd44780_updater *updater, const struct hd44780_request *request)
{
	int ret;

	ret = wait_event_interruptible(updater->wait, wait_is_over(updater, request));
	if (ret)
		return ret;

	ret = hd44780_lock(updater->display);
	if (ret)
		return ret;
	ret = updater->panel_error;
	if (!ret && request->for_light)
		ret = updater->light_error;
	mutex_unlock(&updater->display->lock);
	return ret;
}

/*
 * Request a drawing after a write to an attribute, and wait for it. A signal ends the wait with
 * no error, because restarting the write would make its change a second time.
 */
int hd44780_unlock_and_draw(struct hd44780_updater *updater)
	__releases(&updater->display->lock)
{
	struct hd44780_request request = {};
	int ret;

	hd44780_request_draw(updater, &updater->display->own, &request);
	release_callers_lock(updater->display);
	ret = hd44780_wait_drawn(updater, &request);
	return ret == -ERESTARTSYS ? 0 : ret;
}

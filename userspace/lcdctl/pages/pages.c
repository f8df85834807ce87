// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl pages: show the files of a folder until a signal comes. This file has the main loop.
 * folder.c follows the files, and layout.c decides what they look like at each moment.
 */

#include <poll.h>
#include <unistd.h>

#include "../common/files.h"
#include "../common/service.h"
#include "../rows/rows.h"
#include "commands.h"
#include "folder.h"
#include "layout.h"

#define DEFAULT_FOLDER		"/run/lcd"
#define DEFAULT_EVERY_MS	4000

/* Changes are gathered for this long, so that a file which is replaced does not blink. */
#define SETTLE_MS	50
/* What inotify cannot tell of is tried again after this time. */
#define RETRY_MS	1000

/**
 * struct dashboard - the state of the running command
 * @device: the path of the display
 * @display: the display, as it was when it was last seen
 * @first_row: the display's row at which the pages begin
 * @every_ms: how long a page stays
 * @events: an inotify file that watches @folder and the display's device
 * @folder: the files
 * @pager: which page is showing
 * @draw_at: when to draw next, or NEVER
 * @has_complained: the message that the display cannot be used has been printed
 * @has_complained_of_charset: so has the message that it knows only ASCII
 */
struct dashboard {
	const char *device;
	struct display display;
	int first_row;
	long long every_ms;
	int events;
	struct folder folder;
	struct pager pager;
	long long draw_at;
	bool has_complained, has_complained_of_charset;
};

static const char *row_option, *every_option;

/* Replace the pages' rows with @texts. On failure, return false with errno set. */
static bool write_page(const struct dashboard *dashboard, char *const *texts, bool waits)
{
	const struct display *display = &dashboard->display;
	/* The driver cannot scroll a row while autoshift is on, so long lines are then cut. */
	struct layout layout = { .scrolls = !display->autoshift };
	char bytes[HD44780_ATOMIC_WRITE];
	size_t count = rows_as_bytes(display, dashboard->first_row,
				     display->rows - dashboard->first_row, &layout, texts, bytes);

	return write_frame(display->device, bytes, count, waits);
}

static void warn_unless_showable(struct dashboard *dashboard, const char *text)
{
	if (dashboard->has_complained_of_charset || can_show(&dashboard->display, text))
		return;
	warnx("%s " RAW_ADVICE "/sys/class/misc/%s/charset", dashboard->device,
	      last_part(dashboard->device));
	dashboard->has_complained_of_charset = true;
}

/* Draw the page that is due. On failure, return false with errno set. */
static bool draw_page(struct dashboard *dashboard)
{
	struct page_format pages = {
		.display = &dashboard->display,
		.rows = dashboard->display.rows - dashboard->first_row,
		.every_ms = dashboard->every_ms,
		.step_ms = read_number_attribute(dashboard->device, "marquee_step_ms"),
	};
	struct page page;
	bool written;

	/* Another display with fewer rows may have taken the first one's place. */
	errno = ERANGE;
	if (pages.rows < 1)
		return false;

	page = lay_out_page(&dashboard->pager, dashboard->folder.items, dashboard->folder.count,
			    &pages, now_ms());
	written = write_page(dashboard, page.texts, false);
	if (written)
		dashboard->draw_at = page.until;
	for (int row = 0; row < pages.rows; row++) {
		warn_unless_showable(dashboard, page.texts[row]);
		free(page.texts[row]);
	}
	return written;
}

static void draw_by(struct dashboard *dashboard, int ms)
{
	dashboard->draw_at = min(dashboard->draw_at, now_ms() + ms);
}

/* Bring the display up to date, and decide when to do so next. */
static void update_display(struct dashboard *dashboard)
{
	bool is_drawn;

	if (dashboard->folder.watch < 0)
		look_for_folder(&dashboard->folder);
	settle_folder(&dashboard->folder);

	dashboard->draw_at = NEVER;
	is_drawn = read_display(&dashboard->display, dashboard->device) && draw_page(dashboard);
	if (!is_drawn && !dashboard->has_complained)
		warn("waiting for the display %s", dashboard->device);
	dashboard->has_complained = !is_drawn;

	/* inotify tells when a missing display is back, but not when a busy one is free. */
	if (!is_drawn && exists(dashboard->device))
		draw_by(dashboard, RETRY_MS);
	if (dashboard->folder.parent_watch < 0 && dashboard->folder.watch < 0)
		draw_by(dashboard, RETRY_MS);
}

static void read_events(struct dashboard *dashboard)
{
	struct event_buffer buffer = {};
	const struct inotify_event *event;

	while ((event = next_event(&buffer, dashboard->events))) {
		bool is_of_device = is_about_device(event, dashboard->device);

		if (take_folder_event(&dashboard->folder, event) || is_of_device)
			draw_by(dashboard, SETTLE_MS);
	}
}

/* Run the main loop until the signalfd @signals reports a signal. */
static void serve(struct dashboard *dashboard, int signals)
{
	struct pollfd files[] = {
		{ .fd = signals, .events = POLLIN },
		{ .fd = dashboard->events, .events = POLLIN },
	};

	while (!files[0].revents) {
		if (now_ms() >= dashboard->draw_at)
			update_display(dashboard);
		poll(files, ARRAY_SIZE(files), ms_until(dashboard->draw_at));
		read_events(dashboard);
	}
}

static int run_pages(const char *device, char **words)
{
	struct dashboard dashboard = {
		.device = device,
		.first_row = parse_row(row_option),
		.every_ms = every_option ? parse_seconds("--every", every_option) :
					   DEFAULT_EVERY_MS,
	};
	int signals = catch_ending_signals();

	if (words[0] && words[1])
		usage_error("pages takes one folder");
	require_usable_display(device);
	if (read_display(&dashboard.display, device))
		require_rows_fit(&dashboard.display, dashboard.first_row, 1);

	dashboard.events = inotify_init1(IN_NONBLOCK);
	watch_device_or_die(dashboard.events, device);
	open_folder(&dashboard.folder, words[0] ?: DEFAULT_FOLDER, dashboard.events,
		    &dashboard.display);
	serve(&dashboard, signals);

	if (read_display(&dashboard.display, device))
		write_page(&dashboard, (char *[]){ "", "", "", "" }, true);
	return 0;
}

static const struct command_option options[] = {
	{ "row", 'r', .value = &row_option,
	  .help = "Leave the rows above this one to other scripts." },
	{ "every", .value = &every_option,
	  .help = "Turn the page after this long, and not after four seconds." },
	{ }
};

const struct command pages_command = {
	.name = "pages",
	.synopsis = "[--row N] [--every SECONDS] [FOLDER]",
	.purpose = "Show the files of a folder, by default /run/lcd, as pages that take turns.",
	.example = "--row 1 --every 2",
	.options = options,
	.run = run_pages,
};

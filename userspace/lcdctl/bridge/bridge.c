// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl bridge: pose as a Matrix Orbital display on a serial port, for clients such as
 * LCDd and lcd4linux. This file has the main loop. It feeds the client's bytes to
 * orbital.c, decides when a frame is complete, and follows the client and the display as
 * they come and go.
 */

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../common/clock.h"
#include "../common/display.h"
#include "../common/files.h"
#include "../common/service.h"
#include "bridge.h"
#include "commands.h"

/*
 * The protocol does not mark the end of a frame. So a frame is drawn when the client has
 * paused for QUIET_MS, or for CLEARED_MS if the frame has a clear in it. A client that
 * never pauses is drawn every LONGEST_MS.
 */
#define QUIET_MS	20
#define CLEARED_MS	50
#define LONGEST_MS	100
/* A display that another program has to itself is tried again after this time. */
#define BUSY_MS		1000

#define READ_SIZE	4096
/* This many reads take more bytes than a pseudo-terminal can hold. */
#define BACKLOG_READS	32

/**
 * struct bridge - the state of the running bridge
 * @device: the path of the display
 * @characters: the character for each byte, or NULL if --encoding was not given
 * @pty: the client's serial port
 * @events: an inotify file that watches @pty and the folder of @device
 * @orbital: the emulated display, which has the frame that the client wants
 * @shown: the frame that was last written to the display
 * @unset: a frame with no setting made. Comparing with it makes every setting be sent.
 * @client_wrote: a client has sent something. Until then the display is left alone.
 * @stale: the display may not have @shown, so all must be sent again
 * @complained: the warning that the display cannot be used has been printed
 * @quiet_at: the time in ms at which to draw if the client sends no more, or NEVER
 * @overdue_at: the time in ms at which to draw in any case, or NEVER
 */
struct bridge {
	const char *device;
	const u16 *characters;
	struct pty pty;
	int events;
	struct orbital orbital;
	struct orbital_frame shown, unset;
	bool client_wrote;
	bool stale;
	bool complained;
	long long quiet_at;
	long long overdue_at;
};

static const char *encoding_option;

/* Schedule a drawing for @quiet_ms from now. An earlier @bridge->overdue_at still holds. */
static void draw_after(struct bridge *bridge, int quiet_ms)
{
	long long now = now_ms();

	bridge->quiet_at = now + quiet_ms;
	bridge->overdue_at = min(bridge->overdue_at, now + max(quiet_ms, LONGEST_MS));
}

/* Read from the client once, answer it, and schedule a drawing. Return false if it sent nothing. */
static bool read_client(struct bridge *bridge)
{
	u8 bytes[READ_SIZE], answer[ORBITAL_ANSWER_MAX];
	ssize_t count = read(bridge->pty.master, bytes, sizeof(bytes));

	if (count <= 0)
		return false;

	for (int i = 0; i < count; i++) {
		int length = orbital_take(&bridge->orbital, bytes[i], answer);

		/* A client that never reads loses its answers. */
		if (length && write(bridge->pty.master, answer, length) < 0 && errno != EAGAIN)
			warn("cannot answer the client");
	}
	bridge->stale |= !bridge->client_wrote;
	bridge->client_wrote = true;
	draw_after(bridge, bridge->orbital.cleared ? CLEARED_MS : QUIET_MS);
	return true;
}

/*
 * Write @frame to the display, unless it is there already. A busy display is tried again
 * later, and a missing one when display_changed() sees it come back.
 */
static void show_frame(struct bridge *bridge, const struct orbital_frame *frame)
{
	const struct orbital_frame *shown = bridge->stale ? &bridge->unset : &bridge->shown;

	if (!bridge->stale && !memcmp(frame, shown, sizeof(*frame)))
		return;

	if (draw_frame(bridge->device, frame, shown, bridge->characters)) {
		bool levels_set = set_levels(bridge->device, frame, shown);

		bridge->shown = *frame;
		/* Levels that could not be set are marked as unset, so the next frame retries. */
		if (!levels_set) {
			bridge->shown.contrast = -1;
			bridge->shown.brightness = -1;
		}
		bridge->stale = false;
		bridge->complained = false;
		return;
	}

	if (errno == EBUSY)
		draw_after(bridge, BUSY_MS);
	if (!bridge->complained)
		warn("waiting for the display %s", bridge->device);
	bridge->complained = true;
}

/*
 * Draw if one of the two deadlines has passed. A client that has cleared the screen and has
 * not paused since is in the middle of a frame, so the frame before that clear is shown.
 */
static void draw_if_due(struct bridge *bridge)
{
	struct orbital *orbital = &bridge->orbital;
	long long now = now_ms();
	bool quiet = now >= bridge->quiet_at;

	if (!quiet && now < bridge->overdue_at)
		return;

	bridge->overdue_at = NEVER;
	if (quiet)
		bridge->quiet_at = NEVER;
	show_frame(bridge, !quiet && orbital->cleared ? &orbital->before_clear : &orbital->frame);
	orbital->cleared = false;
}

/* Catch up with a display that has appeared, has gone, or has new permissions. */
static void display_changed(struct bridge *bridge)
{
	share_pty(&bridge->pty, bridge->device);
	measure_display(bridge->device, &bridge->orbital);
	bridge->stale = bridge->client_wrote;
	if (bridge->client_wrote)
		draw_after(bridge, QUIET_MS);
}

/* Read all that the client has sent so far. The limit is for a client that never stops. */
static void read_backlog(struct bridge *bridge)
{
	for (int reads = 0; reads < BACKLOG_READS && read_client(bridge); reads++)
		;
}

/*
 * Take the last bytes of a client that has closed the port, and reset the port for the
 * next. Answers to those bytes are discarded by a second reset, unless the next client may
 * already be waiting for them. That is so if there are @more_events in the caller's buffer,
 * or unread ones in the inotify file.
 */
static void client_left(struct bridge *bridge, bool more_events)
{
	int unread = 0;

	reset_pty(&bridge->pty);
	read_backlog(bridge);
	orbital_hang_up(&bridge->orbital);
	ioctl(bridge->events, FIONREAD, &unread);
	if (!more_events && !unread)
		reset_pty(&bridge->pty);
}

/* Handle the inotify events: a client has closed the port, or the display's device has changed. */
static void read_events(struct bridge *bridge)
{
	struct event_buffer buffer = {};
	const struct inotify_event *event;

	while ((event = next_event(&buffer, bridge->events))) {
		if (event->mask & IN_CLOSE_WRITE)
			client_left(bridge, buffer.next < buffer.length);
		else if (is_about_device(event, bridge->device))
			display_changed(bridge);
	}
}

/* Run the main loop until the signalfd @signals reports a signal. */
static void serve(struct bridge *bridge, int signals)
{
	struct pollfd files[] = {
		{ .fd = signals, .events = POLLIN },
		{ .fd = bridge->events, .events = POLLIN },
		{ .fd = bridge->pty.master, .events = POLLIN },
	};

	while (!files[0].revents) {
		long long due = min(bridge->quiet_at, bridge->overdue_at);

		poll(files, ARRAY_SIZE(files), ms_until(due));
		if (files[1].revents)
			read_events(bridge);
		read_client(bridge);
		draw_if_due(bridge);
	}
}

static int run_bridge(const char *device, char **words)
{
	struct bridge bridge = {
		.device = device, .quiet_at = NEVER, .overdue_at = NEVER,
	};
	char *link = words[0];
	int signals = catch_ending_signals();

	if (!link || words[1])
		usage_error("bridge takes one path: the serial port to create");
	if (encoding_option)
		bridge.characters = characters_or_die(encoding_option);
	require_usable_display(device);
	if (!exists(device))
		warn("waiting for the display %s", device);
	else if (encoding_option && attribute_is(device, "charset", "raw"))
		warnx("--encoding has no effect while the charset of %s is raw", device);
	orbital_init(&bridge.orbital);
	bridge.unset = bridge.orbital.frame;
	bridge.shown = bridge.unset;

	open_pty_or_die(&bridge.pty, link);
	bridge.events = inotify_init1(IN_NONBLOCK);
	watch_device_or_die(bridge.events, device);
	if (inotify_add_watch(bridge.events, bridge.pty.name, IN_OPEN | IN_CLOSE_WRITE) < 0)
		err(EXIT_TROUBLE, "cannot watch %s for clients", bridge.pty.name);
	display_changed(&bridge);
	if (symlink(bridge.pty.name, link))
		err(EXIT_TROUBLE, "cannot create the serial port %s", link);

	serve(&bridge, signals);

	remove_link(&bridge.pty, link);
	read_backlog(&bridge);
	if (bridge.client_wrote)
		show_frame(&bridge, &bridge.orbital.frame);
	free_glyph_slots(bridge.device, &bridge.shown, bridge.characters);
	return 0;
}

static const struct command_option options[] = {
	{ "encoding", .value = &encoding_option,
	  .help = "Take bytes as text in this encoding, and not as ROM codes." },
	{}
};

const struct command bridge_command = {
	.name = "bridge",
	.synopsis = "[--encoding NAME] PATH",
	.purpose = "Create a serial port at PATH through which LCDproc or lcd4linux draws.",
	.example = "--encoding latin1 /run/lcd-bridge/tty",
	.options = options,
	.run = run_bridge,
};

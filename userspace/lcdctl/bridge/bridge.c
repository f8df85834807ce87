// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl bridge: gathers a client's writes into frames, and follows who comes and goes. */

#include <libgen.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "../common/clock.h"
#include "../common/display.h"
#include "../common/files.h"
#include "bridge.h"
#include "commands.h"

/* The protocol marks no end of a frame, so a pause is taken for one. */
#define QUIET_MS	20
#define CLEARED_MS	50
#define LONGEST_MS	100
/* For a display that another program has to itself. */
#define BUSY_MS		1000
#define UDEV_MS		3000

#define READ_SIZE	4096
/* These take more than a terminal can hold. */
#define BACKLOG_READS	32

#define NEVER		LLONG_MAX

struct bridge {
	const char *device, *device_name;
	const u16 *characters;	/* NULL without --encoding */
	struct pty pty;
	int events;
	struct orbital orbital;
	/* @unset is a frame in which no setting is made. */
	struct orbital_frame shown, unset;
	bool used;		/* a client has written */
	bool stale;		/* the display may not have @shown */
	bool complained;	/* of the display's absence */
	long long quiet_at;	/* when to draw if the client sends no more */
	long long overdue_at;	/* when to draw in any case */
};

static const char *encoding_option;

static void draw_after(struct bridge *bridge, int quiet_ms)
{
	long long now = now_ms();

	bridge->quiet_at = now + quiet_ms;
	bridge->overdue_at = min(bridge->overdue_at, now + max(quiet_ms, LONGEST_MS));
}

/* Returns whether there was anything. */
static bool read_client(struct bridge *bridge)
{
	u8 bytes[READ_SIZE], answer[ORBITAL_ANSWER_MAX];
	ssize_t count = read(bridge->pty.ours, bytes, sizeof(bytes));

	if (count <= 0)
		return false;

	for (int i = 0; i < count; i++) {
		int length = orbital_take(&bridge->orbital, bytes[i], answer);

		/* A client that never reads loses its answers. */
		if (length && write(bridge->pty.ours, answer, length) < 0 && errno != EAGAIN)
			warn("cannot answer the client");
	}
	bridge->stale |= !bridge->used;
	bridge->used = true;
	draw_after(bridge, bridge->orbital.cleared ? CLEARED_MS : QUIET_MS);
	return true;
}

static void show_frame(struct bridge *bridge, const struct orbital_frame *frame)
{
	const struct orbital_frame *shown = bridge->stale ? &bridge->unset : &bridge->shown;

	if (!bridge->stale && !memcmp(frame, shown, sizeof(*frame)))
		return;

	if (draw_frame(bridge->device, frame, shown, bridge->characters)) {
		bool levelled = set_levels(bridge->device, frame, shown);

		bridge->shown = *frame;
		/* Then the next frame tries again. */
		if (!levelled) {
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

/* A client that never pauses is somewhere in a frame, so the one before its last clear is shown. */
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

/* It has come, or gone, or has other permissions. */
static void display_changed(struct bridge *bridge)
{
	share_pty(&bridge->pty, bridge->device);
	measure_display(bridge->device, &bridge->orbital);
	bridge->stale = bridge->used;
	if (bridge->used)
		draw_after(bridge, QUIET_MS);
}

static void read_backlog(struct bridge *bridge)
{
	for (int reads = 0; reads < BACKLOG_READS && read_client(bridge); reads++)
		;
}

/* With @followed, or an event still to be read, the last answers may be the next client's. */
static void client_left(struct bridge *bridge, bool followed)
{
	int unread = 0;

	reset_pty(&bridge->pty);
	read_backlog(bridge);
	orbital_hang_up(&bridge->orbital);
	ioctl(bridge->events, FIONREAD, &unread);
	if (!followed && !unread)
		reset_pty(&bridge->pty);
}

static void read_events(struct bridge *bridge)
{
	union {
		struct inotify_event first;
		char bytes[READ_SIZE];
	} buffer;
	ssize_t length = read(bridge->events, &buffer, sizeof(buffer));

	for (char *at = buffer.bytes; at < buffer.bytes + length;) {
		const struct inotify_event *event = (void *)at;

		at += sizeof(*event) + event->len;
		if (event->mask & IN_CLOSE_WRITE)
			client_left(bridge, at < buffer.bytes + length);
		else if (event->len ? !strcmp(event->name, bridge->device_name) :
				      event->mask & IN_Q_OVERFLOW)
			display_changed(bridge);
	}
}

/* Returns a file that can be read once it is time to end. */
static int catch_signals(void)
{
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGHUP);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	signal(SIGPIPE, SIG_IGN);
	return signalfd(-1, &signals, 0);
}

static void serve(struct bridge *bridge, int signals)
{
	struct pollfd files[] = {
		{ .fd = signals, .events = POLLIN },
		{ .fd = bridge->events, .events = POLLIN },
		{ .fd = bridge->pty.ours, .events = POLLIN },
	};

	while (!files[0].revents) {
		long long due = min(bridge->quiet_at, bridge->overdue_at);

		poll(files, ARRAY_SIZE(files), due == NEVER ? -1 : max(due - now_ms(), 0LL));
		if (files[1].revents)
			read_events(bridge);
		read_client(bridge);
		draw_if_due(bridge);
	}
}

/* A display that is not there yet may come. One that is there must be fit for use. */
static void require_usable_display(const char *device)
{
	/* At boot, udev may have yet to give it to its group. */
	for (int ms = 0; ms < UDEV_MS && access(device, R_OK | W_OK) && errno == EACCES; ms += 100)
		usleep(100 * 1000);

	if (access(device, F_OK)) {
		warn("waiting for the display %s", device);
		return;
	}
	if (access(device, R_OK | W_OK))
		err(EXIT_TROUBLE, "%s", device);
	require_display(device);
	if (encoding_option && attribute_is(device, "charset", "raw"))
		warnx("--encoding has no effect while the charset of %s is raw", device);
}

static int run_bridge(const char *device, char **words)
{
	struct bridge bridge = {
		.device = device, .quiet_at = NEVER, .overdue_at = NEVER,
	};
	char *link = words[0], *folder = dirname(format("%s", bridge.device));
	int signals = catch_signals();

	if (!link || words[1])
		usage_error("bridge takes one path: the serial port to create");
	if (encoding_option)
		bridge.characters = characters_or_die(encoding_option);
	require_usable_display(device);
	orbital_init(&bridge.orbital);
	bridge.unset = bridge.orbital.frame;
	bridge.shown = bridge.unset;
	bridge.device_name = last_part(bridge.device);

	open_pty_or_die(&bridge.pty, link);
	bridge.events = inotify_init1(IN_NONBLOCK);
	if (signals < 0 ||
	    inotify_add_watch(bridge.events, bridge.pty.name, IN_OPEN | IN_CLOSE_WRITE) < 0 ||
	    inotify_add_watch(bridge.events, folder,
			      IN_CREATE | IN_MOVED_TO | IN_ATTRIB | IN_DELETE) < 0)
		err(EXIT_TROUBLE, "cannot watch %s for the display", folder);
	display_changed(&bridge);
	if (symlink(bridge.pty.name, link))
		err(EXIT_TROUBLE, "cannot create the serial port %s", link);

	serve(&bridge, signals);

	remove_link(&bridge.pty, link);
	read_backlog(&bridge);
	if (bridge.used)
		show_frame(&bridge, &bridge.orbital.frame);
	give_glyphs_back(bridge.device, &bridge.shown, bridge.characters);
	return 0;
}

static const struct command_option options[] = {
	{ "encoding", .value = &encoding_option },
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

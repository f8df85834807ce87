// SPDX-License-Identifier: GPL-2.0-only
/* Tells the violations that an injected fault causes from those that are the driver's own. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "rig.h"

/* This is longer than a controller takes to power up, and than a rest within a refresh. */
#define IDLE_MS		60

/* A controller that misreads what it is sent sees these, however good the driver is. */
#define MISREAD		"busy address stale_read function"

/*
 * A controller that has just got its power must not be read. A PCF8574 starts with all
 * pins high, and the kernel's driver for it lowers E and RS in one write.
 */
#define FRESH_POWER	"early_read rs_hold=1"

/*
 * A frame that is sent to a board that has lost its power finds the controller still starting.
 * An MCP23008 also spreads that frame over all of its registers, so its pins change in any order.
 */
#define LOST_POWER	"power_up early_read rs_setup rs_hold data_hold"

/* @violation is a line of the simulator's file: a kind and a count. */
static bool is_among(const char *violation, const char *kinds)
{
	int length = strcspn(violation, " ");
	const char *limit;

	kinds = format(" %s ", kinds);
	limit = strstr(kinds, format(" %.*s=", length, violation));
	if (limit)
		return atoi(violation + length) <= atoi(strchr(limit, '=') + 1);
	return strstr(kinds, format(" %.*s ", length, violation));
}

static void forgive_for(const char *cause, const char *kinds)
{
	char *violations = sim_file("violations"), *line;

	while ((line = strsep(&violations, "\n")) && *line)
		if (!is_among(line, kinds))
			errx(1, "the panel saw \"%s\", but %s explains only \"%s\"", line, cause,
			     kinds);
	control("forgive");
}

void forgive(const char *kinds)
{
	forgive_for("the test", kinds);
}

static long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void sleep_until(long end_ms)
{
	long left = end_ms - now_ms();

	if (left > 0)
		sleep_ms(left);
}

/* On the slowest bus one refresh can follow another, so the bus may be busy until @end_ms. */
static void wait_for_idle_bus(long end_ms)
{
	char *before;

	do {
		if (now_ms() + IDLE_MS > end_ms) {
			sleep_until(end_ms);
			return;
		}
		before = sim_file("state");
		sleep_ms(IDLE_MS);
	} while (strcmp(before, sim_file("state")));
}

/* What the driver cannot avoid even in the refresh that mends the panel. */
static char *unavoidable_in_repair(bool lost_power)
{
	/*
	 * A refresh hides the cursor before it puts the controller back in step. If the
	 * first nibble of that instruction ends a byte, the second finds the controller busy.
	 */
	bool hides_cursor = !strcmp(get("cursor"), "1") || !strcmp(get("blink"), "1");

	/* A stray function set changes the lines or the font, and a refresh changes them back. */
	return format("function%s%s", hides_cursor ? " busy=1" : "",
		      lost_power ? " " FRESH_POWER : "");
}

/*
 * A fault spoils the frame or the refresh that is under way, since the driver cannot know
 * of it. That ends when the bus falls idle. The refresh that mends the panel comes later,
 * and must keep the controller's timing.
 */
void sleep_after_fault(const char *fault, int ms)
{
	bool lost_power = !strcmp(fault, "power");
	long end_ms = now_ms() + ms;

	/* Damaged RAM does not change how the controller takes instructions. */
	if (strstr(fault, "ram ")) {
		sleep_ms(ms);
		forgive_for(fault, "");
		return;
	}

	wait_for_idle_bus(end_ms);
	forgive_for(fault, lost_power ? MISREAD " " LOST_POWER : MISREAD);
	sleep_until(end_ms);
	forgive_for(format("the repair after %s", fault), unavoidable_in_repair(lost_power));
}

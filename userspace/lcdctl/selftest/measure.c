// SPDX-License-Identifier: GPL-2.0-only
/*
 * Measuring a display for the self-test: how long writes take, whether its RAM reads back
 * correctly, and the driver's error counters.
 */

#include <unistd.h>

#include "../common/clock.h"
#include "../common/display.h"
#include "../common/files.h"
#include "../common/question.h"
#include "measure.h"

#define TIMINGS			9
#define PASSES			2
/* The wait is this long because a USB adapter needs seconds for one refresh pass. */
#define PASSES_PATIENCE_MS	20000

#define NO_COUNTERS	"not known: that takes root, and debugfs"

static int compare_times(const void *one, const void *other)
{
	long long difference = *(const long long *)one - *(const long long *)other;

	return (difference > 0) - (difference < 0);
}

/* Write the texts @one and @other in turn, and return the median time of a write. */
static char *time_writes(struct panel *panel, const char *one, const char *other)
{
	long long times[TIMINGS];

	send_text(panel, other);
	for (int i = 0; i < TIMINGS; i++) {
		long long start = now_us();

		send_text(panel, i % 2 ? other : one);
		times[i] = now_us() - start;
	}
	if (panel->error)
		return "not known";
	qsort(times, TIMINGS, sizeof(*times), compare_times);
	return format("%.2f ms", times[TIMINGS / 2] / 1000.0);
}

/* Return the text and escapes that fill every cell with @letter. */
static char *frame_of(const struct panel *panel, char letter)
{
	char cells[HD44780_MAX_COLUMNS + 1] = "";
	struct string frame = EMPTY_STRING;

	memset(cells, letter, panel->geometry.columns);
	for (int row = 0; row < panel->geometry.rows; row++)
		append(&frame, "\e[Lx0y%d;\e[2K%s", row, cells);
	return frame.text;
}

char *time_frame(struct panel *panel)
{
	return time_writes(panel, frame_of(panel, 'X'), frame_of(panel, 'O'));
}

char *time_cell(struct panel *panel)
{
	return time_writes(panel, "\e[Lx0y0;X", "\e[Lx0y0;O");
}

/* Make the driver refresh the panel as often as it will, which takes half of the bus's time. */
void start_quick_repair(struct panel *panel)
{
	change_setting(panel, "refresh_ms", "100");
}

/* Return the value of the display's file @name in debugfs, or NULL if it cannot be read. */
static char *debug_value(const struct panel *panel, const char *name)
{
	return read_line(format("/sys/kernel/debug/hd44780/%s/%s",
				real_name(display_folder(panel->path) ?: ""), name));
}

static long counter(const struct panel *panel, const char *name)
{
	return atol(debug_value(panel, name) ?: "0");
}

/* Tell whether the driver reads from the panel. It stops if the busy flag never clears. */
static bool is_reading(const struct panel *panel)
{
	return !strcmp(debug_value(panel, "reading") ?: "", "Y");
}

/* Wait for PASSES refresh passes or a timeout, and return the number of passes that were made. */
static int wait_for_passes(struct panel *panel)
{
	long long deadline = now_ms() + PASSES_PATIENCE_MS;
	long first = counter(panel, "refreshes");

	start_quick_repair(panel);
	while (counter(panel, "refreshes") < first + PASSES && now_ms() < deadline &&
	       panel_answers(panel)) {
		usleep(50 * 1000);
		end_if_interrupted();
	}
	return counter(panel, "refreshes") - first;
}

/*
 * Have the driver read the panel's RAM back, and return the result for the report. If the
 * busy flag never clears or the RAM is mostly wrong, also print the problem and set
 * *@faulty.
 */
char *try_reading_back(struct panel *panel, bool *faulty)
{
	long wrong = counter(panel, "repairs");
	int passes;

	if (panel->error)
		return "not known";
	if (!debug_value(panel, "refreshes"))
		return NO_COUNTERS;
	if (!is_reading(panel) && !counter(panel, "busy_timeouts"))
		return "not possible without read_back";

	passes = wait_for_passes(panel);
	wrong = counter(panel, "repairs") - wrong;
	if (!is_reading(panel)) {
		*faulty = true;
		problem("the display never says that it is ready.",
			"Check its power and its wires. If R/W is not wired, set read_back=off.");
		return "the busy flag does not clear";
	}
	/* Noise may damage a byte here and there, so only a screenful counts as a fault. */
	if (wrong >= panel->geometry.columns * panel->geometry.rows) {
		*faulty = true;
		problem("the display does not hold what is written to it.",
			"Check its power and its data wires. With long wires, try the parameter strobe_ns=2000.");
	}
	return format("%ld bytes wrong in %d passes", wrong, passes);
}

/* Return the driver's error counters, which run from when it took the display. */
char *error_counters(const struct panel *panel)
{
	if (!debug_value(panel, "refreshes"))
		return NO_COUNTERS;
	return format("bus_errors=%ld busy_timeouts=%ld repairs=%ld", counter(panel, "bus_errors"),
		      counter(panel, "busy_timeouts"), counter(panel, "repairs"));
}

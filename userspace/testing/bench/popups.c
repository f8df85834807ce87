// SPDX-License-Identifier: GPL-2.0-only
/* What it costs to have as many pop-ups as a display can hold. */

#include "bench.h"

#define MAX_POPUPS	256
#define IDLE_MS		5000

static long slab_kib(void)
{
	return atol(strstr(read_file("/proc/meminfo"), "SUnreclaim:") + strlen("SUnreclaim:"));
}

/* Print a row of the table for @count pop-ups, each of which is given @text. */
static void measure(const char *name, int count, const char *text)
{
	long before = slab_kib();
	struct cost cells[ROUNDS];
	int files[MAX_POPUPS];

	for (int i = 0; i < count; i++) {
		files[i] = open_popup();
		send(files[i], text);
	}
	sleep_ms(2000);
	for (int round = 0; round < ROUNDS; round++)
		cells[round] = timed_write(files[count - 1], format("\e[2;1H%d", round));
	printf("| %s | %.0f | %ld KiB ", name, median(cells).time, slab_kib() - before);

	start_watch();
	sleep_ms(IDLE_MS);
	printf("| %.1f%% |\n", fmax(0, stop_watch().cpu / (10 * IDLE_MS)));
	while (count--)
		close(files[count]);
}

void measure_popups(void)
{
	printf("\n| pop-ups, 4-bit | a cell in the newest | memory | CPU meanwhile |\n");
	printf("|---|---|---|---|\n");
	start_panel("", 16, 2, true);
	measure("one", 1, "Volume");
	measure("256", MAX_POPUPS, "Volume");
	measure("256 that all scroll", MAX_POPUPS, "\e[LmYesterday, by The Beatles");
	remove_panel();
}

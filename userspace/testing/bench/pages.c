// SPDX-License-Identifier: GPL-2.0-only
/* What "lcdctl pages" costs, by the number of files in its folder. */

#include <signal.h>
#include <time.h>

#include "bench.h"

#define FOLDER		"/tmp/pages"
#define SETTLE_MS	500

static double cpu_us_of(int process)
{
	struct timespec used;
	clockid_t clock;

	if (clock_getcpuclockid(process, &clock) || clock_gettime(clock, &used))
		errx(1, "lcdctl pages has ended");
	return used.tv_sec * 1e6 + used.tv_nsec / 1e3;
}

static long own_memory_kib(int process)
{
	return atol(strstr(read_file("/proc/%d/status", process), "RssAnon:") + strlen("RssAnon:"));
}

static void measure(int count)
{
	struct cost changes[ROUNDS] = {};
	double started;
	int process;

	run("rm -rf " FOLDER "; mkdir " FOLDER);
	for (int i = 0; i < count; i++)
		write_file(format(FOLDER "/%04d", i), format("Value\t%d\n", i));
	process = start_process("lcdctl pages --every 3600 " FOLDER);
	sleep_ms(2 * SETTLE_MS);
	started = cpu_us_of(process);

	for (int round = 0; round < ROUNDS; round++) {
		double before = cpu_us_of(process);

		write_file(FOLDER "/0000", format("Round %d\n", round));
		sleep_ms(SETTLE_MS);
		changes[round].cpu = cpu_us_of(process) - before;
		if (!strstr(glass(), format("Round %d/", round)))
			errx(1, "lcdctl pages shows %s", glass());
	}
	printf("| %d | %.0f | %.0f | %ld KiB |\n", count, started, median(changes).cpu,
	       own_memory_kib(process));
	stop_process(process, SIGTERM);
}

void measure_pages(void)
{
	printf("\n| files for `lcdctl pages` | CPU to start | CPU for a change | memory |\n");
	printf("|---|---|---|---|\n");
	start_panel(A00, 16, 2, true);
	measure(20);
	measure(200);
	measure(1000);
	remove_panel();
}

// SPDX-License-Identifier: GPL-2.0-only
/* The clock, the CPU time and the frames that all parts of the benchmark use. */

#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <time.h>

#include "bench.h"

static struct { atomic_ulong count; } *spins;
static double spins_per_us;
static pid_t spinner;
static unsigned long spins_at_start;
static double started_us;

double now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

/* It runs only when nothing else does, so what it loses is all the CPU that a write took. */
void start_spinner(void)
{
	struct sched_param none = {};

	spins = mmap(NULL, sizeof(*spins), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		     -1, 0);
	spinner = fork();
	if (!spinner) {
		sched_setscheduler(0, SCHED_IDLE, &none);
		for (unsigned long count = 0;; count++)
			atomic_store_explicit(&spins->count, count, memory_order_relaxed);
	}

	/* Or the scheduler would give it a turn now and then, at the cost of a writer. */
	sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ .sched_priority = 1 });
	/* The best of many, since the kernel still has work left from booting. */
	for (int i = 0; i < 50; i++) {
		unsigned long before = spins->count;
		double start = now_us();

		sleep_ms(20);
		spins_per_us = fmax(spins_per_us, (spins->count - before) / (now_us() - start));
	}
	kill(spinner, SIGSTOP);
}

void stop_spinner(void)
{
	kill(spinner, SIGKILL);
}

void start_watch(void)
{
	kill(spinner, SIGCONT);
	sleep_ms(1);
	spins_at_start = spins->count;
	started_us = now_us();
}

struct cost stop_watch(void)
{
	double time = now_us() - started_us;
	struct cost cost = { time, time - (spins->count - spins_at_start) / spins_per_us };

	kill(spinner, SIGSTOP);
	return cost;
}

struct cost timed_write(int fd, const char *text)
{
	start_watch();
	send(fd, text);
	return stop_watch();
}

static int by_time(const void *a, const void *b)
{
	double difference = ((const struct cost *)a)->time - ((const struct cost *)b)->time;

	return (difference > 0) - (difference < 0);
}

struct cost median(struct cost *costs)
{
	qsort(costs, ROUNDS, sizeof(*costs), by_time);
	return costs[ROUNDS / 2];
}

/* Rows of letters that depend on @seed, with @between after all but the last. */
char *frame_of(int columns, int rows, int seed, char between)
{
	char *text = calloc(rows, columns + 1);

	for (int i = 0; i < rows * (columns + 1) - 1; i++)
		text[i] = i % (columns + 1) == columns ? between : 'a' + (i + seed) % 26;
	return text;
}

void start_panel(const char *options, int columns, int rows, bool ours)
{
	add_panel("%s columns=%d rows=%d detached", options, columns, rows);
	sleep_ms(50);
	control("attach");
	put("\f");
	/* The other driver has no repair, and its start-up is not on trial. */
	if (ours)
		set("refresh_ms", "0");
	else
		control("forgive");
}

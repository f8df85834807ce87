/* SPDX-License-Identifier: GPL-2.0-only */
/* The monotonic clock, for deadlines and measurements. */
#ifndef LCDCTL_CLOCK_H
#define LCDCTL_CLOCK_H

#include <limits.h>
#include <time.h>

/* This deadline is never reached. */
#define NEVER	LLONG_MAX

static inline long long timespec_ms(const struct timespec *time)
{
	return time->tv_sec * 1000LL + time->tv_nsec / 1000000;
}

static inline long long clock_ms(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return timespec_ms(&now);
}

static inline long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

static inline long long now_ms(void)
{
	return clock_ms(CLOCK_MONOTONIC);
}

/* Return the time until @deadline as a timeout for poll(). */
static inline int ms_until(long long deadline)
{
	long long left = deadline - now_ms();

	if (deadline == NEVER)
		return -1;
	if (left < 0)
		return 0;
	return left < INT_MAX ? left : INT_MAX;
}

static inline void sleep_until_ms(long long end_ms)
{
	struct timespec end = { .tv_sec = end_ms / 1000, .tv_nsec = end_ms % 1000 * 1000000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL);
}

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the benchmark share. Documentation/performance.md has the method. */
#ifndef BENCH_H
#define BENCH_H

#include <err.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

#define ROUNDS	9

/* Both are in microseconds. */
struct cost {
	double time, cpu;
};

/* timing.c */
double now_us(void);
void start_spinner(void);
void stop_spinner(void);
void start_watch(void);
struct cost stop_watch(void);
struct cost timed_write(int fd, const char *text);
struct cost median(struct cost *costs);
char *frame_of(int columns, int rows, int seed, char between);
void start_panel(const char *options, int columns, int rows, bool ours);

/* Each of these prints its tables. */
void compare_drivers(void);
void compare_python(void);
void compare_scripts(void);
void measure_popups(void);
void measure_pages(void);
void measure_costs(void);

#endif

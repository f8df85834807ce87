/* SPDX-License-Identifier: GPL-2.0-only */
/* Running the system's own tools. */
#ifndef LCDCTL_PROGRAM_H
#define LCDCTL_PROGRAM_H

#include <stdbool.h>

struct outcome {
	bool found;	/* there is such a program */
	bool ok;	/* and it succeeded */
	bool silent;	/* it printed nothing */
	char *said;	/* on both streams, without the last newline; or why it did not run */
};

/* @words is the program and its arguments, up to a NULL. */
struct outcome run_program(const char *const *words);

#endif

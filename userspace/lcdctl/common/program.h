/* SPDX-License-Identifier: GPL-2.0-only */
/* Running other programs, such as modprobe and udevadm. */
#ifndef LCDCTL_COMMON_PROGRAM_H
#define LCDCTL_COMMON_PROGRAM_H

#include <stdbool.h>

/**
 * struct outcome - the result of running a program
 * @found: the program could be started
 * @ok: the program exited with status 0
 * @silent: the program ran, and printed nothing
 * @said: its output on both streams, without blanks at the end. If there is no output, this
 *	is a text that says so, or that says why the program could not be started.
 */
struct outcome {
	bool found;
	bool ok;
	bool silent;
	char *said;
};

struct outcome run_program(const char *const *words);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* How lcdctl fails: err() and errx() for trouble, and usage_error() for bad usage. */
#ifndef LCDCTL_MESSAGES_H
#define LCDCTL_MESSAGES_H

#include <err.h>
#include <stdio.h>

/* Exit codes, beside 0 */
#define EXIT_TROUBLE	1
#define EXIT_USAGE	2

/* The Makefile gives PREFIX. */
#define MANUAL		PREFIX "/share/doc/hd44780"

#define DOCTOR_HINT	"; \"lcdctl doctor\" may say more"

__attribute__((noreturn, format(printf, 1, 2))) void usage_error(const char *pattern, ...);
int problem(const char *what, const char *cure);

#endif

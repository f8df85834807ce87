/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How lcdctl fails: err() and errx() for trouble, and usage_error() for bad usage.
 *
 * A function's name tells whether it may exit:
 *
 *   check_X()    prints the problem that it finds, and returns true if all is fine.
 *                It does not exit.
 *   require_X()  exits with a message unless X holds.
 *   X_or_die()   does X, and exits with a message if it cannot.
 *   fail_X()     always exits.
 *
 * Besides, parse_X() exits on bad input from the user, and any function may exit
 * if memory runs out.
 */
#ifndef LCDCTL_MESSAGES_H
#define LCDCTL_MESSAGES_H

#include <err.h>
#include <stdbool.h>
#include <stdio.h>

/* These are the exit statuses for trouble with the display or the input, and for bad usage. */
#define EXIT_TROUBLE	1
#define EXIT_USAGE	2

/* The Makefile gives PREFIX. */
#define MANUAL		PREFIX "/share/doc/hd44780"

#define DOCTOR_HINT	"; \"lcdctl doctor\" may say more"

__attribute__((noreturn, format(printf, 1, 2))) void usage_error(const char *pattern, ...);
int problem(const char *what, const char *cure);
bool failed_check(const char *what, const char *cure);

#endif

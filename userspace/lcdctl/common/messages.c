// SPDX-License-Identifier: GPL-2.0-only
/* The messages for bad usage, and for a problem that has a cure. */

#include <stdarg.h>
#include <stdlib.h>

#include "messages.h"

void usage_error(const char *pattern, ...)
{
	va_list arguments;

	va_start(arguments, pattern);
	vwarnx(pattern, arguments);
	va_end(arguments);
	fputs("Try \"lcdctl --help\".\n", stderr);
	exit(EXIT_USAGE);
}

/* Returns EXIT_TROUBLE. */
int problem(const char *what, const char *cure)
{
	printf("Problem: %s\n%s\n", what, cure);
	return EXIT_TROUBLE;
}

/* Print a problem and its cure, and return false, which is what a check_X() then returns. */
bool failed_check(const char *what, const char *cure)
{
	problem(what, cure);
	return false;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Printing usage errors, and problems that the user can cure. */

#include <stdarg.h>
#include <stdlib.h>

#include "messages.h"

/* Print a message as printf() does, point to the help, and exit with EXIT_USAGE. */
void usage_error(const char *pattern, ...)
{
	va_list arguments;

	va_start(arguments, pattern);
	vwarnx(pattern, arguments);
	va_end(arguments);
	fputs("Try \"lcdctl --help\".\n", stderr);
	exit(EXIT_USAGE);
}

/* Print @what is wrong and its @cure. Return EXIT_TROUBLE, for a command's exit status. */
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

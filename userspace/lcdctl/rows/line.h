/* SPDX-License-Identifier: GPL-2.0-only */
/* Making a line of somebody's text safe to show. */
#ifndef LCDCTL_LINE_H
#define LCDCTL_LINE_H

#include "../common/display.h"

void clean_line(const struct display *display, char *line);

static inline bool is_blank_line(const char *line)
{
	return !line[strspn(line, " ")];
}

#endif

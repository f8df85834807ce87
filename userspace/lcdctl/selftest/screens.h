/* SPDX-License-Identifier: GPL-2.0-only */
/* The screens that a person judges. */
#ifndef LCDCTL_SCREENS_H
#define LCDCTL_SCREENS_H

#include "panel.h"

/**
 * struct answers - what came of the screens
 * @lines: a line of the report for each screen that was asked about
 * @faulty: an answer was no
 */
struct answers {
	char *lines;
	bool faulty;
};

/* Unless @asks, each is only shown for a moment. */
struct answers show_screens(struct panel *panel, bool asks);

#endif

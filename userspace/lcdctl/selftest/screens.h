/* SPDX-License-Identifier: GPL-2.0-only */
/* The screens of the self-test, which a person looks at and judges. */
#ifndef LCDCTL_SCREENS_H
#define LCDCTL_SCREENS_H

#include "panel.h"

/**
 * struct answers - the outcome of the screens
 * @lines: a line of the report for each screen that the user was asked about
 * @faulty: at least one answer was not "yes"
 */
struct answers {
	struct string lines;
	bool faulty;
};

/*
 * Show each screen and ask about it. Unless @interactive, show each for a moment and ask
 * nothing.
 */
struct answers show_screens(struct panel *panel, bool interactive);

#endif

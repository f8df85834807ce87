/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Placing text in rows, for the commands that take --row and --align. Each function exits
 * if the text or the display cannot be used.
 */
#ifndef LCDCTL_ROWS_H
#define LCDCTL_ROWS_H

#include "../common/display.h"

enum alignment { LEFT, CENTER, RIGHT };

/**
 * struct layout - how set_rows() puts text on the display. All zeroes is the plain way.
 * @alignment: how each text is placed in its row
 * @undoes_shift: the display's shift goes back to 0, as it does at a clear
 * @scrolls: a text that is too long for its row scrolls
 * @label: text that stands still at the left of the first row, and of each other row that has
 *	text; or NULL
 * @continued: a bit for each text that continues the one above. Such a row has blanks in place
 *	of @label.
 */
struct layout {
	enum alignment alignment;
	bool undoes_shift;
	bool scrolls;
	const char *label;
	unsigned int continued;
};

int parse_row(const char *text);
enum alignment parse_alignment(const char *name);
int indent_for(enum alignment alignment, int spare);
void require_rows_fit(const struct display *display, int first, int height);
int columns_after(const struct display *display, const char *text);
void set_rows(const struct display *display, int first, int count, const struct layout *layout,
	      char *const *texts);

#endif

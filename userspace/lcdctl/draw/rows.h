/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Placing text in rows, for the commands that take --row and --align. Each function that
 * takes a @device exits if that display cannot be used.
 */
#ifndef LCDCTL_ROWS_H
#define LCDCTL_ROWS_H

#include "../common/display.h"
#include "charset/decode.h"
#include "screen/screen.h"

enum alignment { LEFT, CENTER, RIGHT };

/**
 * struct layout - how set_rows() puts text on the display. All zeroes is the plain way.
 * @alignment: how each text is placed in its row
 * @undoes_shift: the display's shift goes back to 0, as it does at a clear
 */
struct layout {
	enum alignment alignment;
	bool undoes_shift;
};

int parse_row(const char *text);
enum alignment parse_alignment(const char *name);
int indent_for(enum alignment alignment, int spare);
void require_rows_fit(const char *device, int first, int height);
enum hd44780_charset get_charset(const char *device);
int count_cells(const char *device, const char *text);
void set_rows(const char *device, int first, int count, const struct layout *layout,
	      char *const *texts);

#endif

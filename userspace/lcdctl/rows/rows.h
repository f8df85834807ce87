/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Placing text in rows and fields. The functions that take users' options, and set_rows(), exit
 * if the text or the display cannot be used. decode_cells() and rows_as_bytes() never do.
 */
#ifndef LCDCTL_ROWS_H
#define LCDCTL_ROWS_H

#include <linux/hd44780.h>

#include "../common/display.h"

/* The display's name goes before this, and the path of its attribute "charset" after it. */
#define RAW_ADVICE	"takes only ASCII until it is told its ROM. For the commonest font ROM, run: echo a00 >"

enum alignment { LEFT, CENTER, RIGHT };

/**
 * struct field - the part of a row that is written. All zeroes is the whole row.
 * @column: the field's first column
 * @width: its number of cells, or 0 if it ends at the row's end
 */
struct field {
	int column, width;
};

/**
 * struct layout - how set_rows() puts text on the display. All zeroes is the plain way.
 * @field: the cells of each row that are replaced
 * @alignment: how each text is placed in its field
 * @undoes_shift: the display's shift goes back to 0, as it does at a clear
 * @scrolls: a text that is too long for its row scrolls
 * @label: text that stands still at the left of the first row, and of each other row that has
 *	text; or NULL
 * @continued: a bit for each text that continues the one above. Such a row has blanks in place
 *	of @label.
 */
struct layout {
	struct field field;
	enum alignment alignment;
	bool undoes_shift;
	bool scrolls;
	const char *label;
	unsigned int continued;
};

int parse_row(const char *text);
struct field parse_field(const char *column, const char *width);
enum alignment parse_alignment(const char *name);
int indent_for(enum alignment alignment, int spare);
void require_rows_fit(const struct display *display, int first, int height);
void require_field_fits(const struct display *display, const struct field *field);
int decode_cells(const struct display *display, const char *text, u16 *cells, int room);
bool can_show(const struct display *display, const char *text);
void require_showable(const struct display *display, const char *text);
int room_after(const struct display *display, const struct layout *layout, const char *text);
size_t rows_as_bytes(const struct display *display, int first, int count,
		     const struct layout *layout, char *const *texts, char *bytes);
void set_rows(const struct display *display, int first, int count, const struct layout *layout,
	      char *const *texts);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel on GPIO lines, driven from user space. Each function exits on failure. */
#ifndef LCDCTL_WIRES_H
#define LCDCTL_WIRES_H

#include "lcdctl.h"
#include "line.h"

/* DB0 to DB7 are 0 to 7. */
enum wire { WIRE_DB4 = 4, WIRE_RS = 8, WIRE_RW, WIRE_E, WIRE_E2, WIRE_LIGHT, WIRES };

struct wires {
	int offsets[WIRES];	/* negative for those that are not there */
	struct line *lines[WIRES];
	struct hd44780_model model;
	u32 strobe_ns, execution_ns[HD44780_OP_KINDS];
};

const char *wire_name(const struct wires *wires, enum wire wire);
void claim_wires(struct wires *wires, const char *chip);
void set_wire(struct wires *wires, enum wire wire, bool high);
void run_plan(struct wires *wires, int chip, const struct hd44780_plan *plan);
int report_bad_data_lines(struct wires *wires);

#endif

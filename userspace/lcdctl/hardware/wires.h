/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel on GPIO lines, driven from user space. Each function exits on failure. */
#ifndef LCDCTL_WIRES_H
#define LCDCTL_WIRES_H

#include "line.h"
#include "trial.h"

struct wires {
	struct trial trial;
	const char *chip;	/* as the user named it, or NULL */
	int offsets[PINS];	/* each pin's GPIO line; negative if it is not wired */
	struct line *lines[PINS];
	u32 strobe_ns;
};

const char *wire_name(const struct wires *wires, enum parameter wire);
void gpios_of(const struct parameters *parameters, int gpios[PINS]);
void choose_wires_or_die(struct wires *wires, const char *chip,
			 const struct parameters *parameters);
void require_free_wires(const struct wires *wires);
void claim_wires_or_die(struct wires *wires);
void release_wires(struct wires *wires);
void set_wire(struct wires *wires, enum parameter wire, bool high);
int report_bad_data_lines(struct wires *wires);

#endif

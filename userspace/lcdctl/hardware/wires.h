/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel on GPIO lines, driven from user space. Each function exits on failure. */
#ifndef LCDCTL_WIRES_H
#define LCDCTL_WIRES_H

#include "line.h"
#include "trial.h"

/**
 * struct wires - a panel on GPIO lines
 * @trial: the common part. It must be first, since the callbacks cast its pointer.
 * @chip: the GPIO chip as the user named it, or NULL for a Raspberry Pi's header
 * @offsets: the number of each pin's GPIO line, or -1 if the pin is not wired
 * @lines: each pin's line once it has been claimed, or NULL
 * @strobe_ns: the parameter strobe_ns, which lengthens each phase of a strobe
 */
struct wires {
	struct trial trial;
	const char *chip;
	int offsets[PINS];
	struct line *lines[PINS];
	u32 strobe_ns;
};

const char *wire_name(const struct wires *wires, enum parameter wire);
void choose_wires_or_die(struct wires *wires, const char *chip,
			 const struct parameters *parameters);
void require_free_wires(const struct wires *wires, const int excused[PINS]);
void require_claimable_wires(const struct wires *wires, const int excused[PINS]);
void claim_wires_or_die(struct wires *wires);
void release_wires(void);
void set_wire(struct wires *wires, enum parameter wire, bool high);
int report_bad_data_lines(struct wires *wires);

#endif

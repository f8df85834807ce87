/* SPDX-License-Identifier: GPL-2.0-only */
/* lcdctl bridge. It may run for years, so what it does again and again must free all. */
#ifndef LCDCTL_BRIDGE_H
#define LCDCTL_BRIDGE_H

#include "../common/text.h"
#include "orbital.h"

/* The client's end is kept open too, or ours would report a hang-up without end. */
struct pty {
	int ours, clients;
	char *name;	/* of the client's end, as the link has it */
};

/* characters.c */
const u16 *characters_or_die(const char *encoding);

/* pty.c */
void open_pty_or_die(struct pty *pty, const char *link);
void reset_pty(const struct pty *pty);
void share_pty(const struct pty *pty, const char *device);
void remove_link(const struct pty *pty, const char *link);

/* display.c. The display is open only for each call, and need not be there. */
void measure_display(const char *device, struct orbital *orbital);
bool draw_frame(const char *device, const struct orbital_frame *frame,
		const struct orbital_frame *shown, const u16 *characters);
bool set_levels(const char *device, const struct orbital_frame *frame,
		const struct orbital_frame *shown);
void give_glyphs_back(const char *device, const struct orbital_frame *shown, const u16 *characters);

#endif

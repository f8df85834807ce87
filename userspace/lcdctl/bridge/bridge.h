/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the files of "lcdctl bridge" share. The bridge may run for years, so any code that
 * it runs repeatedly must free what it allocates.
 */
#ifndef LCDCTL_BRIDGE_H
#define LCDCTL_BRIDGE_H

#include "../common/text.h"
#include "orbital.h"

/**
 * struct pty - the pseudo-terminal that a client takes for a serial port
 * @master: the end that the bridge reads and writes
 * @slave: the client's end. The bridge keeps it open too, or @master would report a hang-up
 *	for as long as there is no client.
 * @name: the path of the client's end, as the symbolic link has it
 */
struct pty {
	int master, slave;
	char *name;
};

/* characters.c */
const u16 *characters_or_die(const char *encoding);

/* pty.c */
void open_pty_or_die(struct pty *pty, const char *link);
void reset_pty(const struct pty *pty);
void share_pty(const struct pty *pty, const char *device);
void remove_link(const struct pty *pty, const char *link);

/* display.c. The display is open only during a call, and need not exist. */
void measure_display(const char *device, struct orbital *orbital);
bool draw_frame(const char *device, const struct orbital_frame *frame,
		const struct orbital_frame *shown, const u16 *characters);
bool set_levels(const char *device, const struct orbital_frame *frame,
		const struct orbital_frame *shown);
void free_glyph_slots(const char *device, const struct orbital_frame *shown, const u16 *characters);

#endif

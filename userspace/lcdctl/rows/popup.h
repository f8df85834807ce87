/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The option --for, with which a command draws in a pop-up and not on the display's own
 * screen. A command calls parse_popup_time() first, and finish_drawing() when it has drawn.
 */
#ifndef LCDCTL_POPUP_H
#define LCDCTL_POPUP_H

#include "../common/display.h"

void parse_popup_time(const char *text);
bool wants_popup(void);
struct display read_screen_or_die(const char *device);
void add_popup_glyphs(const char *escapes);
void write_to_popup_or_die(const char *device, const char *bytes, size_t count);
int finish_drawing(const char *device);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The display under test. However the program ends, it gets back all that it had. */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include "../common/text.h"
#include "screen/geometry.h"

/**
 * struct panel - a display that is borrowed
 * @path: its device, such as /dev/lcd
 * @device: the folder in sysfs of its I2C or platform device
 * @fd: @path, open for writing
 * @geometry: its columns and rows
 * @charset: as the user has it; the test itself never uses "raw"
 * @error: why it has stopped answering, or 0. After that, changes do nothing.
 */
struct panel {
	const char *path;
	const char *device;
	int fd;
	struct hd44780_geometry geometry;
	const char *charset;
	int error;
};

struct panel *borrow_panel_or_die(const char *path);
void change(struct panel *panel, const char *attribute, const char *value);
void send_text(struct panel *panel, const char *text);
void restart_controller(struct panel *panel);
bool panel_answers(struct panel *panel);
void give_panel_back(void);

#endif

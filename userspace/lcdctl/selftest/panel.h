/* SPDX-License-Identifier: GPL-2.0-only */
/* The display under test. However the program ends, it gets back all that it had. */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include "../common/text.h"
#include "screen/geometry.h"

/**
 * struct panel - the display that is being tested
 * @path: its character device, such as /dev/lcd
 * @device: the sysfs folder of its I2C or platform device
 * @fd: @path, open for writing
 * @geometry: its columns and rows
 * @charset: the charset that the user has set; the test itself never uses "raw"
 * @error: the errno with which the panel stopped answering, or 0. Once it is set, change() and
 *	send_text() do nothing.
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

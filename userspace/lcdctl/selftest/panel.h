/* SPDX-License-Identifier: GPL-2.0-only */
/* The display under test. The test draws in a pop-up, so other programs may go on writing. */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include "../common/text.h"
#include "screen/geometry.h"

/**
 * struct panel - the display that is being tested
 * @path: its character device, such as /dev/lcd
 * @device: the sysfs folder of its I2C or platform device
 * @fd: @path, open with a pop-up
 * @geometry: its columns and rows
 * @charset: the charset that the user has set
 * @error: the errno with which the panel stopped answering, or 0. Once it is set, change_setting()
 *	and the send functions do nothing.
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
void change_setting(struct panel *panel, const char *attribute, const char *value);
void send_bytes(struct panel *panel, const char *bytes, size_t count);
void send_text(struct panel *panel, const char *text);
bool panel_answers(struct panel *panel);
void give_panel_back(void);

#endif

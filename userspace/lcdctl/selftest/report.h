/* SPDX-License-Identifier: GPL-2.0-only */
/* The report's lines about the machine and the display. */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include "panel.h"

char *report_line(const char *name, const char *value);
char *describe_machine(void);
char *describe_display(const struct panel *panel);

#endif

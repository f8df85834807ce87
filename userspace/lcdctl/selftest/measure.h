/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of the self-test that need nobody to look. Each result is text for the report. */
#ifndef LCDCTL_MEASURE_H
#define LCDCTL_MEASURE_H

#include "panel.h"

char *time_frame(struct panel *panel);
char *time_cell(struct panel *panel);
void start_quick_repair(struct panel *panel);
char *try_reading_back(struct panel *panel, bool *faulty);
char *error_counters(const struct panel *panel);

#endif

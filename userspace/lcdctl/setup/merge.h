/* SPDX-License-Identifier: GPL-2.0-only */
/* Combining the parameters of this run of "lcdctl setup" with those of an earlier run. */
#ifndef LCDCTL_SETUP_MERGE_H
#define LCDCTL_SETUP_MERGE_H

#include "setup.h"

bool amends_earlier_display(const struct setup *setup);
void merge_with_earlier_or_die(struct setup *setup);
void report_dropped_parameters(const struct setup *setup);

#endif

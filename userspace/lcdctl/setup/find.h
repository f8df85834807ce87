/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding out which board the display is on, and at which address or GPIO lines. */
#ifndef LCDCTL_SETUP_FIND_H
#define LCDCTL_SETUP_FIND_H

#include "setup.h"

void try_wires_or_die(struct setup *setup);
bool any_board_answers(const struct setup *setup);
void find_board_or_die(struct setup *setup);

#endif

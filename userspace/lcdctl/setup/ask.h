/* SPDX-License-Identifier: GPL-2.0-only */
/* Showing a test picture, and asking the user what the panel shows. */
#ifndef LCDCTL_SETUP_ASK_H
#define LCDCTL_SETUP_ASK_H

#include "setup.h"

bool confirm_display(struct setup *setup, struct trial *trial, bool has_backlight);

#endif

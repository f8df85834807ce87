/* SPDX-License-Identifier: GPL-2.0-only */
/* What must hold after any input. A check that fails aborts. */
#ifndef FUZZ_CHECK_H
#define FUZZ_CHECK_H

#include <assert.h>

#include "render/render.h"
#include "tests/oracle.h"

void check_glass(const struct hd44780_screen *screen, const struct oracle *chips);
void check_read_back(const struct hd44780_screen *screen);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* What scripts pay, from Python and from a shell. */

#include "bench.h"

void compare_python(void)
{
	static const struct { const char *name, *options; int columns, rows; } panels[] = {
		{ "backpack, 16x2", "wiring=backpack " A00, 16, 2 },
		{ "backpack, 20x4", "wiring=backpack " A00, 20, 4 },
		{ "4-bit, 16x2", A00, 16, 2 },
	};

	printf("\n| a frame from Python | plain write | `CharLCD` | ratio | `lcd` | ratio |\n");
	printf("|---|---|---|---|---|---|\n");
	for (int i = 0; i < sizeof(panels) / sizeof(*panels); i++) {
		start_panel(panels[i].options, panels[i].columns, panels[i].rows, true);
		printf("| %s ", panels[i].name);
		fflush(stdout);
		run("python3 /python-frames.py");
		remove_panel();
	}
}

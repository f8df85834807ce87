// SPDX-License-Identifier: GPL-2.0-only
/* Our letters as they reach the glass, beside the ROMs' own. */

#include "../../../lcdctl/draw/rom-dots.h"
#include "kselftest_harness.h"
#include "rig.h"

#define LAST_LETTER	0x491

RIG_FIXTURE(font);
RIG_PANEL(font, a00, A00 " bits=8");
RIG_PANEL(font, a02, "node:hit,charset=a02 bits=8");

static char *shape_in_rom(int charset, int code)
{
	unsigned char rows[11];
	char *shape = "";

	rom_dots(charset, code, rows);
	for (int y = 0; y < 8; y++)
		shape = format("%s%02x", shape, rows[y]);
	return format("{%s}", shape);
}

/* The driver draws only what the ROM lacks, so any such likeness is to another character. */
TEST_F(font, no_letter_has_the_dots_of_one_in_the_rom)
{
	char *shapes = "";

	for (int code = 16; code < 256; code++)
		shapes = format("%s%s", shapes,
				shape_in_rom(strstr(variant->options, "a00") ? 1 : 2, code));

	for (int letter = 0xc0; letter <= LAST_LETTER; letter++) {
		char *shape;

		if (letter == 0x220)
			letter = 0x386;
		put(format("\f%c%c", 0xc0 | letter >> 6, 0x80 | (letter & 0x3f)));
		shape = strtok(glass(), "/");
		EXPECT_FALSE(shape && strlen(shape) == 18 && strstr(shapes, shape))
			TH_LOG("U+%04X", letter);
	}
}

TEST_HARNESS_MAIN

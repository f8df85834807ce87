/* SPDX-License-Identifier: GPL-2.0-only */
/* The dots that each character code has in a font ROM. */
#ifndef LCDCTL_ROM_DOTS_H
#define LCDCTL_ROM_DOTS_H

#define GLYPH_COLUMNS	5

/* Fill the eleven @rows with the dots of @code. @charset is as in struct hd44780_glass. */
void rom_dots(int charset, unsigned char code, unsigned char *rows);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Guessing the encoding of text, and converting it to UTF-8. */
#ifndef LCDCTL_ENCODING_H
#define LCDCTL_ENCODING_H

#include "text.h"

/* A NUL in a line becomes U+F000, which the driver shows as glyph 0 and a C string can hold. */
#define GLYPH_0	"\uf000"

char *line_as_utf8(const char *text, int length, bool *in_utf8);
char *as_utf8(const char *text);
int detect_unit(const u8 *bytes, int count, bool *big_endian);
u32 unit_at(const u8 *bytes, int size, bool big_endian);

#endif

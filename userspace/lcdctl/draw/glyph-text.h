/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading the text of a user's glyph file. */
#ifndef LCDCTL_GLYPH_TEXT_H
#define LCDCTL_GLYPH_TEXT_H

#include "glyph-file.h"

void read_glyph_text_or_die(struct glyph *glyph, const char *path);

#endif

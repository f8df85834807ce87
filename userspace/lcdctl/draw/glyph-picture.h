/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a glyph that is drawn as a picture, with a mark for each dot. */
#ifndef LCDCTL_GLYPH_PICTURE_H
#define LCDCTL_GLYPH_PICTURE_H

#include "glyph-file.h"

const char *find_picture(const char *text);
void parse_picture(struct glyph *glyph, const char *picture);

#endif

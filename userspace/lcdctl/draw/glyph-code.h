/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a glyph that is a list of numbers, in C, Python or YAML. */
#ifndef LCDCTL_GLYPH_CODE_H
#define LCDCTL_GLYPH_CODE_H

#include "glyph-file.h"

bool is_yaml_list(const char *text);
void parse_code(struct glyph *glyph);

#endif

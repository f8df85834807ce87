/* SPDX-License-Identifier: GPL-2.0-only */
/* Guessing what a misspelt name of a parameter or of an overlay was meant to be. */
#ifndef LCDCTL_SPELLING_H
#define LCDCTL_SPELLING_H

#include "boards.h"
#include "mistake.h"

int parameter_meant(const char *word);
bool is_likely_typo(const struct board *board, const char *word);
struct mistake mistake_of_foreign_parameter(const struct board *board, enum parameter which);
struct mistake mistake_in_name(const struct board *board, const char *name);
struct mistake mistake_in_characters(const char *word);
const char *overlay_meant(const char *name);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Asking the user. With no answer, or after a signal, a question ends the program. */
#ifndef LCDCTL_QUESTION_H
#define LCDCTL_QUESTION_H

#include "text.h"

void catch_signals(void);
void before_giving_up(void (*function)(void));
void end_if_interrupted(void);
char *ask(const char *question);
bool confirm(const char *question);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Asking the user questions on the terminal. ask() and confirm() exit if standard input ends,
 * or if a signal has been caught, since the command cannot go on without an answer.
 */
#ifndef LCDCTL_QUESTION_H
#define LCDCTL_QUESTION_H

#include "text.h"

void catch_signals(void);
void before_giving_up(void (*function)(void));
void end_if_interrupted(void);
char *ask(const char *question);
bool confirm(const char *question);

#endif

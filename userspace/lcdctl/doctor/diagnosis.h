/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding what is wrong. Each function that finds a problem prints it. */
#ifndef LCDCTL_DIAGNOSIS_H
#define LCDCTL_DIAGNOSIS_H

#include <stdbool.h>

const char *advice_on_silence(int bus);
bool check_no_plain_file(const char *path);
int explain_no_answer(const char *device, const char *error);
int explain_unbound_display(void);
int explain_absence(const char *path);
bool check_light(const char *folder);

#endif

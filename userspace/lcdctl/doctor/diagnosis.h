/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Working out why a display is missing or does not answer. Each explain_X() is for a failure
 * that is already known: it prints the likeliest cause and its cure, and returns EXIT_TROUBLE.
 */
#ifndef LCDCTL_DIAGNOSIS_H
#define LCDCTL_DIAGNOSIS_H

#include <stdbool.h>

const char *advice_on_silence(int bus);
bool check_device_name(const char *device);
bool check_no_plain_file(const char *path);
bool prepare_to_start(bool second);
int explain_no_answer(const char *device, const char *error);
int explain_unbound_display(void);
int explain_absence(const char *path);
bool check_rgb_chip(const char *folder);

#endif

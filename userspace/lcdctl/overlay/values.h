/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading the values of parameters, from the command line or from config.txt. */
#ifndef LCDCTL_VALUES_H
#define LCDCTL_VALUES_H

#include "mistake.h"
#include "parameters.h"

bool means_on(const char *value);
struct mistake read_parameter(struct parameters *parameters, enum parameter which,
			      const char *value);
void set_parameter_or_die(struct parameters *parameters, enum parameter which, const char *value);
void parse_parameters(struct parameters *parameters, char **words);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The conditional filters of config.txt. After a line such as "[pi4]", only some models read
 * on. Other filters ask for a board type, a serial number, a GPIO's level, a monitor or the way
 * of booting. Filters of different kinds add up, and "[all]" ends them all.
 */
#ifndef LCDCTL_CONFIG_FILTER_H
#define LCDCTL_CONFIG_FILTER_H

#include <stdbool.h>

/**
 * enum applies - whether the firmware reads a line, from the surest yes to the surest no
 * @APPLIES: it does
 * @APPLIES_TO_SOME_MODELS: that depends on the model alone, and this machine's is not known
 * @MAY_APPLY: that depends on a filter that cannot be judged from here
 * @DOES_NOT_APPLY: it does not
 */
enum applies { APPLIES, APPLIES_TO_SOME_MODELS, MAY_APPLY, DOES_NOT_APPLY };

/**
 * struct filters - the filters that are in force at some line
 * @passed: the model filters that this machine passes, or NULL if its model is not known
 * @model: the latest model filter, such as "[pi4]", or NULL if none is in force
 * @has_other: a filter of another kind is in force
 */
struct filters {
	const char *passed;
	const char *model;
	bool has_other;
};

struct filters no_filters(void);
bool take_filter(struct filters *filters, const char *text);
enum applies filters_apply(const struct filters *filters);

#endif

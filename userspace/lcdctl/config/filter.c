// SPDX-License-Identifier: GPL-2.0-only
/* Following the conditional filters of config.txt, as the Raspberry Pi's firmware does. */

#include "../overlay/pi.h"
#include "filter.h"

/* Return the model filters that this machine passes, or NULL if it is no model that is known. */
static const char *filters_of_this_model(void)
{
	/* The first name that the model begins with counts, so "500" must come before "5". */
	static const struct {
		const char *name, *filters;
	} models[] = {
		{ "500", "[pi5][pi500]" }, { "5", "[pi5]" }, { "Compute Module 5", "[pi5][cm5]" },
		{ "400", "[pi4][pi400]" }, { "4", "[pi4]" }, { "Compute Module 4S", "[pi4][cm4s]" },
		{ "Compute Module 4", "[pi4][cm4]" },
		{ "3 Model B Plus", "[pi3][pi3+]" }, { "3 Model A Plus", "[pi3][pi3+]" },
		{ "3", "[pi3]" }, { "Compute Module 3 Plus", "[pi3][pi3+][cm3+]" },
		{ "Compute Module 3", "[pi3][cm3]" }, { "2", "[pi2]" },
		{ "Zero 2", "[pi0][pi0w][pi02]" }, { "Zero W", "[pi0][pi0w]" }, { "Zero", "[pi0]" },
		{ "Model", "[pi1]" }, { "Compute Module Rev", "[pi1][cm1]" },
	};
	const char *model = pi_model();

	for (int i = 0; i < ARRAY_SIZE(models); i++)
		if (starts_with(model, models[i].name))
			return models[i].filters;
	return NULL;
}

/* Return the state at the top of config.txt. */
struct filters no_filters(void)
{
	return (struct filters){ .passed = filters_of_this_model() };
}

static bool is_none(const char *model)
{
	return model && !strcasecmp(model, "[none]");
}

/* If the line @text is a filter, put it in force and return true. */
bool take_filter(struct filters *filters, const char *text)
{
	/* A filter such as [HDMI:0] only chooses the port that the video settings are for. */
	if (*text != '[' || !strncasecmp(text, "[hdmi:", strlen("[hdmi:")))
		return false;

	if (!strncasecmp(text, "[all]", strlen("[all]"))) {
		filters->model = NULL;
		filters->has_other = false;
	} else if (!strncasecmp(text, "[pi", 3) || !strncasecmp(text, "[cm", 3) ||
		   !strncasecmp(text, "[none]", strlen("[none]"))) {
		/* Only [all] ends [none]. */
		if (!is_none(filters->model))
			filters->model = format("%.*s", (int)strcspn(text, "]") + 1, text);
	} else {
		filters->has_other = true;
	}
	return true;
}

/* Return whether this machine's firmware reads the lines that @filters govern. */
enum applies filters_apply(const struct filters *filters)
{
	const char *model = filters->model;

	if (is_none(model))
		return DOES_NOT_APPLY;
	if (model && filters->passed && !strcasestr(filters->passed, model))
		return DOES_NOT_APPLY;
	if (filters->has_other)
		return MAY_APPLY;
	return model && !filters->passed ? APPLIES_TO_SOME_MODELS : APPLIES;
}

// SPDX-License-Identifier: GPL-2.0-only
/* A second run of setup: it changes the display that is set up, or describes a whole one. */

#include "bus.h"
#include "merge.h"

/* With a space before each. */
static char *names_given(const struct parameters *parameters)
{
	char *names = "";

	for (int i = 0; i < PARAMETERS; i++)
		if (parameters->given[i] && i != SECOND)
			names = format("%s%s %s", names, *names ? "," : "", parameter_name(i));
	return names;
}

static bool describes_whole_display(const struct setup *setup)
{
	const struct parameters *parameters = &setup->parameters;

	if (!setup->earlier.exists || !*names_given(parameters))
		return true;
	if (parameters->given[ADDR] || parameters->given[PIN_RS])
		return true;
	/* So does a bus for a bare module, or a GPIO chip for an I2C board. */
	if (setup->earlier.board == bare_module)
		return setup->named_bus >= 0 || parameters_given(parameters) & BUS_PARAMETERS;
	return setup->chip;
}

/* Returns whether the run only changes some parameters. If so, fills in the others. */
bool merge_with_earlier(struct setup *setup)
{
	const struct saved_display *earlier = &setup->earlier;
	struct parameters *parameters = &setup->parameters;
	/* The bus is chosen as a whole, by open_bus(). */
	u64 settled = parameters_given(parameters) | BUS_PARAMETERS | PARAMETER(SECOND);

	if (describes_whole_display(setup))
		return false;
	if (earlier->in_rule && earlier->bus < 0 && setup->named_bus < 0)
		errx(EXIT_TROUBLE, "the I2C adapter of the display that is set up is not there. Plug it in, or name a bus with --bus.");

	printf("Changing only%s. The rest stays as it is set up; to start anew, give addr or pin_rs.\n",
	       names_given(parameters));
	if (parameters->numbers[HEIGHT] > 1)
		settled |= PARAMETER(SPLIT);
	for (int i = 0; i < PARAMETERS; i++)
		if (earlier->board->parameters & ~settled & PARAMETER(i))
			copy_parameter(parameters, &earlier->parameters, i);
	return true;
}

void name_dropped_parameters(const struct setup *setup)
{
	char *words = "";

	for (int i = 0; setup->earlier.exists && i < PARAMETERS; i++) {
		const char *word = overlay_word(&setup->earlier.parameters, i);

		if (word && !setup->parameters.given[i])
			words = format("%s %s", words, word);
	}
	if (*words)
		printf("These settings of the earlier run are dropped:%s\n", words);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Running "lcdctl setup" when a display is saved already. The new command line either amends
 * that display, whose other parameters are then kept, or replaces it altogether.
 */

#include "../common/edits.h"
#include "merge.h"

/* Return the names of the given parameters but "second", as in " addr, charset", or "" if none. */
static char *given_names(const struct parameters *parameters)
{
	struct string names = EMPTY_STRING;

	for (int i = 0; i < PARAMETERS; i++)
		if (parameters->given[i] && i != SECOND)
			append(&names, "%s %s", names.length ? "," : "", parameter_name(i));
	return names.text;
}

/*
 * Return whether the command line only changes some parameters of the saved display, as
 * "lcdctl setup charset=a02" does. Otherwise it describes a display from scratch.
 */
bool amends_earlier_display(const struct setup *setup)
{
	const struct parameters *parameters = &setup->parameters;

	if (!setup->earlier.exists || !*given_names(parameters))
		return false;
	if (parameters->given[ADDR] || parameters->given[PIN_RS])
		return false;
	/* An I2C bus cannot amend a bare module, and a GPIO chip cannot amend an I2C board. */
	if (setup->earlier.board == bare_module)
		return setup->named_bus < 0 && !(parameters_given(parameters) & BUS_PARAMETERS);
	return !setup->chip;
}

/*
 * Complete @setup->parameters with those of the saved display that this run amends. Exits if
 * the display's I2C adapter is unplugged.
 */
void merge_with_earlier_or_die(struct setup *setup)
{
	const struct saved_display *earlier = &setup->earlier;
	struct parameters *parameters = &setup->parameters;
	/* The bus's parameters only make sense together, so choose_bus_or_die() copies them. */
	u64 not_copied = parameters_given(parameters) | BUS_PARAMETERS | PARAMETER(SECOND);

	if (earlier->in_rule && earlier->bus < 0 && setup->named_bus < 0)
		errx(EXIT_TROUBLE,
		     "the I2C adapter of the display that is set up is not there. Plug it in, or name a bus with --bus.");

	printf("Changing only%s. The rest stays as it is set up; to start anew, give addr or pin_rs.\n",
	       given_names(parameters));
	/* Only a panel with one row can be split. */
	if (parameters->numbers[HEIGHT] > 1)
		not_copied |= PARAMETER(SPLIT);
	for (int i = 0; i < PARAMETERS; i++)
		if (earlier->board->parameters & ~not_copied & PARAMETER(i))
			copy_parameter(parameters, &earlier->parameters, i);
}

/* Tell the user which parameters of the saved display the new one no longer has. */
void report_dropped_parameters(const struct setup *setup)
{
	struct string words = EMPTY_STRING;

	for (int i = 0; setup->earlier.exists && i < PARAMETERS; i++) {
		const char *word = overlay_word(&setup->earlier.parameters, i);

		if (word && !setup->parameters.given[i])
			append(&words, " %s", word);
	}
	if (words.length)
		report_at_commit(format("These settings of the earlier run are dropped:%s\n",
					words.text));
}

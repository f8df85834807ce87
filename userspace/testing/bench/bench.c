// SPDX-License-Identifier: GPL-2.0-only
/* The benchmark runs all of its parts, or the one that its argument names. */

#include "bench.h"

static const struct part {
	const char *name;
	void (*run)(void);
} parts[] = {
	{ "drivers", compare_drivers },
	{ "python", compare_python },
	{ "scripts", compare_scripts },
	{ "popups", measure_popups },
	{ "pages", measure_pages },
	{ "costs", measure_costs },
	{ }
};

int main(int argc, char **argv)
{
	int done = 0;

	setlinebuf(stdout);
	rig_start(NULL);
	start_spinner();

	for (const struct part *part = parts; part->name; part++) {
		if (argc > 1 && strcmp(argv[1], part->name))
			continue;
		part->run();
		done++;
	}

	rig_finish();
	stop_spinner();
	if (!done)
		errx(1, "the benchmark has no part called %s", argv[1]);
	return 0;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How the checks in this folder report a mistake in an overlay's parameters. They print nothing,
 * because setup makes a usage error of a mistake, and doctor a problem with a line of config.txt.
 */
#ifndef LCDCTL_MISTAKE_H
#define LCDCTL_MISTAKE_H

#include "../common/text.h"

/**
 * struct mistake - the result of a check
 * @what: a sentence that says what is wrong, or NULL if nothing is
 * @cure: a sentence that says what to do
 */
struct mistake {
	const char *what, *cure;
};

#define NO_MISTAKE	((struct mistake){})

static inline struct mistake mistake_of(const char *what, const char *cure)
{
	return (struct mistake){ what, cure };
}

/* Exit with a usage error if there is a mistake. */
static inline void require_no_mistake(struct mistake mistake)
{
	if (mistake.what)
		usage_error("%s\n%s", mistake.what, mistake.cure);
}

#endif

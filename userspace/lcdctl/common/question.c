// SPDX-License-Identifier: GPL-2.0-only
/* Questions on the terminal. */

#include <signal.h>

#include "question.h"

static sig_atomic_t interrupted;
static void (*tidy_up)(void);

static void note_signal(int signal)
{
	interrupted = signal;
}

/* From now on these only end the next question, so that the program can tidy up. */
void catch_signals(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

	for (int i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &(struct sigaction){ .sa_handler = note_signal }, NULL);
}

/* Have @function called if no answer comes. It may be NULL. */
void before_giving_up(void (*function)(void))
{
	tidy_up = function;
}

static void give_up(void)
{
	if (tidy_up)
		tidy_up();
	errx(EXIT_TROUBLE, "no answer came, so nothing is changed%s",
	     interrupted ? "" : ". To run with no questions, add --yes");
}

/* For a program that has no question to ask. */
void end_if_interrupted(void)
{
	if (interrupted)
		errx(EXIT_TROUBLE, "interrupted, so nothing is changed");
}

/* The answer, without blanks round it. */
char *ask(const char *question)
{
	char *line = NULL, *end;
	size_t size;

	printf("%s ", question);
	fflush(stdout);
	if (interrupted || getline(&line, &size, stdin) < 0)
		give_up();
	for (end = strchr(line, '\0'); end > line && isspace(end[-1]);)
		*--end = '\0';
	return line + strspn(line, " \t");
}

bool confirm(const char *question)
{
	for (;;) {
		const char *answer = ask(format("%s [y/n]", question));

		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
	}
}

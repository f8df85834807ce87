// SPDX-License-Identifier: GPL-2.0-only
/* Asking the user questions on the terminal, and exiting in good order if no answer comes. */

#include <signal.h>

#include "question.h"

static sig_atomic_t interrupted;
static void (*tidy_up)(void);

static void note_signal(int signal)
{
	interrupted = signal;
}

/*
 * Catch the signals that would kill the program. From now on they end it at the present or
 * next question, or at end_if_interrupted(), so that its exit handlers run.
 */
void catch_signals(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

	for (int i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &(struct sigaction){ .sa_handler = note_signal }, NULL);
}

/* Have @function called before the program exits for lack of an answer. NULL cancels that. */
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

/* Exit if a signal has been caught. Long work that asks no question calls this now and then. */
void end_if_interrupted(void)
{
	if (interrupted)
		errx(EXIT_TROUBLE, "interrupted, so nothing is changed");
}

/* Print @question, and return the line that the user types, without blanks at either end. */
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

/* Ask @question until the answer is yes or no. Returns true for yes. */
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

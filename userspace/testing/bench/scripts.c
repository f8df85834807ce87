// SPDX-License-Identifier: GPL-2.0-only
/* What scripts pay, from Python and from a shell. */

#include <signal.h>

#include "bench.h"

void compare_python(void)
{
	static const struct { const char *name, *options; int columns, rows; } panels[] = {
		{ "backpack, 16x2", "wiring=backpack " A00, 16, 2 },
		{ "backpack, 20x4", "wiring=backpack " A00, 20, 4 },
		{ "4-bit, 16x2", A00, 16, 2 },
	};

	printf("\n| a frame from Python | plain write | `CharLCD` | ratio | `lcd` | ratio |\n");
	printf("|---|---|---|---|---|---|\n");
	for (int i = 0; i < sizeof(panels) / sizeof(*panels); i++) {
		start_panel(panels[i].options, panels[i].columns, panels[i].rows, true);
		printf("| %s ", panels[i].name);
		fflush(stdout);
		run("python3 /python-frames.py");
		remove_panel();
	}
}

/* lcdctl pages draws a moment after the script has ended, and that CPU time counts too. */
#define AFTERMATH_MS	200

#define WRITE_ROW	"python3 -c 'import hd44780; hd44780.CharLCD(clear=False).write_row(0, \"%s\")'"

/* Run @command, in which %s stands for a text with @number, and return the time that it took. */
static double time_script(const char *command, int number, bool draws)
{
	char *line = format(command, format("Door open %d°C", number));
	double began, took;

	control("film");
	began = now_us();
	run("%s", line);
	took = now_us() - began;
	sleep_ms(AFTERMATH_MS);
	if (draws && !strstr(film(), format("Door open %d{df}C", number)))
		errx(1, "%s showed only %s", line, film());
	return took;
}

static void blank_panel(void)
{
	put("\f");
	sleep_ms(AFTERMATH_MS);
}

/* The spinner can delay a new process by a tick, so the time is taken in a run without it. */
static struct cost measure_script(const char *command, bool draws)
{
	struct cost costs[ROUNDS];

	for (int round = 0; round < ROUNDS; round++) {
		blank_panel();
		costs[round].time = time_script(command, 10 + round, draws);
		blank_panel();
		start_watch();
		time_script(command, 20 + round, false);
		costs[round].cpu = stop_watch().cpu;
	}
	return median(costs);
}

static void print_script(const char *name, struct cost cost, struct cost plain)
{
	printf("| %s | %.0f | %.1fx | %.0f | %.1fx |\n", name, cost.time, cost.time / plain.time,
	       cost.cpu, cost.cpu / plain.cpu);
}

void compare_scripts(void)
{
	struct cost plain;
	int pages;

	printf("\n| one row from a new process, 4-bit | time | ratio | CPU | ratio |\n");
	printf("|---|---|---|---|---|\n");
	start_panel(A00, 16, 2, true);

	plain = measure_script("echo '%s' >/dev/lcd", true);
	print_script("`echo` to `/dev/lcd`", plain, plain);
	print_script("`echo` to `row0`",
		     measure_script("echo '%s' >/sys/class/misc/lcd/row0", true), plain);
	print_script("`lcdctl print --row 0`",
		     measure_script("lcdctl print --row 0 '%s'", true), plain);
	print_script("a pop-up for 1 ms",
		     measure_script("lcdctl print --for 0.001 '%s'", true), plain);
	run("mkdir -p /run/lcd");
	pages = start_process("lcdctl pages");
	print_script("`echo` to a file in `/run/lcd`",
		     measure_script("echo '%s' >/run/lcd/door", true), plain);
	stop_process(pages, SIGTERM);

	plain = measure_script("python3 -c '\"%s\"'", false);
	print_script("Python that does nothing", plain, plain);
	print_script("Python with `write_row()`", measure_script(WRITE_ROW, true), plain);
	remove_panel();
}

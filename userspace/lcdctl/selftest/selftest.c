// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl selftest: find out with its owner whether a display works, and print a report. */

#include "../doctor/diagnosis.h"
#include "commands.h"
#include "measure.h"
#include "report.h"
#include "screens.h"

static bool yes_option;

static const char *verdict(const struct panel *panel, bool faulty)
{
	if (panel->error)
		return format("the panel cannot be reached: %s", strerror(panel->error));
	if (faulty)
		return "something is wrong";
	return yes_option ? "no error was met" : "all is well";
}

static int run_selftest(const char *path, char **words)
{
	const char *display, *frame, *cell, *read_back;
	struct answers answers;
	struct panel *panel;

	if (*words)
		usage_error("selftest takes no argument");

	panel = borrow_panel_or_die(path);
	display = describe_display(panel);
	frame = time_frame(panel);
	cell = time_cell(panel);
	answers = show_screens(panel, !yes_option);
	read_back = try_reading_back(panel, &answers.faulty);
	panel_answers(panel);
	give_panel_back();

	if (panel->error)
		explain_no_answer(panel->device, strerror(panel->error));
	else if (answers.faulty)
		puts("\nTo set a parameter, run \"sudo lcdctl setup NAME=VALUE\". With pin_rs or addr, give all\n"
		     "the others again. If you wrote the display's line in config.txt yourself, edit that.");

	if (yes_option)
		puts("Nobody has judged the screens. For that, run this again without --yes.\n");
	else
		puts("\nWhether the display works or not, please send us this report.\n"
		     MANUAL "/tested-hardware.md says how.\n");
	fputs(describe_machine(), stdout);
	fputs(display, stdout);
	fputs(report_line("a frame", frame), stdout);
	fputs(report_line("one cell", cell), stdout);
	fputs(report_line("reading back", read_back), stdout);
	fputs(report_line("errors", error_counters(panel)), stdout);
	if (yes_option)
		fputs(report_line("answers", "none: nobody looked"), stdout);
	fputs(answers.lines.text, stdout);
	fputs(report_line("result", verdict(panel, answers.faulty)), stdout);
	return panel->error || answers.faulty ? EXIT_TROUBLE : 0;
}

static const struct command_option options[] = {
	{ "yes", .flag = &yes_option, .help = "Only show the screens, and ask nothing." },
	{ }
};

const struct command selftest_command = {
	.name = "selftest",
	.synopsis = "[--yes]",
	.purpose = "Show test screens, ask what you see, and print a report to send in.",
	.example = "",
	.options = options,
	.run = run_selftest,
};

// SPDX-License-Identifier: GPL-2.0-only
/* This driver against the kernel's own, on the same simulated pins. */

#include "bench.h"

struct result {
	struct cost frame, cell;
};

/*
 * The limit of a wire, in bits at 100 kHz: for each instruction or character, and
 * once for a frame. A byte is nine; a transfer's start, address and stop are eleven.
 */
static const struct wiring {
	const char *name, *theirs, *ours;
	int khz, bits_each, bits_once;
} wirings[] = {
	{ "4-bit, 270 kHz", "", RATED_CLOCK, 270 },
	{ "4-bit, default clock", "", "", 190 },
	{ "8-bit, 270 kHz", "bits=8", "bits=8 " RATED_CLOCK, 270 },
	{ "backpack, 100 kHz", "wiring=expander", "wiring=backpack", 0, 4 * 9, 11 },
	{ "both on gpio-pcf857x", "wiring=expander", "wiring=expander", 0, 4 * (11 + 9) },
	{ "MCP23008 backpack", "wiring=mcp23008-lines", "wiring=mcp23008", 0, 4 * 9, 11 + 9 },
	{ "MCP23017 plate", "wiring=mcp23017-lines", "wiring=mcp23017", 0, 8 * 9, 11 + 9 },
	/* For each line, a transfer with two control bytes. */
	{ "AiP31068", NULL, "wiring=aip31068", 0, 9, 2 * (11 + 18) },
	{ "ST7032", NULL, "wiring=st7032", 0, 9, 2 * (11 + 18) },
};

static struct cost measure_writes(int columns, int rows, bool one_cell)
{
	int fd = open_lcd(O_WRONLY);
	struct cost costs[ROUNDS];

	send(fd, format("\f%s", frame_of(columns, rows, 0, '\n')));
	for (int round = 0; round < ROUNDS; round++) {
		char *text = frame_of(columns, rows, one_cell ? 0 : round + 1, '\n');
		char *expected = frame_of(columns, rows, one_cell ? 0 : round + 1, '/');

		if (one_cell) {
			text[5] = '0' + round;
			expected[5] = text[5];
		}
		costs[round] = timed_write(fd, format("%s%s", one_cell ? "\f" : "\e[H", text));
		if (strcmp(glass(), expected))
			errx(1, "the glass shows %s, not %s", glass(), expected);
	}
	close(fd);
	return median(costs);
}

/* A violation ends the program in remove_panel(), before any figure is printed. */
static struct result measure(const char *options, int columns, int rows, bool ours)
{
	struct result result;

	start_panel(options, columns, rows, ours);
	result.frame = measure_writes(columns, rows, false);
	result.cell = measure_writes(columns, rows, true);
	remove_panel();
	return result;
}

/* A frame is an address for each of the controller's two lines, and every cell. */
static double limit_us(const struct wiring *wiring, int cells)
{
	if (wiring->khz)
		return (2 * 39 + cells * 43) * 270.0 / wiring->khz;
	return 10 * ((2 + cells) * wiring->bits_each + wiring->bits_once);
}

static void print_result(struct result result)
{
	printf("| %.0f / %.0f / %.0f ", result.frame.time, result.frame.cpu, result.cell.time);
}

static void compare(int columns, int rows)
{
	printf("\n| %dx%d | in-tree frame / CPU / cell | ours ", columns, rows);
	printf("| frame ratio | CPU ratio | cell ratio | limit | over |\n");
	printf("|---|---|---|---|---|---|---|---|\n");

	for (int i = 0; i < sizeof(wirings) / sizeof(*wirings); i++) {
		double limit = limit_us(&wirings[i], columns * rows);
		struct result theirs, ours = measure(wirings[i].ours, columns, rows, true);

		printf("| %s ", wirings[i].name);
		if (wirings[i].theirs) {
			load_peer();
			theirs = measure(wirings[i].theirs, columns, rows, false);
			load_ours();
			print_result(theirs);
			print_result(ours);
			printf("| %.1fx | %.1fx | %.0fx ", theirs.frame.time / ours.frame.time,
			       theirs.frame.cpu / ours.frame.cpu,
			       theirs.cell.time / ours.cell.time);
		} else {
			printf("| none ");
			print_result(ours);
			printf("| | | ");
		}
		printf("| %.0f | %.0f%% |\n", limit, 100 * (ours.frame.time / limit - 1));
	}
}

/* As bash writes it: a line at a time, and then a close. */
static void print_frame_by_lines(const char *driver)
{
	char *text = format("\f%s", frame_of(20, 4, 0, '\n'));
	long before;
	double start;
	int fd;

	put(text);
	before = state("i2c_bytes");
	start = now_us();
	fd = open_lcd(O_WRONLY);
	for (char *line; (line = strsep(&text, "\n"));)
		send(fd, format("%s%s", line, text ? "\n" : ""));
	close(fd);
	printf("| %s | %.0f | %ld |\n", driver, now_us() - start, state("i2c_bytes") - before);
	if (strcmp(glass(), frame_of(20, 4, 0, '/')))
		errx(1, "the glass shows %s", glass());
	remove_panel();
}

static void compare_frames_by_lines(void)
{
	printf("\n| the same 20x4 frame again, a write for each line | time | I2C bytes |\n");
	printf("|---|---|---|\n");
	load_peer();
	start_panel("wiring=expander", 20, 4, false);
	print_frame_by_lines("in-tree");
	load_ours();
	start_panel("wiring=backpack", 20, 4, true);
	print_frame_by_lines("ours");
}

void compare_drivers(void)
{
	compare(16, 2);
	compare(20, 4);
	compare_frames_by_lines();
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * This driver against the kernel's own, on the same simulated pins.
 * Documentation/performance.md has the method.
 */

#include <err.h>
#include <math.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "rig.h"

#define ROUNDS	9

struct cost {
	double time, cpu;
};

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
	{ "both on the MCP23017 plate", "wiring=mcp23017", "wiring=mcp23017", 0, 4 * (11 + 27) },
	/* For each line, a transfer with two control bytes. */
	{ "AiP31068", NULL, "wiring=aip31068", 0, 9, 2 * (11 + 18) },
	{ "ST7032", NULL, "wiring=st7032", 0, 9, 2 * (11 + 18) },
};

static atomic_ulong *spins;
static double spins_per_us;
static pid_t spinner;

static double now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

/* It runs only when nothing else does, so what it loses is all the CPU that a write took. */
static void start_spinner(void)
{
	struct sched_param none = {};

	spins = mmap(NULL, sizeof(*spins), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		     -1, 0);
	spinner = fork();
	if (!spinner) {
		sched_setscheduler(0, SCHED_IDLE, &none);
		for (unsigned long count = 0;; count++)
			atomic_store_explicit(spins, count, memory_order_relaxed);
	}

	/* Or the scheduler would give it a turn now and then, at the cost of a writer. */
	sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ .sched_priority = 1 });
	/* The best of many, since the kernel still has work left from booting. */
	for (int i = 0; i < 50; i++) {
		unsigned long before = *spins;
		double start = now_us();

		sleep_ms(20);
		spins_per_us = fmax(spins_per_us, (*spins - before) / (now_us() - start));
	}
	kill(spinner, SIGSTOP);
}

static struct cost cost_since(double start, unsigned long spins_before)
{
	double time = now_us() - start;

	return (struct cost){ time, time - (*spins - spins_before) / spins_per_us };
}

static struct cost timed_write(int fd, const char *text)
{
	unsigned long before;
	struct cost cost;
	double start;

	kill(spinner, SIGCONT);
	sleep_ms(1);
	before = *spins;
	start = now_us();
	send(fd, text);
	cost = cost_since(start, before);
	kill(spinner, SIGSTOP);
	return cost;
}

static int by_time(const void *a, const void *b)
{
	double difference = ((const struct cost *)a)->time - ((const struct cost *)b)->time;

	return (difference > 0) - (difference < 0);
}

static struct cost median(struct cost *costs)
{
	qsort(costs, ROUNDS, sizeof(*costs), by_time);
	return costs[ROUNDS / 2];
}

/* Rows of letters that depend on @seed, with @between after all but the last. */
static char *frame_of(int columns, int rows, int seed, char between)
{
	char *text = calloc(rows, columns + 1);

	for (int i = 0; i < rows * (columns + 1) - 1; i++)
		text[i] = i % (columns + 1) == columns ? between : 'a' + (i + seed) % 26;
	return text;
}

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

static void start_panel(const char *options, int columns, int rows, bool ours)
{
	add_panel("%s columns=%d rows=%d detached", options, columns, rows);
	sleep_ms(50);
	control("attach");
	put("\f");
	/* The other driver has no repair, and its start-up is not on trial. */
	if (ours)
		set("refresh_ms", "0");
	else
		control("forgive");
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

static void compare_python(void)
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

/* The CPU that a refresh takes, as a share of the 4.3 s between two by default. */
static double repair_percent(void)
{
	long refreshes = counter("refreshes");
	unsigned long before;
	struct cost cost;
	double start;

	kill(spinner, SIGCONT);
	before = *spins;
	start = now_us();
	while (counter("refreshes") < refreshes + 5)
		sleep_ms(100);
	cost = cost_since(start, before);
	kill(spinner, SIGSTOP);
	return 100 * cost.cpu / (counter("refreshes") - refreshes) / 4.3e6;
}

static double slowest_write_ms(void)
{
	int fd = open_lcd(O_WRONLY);
	double slowest = 0;

	for (int i = 0; i < 500; i++) {
		double start;

		usleep(random_below(3000));
		start = now_us();
		send(fd, i % 2 ? "\ra" : "\rb");
		slowest = fmax(slowest, now_us() - start);
	}
	close(fd);
	return slowest / 1000;
}

static void measure_repair(void)
{
	static const char * const panels[][2] = {
		{ "4-bit", "" }, { "4-bit, 40x4", PANEL_40X4 }, { "4-bit, read-back", READ_BACK },
		{ "lines that sleep", "sleeping" }, { "backpack, 100 kHz", "wiring=backpack" },
	};

	printf("\n| repair, with eight glyphs | CPU | slowest write of a cell |\n|---|---|---|\n");
	for (int i = 0; i < sizeof(panels) / sizeof(*panels); i++) {
		double percent, slowest;

		add_panel("%s", panels[i][1]);
		for (int slot = 0; slot < 8; slot++)
			put(format("\e[LG%d1f;", slot));
		set("refresh_ms", "100");
		percent = repair_percent();
		slowest = slowest_write_ms();
		remove_panel();
		printf("| %s | %.3f%% | %.1f ms |\n", panels[i][0], percent, slowest);
	}
}

/* The most bytes that a frame and its mending take, if any one byte of it is refused. */
static long most_bytes_with_a_failure(int frame_bytes)
{
	long most = 0;

	for (int refused = 0; refused < frame_bytes; refused++) {
		long before = state("i2c_bytes");

		control("fail %d", refused);
		put(format("\f%s", frame_of(16, 2, refused + 1, '\n')));
		most = fmax(most, state("i2c_bytes") - before);
	}
	control("bus up");
	return most;
}

static void measure_own_work(void)
{
	static const char * const periods[][2] = { { "1", "0" }, { "400", "1" }, { "1", "1" } };
	long most = 0, before, frame, mended;
	int share = 0;

	add_panel("wiring=backpack");
	set("refresh_ms", "1000000");
	put("\f");
	before = state("i2c_bytes");
	put(frame_of(16, 2, 0, '\n'));
	printf("\n| 16x2 backpack, 100 kHz | |\n|---|---|\n");
	frame = state("i2c_bytes") - before;
	printf("| a frame | %ld bytes |\n", frame);
	mended = most_bytes_with_a_failure(frame);
	printf("| a frame with one byte refused, at worst | %ld bytes, or %.1f frames |\n", mended,
	       (double)mended / frame);

	set("overflow", "marquee");
	put(format("\f%s", frame_of(60, 2, 0, '\n')));
	sleep_ms(200);
	for (int step = 0; step < 70; step++) {
		before = state("i2c_bytes");
		sleep_ms(400);
		most = fmax(most, state("i2c_bytes") - before);
	}
	printf("| the largest step of a marquee in both rows | %ld bytes |\n", most);

	for (int i = 0; i < sizeof(periods) / sizeof(*periods); i++) {
		set("marquee_step_ms", periods[i][0]);
		set("refresh_ms", periods[i][1]);
		share = fmax(share, bus_percent_in(10000));
	}
	printf("| the worst share of the bus for marquee and repair | %d%% |\n", share);
	remove_panel();
}

/* A write of 4096 bytes: the first string, and then the second over and over. */
static double flood_ms(const char * const *flood)
{
	int fd = open_lcd(O_WRONLY | O_NONBLOCK);
	char text[4096 + 1], *end = stpcpy(text, flood[0]);
	double start, time;

	while (end + strlen(flood[1]) < text + sizeof(text))
		end = stpcpy(end, flood[1]);
	put("\f");
	start = now_us();
	send(fd, text);
	time = now_us() - start;
	close(fd);
	return time / 1000;
}

/* The escapes that do most for their length, in the modes that make them dearest. */
static double worst_write_ms(void)
{
	static const char * const panels[] = { "columns=8", "columns=20 rows=4", PANEL_40X4 };
	static const char * const overflows[] = { "keep", "wrap", "marquee" };
	static const char * const floods[][2] = {
		{ "\e[4hx", "\r\e[256b" }, { "\e[4h ", "\r\e[256b" }, { "\e[4hx", "\e[256b" },
		{ "x", "\r\e[256b\e[99@" }, { "x", "\r\e[256b\eM" }, { "", "x\e[255b\n" },
		{ "", "\e[256Gx\b" }, { "", "\f" },
	};
	double worst = 0;

	for (int panel = 0; panel < sizeof(panels) / sizeof(*panels); panel++) {
		add_panel("%s", panels[panel]);
		set("newline", "scroll");
		for (int mode = 0; mode < 4 * sizeof(overflows) / sizeof(*overflows); mode++) {
			set("overflow", overflows[mode / 4]);
			set("direction", mode & 2 ? "left" : "right");
			set("autoshift", mode & 1 ? "1" : "0");
			for (int i = 0; i < sizeof(floods) / sizeof(*floods); i++)
				worst = fmax(worst, flood_ms(floods[i]));
		}
		remove_panel();
	}
	return worst;
}

static double trace_us(const char *line)
{
	const char *stamp = strstr(line, ": ");

	while (stamp[-1] != ' ')
		stamp--;
	return atof(stamp) * 1e6;
}

static double longest_callback(void)
{
	double entered = 0, longest = 0;
	char *trace;

	trace_start("hrtimer_expire_entry hrtimer_expire_exit");
	set("reset", "1");
	trace = trace_stop();
	for (char *line = strtok(trace, "\n"); line; line = strtok(NULL, "\n")) {
		if (entered && trace_us(line) - entered > longest)
			longest = trace_us(line) - entered;
		entered = strstr(line, "hd44780_gpio_tick") ? trace_us(line) : 0;
	}
	return longest;
}

static long preemptions(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);
	return usage.ru_nivcsw;
}

/* The scheduler lets the updater preempt an ordinary process about every other time. */
static double nonblocking_write(bool preempted)
{
	int fd = open_lcd(O_WRONLY | O_NONBLOCK), round = 0;
	struct cost costs[ROUNDS];

	sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){});
	for (int try = 0; round < ROUNDS; try++) {
		long before = preemptions();

		if (try == 100 * ROUNDS)
			errx(1, "too few writes were %s", preempted ? "preempted" : "left alone");
		costs[round] = timed_write(fd, format("\f%s", frame_of(16, 2, try, '\n')));
		if ((preemptions() != before) == preempted)
			round++;
		fsync(fd);
	}
	close(fd);
	return median(costs).time;
}

static double ns_per_byte(size_t size)
{
	static const char line[] = "\e[1;32m21°C\e[0m in Łódź\r\n";
	char *text = calloc(size + 1, 1);
	double start, time;

	for (size_t i = 0; i < size; i++)
		text[i] = line[i % strlen(line)];
	start = now_us();
	put_bytes(text, size);
	time = now_us() - start;
	free(text);
	return time * 1000 / size;
}

/* What the slab allocators handed out while the driver bound, and did not get back. */
static long display_bytes(void)
{
	long bytes = 0;
	char *trace;

	bind_driver(false);
	trace_start("kmalloc kfree kmem_cache_alloc kmem_cache_free");
	bind_driver(true);
	trace = trace_stop();
	for (char *at = trace; (at = strstr(at, " bytes_req=")); at++) {
		char *pointer = strndup(at - strlen("ptr=") - 16, strlen("ptr=") + 16);

		if (!strstr(at, pointer))
			bytes += atol(strstr(at, "bytes_alloc=") + strlen("bytes_alloc="));
	}
	return bytes;
}

int main(void)
{
	setlinebuf(stdout);
	rig_start(NULL);
	start_spinner();

	compare(16, 2);
	compare(20, 4);
	compare_frames_by_lines();
	compare_python();
	measure_repair();
	measure_own_work();
	printf("\n| any panel | |\n|---|---|\n");
	printf("| the worst write of 4096 bytes | %.0f ms |\n", worst_write_ms());

	add_panel(A00);
	set("refresh_ms", "0");
	put("\f");
	printf("\n| 16x2, 4-bit, default clock | |\n|---|---|\n");
	printf("| longest timer callback | %.0f µs |\n", longest_callback());
	printf("| non-blocking write of a frame | %.0f µs |\n", nonblocking_write(false));
	printf("| the same, if the drawing starts first | %.0f µs |\n", nonblocking_write(true));
	printf("| a byte of a 10 MB write | %.0f ns |\n", ns_per_byte(10e6));
	printf("| a byte of a 100 MB write | %.0f ns |\n", ns_per_byte(100e6));
	printf("| memory for a display | %.1f KiB |\n", display_bytes() / 1024.0);

	rig_finish();
	kill(spinner, SIGKILL);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/* What the driver's own work costs, and how long it can hold others up. */

#include <sched.h>
#include <sys/resource.h>

#include "bench.h"

/* The CPU that a refresh takes, as a share of the 4.3 s between two by default. */
static double repair_percent(void)
{
	long refreshes = counter("refreshes");
	struct cost cost;

	start_watch();
	while (counter("refreshes") < refreshes + 5)
		sleep_ms(100);
	cost = stop_watch();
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

void measure_costs(void)
{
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
	remove_panel();
}

// SPDX-License-Identifier: GPL-2.0-only
/* The test rig. Each test is a process of its own, so nothing here is freed. */

#include <err.h>
#include <glob.h>
#include <linux/hd44780.h>
#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/klog.h>
#include <sys/mount.h>
#include <unistd.h>

#include "rig.h"

#define SIM		"/sys/kernel/debug/hd44780-sim"
#define TRACING		"/sys/kernel/tracing"
#define PANELS		8
#define FILE_MAX	(512 * 1024)
#define LOG_READ_CLEAR	4

static int selected;

static char *vformat(const char *pattern, va_list arguments)
{
	char *text;

	if (vasprintf(&text, pattern, arguments) < 0)
		err(1, "vasprintf");
	return text;
}

/* The variadic arguments of the calling function, formatted. */
#define FORMATTED(pattern) ({			\
	va_list arguments;			\
	char *text;				\
						\
	va_start(arguments, pattern);		\
	text = vformat(pattern, arguments);	\
	va_end(arguments);			\
	text;					\
})

char *format(const char *pattern, ...)
{
	return FORMATTED(pattern);
}

char *read_file(const char *path, ...)
{
	static char buffer[FILE_MAX];
	char *name = FORMATTED(path);
	int fd = open(name, O_RDONLY);
	ssize_t count, length = 0;

	while ((count = read(fd, buffer + length, FILE_MAX - length)) > 0)
		length += count;
	if (count < 0)
		err(1, "reading %s", name);
	close(fd);
	return strndup(buffer, length);
}

/* Returns 0 or the errno. */
int try_write(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	int error = fd < 0 || write(fd, text, strlen(text)) < 0 ? errno : 0;

	close(fd);
	return error;
}

void write_file(const char *path, const char *text)
{
	FILE *file = fopen(path, "w");

	if (!file || fputs(text, file) < 0 || fclose(file))
		err(1, "writing %s", path);
}

static void must_write(const char *path, const char *text)
{
	errno = try_write(path, text);
	if (errno)
		err(1, "writing \"%s\" to %s", text, path);
}

void run(const char *command, ...)
{
	char *line = FORMATTED(command);

	if (system(line))
		errx(1, "failed: %s", line);
}

char *output_of(const char *command, ...)
{
	run("(%s) >/tmp/output 2>&1; printf =$? >>/tmp/output", FORMATTED(command));
	return read_file("/tmp/output");
}

const char *part_of(const char *part, const char *text)
{
	return strstr(text, part) ? part : text;
}

/* Seeded with srandom(), so that a failure can be had again. */
unsigned int random_below(unsigned int limit)
{
	return random() % limit;
}

void sleep_ms(int ms)
{
	usleep(ms * 1000);
}

char *kernel_log(void)
{
	static char buffer[FILE_MAX];
	int length = klogctl(LOG_READ_CLEAR, buffer, sizeof(buffer));

	if (length < 0)
		err(1, "klogctl");
	return strndup(buffer, length);
}

int count_of(const char *needle, const char *text)
{
	int count = 0;

	for (; (text = strstr(text, needle)); text++)
		count++;
	return count;
}

void load_peer(void)
{
	run("rmmod hd44780 && cd /peer && insmod charlcd.ko && insmod hd44780_common.ko");
	run("insmod /peer/hd44780.ko");
}

void load_ours(void)
{
	run("rmmod hd44780 hd44780_common charlcd && insmod /modules/hd44780.ko");
}

void enter_own_mounts(void)
{
	if (unshare(CLONE_NEWNS))
		err(1, "unshare");
}

void pose_as_pi(void)
{
	enter_own_mounts();
	write_file("/tmp/compatible", "raspberrypi,4-model-b");
	write_file("/tmp/model", "Raspberry Pi 4 Model B Rev 1.4");
	run("for f in compatible model; do mount --bind /tmp/$f /sys/firmware/*/base/$f; done");
	run("mkdir -p /boot/firmware && mount -t tmpfs -o size=64k none /boot/firmware");
	run("mkdir /boot/firmware/overlays && touch " CONFIG_TXT);
	run("for o in '' -i2c -mcp23008; do touch /boot/firmware/overlays/hd44780$o.dtbo; done");
}

void enter_container(void)
{
	enter_own_mounts();
	if (mount(NULL, "/sys", NULL, MS_REMOUNT | MS_BIND | MS_RDONLY, NULL))
		err(1, "making /sys read-only");
}

static char *sim_path(const char *name)
{
	return format(SIM "/%d/%s", selected, name);
}

static bool panel_exists(void)
{
	return !access(sim_path(""), F_OK);
}

void rig_start(const char *options)
{
	/* A test that crashed has left its panels behind. */
	for (selected = 0; selected < PANELS; selected++)
		if (panel_exists())
			must_write(SIM "/panels", format("remove %d", selected));
	selected = 0;
	kernel_log();
	if (options)
		add_panel("%s", options);
}

void rig_finish(void)
{
	for (selected = 0; selected < PANELS; selected++)
		if (panel_exists())
			remove_panel();
}

void select_panel(int id)
{
	selected = id;
}

static void inhibit_buttons(const char *value)
{
	glob_t found = {};

	glob("/sys/bus/i2c/devices/*/input/*/inhibited", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		must_write(found.gl_pathv[i], value);
}

void add_panel(const char *options, ...)
{
	must_write(SIM "/panels", format("add id=%d %s", selected, FORMATTED(options)));
	/* The console opens a plate's buttons, and their polling would upset our counts. */
	inhibit_buttons("1");
}

void poll_buttons(void)
{
	inhibit_buttons("0");
}

void remove_panel(void)
{
	char *violations;

	control("detach");
	violations = sim_file("violations");
	must_write(SIM "/panels", format("remove %d", selected));
	if (*violations)
		errx(1, "panel %d saw violations:\n%s", selected, violations);
}

void wait_for_display(void)
{
	for (int tries = 0; tries < 500 && access(device_path(), F_OK); tries++)
		sleep_ms(10);
}

void bind_driver(bool bind)
{
	must_write(format(GPIO_DRIVER "/%s", bind ? "bind" : "unbind"),
		   format("hd44780.%d", selected));
}

void control(const char *command, ...)
{
	must_write(sim_path(__func__), FORMATTED(command));
}

char *sim_file(const char *name)
{
	return read_file("%s", sim_path(name));
}

long state(const char *name)
{
	char *line = strstr(format("\n%s", sim_file(__func__)), format("\n%s ", name));

	if (!line)
		errx(1, "the panel reports no %s", name);
	return atol(line + strlen(name) + 1);
}

/* A byte is nine bits, and a transfer's start, address and stop are eleven. */
static long bits_on_the_bus(void)
{
	return 9 * state("i2c_bytes") + 11 * state("transfers");
}

int bus_percent_in(int ms)
{
	long before = bits_on_the_bus();

	sleep_ms(ms);
	return (bits_on_the_bus() - before) / ms;
}

static char *join_rows(char *text, int rows)
{
	char *from, *to = text;
	int row = 0;

	for (from = text; *from; from++) {
		if (*from != '\n') {
			*to++ = *from;
			continue;
		}
		while (to > text && to[-1] == ' ')
			to--;
		*to++ = ++row % rows ? '/' : '|';
	}
	to[-1] = '\0';
	return text;
}

char *glass(void)
{
	char *text = sim_file("glass");

	return join_rows(text, count_of("\n", text));
}

char *film(void)
{
	return join_rows(sim_file("film"), count_of("\n", sim_file("glass")));
}

static char *display_name(void)
{
	return selected ? format("lcd%d", selected) : "lcd";
}

char *device_path(void)
{
	return format("/dev/%s", display_name());
}

char *attribute_path(const char *name)
{
	return format("/sys/class/misc/%s/%s", display_name(), name);
}

int open_lcd(int flags)
{
	int fd = open(device_path(), flags);

	if (fd < 0)
		err(1, "opening %s", device_path());
	return fd;
}

int open_popup(void)
{
	int fd = open_lcd(O_RDWR);

	if (ioctl(fd, HD44780_BEGIN_POPUP))
		err(1, "beginning a pop-up on %s", device_path());
	return fd;
}

static void send_bytes(int fd, const char *bytes, size_t count)
{
	if (write(fd, bytes, count) != (ssize_t)count)
		err(1, "writing to %s", device_path());
}

void send(int fd, const char *text)
{
	send_bytes(fd, text, strlen(text));
}

/* As a shell's ">" does it. */
void put_bytes(const char *bytes, size_t count)
{
	int fd = open_lcd(O_WRONLY | O_TRUNC);

	send_bytes(fd, bytes, count);
	close(fd);
}

void put(const char *text)
{
	put_bytes(text, strlen(text));
}

int try_put(const char *text)
{
	return try_write(device_path(), text);
}

long counter(const char *name)
{
	return atol(read_file("/sys/kernel/debug/hd44780/%s/%s", display_name(), name));
}

int try_set(const char *name, const char *value)
{
	return try_write(attribute_path(name), format("%s\n", value));
}

void set(const char *name, const char *value)
{
	must_write(attribute_path(name), format("%s\n", value));
}

char *get(const char *name)
{
	char *value = read_file("%s", attribute_path(name));

	if (!*value || value[strlen(value) - 1] != '\n')
		errx(1, "%s does not end in a newline", name);
	value[strlen(value) - 1] = '\0';
	return value;
}

void trace_start(const char *events)
{
	must_write(TRACING "/tracing_on", "0");
	run(": >" TRACING "/trace; echo '%s' >" TRACING "/set_event", events);
	must_write(TRACING "/tracing_on", "1");
}

char *trace_stop(void)
{
	must_write(TRACING "/tracing_on", "0");
	run(": >" TRACING "/set_event");
	return read_file(TRACING "/trace");
}

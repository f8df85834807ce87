/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The test rig: a simulated panel, the driver's files, and what the glass shows.
 * A helper that cannot do its job ends the test as failed.
 */
#ifndef RIG_H
#define RIG_H

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stddef.h>

/* Under emulation a test may be slow, and counted time skips ahead while it sleeps. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	3000

#define PRINTF(n)	__attribute__((format(printf, n, n + 1)))

/* Strings that these return stay valid until the test ends. */
PRINTF(1) char *format(const char *pattern, ...);
PRINTF(1) char *read_file(const char *path, ...);
int try_write(const char *path, const char *text);
void write_file(const char *path, const char *text);
PRINTF(1) void run(const char *command, ...);
/* What a shell command prints on both streams, and then "=" and its exit status. */
PRINTF(1) char *output_of(const char *command, ...);
unsigned int random_below(unsigned int limit);
void sleep_ms(int ms);

/* The kernel's messages since the last call, or since the test began. */
char *kernel_log(void);
int count_of(const char *needle, const char *text);

/* Swap the driver for the kernel's own, and back. */
void load_peer(void);
void load_ours(void);

/* What this test mounts from now on ends with it. */
void enter_own_mounts(void);

/* Have the device tree pass for a Raspberry Pi 4's, with a boot partition, for this test. */
void pose_as_pi(void);
#define CONFIG_TXT	"/boot/firmware/config.txt"
#define SETUP_RULE	"/etc/udev/rules.d/61-hd44780-setup.rules"

/* Have /sys read-only, as a container has, for this test. */
void enter_container(void);

/* The simulator. All but the first two act on the selected panel, at first number 0. */
void rig_start(const char *options);
void rig_finish(void);
void select_panel(int id);
PRINTF(1) void add_panel(const char *options, ...);
void remove_panel(void);
/* A plate's buttons are not polled until this is called. */
void poll_buttons(void);
/* For a display that a device tree describes. */
void wait_for_display(void);
/* For a panel on GPIO lines. */
void bind_driver(bool bind);
PRINTF(1) void control(const char *command, ...);
char *sim_file(const char *name);
long state(const char *name);
/* Sleep, and return the share of that time in which a bus at 100 kHz was in use. */
int bus_percent_in(int ms);

/*
 * Forget the violations so far. The test fails if one is not among @kinds, which are
 * names from the simulator's file with spaces between. "busy=1" allows one at most.
 */
void forgive(const char *kinds);
/* Sleep after control(@fault), and forgive only the violations that this fault must cause. */
void sleep_after_fault(const char *fault, int ms);

/* The rows without their trailing blanks, with "/" between. */
char *glass(void);
/* Every state of the glass since control("film"), written as above, with "|" between. */
char *film(void);

/* The display with the selected panel's number. */
char *device_path(void);
char *attribute_path(const char *name);
int open_lcd(int flags);
int open_popup(void);
void send(int fd, const char *text);
void put_bytes(const char *bytes, size_t count);
void put(const char *text);
int try_put(const char *text);
int try_set(const char *name, const char *value);
void set(const char *name, const char *value);
char *get(const char *name);

/* One of the driver's counters in debugfs. */
long counter(const char *name);

/* Start a marquee and some processes that keep the display busy. Returns an open file. */
int start_users(void);
/* The display is gone: they must all have met ENODEV, and so must that file. */
void expect_users_turned_away(int fd);

/* Start "lcdctl bridge", with @prefix before it. Returns its process once the link works. */
#define BRIDGE_LINK	"/run/lcd-bridge/tty"
int start_bridge(const char *prefix);
int start_process(const char *command);
/* Returns the status, as wait() gives it. */
int stop_process(int process, int signal);

/* Run some Python. Returns what it prints, and then any exception. Its names stay defined. */
char *python(const char *code);
void stop_python(void);
#define ASSERT_PYTHON(code)	ASSERT_STREQ("", python(code))

/* Start recording these kernel trace events, named with spaces between; then stop and read. */
void trace_start(const char *events);
char *trace_stop(void);

#define ASSERT_GLASS(rows)	ASSERT_STREQ(rows, glass())

/* Returns @part if @text has it, and else all of @text, for the message. */
const char *part_of(const char *part, const char *text);
#define ASSERT_HAS(part, text)	ASSERT_STREQ(part, part_of(part, text))

/* Each test of the fixture gets a new panel, and fails on any violation. */
#define RIG_FIXTURE(name)						\
	FIXTURE(name) { };						\
	FIXTURE_VARIANT(name) { const char *options; };			\
	FIXTURE_SETUP(name) { rig_start(variant ? variant->options : NULL); } \
	FIXTURE_TEARDOWN(name) { rig_finish(); }			\
	struct name##_takes_a_semicolon

#define RIG_PANEL(fixture, name, options)	FIXTURE_VARIANT_ADD(fixture, name) { options }

/* The first panel's dots, which "lcdctl show" takes in place of a device. */
#define SIM_DOTS	"/sys/kernel/debug/hd44780-sim/0/dots"

#define GPIO_DRIVER	"/sys/bus/platform/drivers/hd44780"

/* The simulator's GPIO lines, as overlay parameters. */
#define SIM_PINS	"pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10"

#define READ_BACK	"node:hit,read-back"
#define A00		"node:hit,charset=a00"
#define RATED_CLOCK	"node:hit,oscillator-hz=270000"
#define OLED		"model=WS0010 node:compatible=winstar,ws0010/hit,hd44780"
#define PANEL_40X4	"columns=40 rows=4 controllers=2"
#define PANEL_SPLIT	"rows=1 split node:hit,split-row"

/* One panel for each way that the driver has of reaching the pins. */
#define RIG_EACH_BUS(fixture)						\
	RIG_PANEL(fixture, gpio4, "");					\
	RIG_PANEL(fixture, gpio8, "bits=8");				\
	RIG_PANEL(fixture, sleeping, "sleeping grounded");		\
	RIG_PANEL(fixture, backpack, "wiring=backpack");		\
	RIG_PANEL(fixture, expander, "wiring=expander");		\
	RIG_PANEL(fixture, gpio4_read, READ_BACK);			\
	RIG_PANEL(fixture, gpio8_read, "bits=8 " READ_BACK);		\
	RIG_PANEL(fixture, backpack_read, "wiring=backpack " READ_BACK);	\
	RIG_PANEL(fixture, mcp23008, "wiring=mcp23008");			\
	RIG_PANEL(fixture, plate, "wiring=mcp23017");			\
	RIG_PANEL(fixture, aip31068, "wiring=aip31068");			\
	RIG_PANEL(fixture, st7032, "wiring=st7032")

/* The controllers that speak I2C have no pin for a light. */
#define HAS_LIGHT(options)	(!strstr(options, "aip31068") && !strstr(options, "st7032"))

#endif

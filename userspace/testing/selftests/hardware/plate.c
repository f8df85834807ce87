// SPDX-License-Identifier: GPL-2.0-only
/* What is particular to Adafruit's plate: its buttons, and the registers of its MCP23017. */

#include <linux/i2c-dev.h>
#include <linux/input.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "rig.h"

#define FRAME		"\fabcdefghijklmnop\nqrstuvwxyz012345"
#define FRAME_GLASS	"abcdefghijklmnop/qrstuvwxyz012345"
#define SEQOP		0x20
/* A board that has lost its power may see any of these, but never "button_output". */
#define AFTER_POWER	"power_up busy address function rs_setup rs_hold data_hold early_read"

RIG_FIXTURE(plate);

static int open_buttons(void)
{
	run("grep -q ^evdev /proc/modules || insmod /modules/evdev.ko");
	poll_buttons();
	return open("/dev/input/event0", O_RDONLY | O_NONBLOCK);
}

/* Return the keys that have gone down since the last call, each followed by a space. */
static char *keys_pressed(int fd)
{
	struct input_event event;
	char *keys = "";

	while (read(fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY && event.value)
			keys = format("%s%d ", keys, event.code);
	return keys;
}

static void push_buttons(int buttons)
{
	control("press %x", buttons);
	sleep_ms(200);
	control("press 0");
	sleep_ms(200);
}

TEST_F(plate, the_buttons_are_enter_and_the_arrow_keys)
{
	static const int keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	int fd;

	/* The buttons do not wait for the first text. */
	add_panel("wiring=mcp23017 node:hit,boot-message=");
	fd = open_buttons();
	ASSERT_STREQ("lcd-buttons\n", read_file("/sys/class/input/event0/device/name"));
	for (int button = 0; button < ARRAY_SIZE(keys); button++) {
		push_buttons(1 << button);
		ASSERT_STREQ(format("%d ", keys[button]), keys_pressed(fd));
	}
}

/* The kernel's console opens every keyboard, so only inhibiting the device closes it for all. */
TEST_F(plate, nothing_is_polled_while_the_device_is_closed)
{
	add_panel("wiring=mcp23017");
	set("refresh_ms", "0");
	ASSERT_EQ(0, bus_percent_in(2000));
	for (int is_open = 0; is_open < 2; is_open++) {
		long before = state("transfers");

		sleep_ms(1000);
		ASSERT_EQ(is_open, state("transfers") > before + 10);
		ASSERT_EQ(is_open, state("transfers") > before);
		poll_buttons();
	}
}

TEST_F(plate, a_loss_of_power_presses_no_key_and_the_buttons_come_back)
{
	int fd;

	add_panel("wiring=mcp23017");
	fd = open_buttons();
	put("text");
	control("power");
	sleep_after_fault("power", 5000);
	ASSERT_STREQ("", keys_pressed(fd));
	ASSERT_GLASS("text/");
	push_buttons(1);
	ASSERT_STREQ(format("%d ", KEY_ENTER), keys_pressed(fd));
}

TEST_F(plate, a_fault_does_not_turn_one_press_into_two)
{
	int fd;

	add_panel("wiring=mcp23017");
	fd = open_buttons();
	set("refresh_ms", "0");
	control("press 1");
	sleep_ms(200);
	control("bus down");
	sleep_ms(200);
	control("bus up");
	push_buttons(1);
	ASSERT_STREQ(format("%d ", KEY_ENTER), keys_pressed(fd));
}

/* The simulator counts it as a violation if a button's pin becomes an output. */
TEST_F(plate, no_moment_for_a_loss_of_power_makes_a_button_an_output)
{
	int fd;

	add_panel("wiring=mcp23017");
	set("refresh_ms", "0");
	fd = open_lcd(O_WRONLY | O_NONBLOCK);
	for (int us = 0; us < 8000; us += 150) {
		put("\f");
		set("reset", "1");
		send(fd, us % 300 ? FRAME : "\e[L-" FRAME "\e[L*");
		if (us)
			usleep(us);
		control("power");
		put("\fABCDEFGHIJKLMNOP\nQRSTUVWXYZ543210");
		forgive(AFTER_POWER);
	}
	set("reset", "1");
	ASSERT_GLASS("ABCDEFGHIJKLMNOP/QRSTUVWXYZ543210");
}

TEST_F(plate, bank_is_never_set_and_unbinding_restores_the_mode)
{
	add_panel("wiring=mcp23017");
	put(FRAME);
	ASSERT_EQ(SEQOP, state("iocon"));
	control("power");
	put("\fABCDEFGHIJKLMNOP\nQRSTUVWXYZ543210");
	ASSERT_EQ(0, state("iocon"));
	forgive(AFTER_POWER);

	set("reset", "1");
	control("detach");
	ASSERT_EQ(0, state("iocon"));
	forgive(AFTER_POWER);
}

TEST_F(plate, it_starts_whatever_another_program_has_left_in_the_registers)
{
	/* These invert the buttons, and then set BANK. */
	static const char writes[][2] = { { 0x02, 0x3f }, { 0x0a, 0x80 } };
	int fd;

	add_panel("wiring=mcp23017 detached");
	run("insmod /modules/i2c-dev.ko");
	fd = open("/dev/i2c-0", O_WRONLY);
	ASSERT_EQ(0, ioctl(fd, I2C_SLAVE, 0x20));
	for (int i = 0; i < ARRAY_SIZE(writes); i++)
		ASSERT_EQ(2, write(fd, writes[i], 2));
	close(fd);
	run("rmmod i2c-dev");

	control("attach");
	put(FRAME);
	ASSERT_GLASS(FRAME_GLASS);
	fd = open_buttons();
	push_buttons(2);
	ASSERT_STREQ(format("%d ", KEY_RIGHT), keys_pressed(fd));
}

TEST_F(plate, smbus_and_usb_adapters_work_too)
{
	static const char * const adapters[] = { "smbus=1", "smbus=2", "adapter=cp2112" };

	for (int i = 0; i < ARRAY_SIZE(adapters); i++) {
		add_panel("wiring=mcp23017 %s", adapters[i]);
		put(FRAME);
		ASSERT_GLASS(FRAME_GLASS);
		ASSERT_EQ(0, counter("bus_errors"));
		control("power");
		put("\fspoilt");
		forgive(AFTER_POWER);
		remove_panel();
	}
}

TEST_HARNESS_MAIN

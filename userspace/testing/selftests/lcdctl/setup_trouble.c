// SPDX-License-Identifier: GPL-2.0-only
/* When lcdctl setup cannot start a display, it says why, saves nothing, and can be run again. */

#include "kselftest_harness.h"
#include "rig.h"

#define SETUP		"lcdctl setup --yes "
#define PATTERN		"1:U*0123456789A</2:U*0123456789A<"
#define NOT_SAVED	"nothing is saved for the next boot.\n=1"
#define OTHER_PINS	"pin_d4=20,pin_d5=21,pin_d6=22,pin_d7=23,pin_rs=24,pin_en=25"

FIXTURE(setup_trouble) { };

FIXTURE_SETUP(setup_trouble)
{
	rig_start(NULL);
	pose_as_pi();
	run("insmod /modules/i2c-dev.ko; cp /mock-dtoverlay /bin/dtoverlay; : >/tmp/overlays");
}

FIXTURE_TEARDOWN(setup_trouble)
{
	rig_finish();
	run("rmmod i2c-dev; rm -f /bin/dtoverlay");
}

TEST_F(setup_trouble, no_module)
{
	char *said, *refusal;

	add_panel("detached");
	run("rmmod hd44780");
	refusal = output_of("modprobe hd44780");
	said = output_of(SETUP SIM_PINS);
	run("insmod /modules/hd44780.ko");

	ASSERT_HAS(format("cannot be loaded: %.*s", (int)strcspn(refusal, "\n"), refusal), said);
	ASSERT_HAS(".\n=1", said);
	ASSERT_EQ(NULL, strcasestr(said, "reboot"));
	ASSERT_STREQ("", read_file(CONFIG_TXT));
}

TEST_F(setup_trouble, a_pin_in_use_and_then_free)
{
	char *said;

	add_panel("detached");
	run("sleep 8 | lcdctl wiring --chip hd44780-sim.0 --hold " SIM_PINS " >/dev/null &");
	sleep_ms(500);
	ASSERT_HAS("E (GPIO 10) is in use by \"lcdctl\"\n=1",
		   output_of(SETUP "--chip hd44780-sim.0 " SIM_PINS));
	said = output_of(SETUP SIM_PINS);
	ASSERT_HAS("a pin is in use (error -EBUSY: enable-gpios", said);
	ASSERT_HAS(NOT_SAVED, said);
	ASSERT_EQ(NULL, strcasestr(said, "reboot"));
	ASSERT_STREQ("", read_file(CONFIG_TXT));
	ASSERT_STREQ("", read_file("/tmp/overlays"));

	sleep_ms(5000);
	ASSERT_HAS("echo hello > /dev/lcd\n=0", output_of(SETUP SIM_PINS));
	ASSERT_GLASS(PATTERN);
}

TEST_F(setup_trouble, dtoverlay_fails)
{
	add_panel("detached");
	/* The firmware would find the overlay, but the stand-in for dtoverlay does not. */
	run("cd /boot/firmware; mv overlays other; echo overlay_prefix=other/ >config.txt");
	ASSERT_HAS("dtoverlay hd44780 failed: * Failed to read '/boot", output_of(SETUP SIM_PINS));
	ASSERT_HAS(NOT_SAVED, output_of(SETUP SIM_PINS));
}

TEST_F(setup_trouble, a_silent_address)
{
	char *said;

	add_panel("wiring=backpack address=0x3f of=/aip31068 detached");
	run("rm /bin/dtoverlay");
	said = output_of(SETUP "addr=27");
	ASSERT_HAS("Something answers at 0x3f", said);
	ASSERT_HAS(NOT_SAVED, said);
	ASSERT_NE(0, access("/dev/lcd", F_OK));

	/* Nor does a slip of the finger cost a display that works. */
	run(SETUP "addr=3f >/dev/null");
	ASSERT_HAS("the display that is set up stays", output_of(SETUP "addr=27"));
	ASSERT_HAS("addr=0x3f", read_file(CONFIG_TXT));
	put("\fkept");
	ASSERT_GLASS("kept/");
}

TEST_F(setup_trouble, a_working_display_holds_the_address)
{
	add_panel("wiring=backpack of=/aip31068");
	put("kept");
	ASSERT_HAS("0x27 on I2C bus 0 is working already, as /dev/lcd", output_of(SETUP));
	ASSERT_HAS("Nothing is changed.\n=1", output_of(SETUP "addr=27"));
	ASSERT_GLASS("kept/");
}

TEST_F(setup_trouble, a_device_with_another_drivers_name_holds_the_address)
{
	static const char * const commands[] = { "lcdctl doctor", SETUP, SETUP "addr=27" };

	add_panel("wiring=backpack of=/aip31068 detached");
	run("rm /bin/dtoverlay; echo hd44780 0x27 >/sys/bus/i2c/devices/i2c-0/new_device");
	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		char *said = output_of("%s", commands[i]);

		ASSERT_HAS("the I2C device 0-0027 has the name \"hd44780\"", said);
		ASSERT_HAS("echo 0x27 | sudo tee /sys/bus/i2c/devices/i2c-0/delete_device", said);
		ASSERT_HAS("with the name lcd1602 for a 16x2.\n=1", said);
	}
	run("echo 0x27 >/sys/bus/i2c/devices/i2c-0/delete_device; " SETUP ">/dev/null");
	ASSERT_GLASS(PATTERN);
}

TEST_F(setup_trouble, i2c_is_off)
{
	ASSERT_HAS("I2C is off on header pins 3 and 5", output_of("lcdctl setup"));
	ASSERT_HAS("dtparam=i2c_arm=on to " CONFIG_TXT, output_of("lcdctl setup"));
	run("rm /bin/dtoverlay");
	ASSERT_HAS("(dtparam: No such file or directory)", output_of(SETUP));
	ASSERT_HAS("Reboot", output_of(SETUP));
}

TEST_F(setup_trouble, a_display_from_the_boot_needs_a_reboot_only_for_new_settings)
{
	add_panel("bits=4");
	ASSERT_HAS("Reboot", output_of("rm /bin/dtoverlay; " SETUP SIM_PINS));
	ASSERT_STREQ(CONFIG_TXT " has these settings already.\n=0", output_of(SETUP SIM_PINS));
	ASSERT_HAS("Reboot", output_of(SETUP SIM_PINS " charset=a02"));
	put("still there");
	ASSERT_GLASS("still there/");
}

TEST_F(setup_trouble, a_second_display_on_gpio_lines)
{
	long clears;

	select_panel(1);
	add_panel("detached");
	select_panel(0);
	add_panel("detached");
	run(SETUP SIM_PINS " >/dev/null");
	clears = state("clears");
	ASSERT_HAS("GPIO 6 belongs to the other display", output_of(SETUP "second pin_rs=5"));
	ASSERT_HAS("> /dev/lcd1\n=0", output_of(SETUP "second " OTHER_PINS));
	ASSERT_HAS("> /dev/lcd1\n=0", output_of(SETUP "second charset=a02 " OTHER_PINS));
	ASSERT_EQ(clears, state("clears"));
	ASSERT_EQ(2, count_of("\n", read_file("/tmp/overlays")));

	/* The first cannot go without the second, whose overlay came later. */
	ASSERT_HAS("Reboot", output_of(SETUP SIM_PINS " charset=a02"));
	ASSERT_EQ(2, count_of("dtoverlay=hd44780,", read_file(CONFIG_TXT)));

	ASSERT_HAS("Undone.\n=0", output_of("lcdctl setup --undo"));
	ASSERT_STREQ("", read_file(CONFIG_TXT));
	ASSERT_STREQ("", read_file("/tmp/overlays"));
}

TEST_HARNESS_MAIN

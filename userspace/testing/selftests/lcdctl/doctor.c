// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor, on each way of having no text. */

#include "kselftest_harness.h"
#include "rig.h"

RIG_FIXTURE(doctor);

static char *diagnosis(void)
{
	return output_of("lcdctl doctor");
}

TEST_F(doctor, no_overlay)
{
	ASSERT_HAS("no overlay describes a display.\nAdd dtoverlay=hd44780", diagnosis());
	ASSERT_HAS("=1", diagnosis());
	run("echo hello >/dev/lcd");
	ASSERT_HAS("made by a write with no driver", output_of("lcdctl doctor; rm /dev/lcd"));
}

TEST_F(doctor, no_module_or_the_wrong_one)
{
	char *gpio, *backpack, *none;

	load_peer();
	add_panel("bits=4");
	gpio = diagnosis();
	control("forgive");
	rig_start("wiring=backpack");
	backpack = diagnosis();
	run("rmmod hd44780");
	none = diagnosis();
	run("insmod /peer/hd44780.ko");
	load_ours();

	ASSERT_HAS("the kernel's own hd44780 module is loaded", gpio);
	ASSERT_HAS("the kernel's own hd44780 module is loaded", backpack);
	ASSERT_HAS("the hd44780 module is not loaded", none);
}

TEST_F(doctor, a_new_kernel_that_came_without_its_headers)
{
	char *none, *peer;

	enter_own_mounts();
	run("mkdir -p /var && mount -t tmpfs none /var && mkdir -p /var/lib/dkms/hd44780");
	load_peer();
	add_panel("wiring=backpack");
	peer = diagnosis();
	run("rmmod hd44780");
	none = diagnosis();
	run("insmod /peer/hd44780.ko");
	load_ours();

	ASSERT_HAS("that kernel came without its headers.\nerror: the headers for Linux", peer);
	ASSERT_STREQ(peer, none);
}

TEST_F(doctor, a_pin_in_use_or_a_bad_node)
{
	add_panel("detached");
	run("sleep 2 | lcdctl wiring --chip hd44780-sim.0 --hold " SIM_PINS " >/dev/null &");
	sleep_ms(500);
	control("attach");
	ASSERT_HAS("a pin is in use (error -EBUSY: enable-gpios", diagnosis());
	sleep_ms(4000);
	control("forgive");
	remove_panel();

	add_panel("node:display-width-chars=99");
	ASSERT_HAS("display-width-chars: must be a number from 1 to 40", diagnosis());
}

TEST_F(doctor, no_answer_on_i2c)
{
	add_panel("wiring=backpack address=0x3f");
	ASSERT_HAS("no answer at address 0x27 on I2C bus", diagnosis());
	ASSERT_HAS("modprobe i2c-dev", diagnosis());
	run("insmod /modules/i2c-dev.ko");
	ASSERT_HAS("Something answers at 0x3f. Add addr=0x3f", diagnosis());
	control("bus down");
	ASSERT_HAS("Nothing answers at 0x3f either", diagnosis());
	remove_panel();

	add_panel("wiring=expander address=0x3f");
	ASSERT_HAS("Something answers at 0x3f", diagnosis());
}

TEST_F(doctor, permissions)
{
	add_panel("bits=4");
	run("mkdir -p /etc; echo video:x:44: >/etc/group; echo pi:x:9:9::/:/bin/sh >/etc/passwd");
	ASSERT_HAS("the udev rule has not run", output_of("su pi -c 'lcdctl doctor 2>&1' | cat"));
	run("chgrp video /dev/lcd");
	ASSERT_HAS("adduser $USER video", output_of("su pi -c 'lcdctl doctor 2>&1' | cat"));
}

TEST_F(doctor, a_device_file_that_was_removed)
{
	add_panel("bits=4");
	run("rm /dev/lcd");
	ASSERT_HAS("/dev/lcd has been removed", diagnosis());
	run("%s", strtok(strstr(diagnosis(), "mknod"), "&"));
	ASSERT_HAS("is working", output_of("lcdctl doctor; rm /dev/lcd"));
}

TEST_F(doctor, a_read_only_sys)
{
	add_panel("bits=4");
	enter_container();
	ASSERT_HAS("/sys is read-only here", diagnosis());
	ASSERT_HAS("is working", diagnosis());
}

TEST_F(doctor, switched_off_or_else_contrast)
{
	add_panel("bits=4");
	ASSERT_HAS("turn the contrast trimmer", diagnosis());
	ASSERT_HAS("=0", diagnosis());
	ASSERT_HAS("Linux", glass());
	put("\e[L-\e[Ld");
	ASSERT_HAS("switched off.\necho 1 >/sys/class/misc/lcd/display\n=1", diagnosis());
	put("\e[LD");
	ASSERT_HAS("the backlight is off", diagnosis());
	put("\e[L+");
	ASSERT_HAS("There is no text on it", diagnosis());
}

TEST_HARNESS_MAIN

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

TEST_F(doctor, a_shift_is_named_if_it_hides_text)
{
	int holder;

	add_panel("bits=4");
	put("\f Kitchen");
	set("shift", "1");
	ASSERT_HAS("is working", diagnosis());
	set("shift", "-8");
	ASSERT_HAS("is working", diagnosis());
	set("shift", "-9");
	ASSERT_HAS("shift is -9, which moves text out of view", diagnosis());
	set("shift", "20");
	ASSERT_HAS("echo 0 >/sys/class/misc/lcd/shift\n=1", diagnosis());

	holder = open_lcd(O_WRONLY | O_EXCL);
	run("lcdctl print Cellar");
	ASSERT_GLASS("Cellar/");
	close(holder);
}

TEST_F(doctor, a_popup_is_named)
{
	int popup;

	add_panel("bits=4");
	put("\fKitchen");
	popup = open_popup();
	sleep_ms(100);
	ASSERT_HAS("a pop-up covers the display", diagnosis());
	ASSERT_HAS("sudo fuser -v /dev/lcd", diagnosis());
	ASSERT_EQ(NULL, strstr(diagnosis(), "trimmer"));
	close(popup);
	ASSERT_HAS("is working", diagnosis());
}

TEST_F(doctor, no_module_or_the_wrong_one)
{
	char *gpio, *backpack, *none;

	load_peer();
	add_panel("bits=4");
	gpio = diagnosis();
	/* The timing of the kernel's own driver is not on trial. */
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

TEST_F(doctor, a_new_kernel_for_which_the_driver_failed_to_build)
{
	char *said;

	enter_own_mounts();
	run("mkdir -p /var /lib && mount -t tmpfs none /var && mount -t tmpfs none /lib");
	run("mkdir -p /var/lib/dkms/hd44780 /var/log /lib/modules/$(uname -r)/build");
	run("touch /lib/modules/$(uname -r)/build/Makefile /var/log/hd44780-make-$(uname -r).log");
	run("rmmod hd44780");
	add_panel("wiring=backpack");
	said = diagnosis();
	run("insmod /modules/hd44780.ko");

	ASSERT_HAS("which is running.\nThe compiler's messages are in /var/log/hd44780-make-",
		   said);
	ASSERT_HAS("Install a newer version of the driver", said);
	ASSERT_HAS("=1", said);
}

TEST_F(doctor, secure_boot_refuses_the_module)
{
	char *waiting, *enrolled, *setup, *prefix = "PATH=/tmp/efi:$PATH";

	enter_own_mounts();
	run("mount -t tmpfs none /sys/firmware; mkdir -p /sys/firmware/efi/efivars /tmp/efi");
	run("printf '\\6\\0\\0\\0\\1' >/sys/firmware/efi/efivars/SecureBoot-%s",
	    "8be4df61-93ca-11d2-aa0d-00e098032b8c");
	write_file("/tmp/efi/modprobe", "#!/bin/sh\necho Key was rejected by service; false\n");
	write_file("/tmp/efi/mokutil", "#!/bin/sh\necho $2 is already enrolled\n");
	add_panel("wiring=backpack");
	run("chmod +x /tmp/efi/*; rmmod hd44780");
	waiting = diagnosis();
	enrolled = output_of("%s lcdctl doctor", prefix);
	setup = output_of("%s lcdctl setup --yes", prefix);
	run("insmod /modules/hd44780.ko");

	ASSERT_HAS("is not enrolled.\nRun \"sudo mokutil --import /var/lib/dkms/mok.pub\"",
		   waiting);
	ASSERT_STREQ(waiting, setup);
	ASSERT_HAS("the hd44780 module is not loaded", enrolled);
}

/* The guest has no installed module, so a stand-in for modinfo says what one would have. */
static char *diagnosis_with_installed(const char *version, const char *checksum)
{
	run("mkdir -p /tmp/kmod");
	write_file("/tmp/kmod/modinfo",
		   format("#!/bin/sh\n[ $2 = version ] && printf '%s' || printf '%s'\n", version,
			  checksum));
	return output_of("chmod +x /tmp/kmod/*; PATH=/tmp/kmod:$PATH lcdctl doctor");
}

TEST_F(doctor, the_loaded_module_is_not_the_installed_one)
{
	char *version = strtok(read_file("/sys/module/hd44780/version"), "\n");
	char *checksum = read_file("/sys/module/hd44780/srcversion");
	char *note = format("the loaded module (%s) is not the installed one", version);

	ASSERT_STREQ(format("lcdctl %s\n=0", version), output_of("lcdctl --version"));
	add_panel("bits=4");
	ASSERT_EQ(0, count_of("loaded module", diagnosis_with_installed(version, checksum)));
	ASSERT_HAS(format("%s (9.0.0). Reboot", note), diagnosis_with_installed("9.0.0", checksum));
	ASSERT_HAS(note, diagnosis_with_installed(version, "OTHER"));
	ASSERT_HAS("older or the kernel's own", diagnosis_with_installed("", ""));
	ASSERT_HAS("=0", diagnosis_with_installed("9.0.0", checksum));
}

/* A driver that is built in differs from the same one as a module by its folder in /sys/module. */
TEST_F(doctor, the_kernels_own_driver_is_built_in)
{
	char *said;

	load_peer();
	add_panel("wiring=backpack");
	said = output_of("unshare -m sh -c 'mount -t tmpfs none /sys/module; lcdctl doctor'");
	load_ours();

	ASSERT_HAS("built in (CONFIG_HD44780=y), so it cannot load this one.\nBuild the", said);
	ASSERT_HAS("=1", said);
}

TEST_F(doctor, a_boot_partition_at_boot_efi)
{
	pose_as_pi();
	run("mkdir -p /boot/efi && mount --move /boot/firmware /boot/efi");
	write_file("/boot/efi/config.txt", "dtoverlay=hd44780,width=20\n");
	ASSERT_HAS("/boot/efi/config.txt", diagnosis());
	ASSERT_HAS("display_width", diagnosis());
}

TEST_F(doctor, a_pin_in_use_or_a_bad_node)
{
	add_panel("detached");
	run("sleep 2 | lcdctl wiring --chip hd44780-sim.0 --hold " SIM_PINS " >/dev/null &");
	sleep_ms(500);
	control("attach");
	ASSERT_HAS("a pin is in use (error -EBUSY: enable-gpios", diagnosis());
	sleep_ms(4000);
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

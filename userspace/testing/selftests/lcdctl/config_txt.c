// SPDX-License-Identifier: GPL-2.0-only
/* What lcdctl setup does to config.txt, and what doctor finds in it. */

#include <grp.h>

#include "kselftest_harness.h"
#include "rig.h"

#define SETUP	"lcdctl setup --yes "
#define UNDO	"lcdctl setup --undo"
#define LONG	"pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18,pin_en=8,pin_rs=7,display_width=20," \
		"display_height=4"

FIXTURE(config_txt) { };

FIXTURE_SETUP(config_txt)
{
	rig_start(NULL);
	pose_as_pi();
}

FIXTURE_TEARDOWN(config_txt)
{
	rig_finish();
}

/* The lines that the firmware acts on, cut where it cuts them. */
static char *settings(void)
{
	return output_of("cut -b -98 " CONFIG_TXT " | grep -v '^#'");
}

static char *diagnosis_of(const char *config)
{
	write_file(CONFIG_TXT, config);
	return output_of("lcdctl doctor");
}

TEST_F(config_txt, a_long_line_is_wrapped_and_goes_under_all)
{
	write_file(CONFIG_TXT, "[pi5]\nx=1\n");
	ASSERT_HAS("Reboot to start the display with these settings.\n=0", output_of(SETUP LONG));
	ASSERT_HAS("[pi5]\nx=1\n[all]\ndtoverlay=hd44780,pin_d4=25,pin_d5=24,", settings());
	ASSERT_HAS("pin_en=8,display_width=20\ndtparam=display_height=4\ndtoverlay=\n=0",
		   settings());
	ASSERT_STREQ("[pi5]\nx=1\n", read_file(CONFIG_TXT ".lcdctl-backup"));
	ASSERT_HAS("no overlay describes", output_of("lcdctl doctor"));
}

TEST_F(config_txt, a_second_run_replaces_and_undo_restores_each_byte)
{
	static const char * const files[] = {
		"", "\n", "a=1", "a=1\n", "a=1\r\nb=2", "a=1\r\nb=2\r\n", "\ufeff# caf\xe9\n\n\n",
		"[all]\n[pi4]\n", "#dtoverlay=hd44780\n", "a=1\nb=2\r\nc=3", "a=1\r",
	};

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		char *text;

		write_file(CONFIG_TXT, files[i]);
		run(SETUP LONG " >/dev/null && " SETUP "addr=3f >/dev/null");
		text = read_file(CONFIG_TXT);
		ASSERT_EQ(0, strncmp(text, files[i], strlen(files[i])));
		ASSERT_EQ(1, count_of("\ndtoverlay=hd44780", text));
		ASSERT_EQ(0, count_of("dtparam", text));
		ASSERT_HAS(strstr(files[i], "\r\n") ? "addr=0x3f\r\n" : "addr=0x3f\n", text);

		ASSERT_STREQ("Taking out: dtoverlay=hd44780-i2c,addr=0x3f\nUndone.\n=0",
			     output_of(UNDO));
		ASSERT_STREQ(files[i], read_file(CONFIG_TXT));
		ASSERT_STREQ("config.txt\noverlays\n=0", output_of("ls /boot/firmware"));
	}
	ASSERT_STREQ("There is nothing to undo.\n=0", output_of(UNDO));
}

TEST_F(config_txt, undo_keeps_what_the_user_has_changed_and_what_it_means)
{
	write_file(CONFIG_TXT, "a=1\n[pi5]\nb=2");
	run(SETUP "pin_rs=7 >/dev/null");
	run("sed -i 's/a=1/a=9/; /^dtoverlay=h/a dtparam=spi=on' " CONFIG_TXT);
	run("echo c=3 >>" CONFIG_TXT "; " UNDO " >/dev/null");
	ASSERT_STREQ("a=9\n[pi5]\nb=2\n[all]\ndtparam=spi=on\nc=3\n", read_file(CONFIG_TXT));
}

#define USER_LINES	6

/* The user's own lines in a file, and the line that setup's block stands above. */
struct user_file {
	const char *lines[2 * USER_LINES];
	int count, block_at;
};

static const char *random_ending(void)
{
	return random_below(2) ? "\n" : "\r\n";
}

static char *text_with_block(const struct user_file *file, const char *block)
{
	char *text = "";

	for (int i = 0; i <= file->count; i++)
		text = format("%s%s%s", text, i == file->block_at ? block : "",
			      i < file->count ? file->lines[i] : "");
	return text;
}

/* Give the user's last line, or all of the block's, other line endings, or add a line. */
static void edit_at_random(struct user_file *file, char **block)
{
	int last = file->block_at - 1, at = random_below(file->count + 1);

	switch (random_below(3)) {
	case 0:
		file->lines[last] = format("%.*s%s", (int)strcspn(file->lines[last], "\r\n"),
					   file->lines[last], random_ending());
		break;
	case 1:
		write_file("/tmp/block", *block);
		run("sed -i 's/\r$//; s/$/%s/' /tmp/block", random_below(2) ? "\r" : "");
		*block = read_file("/tmp/block");
		break;
	default:
		memmove(&file->lines[at + 1], &file->lines[at],
			(file->count++ - at) * sizeof(char *));
		file->lines[at] = format("added%d=1%s", file->count, random_ending());
		file->block_at += at <= file->block_at;
	}
}

TEST_F(config_txt, undo_removes_nothing_but_what_setup_added)
{
	for (int seed = 0; seed < 60; seed++) {
		struct user_file file = {};
		char *original, *block, *expected, *result, *added;
		const char *unended = "gpu_mem=128";

		srandom(seed);
		for (int lines = random_below(USER_LINES); file.count < lines; file.count++)
			file.lines[file.count] = format("line%d=1%s", file.count, random_ending());
		file.lines[file.count++] = format("%s%s", unended, seed % 4 ? "" : random_ending());
		file.block_at = file.count;
		original = text_with_block(&file, "");
		write_file(CONFIG_TXT, original);
		run(SETUP "pin_rs=7 >/dev/null");

		added = read_file(CONFIG_TXT) + strlen(original);
		block = strchr(added, '#');
		file.lines[file.count - 1] = format("%s%.*s", file.lines[file.count - 1],
						    (int)(block - added), added);
		for (int edits = random_below(4); edits; edits--)
			edit_at_random(&file, &block);
		write_file(CONFIG_TXT, text_with_block(&file, block));
		run(UNDO " >/dev/null");

		/* All that may be missing is the line ending that setup gave the last line. */
		expected = text_with_block(&file, "");
		result = read_file(CONFIG_TXT);
		if (seed % 4 && strstr(file.lines[file.count - 1], unended)) {
			strstr(expected, unended)[strlen(unended)] = '\0';
			for (char *end = strchr(result, '\0'); strchr("\r\n", *--end);)
				*end = '\0';
		}
		ASSERT_STREQ(expected, result)
			TH_LOG("with seed %d", seed);
	}
}

TEST_F(config_txt, a_file_keeps_its_mode_although_it_cannot_keep_its_owner)
{
	run("mkdir -m 777 /tmp/card; cd /tmp/card; echo a=1 >config.txt; chown 0:44 config.txt");
	run("chmod 660 /tmp/card/config.txt");
	if (!fork()) {
		gid_t video = 44;

		if (setgroups(1, &video) || setgid(1000) || setuid(1000))
			_exit(1);
		_exit(system(SETUP "--config /tmp/card/config.txt pin_rs=7 >/dev/null 2>&1"));
	}
	wait(NULL);
	ASSERT_HAS("pin_rs=7", read_file("/tmp/card/config.txt"));
	ASSERT_STREQ("660 44\n=0",
		     output_of("stat -c '%%a %%g' /tmp/card/config.txt; rm -r /tmp/card"));
}

TEST_F(config_txt, a_second_run_neither_inherits_nor_loses_a_display)
{
	run(SETUP LONG " >/dev/null");
	run("sed -i s/^dtoverlay/#dtoverlay/ " CONFIG_TXT "; " SETUP "pin_rs=7 >/dev/null");
	ASSERT_STREQ("[all]\ndtoverlay=hd44780,pin_rs=7\ndtoverlay=\n=0", settings());

	run("rm /boot/firmware/overlays/*");
	ASSERT_HAS("install the driver again.\n=1", output_of(SETUP "pin_rs=7"));
}

TEST_F(config_txt, a_display_that_is_there_already_is_left_alone)
{
	write_file(CONFIG_TXT, "a=1\ndtoverlay=hd44780-lcd,pin_rs=5\n");
	ASSERT_HAS("line 2, already has a display's overlay", output_of(SETUP "pin_rs=7"));
	write_file(CONFIG_TXT, "include more.txt\n");
	write_file("/boot/firmware/more.txt", "dtoverlay=hd44780-i2c\n");
	ASSERT_HAS("more.txt, line 1, already has", output_of(SETUP "pin_rs=7"));
	ASSERT_STREQ("include more.txt\n", read_file(CONFIG_TXT));
}

TEST_F(config_txt, a_full_or_read_only_partition_is_left_as_it_was)
{
	write_file(CONFIG_TXT, "a=1\n");
	/* With room for nothing, and then for the backup alone. */
	run("cat /dev/zero >/boot/firmware/filler 2>/dev/null; true");
	for (int i = 0; i < 2; i++) {
		ASSERT_HAS("No space left on device. It is as it was.\n=1", output_of(SETUP LONG));
		ASSERT_STREQ("config.txt\nfiller\noverlays\n=0", output_of("ls /boot/firmware"));
		run("cd /boot/firmware; truncate -s $(($(stat -c %%s filler) - 4096)) filler");
	}
	run("mount -o remount,ro /boot/firmware");
	ASSERT_HAS("Read-only file system. It is as it was.\n=1", output_of(SETUP LONG));
	ASSERT_STREQ("a=1\n", read_file(CONFIG_TXT));
}

TEST_F(config_txt, parameters_are_taken_as_people_type_them)
{
	static const char * const typed[][2] = {
		{ "addr=27", "-i2c,addr=0x27\n" }, { "addr=0x3F", "-i2c,addr=0x3f\n" },
		{ "'boot_message=\"Hi, you\"'", ",boot_message=Hi\\054 you\n" },
		{ "pin_rs=7 second=off charset=A02", "=hd44780,pin_rs=7,charset=a02\n" },
		{ "addr=3e contrast=40", "-st7032,addr=0x3e,contrast=40\n" },
	};
	static const char * const refused[][2] = {
		{ "addr=72", "addr must be a hex address" }, { "adr=27", "no parameter \"adr\"" },
		{ "display_width=40 display_height=4", "needs pin_en2" },
		{ "pin_rs=6", "both GPIO 6" },
		{ "pin_rs=37", "Header pin 37 is GPIO 26: pin_rs=26" },
		{ "pin_en=39", "header pin 39 is ground" }, { "pin_bl=45", "has GPIO 0 to 27" },
		{ "boot_message=$(seq -s- 40)", "too long for a line" },
	};

	run("touch /boot/firmware/overlays/hd44780-st7032.dtbo");
	for (int i = 0; i < ARRAY_SIZE(refused); i++)
		ASSERT_HAS(refused[i][1], output_of(SETUP "%s", refused[i][0]));
	ASSERT_STREQ("", read_file(CONFIG_TXT));
	for (int i = 0; i < ARRAY_SIZE(typed); i++) {
		output_of(SETUP "%s", typed[i][0]);
		ASSERT_HAS(typed[i][1], settings());
	}
}

TEST_F(config_txt, a_compute_module_has_more_lines)
{
	write_file("/tmp/model", "Raspberry Pi Compute Module 4 Rev 1.0");
	run(SETUP "pin_rs=37 >/dev/null");
	ASSERT_HAS("=hd44780,pin_rs=37\n", settings());
}

TEST_F(config_txt, a_pin_that_something_else_has_gets_a_warning)
{
	static const char * const cases[][3] = {
		{ "dtparam=audio=on,spi=on", "pin_rs=7", "GPIO 7 (pin_rs) belongs to SPI" },
		{ "dtoverlay=hifiberry-dac", "pin_rs=20",
		  "GPIO 19 (pin_d6) belongs to a sound card" },
		{ "dtparam=i2s", "pin_rs=20", "GPIO 21 (pin_en) belongs to a sound card" },
		{ "x=1\nenable_uart=1", "pin_bl=14",
		  "\"enable_uart=1\" turns on (" CONFIG_TXT ", line 2)" },
		{ "dtoverlay=w1-gpio", "pin_rs=4", "GPIO 4 (pin_rs) belongs to 1-Wire" },
		{ "dtoverlay=w1-gpio\ndtparam=gpiopin=26", "pin_rs=4", "GPIO 26 (pin_d7) belongs" },
		{ "dtoverlay=rotary-encoder,pin_a=20,pin_b=21", "pin_d4=5",
		  "GPIO 21 (pin_en) belongs to a rotary encoder" },
		{ "dtoverlay=rotary-encoder", "pin_rs=17", "GPIO 17 (pin_rs) belongs to a rotary" },
		{ "dtoverlay=gpio-key,gpio=5\ndtoverlay=gpio-key,gpio=6", "pin_rs=20",
		  "GPIO 6 (pin_d4) belongs to a key" },
		{ "dtoverlay=gpio-ir", "pin_rs=18", "belongs to an infrared receiver" },
		{ "dtoverlay=pwm-ir-tx", "pin_rs=18", "belongs to an infrared transmitter" },
		{ "dtoverlay=gpio-fan", "pin_rs=20 pwm_bl", "GPIO 12 (pwm_bl) belongs to a fan" },
		{ "dtoverlay=pwm-gpio-fan,fan_gpio=13", "pin_rs=20", "GPIO 13 (pin_d5) belongs" },
		{ "dtoverlay=gpio-led", "pin_rs=20", "GPIO 19 (pin_d6) belongs to an LED" },
		{ "dtoverlay=gpio-poweroff", "pin_rs=20", "GPIO 26 (pin_d7) belongs to the power" },
		{ "dtparam=i2c_arm=on\ndtoverlay=gpio-shutdown", "addr=27",
		  "GPIO 3 (I2C's SCL) belongs to a shutdown button" },
		{ "device_tree_overlay=gpio-led\ndevice_tree_param=gpio=20", "pin_d4=5",
		  "GPIO 20 (pin_rs) belongs to an LED" },
		{ "dtoverlay=gpio-led,gpio=5\ndtoverlay=gpio-shutdown", "pin_rs=20" },
		{ "[none]\n[pi4]\ndtparam=spi=on", "pin_rs=7" },
		{ "dtparam=spi=on\ndtparam=spi=off", "pin_rs=7" },
		{ "#dtparam=spi=on", "pin_rs=7" },
		{ "[pi5]\ndtparam=spi=on", "pin_rs=7" },
		{ "dtoverlay=w1-gpio,gpiopin=5", "pin_rs=4" },
		{ "dtparam=spi=on\ndtparam=audio=on\nenable_uart=1", "pin_rs=25 pin_en=24" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		char *said;

		write_file(CONFIG_TXT, cases[i][0]);
		said = output_of(SETUP "%s", cases[i][1]);
		ASSERT_HAS(cases[i][2] ?: "=0", said);
		ASSERT_EQ(!cases[i][2], !strstr(said, "warning"))
			TH_LOG("%s", said);
	}
}

TEST_F(config_txt, doctor_warns_of_such_a_pin_too)
{
	static const char * const displays[] = { "hd44780", "hd44780-lcd" };

	run("touch /boot/firmware/overlays/hd44780-lcd.dtbo");
	for (int i = 0; i < ARRAY_SIZE(displays); i++) {
		const char *warning = "GPIO 20 (pin_rs) belongs to a rotary encoder";
		char *said;

		ASSERT_HAS(warning, diagnosis_of(format("dtoverlay=%s\n%s\n", displays[i],
							"dtoverlay=rotary-encoder,pin_a=20")));
		said = output_of("lcdctl doctor --config " CONFIG_TXT);
		ASSERT_HAS(warning, said);
		ASSERT_EQ(NULL, strstr(said, "sound"));
	}
}

TEST_F(config_txt, doctor_reads_the_long_forms_and_all_that_none_hides)
{
	ASSERT_HAS("line 2: there is no parameter \"display_wdth\"",
		   diagnosis_of("device_tree_overlay=hd44780\ndevice_tree_param=display_wdth=2\n"));
	ASSERT_HAS("line 3: it is under [none]",
		   diagnosis_of("[none]\n[pi4]\ndtoverlay=hd44780\n"));
	ASSERT_HAS("followed by the byte 0xd7, which is not ASCII",
		   diagnosis_of("dtoverlay=hd44780-i2c,addr=0\32727\n"));
}

TEST_F(config_txt, a_file_that_is_not_to_be_edited_is_left_for_the_users_own)
{
	static const char * const systems[][2] = {
		{ "### DO NOT EDIT THIS FILE ###\ninclude volumioconfig.txt\ninclude userconfig.txt\n",
		  "/boot/firmware/userconfig.txt" },
		{ "# do not modify this file as it will be overwritten\ninclude usercfg.txt\n",
		  "/boot/firmware/usercfg.txt" },
		{ "# Please don't edit, an update replaces it\n\ninclude extraconfig.txt\n",
		  "/boot/firmware/extraconfig.txt" },
		{ "[all]\nstart_x=1\ninclude config-user.txt\n", "/boot/firmware/config-user.txt" },
		{ "include recalbox-user-config.txt\n", "/boot/firmware/recalbox-user-config.txt" },
	};

	for (int i = 0; i < ARRAY_SIZE(systems); i++) {
		/* With a block that an earlier version has put where it cannot stay. */
		write_file(CONFIG_TXT, systems[i][0]);
		run("sed -n '/^# Added/,$p' /released/0.2.0/config.txt | sed 's/, with.*above//' >>%s",
		    CONFIG_TXT);
		run(SETUP "pin_rs=7 >/dev/null && " SETUP "pin_rs=5 >/dev/null");
		ASSERT_STREQ(systems[i][0], read_file(CONFIG_TXT));
		ASSERT_EQ(1, count_of("=hd44780", read_file("%s", systems[i][1])));
		ASSERT_HAS("pin_rs=5", read_file("%s", systems[i][1]));

		run(UNDO " >/dev/null");
		ASSERT_STREQ("", read_file("%s", systems[i][1]));
		ASSERT_STREQ("=1", output_of("ls /boot/firmware | grep backup"));
	}

	write_file(CONFIG_TXT, "# Do not edit this file\n");
	ASSERT_HAS("says not to edit it, so an update may remove", output_of(SETUP "pin_rs=7"));
	write_file(CONFIG_TXT, "####\n# This file is managed by moOde\n");
	ASSERT_HAS("says not to edit it", output_of(SETUP "pin_rs=7"));
	write_file(CONFIG_TXT, "# This file is not overwritten by updates\n");
	ASSERT_EQ(NULL, strstr(output_of(SETUP "pin_rs=7"), "warning"));
	write_file(CONFIG_TXT, "a=1\n# Do not modify the next line\nb=2\ninclude usercfg.txt\n");
	ASSERT_EQ(NULL, strstr(output_of(SETUP "pin_rs=7"), "warning"));
	ASSERT_HAS("pin_rs=7", read_file(CONFIG_TXT));
}

TEST_F(config_txt, a_block_that_was_moved_to_an_include_stays_there)
{
	run(SETUP "pin_rs=7 >/dev/null; mv " CONFIG_TXT " /boot/firmware/lcd.txt");
	write_file(CONFIG_TXT, "include lcd.txt\n");
	run(SETUP "pin_rs=5 >/dev/null");
	ASSERT_STREQ("include lcd.txt\n", read_file(CONFIG_TXT));
	ASSERT_HAS("=hd44780,pin_rs=5\n", read_file("/boot/firmware/lcd.txt"));
	run(UNDO " >/dev/null");
	ASSERT_STREQ("", read_file("/boot/firmware/lcd.txt"));
}

/* Debian's own, as it runs at each update of the kernel. */
static void run_debians_hook(void)
{
	run("mkdir -p /etc/default; touch /boot/vmlinuz-1 /boot/initrd.img-1");
	run("dpkg() { echo arm64; }; ischroot() { true; }; %s",
	    "ROOTPART=/dev/x DEB_MAINT_PARAMS=configure; . /z50-raspi-firmware");
}

TEST_F(config_txt, on_debian_the_block_outlives_an_update)
{
	char *original;

	run_debians_hook();
	original = settings();
	for (int pin = 5; pin <= 7; pin += 2) {
		run(SETUP "pin_rs=%d >/dev/null", pin);
		ASSERT_HAS(format("=hd44780,pin_rs=%d\n", pin), settings());
		run_debians_hook();
		ASSERT_HAS(format("=hd44780,pin_rs=%d\n", pin), settings());
		ASSERT_EQ(1, count_of("=hd44780", settings()));
	}

	run(UNDO " >/dev/null");
	ASSERT_EQ(0, count_of("hd44780", settings()));
	run_debians_hook();
	ASSERT_EQ(0, strncmp(original, settings(), strlen(original) - strlen("=0")));
	ASSERT_EQ(0, count_of("hd44780", settings()));
}

TEST_F(config_txt, blocks_from_0_2_0_are_replaced_and_undone)
{
	for (int replace = 0; replace < 2; replace++) {
		run("cp /released/0.2.0/config.txt " CONFIG_TXT);
		if (replace) {
			run(SETUP "pin_rs=5 >/dev/null");
			ASSERT_STREQ("[pi5]\ndtparam=nvme\n[all]\ndtoverlay=hd44780,pin_rs=5\ndtoverlay=\n=0",
				     settings());
		}
		run(UNDO " >/dev/null");
		ASSERT_STREQ("[pi5]\ndtparam=nvme", read_file(CONFIG_TXT));

		run("cp /released/0.2.0/config-second.txt " CONFIG_TXT);
		if (replace) {
			run(SETUP "second >/dev/null");
			ASSERT_STREQ("dtoverlay=hd44780-i2c\n[all]\ndtoverlay=hd44780,second\ndtoverlay=\n=0",
				     settings());
		}
		run(UNDO " >/dev/null");
		ASSERT_STREQ("dtoverlay=hd44780-i2c\n", read_file(CONFIG_TXT));
	}
}

TEST_F(config_txt, the_users_later_parameters_keep_their_meaning_or_get_a_word)
{
	write_file(CONFIG_TXT, "dtoverlay=i2c-rtc,ds3231\n");
	run(SETUP "pin_rs=5 >/dev/null; echo dtparam=i2c0=on >>" CONFIG_TXT);
	run(UNDO " >/dev/null");
	ASSERT_STREQ("dtoverlay=i2c-rtc,ds3231\ndtoverlay=\ndtparam=i2c0=on\n",
		     read_file(CONFIG_TXT));

	run("(cat /released/0.2.0/config.txt; echo dtparam=charset=a02) >" CONFIG_TXT);
	ASSERT_HAS("no longer applies to the display: dtparam=charset=a02",
		   output_of(SETUP "pin_rs=5"));
}

TEST_F(config_txt, second_keeps_off_the_users_own_display)
{
	static const char * const cases[][3] = {
		{ "dtoverlay=hd44780-i2c\n", "addr=27", "0x27 belongs to the other display" },
		{ "dtoverlay=hd44780\n", "", "belongs to the other display" },
		{ "dtoverlay=hd44780,second\n", "pin_rs=5", "already has a display's overlay" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		write_file(CONFIG_TXT, cases[i][0]);
		ASSERT_HAS(cases[i][2], output_of(SETUP "second %s", cases[i][1]));
		ASSERT_STREQ(cases[i][0], read_file(CONFIG_TXT));
	}

	write_file(CONFIG_TXT, "dtoverlay=hd44780\n");
	run(SETUP "second addr=27 >/dev/null && " SETUP "second >/dev/null");
	ASSERT_HAS("dtoverlay=hd44780-i2c,", settings());
}

TEST_F(config_txt, doctor_names_what_the_firmware_passes_over)
{
	ASSERT_HAS("line 2: it is too long", diagnosis_of("\ndtoverlay=hd44780," LONG "\n"));
	ASSERT_HAS("it is under [cm4], which", diagnosis_of("[cm4]\r\ndtoverlay=hd44780\r\n"));
	ASSERT_HAS("Write addr=0x27.\n=1", diagnosis_of("dtoverlay=hd44780-i2c,addr=27"));
	ASSERT_HAS("Write addr=0x3f.", diagnosis_of("dtoverlay=hd44780-i2c\ndtparam=addr=3f\n"));
	ASSERT_HAS("/hd44780-st7032.dtbo is missing", diagnosis_of("dtoverlay=hd44780-st7032\n"));
	ASSERT_HAS("end in CR alone", diagnosis_of("a=1\rdtoverlay=hd44780\r"));
	ASSERT_HAS("ends in a comment", diagnosis_of("dtoverlay=hd44780 # the LCD\n"));
	ASSERT_HAS("ends in a comment", diagnosis_of("dtoverlay=hd44780-i2c,addr=0x3f#LCD\n"));
	ASSERT_HAS("line 1: two overlays are for address 0x27. The other is in /boot",
		   diagnosis_of("dtoverlay=hd44780-i2c\ndtoverlay=hd44780-mcp23008\n"
				"dtparam=addr=0x27"));
	ASSERT_HAS("two overlays are for address 0x20",
		   diagnosis_of("dtoverlay=mcp23017,addr=0x20\ndtoverlay=hd44780-mcp23008\n"));

	add_panel("bits=4");
	ASSERT_HAS("is working", diagnosis_of("dtoverlay=hd44780-i2c,boot_message=Room #4\n"
					      "dtoverlay=hd44780-i2c,i2c0\n"));
	ASSERT_HAS("is working", diagnosis_of("[pi4]\ndtoverlay=hd44780-i2c,addr=39\n"
					      "dtoverlay=other,addr=27," LONG "\n"));
}

TEST_F(config_txt, doctor_names_a_wrong_word_and_the_nearest_right_one)
{
	static const char * const cases[][2] = {
		{ "dtoverlay=hd44780,width=20",
		  "no parameter \"width\".\nThe nearest is display_width" },
		{ "dtoverlay=hd44780-i2c,adr=0x27", "The nearest is addr." },
		{ "dtoverlay=hd44780-i2c,rows=4", "The nearest is display_height." },
		{ "dtoverlay=hd44780,pin_e=4", "The nearest is pin_en." },
		{ "dtoverlay=hd44780\ndtparam=spi=on,Charset=a02",
		  "line 2: there is no parameter" },
		{ "dtoverlay=hd44780,addr=0x27", "It belongs to the overlay hd44780-i2c," },
		{ "dtoverlay=hd44780-i2c\ndtparam=pwm_bl", "It belongs to the overlay hd44780," },
		{ "dtoverlay = hd44780", "Write dtoverlay=hd44780\n" },
		{ "dtoverlay=hd44780-i2c, addr=0x27", "Write dtoverlay=hd44780-i2c,addr=0x27\n" },
		{ "dtoverlay=hd44780,pin_rs =5,pin_en= 7",
		  "Write dtoverlay=hd44780,pin_rs=5,pin_en=7\n" },
		{ "dtoverlay=hd44780,boot_message=Hi, you", "Write \\054 in the place" },
		{ "dtoverlay=hd44780,boot_message=Hi, you,pin_rs=5", "Write \\054 in the place" },
		{ "dtoverlay=hd44780,address=0x27", "no parameter addr.\nIt belongs to the" },
		{ "dtoverlay=hd44780-i2c,addr=0x3f second", "Put a comma in the place" },
		{ "dtoverlay=hd44780,display_width=20x4", "display_width=20x4 is not a number" },
		{ "dtoverlay=hd44780,boot_message= a = b,second", "is working" },
		{ "dtoverlay=hd44780\ndtparam=spi=on,audio=on,i2c_arm=on,i2c0,rtc,i2s",
		  "is working" },
	};

	add_panel("bits=4");
	for (int i = 0; i < ARRAY_SIZE(cases); i++)
		ASSERT_HAS(cases[i][1], diagnosis_of(cases[i][0]));
}

TEST_F(config_txt, doctor_and_setup_name_the_same_mistakes)
{
	static const char * const cases[][3] = {
		{ "hd44780", "pin_rs=GPIO20", "is not a number.\nWrite pin_rs=20." },
		{ "hd44780", "pin_rs=38,pin_en=40", "Header pin 38 is GPIO 20: pin_rs=20" },
		{ "hd44780", "pin_rs=21", "both GPIO 21.\nThat is the default of pin_en" },
		{ "hd44780", "pin_d4=5,pin_bl=5", "pin_d4 and pin_bl are both GPIO 5" },
		{ "hd44780", "pin_rs=5,read_back", "read_back needs pin_rw" },
		{ "hd44780", "pin_rs=5,split_row", "split_row needs display_height=1" },
		{ "hd44780", "display_width=80", "must be a number from 1 to 40" },
		{ "hd44780", "charset=a03", "charset must be a00, a02" },
		{ "hd44780", "width=20", "The nearest is display_width." },
		{ "hd44780-i2c", "addr=0x27,pin_rs=1", "no two pin parameters may be equal" },
		{ "hd44780-i2c", "addr=0×27",
		  "\"×\" (U+00D7), which is not ASCII.\nWrite addr=0x27," },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_HAS(cases[i][2],
			   diagnosis_of(format("dtoverlay=%s,%s\n", cases[i][0], cases[i][1])));
		write_file(CONFIG_TXT, "");
		ASSERT_HAS(cases[i][2], output_of(SETUP "%s", cases[i][1]));
		ASSERT_STREQ("", read_file(CONFIG_TXT));
	}
}

TEST_F(config_txt, doctor_reads_names_and_values_as_the_firmware_does)
{
	static const char * const cases[][2] = {
		{ "hd4480", "there is no overlay hd4480.\nThe nearest is hd44780." },
		{ "hd44780_i2c", "The nearest is hd44780-i2c." },
		{ "hd44780–i2c", "has the character \"–\"" },
		/* This boot partition, unlike one with FAT, tells upper case from lower. */
		{ "HD44780", "The nearest is hd44780." },
		{ "HD44780-I2C", "has one that is not applied" },
		{ "hd44780,charset=\"a02\"",
		  "keeps the quotes of charset=\"a02\".\nWrite charset=a02." },
		{ "hd44780-i2c,read_back=ON", "Write read_back=on." },
		{ "\"hd44780\"", "keeps the quotes of \"hd44780\".\nWrite dtoverlay=hd44780." },
		{ "hd44780,display_width", "display_width has no value" },
		{ "hd44780-i2c,addr=99", "must be a hex address from 20 to 3f" },
		{ "hd44780,pin_rs=21\n[tryboot]\ndtparam=audio=off", "are both GPIO 21" },
		{ "hd44780\ndtoverlay=hd44780,second", "line 2: GPIO 6 belongs to the other" },
		{ "hd44780-i2c\ndtparam=bdaddr=01", "has one that is not applied" },
		{ "hd44780,pin_rs=08", "Write pin_rs=8." },
		{ "hd44780\ndtparam=pin_rs=21", "line 1: pin_rs and pin_en are both" },
		{ "hd44780,pin_rs=21\ndtparam=pin_en=0x14", "has one that is not applied" },
		{ "hd44780,charset=A02,ws0010=ON,boot_message=\"Hi\"",
		  "has one that is not applied" },
	};

	run("touch /boot/firmware/overlays/HD44780-I2C.dtbo");
	for (int i = 0; i < ARRAY_SIZE(cases); i++)
		ASSERT_HAS(cases[i][1], diagnosis_of(format("dtoverlay=%s\n", cases[i][0])));
}

TEST_F(config_txt, doctor_does_not_complain_of_a_file_that_is_right)
{
	static const char * const files[] = {
		"dtoverlay=hd44780-i2c\n[pi5]\ndtparam=addr=0x3f,display_height=4\n",
		"dtoverlay=hd44780-i2c,addr=0x3f\n[pi5]\ndtoverlay=other\n[all]\ndtparam=addr=0x27\n",
		"dtoverlay=hd44780-i2c\n[tryboot]\ndtoverlay=hd44780-i2c,display_height=4\n",
		"dtoverlay=hd44780-i2c\n[board-type=0x14]\ndtoverlay=other\n[all]\ndtparam=addr=3\n",
		"dtoverlay=hd44780-i2c,addr=0x3f\n[0x12345678]\ndtparam=addr=0x27\n",
		"[gpio4=1]\n[pi4]\ndtoverlay=hd44780-st7032,adr=1\n",
		"[pi5]\ninclude more.txt\n[pi4] # ours\ndtoverlay=hd44780-i2c\n",
		"overlay_prefix=os/overlays/\ndtoverlay=hd44780-own\n",
		"dtoverlay=hd44780-own\n[pi5]\nos_prefix=5/\n[pi4]\nos_prefix=os/\n",
		"os_prefix=os/\n[tryboot]\nos_prefix=new/\n[all]\ndtoverlay=hd44780-own\n",
	};

	add_panel("wiring=backpack");
	run("cd /boot/firmware; mkdir -p os/overlays; touch os/overlays/hd44780-own.dtbo");
	write_file("/boot/firmware/more.txt", "[all]\ndtoverlay=hd44780-i2c\n");
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		ASSERT_HAS("/dev/lcd answers", diagnosis_of(files[i]))
			TH_LOG("file %d", i);
	}
	ASSERT_HAS("/boot/firmware/os/overlays/hd44780-st7032.dtbo is missing",
		   diagnosis_of("os_prefix=os/\ndtoverlay=hd44780-st7032\n"));
}

TEST_F(config_txt, a_named_file_gets_a_verdict_of_its_own)
{
	static const char * const cases[][2] = {
		{ "dtoverlay=hd44780-st7032\n",
		  "is sound: no mistake is found in its lines for a display.\n=0" },
		{ "dtoverlay=hd44780-st7023\n", "The nearest is hd44780-st7032.\n=1" },
		{ "dtparam=spi=on\n", "has no display's overlay" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		write_file("/tmp/config.txt", cases[i][0]);
		ASSERT_HAS(cases[i][1], output_of("lcdctl doctor --config /tmp/config.txt"));
	}

	write_file("/tmp/model", "A laptop");
	write_file("/tmp/config.txt", "[pi4]\ndtoverlay=hd44780,pin_rs=21\n");
	ASSERT_HAS("are both GPIO 21", output_of("lcdctl doctor --config /tmp/config.txt"));
	run("printf '[all]\\ndtparam=pin_en=38\\n' >>/tmp/config.txt");
	ASSERT_HAS("is sound", output_of("lcdctl doctor --config /tmp/config.txt"));
	write_file("/tmp/config.txt", "dtoverlay=hd44780,pin_rs=38\n");
	ASSERT_HAS("only a Compute Module has GPIO 38",
		   output_of("lcdctl doctor --config /tmp/config.txt"));
}

TEST_F(config_txt, undo_names_a_line_that_setup_did_not_write)
{
	write_file(CONFIG_TXT, "a=1\ndtoverlay=hd44780-i2c\n");
	ASSERT_HAS("line 2, has a display that setup did not write:\ndtoverlay=hd44780-i2c\n",
		   output_of(UNDO));
}

TEST_F(config_txt, nothing_is_saved_for_an_overlay_that_is_missing)
{
	run(SETUP "pin_rs=7 >/dev/null");
	ASSERT_HAS("nothing is saved for the next boot.\n=1", output_of(SETUP "addr=3e"));
	ASSERT_HAS("=hd44780,pin_rs=7\n", settings());
}

TEST_F(config_txt, doctor_says_to_reboot_for_a_line_that_is_not_applied)
{
	ASSERT_HAS("line 1, has one that is not applied.\nReboot.",
		   diagnosis_of("dtoverlay=hd44780\n"));

	/* The device is at 0x27, where nothing answers. */
	add_panel("wiring=backpack address=0x3f");
	ASSERT_HAS("no display runs with addr=0x3f.\nReboot.",
		   diagnosis_of("dtoverlay=hd44780-i2c,addr=0x3f\n"));
	ASSERT_HAS("no display runs with display_height=4.",
		   diagnosis_of("dtoverlay=hd44780-i2c\ndtparam=display_height=4\n"));
	ASSERT_HAS("no display runs with pin_rs=20.", diagnosis_of("dtoverlay=hd44780\n"));
	ASSERT_HAS("no answer at address 0x27", diagnosis_of("dtoverlay=hd44780-i2c\n"));
}

TEST_F(config_txt, two_displays_with_no_module_do_not_wait_for_a_reboot)
{
	char *said;

	add_panel("wiring=backpack detached");
	run("rmmod hd44780");
	run("for at in 0x27 0x3f; do echo lcd1602 $at >/sys/bus/i2c/devices/i2c-0/new_device; done");
	said = diagnosis_of("dtoverlay=hd44780-i2c\ndtoverlay=hd44780-i2c,addr=0x3f,second\n");
	remove_panel();
	run("insmod /modules/hd44780.ko");
	ASSERT_HAS("the hd44780 module is not loaded", said);
}

TEST_F(config_txt, doctor_finds_a_line_in_the_file_that_is_no_longer_read)
{
	run("touch /boot/config.txt /tmp/old; mount --bind /tmp/old /boot/config.txt");
	write_file("/tmp/old", "DO NOT EDIT THIS FILE\n\ndtoverlay=hd44780-i2c\n");
	ASSERT_HAS("/boot/config.txt, line 3, has a display's overlay, but this system boots from",
		   diagnosis_of("a=1\n"));
	ASSERT_HAS("has one that is not applied", diagnosis_of("dtoverlay=hd44780-i2c\n"));
	add_panel("bits=4");
	ASSERT_HAS("is working", diagnosis_of("a=1\n"));
}

TEST_HARNESS_MAIN

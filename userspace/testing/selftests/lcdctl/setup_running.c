// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl setup on a display that works: it changes what it is asked to, or nothing. */

#include <signal.h>
#include <sys/wait.h>

#include "kselftest_harness.h"
#include "rig.h"

#define HEART		"{000a1f1f0e040000}"
#define SAVED_RULE	"/etc/udev/rules.d/62-hd44780-saved.rules"

/* The display is saved and started in each of the ways that there are. */
FIXTURE(setup_running) { };
FIXTURE_VARIANT(setup_running) { bool on_pi, has_dtoverlay; };
FIXTURE_VARIANT_ADD(setup_running, rule) { false, false };
FIXTURE_VARIANT_ADD(setup_running, block) { true, false };
FIXTURE_VARIANT_ADD(setup_running, overlay) { true, true };

FIXTURE_SETUP(setup_running)
{
	rig_start("wiring=backpack of=/aip31068 detached");
	run("insmod /modules/i2c-dev.ko; mkdir -p /etc/udev/rules.d /run/udev; : >/tmp/overlays");
	enter_own_mounts();
	run("mount -t tmpfs none /etc/udev/rules.d");
	if (variant->on_pi)
		pose_as_pi();
	if (variant->has_dtoverlay)
		run("cp /mock-dtoverlay /bin/dtoverlay");

	run("lcdctl setup --yes charset=a00 >/dev/null");
	set("overflow", "keep");
	set("charset", "a00");
	set("backlight_timeout_ms", "90000");
	set("glyph1", "000a1f1f0e040000");
	run("lcdctl save >/dev/null");
	set("blink", "1");
	put("\f21°C \1\nkept");
}

FIXTURE_TEARDOWN(setup_running)
{
	rig_finish();
	run("rmmod i2c-dev; rm -f /bin/dtoverlay /bin/modprobe-real");
}

/* Return the files that setup may write, and all that a user could tell the display by. */
static char *everything(void)
{
	return format("%s\n%s", glass(),
		      output_of("cd /sys/class/misc/lcd; grep -ar '' %s $(%s) | sort",
				"/etc/udev/rules.d /boot/firmware /tmp/overlays",
				"find . -maxdepth 1 -type f -perm -600"));
}

TEST_F(setup_running, an_attribute_changes_in_place)
{
	int holder = open_lcd(O_WRONLY);
	char *said;

	control("film");
	said = output_of("lcdctl setup oscillator_hz=170000 backlight_timeout_ms=80000 </dev/null");
	ASSERT_HAS("The display is working", said);
	ASSERT_EQ(NULL, strstr(said, "restart"));
	ASSERT_STREQ("21{df}C " HEART "/kept", film());
	ASSERT_STREQ("170000", get("oscillator_hz"));
	ASSERT_STREQ("80000", get("backlight_timeout_ms"));
	ASSERT_STREQ("keep", get("overflow"));
	ASSERT_HAS("170000", read_file(variant->on_pi ? CONFIG_TXT : SETUP_RULE));
	ASSERT_EQ(0, count_of("timeout", read_file(SAVED_RULE)));
	send(holder, "!");
	ASSERT_HAS("/kept!", glass());

	/* What setup has just given the display is not for "lcdctl save" to keep. */
	if (!variant->has_dtoverlay)
		ASSERT_EQ(0, count_of("oscillator_hz", output_of("lcdctl save")));
}

TEST_F(setup_running, a_restart_is_announced_and_carries_the_settings_over)
{
	char *said = output_of("lcdctl setup display_width=20 </dev/null");

	ASSERT_HAS("This needs a restart of /dev/lcd.", said);
	ASSERT_HAS("=0", said);
	ASSERT_STREQ("keep", get("overflow"));
	ASSERT_STREQ("1", get("blink"));
	ASSERT_STREQ("90000", get("backlight_timeout_ms"));
	put("\1");
	ASSERT_GLASS(HEART "/");
	/* The stand-in for dtoverlay cannot change the simulator's node. */
	if (!variant->has_dtoverlay)
		ASSERT_STREQ("20", get("columns"));

	ASSERT_EQ(0, count_of("restart", output_of("lcdctl setup display_width=20 </dev/null")));
	ASSERT_GLASS(HEART "/");
}

TEST_F(setup_running, a_failure_before_the_restart_does_not_touch_the_display)
{
	static const char * const failures[][2] = {
		{ "lcdctl setup --yes addr=3f", "nothing answers at 0x3f" },
		{ "lcdctl setup width=20", "The nearest is display_width" },
		{ "echo n | lcdctl setup", "nothing is changed" },
		{ "mount -o remount,ro $F; lcdctl setup display_width=20",
		  "Read-only file system" },
		{ "lcdctl setup oscillator_hz=170000", "Read-only file system" },
		{ "lcdctl setup --undo", "Read-only file system" },
	};
	int holder = open_lcd(O_WRONLY);
	char *before = everything();

	setenv("F", variant->on_pi ? "/boot/firmware" : "/etc/udev/rules.d", true);
	for (int i = 0; i < ARRAY_SIZE(failures); i++) {
		char *said = output_of("%s", failures[i][0]);

		ASSERT_HAS(failures[i][1], said);
		ASSERT_EQ(NULL, strstr(said, "=0"));
		ASSERT_STREQ(before, everything());
		ASSERT_EQ(0, fsync(holder));
	}
}

TEST_F(setup_running, a_failure_after_the_display_has_changed_brings_it_back)
{
	static const char * const failures[][2] = {
		/* The user does not see the test picture, or goes away. */
		{ "printf 'y\\nn\\n' | lcdctl setup addr=27 pin_rs=0", "is stopped for the test" },
		{ "printf 'y\\ny\\n' | lcdctl setup", "no answer came" },
		/* A file that is a mount point has a draft written, but cannot be replaced. */
		{ "mount --bind $F $F; lcdctl setup display_width=20", "/dev/lcd runs as before" },
		{ "lcdctl setup backlight_timeout_ms=5", "busy" },
		/* Here the first files have been replaced by the time that the last one fails. */
		{ "umount $F; mount --bind $S $S; lcdctl setup backlight_timeout_ms=5", "busy" },
	};
	char *before = everything();

	setenv("F", variant->on_pi ? CONFIG_TXT : SETUP_RULE, true);
	setenv("S", SAVED_RULE, true);
	for (int i = 0; i < ARRAY_SIZE(failures); i++) {
		char *said = output_of("%s", failures[i][0]);

		ASSERT_HAS(failures[i][1], said);
		ASSERT_HAS("=1", said);
		ASSERT_STREQ(before, everything());
	}
}

/* The signal comes later each time, until setup has got past its point of no return. */
TEST_F(setup_running, sigterm_at_any_moment_leaves_all_or_nothing)
{
	char *before = everything();
	int restarts = 0, status;

	for (int ms = 1; ; ms += 1 + ms / 5) {
		int process = start_process("lcdctl setup display_width=20 >/tmp/said 2>&1");

		sleep_ms(ms);
		status = stop_process(process, SIGTERM);
		if (!status)
			break;
		ASSERT_STREQ(before, everything())
			TH_LOG("after %d ms: %s", ms, read_file("/tmp/said"));
		restarts += count_of("runs as before", read_file("/tmp/said"));
	}
	ASSERT_LT(0, restarts);
	ASSERT_HAS(variant->on_pi ? "display_width=20" : "lcd2002", everything());
	ASSERT_STREQ("keep", get("overflow"));
}

/* A terminal sends its Ctrl-C to the whole process group, in which dtoverlay must not be. */
TEST_F(setup_running, ctrl_c_does_not_stop_a_program_half_way)
{
	char *before = everything();
	int process;

	if (variant->has_dtoverlay)
		run("echo 'case $1 in hd*) touch /tmp/applied; sleep 1 ;; esac' >>/bin/dtoverlay");
	run("rm -f /tmp/applied");
	process = start_process("setsid lcdctl setup display_width=20 >/tmp/said 2>&1");
	do
		usleep(200);
	while (variant->has_dtoverlay ? access("/tmp/applied", F_OK) : !access("/dev/lcd", F_OK));
	ASSERT_EQ(0, kill(-process, SIGINT));
	ASSERT_NE(0, stop_process(process, 0));
	ASSERT_STREQ(before, everything());
}

TEST_F(setup_running, a_second_run_waits_for_the_first)
{
	FILE *keys = popen("lcdctl setup >/dev/null 2>&1", "we");
	int process, status;

	sleep_ms(1000);
	process = start_process("lcdctl save >/tmp/said 2>&1");
	sleep_ms(1000);
	ASSERT_HAS("waiting for another run", read_file("/tmp/said"));
	ASSERT_EQ(0, count_of("blink", read_file(SAVED_RULE)));

	pclose(keys);
	ASSERT_EQ(process, waitpid(process, &status, 0));
	ASSERT_EQ(0, status);
	ASSERT_EQ(1, count_of("blink", read_file(SAVED_RULE)));
}

TEST_HARNESS_MAIN

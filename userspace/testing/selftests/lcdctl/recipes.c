// SPDX-License-Identifier: GPL-2.0-only
/*
 * The files of Documentation/recipes.md, which the job has put where that page says. The real
 * systemd runs the unit in vm/guest/systemd-job.
 */

#include <poll.h>
#include <signal.h>

#include "kselftest_harness.h"
#include "rig.h"

RIG_FIXTURE(recipes);

/* Start what the unit's instance @name would. */
static int start_instance(const char *name)
{
	return start_process(format("$(sed -n 's/^ExecStart=//; T; s/%%i/%s/p' %s)", name,
				    "/etc/systemd/system/lcd@.service"));
}

static void set_temperature(const char *millidegrees)
{
	write_file("/sys/class/thermal/thermal_zone0/temp", millidegrees);
}

TEST_F(recipes, three_scripts_keep_their_rows_under_a_message)
{
	int message;

	add_panel("columns=20 rows=4 " A00);
	enter_own_mounts();
	run("mount -t tmpfs none /sys/class/thermal; mkdir /sys/class/thermal/thermal_zone0");
	run("touch /sys/class/thermal/thermal_zone0/temp; ip address replace 192.0.2.7/24 dev lo");
	set_temperature("48200\n");
	start_instance("address");
	start_instance("temperature");
	start_instance("memory");
	sleep_ms(1500);
	ASSERT_HAS("IP 192.0.2.7/CPU             48{df}C/Mem {", glass());

	message = start_process("lcdctl print --for 5 --wrap 'The backup has failed'");
	set_temperature("51000\n");
	sleep_ms(4000);
	ASSERT_GLASS("The backup has/failed//");
	ASSERT_EQ(0, stop_process(message, 0));
	ASSERT_HAS("IP 192.0.2.7/CPU             51{df}C/Mem {", glass());
	run("ip address del 192.0.2.7/24 dev lo");
}

TEST_F(recipes, the_radio_scrolls_its_title_and_pops_up_the_volume)
{
	int changes;

	add_panel(A00);
	/* This stands in for MPD's client. */
	write_file("/bin/mpc", "#!/bin/sh\nexec cat /tmp/mpc-$1\n");
	run("chmod +x /bin/mpc; mkfifo /tmp/mpc-idleloop");
	write_file("/tmp/mpc-current", "The Beatles - Yesterday\n");
	start_instance("radio");
	changes = open("/tmp/mpc-idleloop", O_WRONLY);
	sleep_ms(700);
	ASSERT_GLASS("Kitchen radio/Now: The Beatles");
	control("film");
	sleep_ms(3000);
	ASSERT_HAS("|Kitchen radio/Now: Beatles - Y", film());

	for (int volume = 40; volume <= 50; volume += 5) {
		write_file("/tmp/mpc-volume", format("volume: %d%%\n", volume));
		send(changes, "mixer\n");
		sleep_ms(1000);
		ASSERT_GLASS(format("volume: %d%%/", volume));
	}
	write_file("/tmp/mpc-current", "Help!\n");
	send(changes, "player\n");
	sleep_ms(3000);
	ASSERT_GLASS("Kitchen radio/Now: Help!");
	run("rm /bin/mpc /tmp/mpc-*");
}

TEST_F(recipes, the_light_is_off_at_night_and_wakes_for_a_message)
{
	int message;

	add_panel("wiring=backpack " A00);
	set("refresh_ms", "0");
	run("date -s 21:59:30 >/dev/null");
	start_instance("light");
	sleep_ms(1000);
	ASSERT_EQ(1, state("backlight"));
	sleep_ms(61000);
	run("lcdctl print --row 0 asleep");
	ASSERT_EQ(0, state("backlight"));

	message = start_process("lcdctl print --for 10 Doorbell");
	sleep_ms(1000);
	ASSERT_EQ(1, state("backlight"));
	ASSERT_EQ(0, stop_process(message, 0));
	ASSERT_GLASS("asleep/");
	ASSERT_EQ(0, state("backlight"));

	run("date -s 08:00:00 >/dev/null");
	sleep_ms(61000);
	ASSERT_EQ(1, state("backlight"));
}

TEST_F(recipes, the_c_program_skips_frames_and_learns_of_a_loose_wire)
{
	struct pollfd lcd = { .events = POLLOUT };

	add_panel("wiring=backpack " A00);
	run("/counter");
	ASSERT_GLASS("Working/1000 of 1000");
	ASSERT_GT(200, state("transfers"));

	control("bus down");
	ASSERT_HAS("drawing on /dev/lcd: No such device or address\n=1", output_of("/counter"));
	lcd.fd = open_lcd(O_WRONLY | O_NONBLOCK);
	send(lcd.fd, "\fpending");
	ASSERT_EQ(1, poll(&lcd, 1, 0));
	ASSERT_EQ(POLLOUT, lcd.revents);
}

TEST_HARNESS_MAIN

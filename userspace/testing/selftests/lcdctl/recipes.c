// SPDX-License-Identifier: GPL-2.0-only
/*
 * The files of Documentation/recipes.md, which the job has put where that page says. The messages
 * at boot and shutdown need a device tree, and are tested in vm/guest/systemd-job.
 */

#include <poll.h>
#include <signal.h>

#include "kselftest_harness.h"
#include "rig.h"

RIG_FIXTURE(recipes);

/* Run the commands of the file @name in /etc/cron.d whose hour field is @hours, as cron would. */
static void run_from_cron(const char *name, const char *hours)
{
	run("env -i PATH=/usr/bin:/bin sh -c \"$(sed -n 's/^\\* %s \\* \\* \\* root //p' %s/%s)\"",
	    hours, "/etc/cron.d", name);
	sleep_ms(200);
}

static void run_status_at(const char *millidegrees)
{
	write_file("/sys/class/thermal/thermal_zone0/temp", millidegrees);
	run_from_cron("lcd-status", "\\*");
}

TEST_F(recipes, the_status_display_has_values_an_alarm_and_question_marks)
{
	add_panel("columns=20 rows=4 " A00);
	set("refresh_ms", "0");
	enter_own_mounts();
	run("mount -t tmpfs none /sys/class/thermal; mkdir /sys/class/thermal/thermal_zone0");
	run("mkdir -p /run/lcd; ip address replace 192.0.2.7/24 dev lo");
	/* This guest's root is no file system that df knows. */
	write_file("/usr/bin/df", "#!/bin/sh\nexec busybox df $1 /dev\n");
	run("chmod +x /usr/bin/df");
	start_process("lcdctl pages");

	run_status_at("48200\n");
	ASSERT_GLASS("192.0.2.7/CPU             48{df}C/Disk              0%/");
	run_status_at("81000\n");
	ASSERT_GLASS("CPU too hot///");
	run_status_at("51000\n");
	ASSERT_GLASS("192.0.2.7/CPU             51{df}C/Disk              0%/");
	sleep_ms(181000);
	ASSERT_GLASS("address ?/cpu ?/disk ?/");
	run("ip address del 192.0.2.7/24 dev lo; rm /usr/bin/df /run/lcd/*");
}

TEST_F(recipes, awk_shows_a_popup_through_a_pipe)
{
	add_panel(A00);
	put("beneath");
	control("film");
	run("/usr/local/bin/lcd-doorbell");
	ASSERT_HAS("|Doorbell/Front door|", film());
	ASSERT_GLASS("beneath/");
}

TEST_F(recipes, the_bar_follows_a_knob_that_turns_ten_times_a_second)
{
	add_panel("wiring=backpack " A00);
	put("beneath");
	for (int volume = 0; volume <= 100; volume += 4) {
		run("/usr/local/bin/lcd-volume %d", volume);
		sleep_ms(100);
		/* The bar has twelve cells of five dots. */
		ASSERT_EQ((volume * 60 + 50) / 100 / 5, count_of("{ff}", glass()));
	}
	sleep_ms(2100);
	ASSERT_GLASS("beneath/");
}

TEST_F(recipes, the_heart_beats)
{
	add_panel(A00);
	control("film");
	run("/usr/local/bin/lcd-heartbeat");
	ASSERT_EQ(5, count_of("Alive {00000a0e04000000}/", film()));
	ASSERT_GLASS("Alive {000a1f1f0e040000}/");
}

TEST_F(recipes, the_radio_shows_any_title_in_a_latin_1_locale_and_pops_up_the_volume)
{
	int radio;

	add_panel(A00);
	run("ip link set lo up");
	ASSERT_PYTHON("import sys; sys.path.append('/'); import mpd\n"
		      "mpd.state['title'] = 'Björk - Jóga (live)'");
	radio = start_process("env MPD_HOST=127.0.0.1 LANG=de_DE /usr/local/bin/lcd-radio");
	sleep_ms(900);
	ASSERT_HAS("Kitchen radio/Now: Bj{ef}rk - J{", glass());
	control("film");
	sleep_ms(5000);
	ASSERT_HAS("ga (live)|", film());

	for (int volume = 40; volume <= 50; volume += 5) {
		ASSERT_PYTHON(format("mpd.change('mixer', volume=%d)", volume));
		ASSERT_GLASS(format("volume: %d%%/", volume));
	}
	ASSERT_PYTHON("mpd.change('player', title='Help! €')");
	sleep_ms(3000);
	ASSERT_HAS("Kitchen radio/Now: Help! {", glass());
	stop_process(radio, SIGTERM);
	stop_python();
}

TEST_F(recipes, the_light_is_off_at_night_and_wakes_for_a_message)
{
	int message;

	add_panel("wiring=backpack " A00);
	run_from_cron("lcd-light", "22-23,0-6");
	run("lcdctl print --row 0 asleep");
	ASSERT_EQ(0, state("backlight"));

	message = start_process("lcdctl print --for 10 Doorbell");
	sleep_ms(1000);
	ASSERT_EQ(1, state("backlight"));
	ASSERT_EQ(0, stop_process(message, 0));
	ASSERT_GLASS("asleep/");
	ASSERT_EQ(0, state("backlight"));

	run_from_cron("lcd-light", "7-21");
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

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl wiring, on panels that no driver has, with each libgpiod. */

#include "kselftest_harness.h"
#include "rig.h"

#define PATTERN		"1:U*0123456789A</2:U*0123456789A<"
#define WIDE_PINS	SIM_PINS " pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3"
#define READS		" pin_rw=9 read_back"

FIXTURE(first_light) { };
FIXTURE_VARIANT(first_light) { const char *program; };
FIXTURE_VARIANT_ADD(first_light, gpiod1) { "lcdctl" };
FIXTURE_VARIANT_ADD(first_light, gpiod2) { "lcdctl-gpiod2" };

static char *wiring;

FIXTURE_SETUP(first_light)
{
	wiring = format("%s wiring --chip hd44780-sim.0", variant->program);
	rig_start(NULL);
}

FIXTURE_TEARDOWN(first_light)
{
	rig_finish();
}

TEST_F(first_light, shows_the_pattern_and_prints_the_overlay_line)
{
	add_panel("detached khz=190");
	ASSERT_HAS("\ndtoverlay=hd44780," SIM_PINS ",pin_bl=11\n=0",
		   output_of("%s pin_bl=11 " SIM_PINS, wiring));
	ASSERT_GLASS(PATTERN);
	ASSERT_EQ(1, state("backlight"));
	ASSERT_EQ(0, state("rw_rises"));
	remove_panel();

	add_panel("detached bits=8 " PANEL_40X4);
	ASSERT_HAS("No data line is open or stuck",
		   output_of("%s pin_en2=12 display_width=40 display_height=4 " WIDE_PINS READS,
			     wiring));
	ASSERT_HAS("/4:U*0123456789ABCDEFGHIJKLMNOPQRSTUVWXY<", glass());
}

TEST_F(first_light, wraps_a_line_that_the_firmware_would_cut)
{
	add_panel("detached columns=20 rows=4");
	ASSERT_HAS(",display_width=20\ndtparam=display_height=4\n=0",
		   output_of("%s display_width=20 display_height=4 " SIM_PINS, wiring));
}

TEST_F(first_light, names_a_bad_data_line)
{
	static const char * const faults[][2] = {
		{ "open", "open" }, { "stuck_high", "stuck high" }, { "stuck_low", "stuck low" },
	};

	for (int line = 0; line < 8; line++) {
		for (int i = 0; i < ARRAY_SIZE(faults); i++) {
			char *report;

			add_panel("detached bits=%d %s=%d", line < 4 ? 8 : 4, faults[i][0],
				  1 << line);
			report = output_of("%s %s" READS, wiring, line < 4 ? WIDE_PINS : SIM_PINS);
			ASSERT_HAS(format("DB%d (GPIO %d) is %s.\n=1", line, line, faults[i][1]),
				   report);
			ASSERT_EQ(1, count_of("Problem", report));
			forgive("early_read busy address stale_read function");
			remove_panel();
		}
	}

	add_panel("detached");
	ASSERT_HAS("No data line is open or stuck", output_of("%s " SIM_PINS READS, wiring));
	ASSERT_GLASS(PATTERN);
}

TEST_F(first_light, holds_each_line_in_turn)
{
	FILE *keys;

	add_panel("detached");
	keys = popen(format("%s --hold pin_bl=11 " SIM_PINS " >/tmp/prompts", wiring), "w");
	for (int line = 4; line <= 11; line += line == 8 ? 2 : 1) {
		sleep_ms(200);
		ASSERT_EQ(1 << line, state("pins") & ~0xf);
		ASSERT_HAS(format("(GPIO %d) is high", line), read_file("/tmp/prompts"));
		fputs("\n", keys);
		fflush(keys);
	}
	ASSERT_EQ(0, pclose(keys));
	ASSERT_GLASS(PATTERN);
}

TEST_F(first_light, refuses_what_cannot_work)
{
	add_panel("bits=4");
	ASSERT_HAS("E (GPIO 10) is in use by \"enable\"\n=1", output_of("%s " SIM_PINS, wiring));
	ASSERT_HAS("no longer set up, reboot first", output_of("%s " SIM_PINS, wiring));
	ASSERT_HAS("pin_d4 and pin_rs are both GPIO 6", output_of("%s pin_rs=6", wiring));
	ASSERT_HAS("read_back needs pin_rw", output_of("%s read_back", wiring));
	ASSERT_HAS("cannot have E (GPIO 21)", output_of("%s", wiring));
	ASSERT_HAS("name a GPIO chip with --chip", output_of("%s wiring", variant->program));
}

TEST_HARNESS_MAIN

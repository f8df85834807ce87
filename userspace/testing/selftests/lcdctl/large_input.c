// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl on inputs of many times the usual size, under a cap on its memory and its CPU time. */

#include "kselftest_harness.h"
#include "rig.h"

/* Linear work needs a small part of this, and quadratic work many times as much. */
#define CAPPED	"ulimit -v 131072; ulimit -t 20; "

RIG_FIXTURE(large_input);
RIG_PANEL(large_input, a00, A00);

TEST_F(large_input, many_words)
{
	run(CAPPED "lcdctl print $(seq 40000)");
	ASSERT_GLASS("1 2 3 4 5 6 7 8/");
	run(CAPPED "lcdctl print --wrap $(seq 40000)");
	ASSERT_GLASS("1 2 3 4 5 6 7 8/9 10 11 12 13 14");
	run(CAPPED "lcdctl print --wrap x$(yes \u200b | head -n 30000 | tr -d '\\n')");
	ASSERT_GLASS("x/");
	ASSERT_HAS("columns\n=1", output_of(CAPPED "lcdctl big $(seq 16000) 2>&1 | tail -c 20; %s",
					    "lcdctl big $(seq 16000) 2>/dev/null"));
}

TEST_F(large_input, a_long_config_txt_and_a_long_rules_file)
{
	run("seq 15000 | sed 's/.*/dtparam=spi=on\\n# a comment, number &/' >/tmp/config.txt");
	run("cp /tmp/config.txt /tmp/original");
	run(CAPPED "lcdctl setup --yes --config /tmp/config.txt pin_rs=5 >/dev/null");
	ASSERT_HAS("is sound", output_of(CAPPED "lcdctl doctor --config /tmp/config.txt"));
	run(CAPPED "lcdctl setup --undo --config /tmp/config.txt >/dev/null");
	run("cmp /tmp/config.txt /tmp/original");

	enter_own_mounts();
	run("mkdir -p /etc/udev/rules.d && mount -t tmpfs none /etc/udev/rules.d");
	run("cd /etc/udev/rules.d; grep '^#' /tmp/original | tee %s >62-hd44780-saved.rules",
	    SETUP_RULE);
	ASSERT_HAS("=0", output_of(CAPPED "lcdctl save"));
}

TEST_F(large_input, a_large_font_file)
{
	static const char * const glyphs[] = {
		"g&[] = { 0, 10, 31, 31, 14, 4, 0, 0 };", "\"\\\\0\\\\n\\\\37\\\\37\\\\16\\\\4\\\\0\\\\0\",",
	};

	put("\1");
	for (int i = 0; i < ARRAY_SIZE(glyphs); i++) {
		run("lcdctl glyph 1 auto; seq 20000 | sed 's/.*/%s/' >/tmp/font", glyphs[i]);
		run(CAPPED "lcdctl glyph 1 /tmp/font");
		ASSERT_GLASS("{000a1f1f0e040000}/");
	}
	run("(echo '#....'; yes '' | head -n 500000; echo '.#...') >/tmp/font");
	run(CAPPED "lcdctl glyph 1 /tmp/font");
	ASSERT_GLASS("{1008000000000000}/");
}

TEST_HARNESS_MAIN

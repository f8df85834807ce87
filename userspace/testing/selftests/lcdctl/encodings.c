// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print --encoding, in a guest that has iconv's tables. */

#include "kselftest_harness.h"
#include "rig.h"

RIG_FIXTURE(encodings);
RIG_PANEL(encodings, a00, A00);

TEST_F(encodings, a_named_encoding_gives_the_same_as_utf8)
{
	static const char * const files[][2] = {
		{ "cp1252", "1\\260\\r\\n\\344\\226\\r\\n\\032" },
		{ "utf-16", "\\377\\3761\\0\\260\\0\\r\\0\\n\\0\\344\\0\\023\\040" },
		{ "utf-16", "\\376\\377\\0001\\0\\260\\0\\n\\0\\344\\040\\023" },
		{ "utf-16le", "1\\0\\260\\0\\n\\0\\344\\0\\023\\040" },
		{ "utf-32le",
		  "\\377\\376\\0\\0001\\0\\0\\0\\260\\0\\0\\0\\n\\0\\0\\0\\344\\0\\0\\0-\\0\\0\\0"
		},
		{ "utf-8", "1°\\nä–" },
	};

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		put("\f");
		ASSERT_STREQ("=0", output_of("printf '%s' | lcdctl print --encoding %s",
					     files[i][1],
					     files[i][0]));
		ASSERT_GLASS("1{df}/{e1}-")
			TH_LOG("file %d", i);
	}
}

TEST_F(encodings, the_label_stays_utf8)
{
	ASSERT_STREQ("=0", output_of("lcdctl print --encoding latin1 --label '° ' '\344'"));
	ASSERT_GLASS("{df} {e1}/");
}

TEST_F(encodings, what_is_not_valid_is_a_question_mark_and_the_rest_stays_in_step)
{
	const char *half_a_pair = "a\\0\\n\\0\\0\\334b\\0";

	ASSERT_HAS("line 2: byte 0x00 is not utf-16le",
		   output_of("printf '%s' | lcdctl print --encoding utf-16le", half_a_pair));
	ASSERT_GLASS("a/?b");
	ASSERT_HAS("there is no encoding \"latin0x\"",
		   output_of("lcdctl print --encoding latin0x a"));
}

TEST_HARNESS_MAIN

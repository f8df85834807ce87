// SPDX-License-Identifier: GPL-2.0-only
/* Ways to use lcdctl that a release allowed, and that later ones must therefore keep. */

#include "kselftest_harness.h"
#include "rig.h"

#define HEART	"{000a1f1f0e040000}"
#define TOP	"{1f1f000000000000}"
#define FULL	"{1f1f1f1f1f1f1f1f}"

RIG_FIXTURE(released);
RIG_PANEL(released, a00, A00 " node:hit,boot-message=Booting");

TEST_F(released, drawing_works_beside_a_program_that_has_the_device_to_itself)
{
	int fd = open_lcd(O_WRONLY | O_EXCL);

	ASSERT_EQ(EBUSY, try_put("x"));
	send(fd, "\e[Lx3y1;");
	run("echo 000a1f1f0e040000 | lcdctl glyph 0");
	run("printf '21°C \\0\\nleft over' | lcdctl print --align right");
	ASSERT_GLASS("          21{df}C " HEART "/       left over");
	run("lcdctl bar --row 1 --label CPU 1 12");
	ASSERT_GLASS("          21{df}C " HEART "/CPU {ff}");
	run("lcdctl glyph 0 auto");
	ASSERT_STREQ("auto", get("glyph0"));
	run("lcdctl big 7");
	ASSERT_GLASS(TOP TOP FULL "/  " FULL);
	ASSERT_STREQ("3 1", get("position"));
	run("lcdctl clear");
	ASSERT_GLASS("/");
}

TEST_F(released, a_glyph_leaves_the_boot_message)
{
	run("echo 000a1f1f0e040000 | lcdctl glyph 1 && lcdctl glyph 2 auto");
	ASSERT_GLASS("Booting/");
	put("\1");
	ASSERT_GLASS(HEART "/");
}

/* Save @text with code units of @size bytes. Single bytes are Windows-1252. */
static void save_encoded(const wchar_t *text, int size, bool big_endian)
{
	FILE *file = fopen("/tmp/glyph", "w");

	for (; *text; text++)
		for (int i = 0; i < size; i++)
			fputc(*text >> 8 * (big_endian ? size - 1 - i : i), file);
	fclose(file);
}

/* This guest has no tables for iconv. */
TEST_F(released, a_glyph_file_is_read_whatever_it_was_saved_in)
{
	static const wchar_t * const files[] = {
		L"// für dich\r\nbyte c[] = {0,\u00a010, 31, 31, 14, 4, 0, 0};\r\n\x1a",
		L"·····\r·#·#·\r#####\r#####\r·###·\r··#··",
		/* Windows-1252 cannot hold these. */
		L"\ufeff░░░░░\r\n░█░█░\r\n█████\r\n■■■■■\r\n□●●●□\r\n░░█░░\r\n",
		L"░░░░░\n░█░█░\n█████\n█████\n░███░\n░░█░░\n",
		L"\ufeffc = {0, 10, // 上箭头, сердце\n31, 31, 14, 4, 0, 0}\n",
	};
	static const int sizes[] = { 1, 2, 2, 4, 4 };

	put("\1");
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		for (int form = i < 2 ? 0 : 1; form < ARRAY_SIZE(sizes); form++) {
			set("glyph1", "auto");
			save_encoded(files[i], sizes[form], form % 2);
			ASSERT_STREQ("=0", output_of("lcdctl glyph 1 /tmp/glyph"))
				TH_LOG("file %d in form %d", i, form);
			ASSERT_GLASS(HEART "/");
		}
	}
}

TEST_F(released, with_both_ways_shut_the_cause_is_named)
{
	open_lcd(O_WRONLY | O_EXCL);
	enter_container();
	ASSERT_HAS("has /dev/lcd to itself, and its attributes cannot be written from here\n=1",
		   output_of("lcdctl print x"));
	ASSERT_HAS("has /dev/lcd to itself", output_of("lcdctl glyph 1 auto"));
}

TEST_HARNESS_MAIN

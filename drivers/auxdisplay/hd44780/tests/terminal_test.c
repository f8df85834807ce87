// SPDX-License-Identifier: GPL-2.0-only
/* Bytes in, rows of text out. */

#include "helpers.h"

/* The rows in view, without trailing blanks, with "/" between and "#" for all but ASCII. */
static const char *view_of(struct kunit *test, const struct hd44780_screen *screen)
{
	char *view = allocate(test, 256), *end = view;
	int row, column;

	for (row = 0; row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++) {
			u16 cell = hd44780_screen_view(screen, column, row);

			*end++ = cell < 0x80 ? cell : '#';
		}
		while (end > view && end[-1] == ' ')
			end--;
		*end++ = '/';
	}
	end[-1] = '\0';
	return view;
}

/* On an 8x2. */
static const struct example {
	const char *name, *input, *view;
	enum hd44780_charset charset;
	enum hd44780_overflow overflow;
	bool scrolls;
} examples[] = {
	{ "text past the edge is dropped", "0123456789", "01234567/" },
	{ "newline blanks the rest", "abcdef\rxy\nz", "xy/z" },
	{ "newline cycles", "a\nb\nc", "c/b" },
	{ "CRLF keeps the row", "one\r\ntwo\r\r\n", "one/two" },
	{ "CRLF blanks the rest", "longer\e[Hab\r\n", "ab/" },
	{ "CRLF may have a colour in it", "one\r\e[0m\n", "one/" },
	{ "but not a move", "one\r\e[C\n", "o/" },
	{ "backspace rubs out", "abc\b\bx", "ax/" },
	{ "backspace stays in column 0", "a\b\b\bxy", "xy/" },
	{ "backspace after a full row", "01234567\b", "0123456/" },
	{ "tab is a space", "a\tb", "a b/" },
	{ "form feed undoes the shift", "a\nb\e[LL\fcd", "cd/" },
	{ "erase display goes home", "a\nb\e[2Jc", "c/" },
	{ "home keeps the shift", "abc\e[LL\e[Hxy", "yc/" },
	{ "goto with leading zeroes", "\e[Lx002y001;a", "/  a" },
	{ "goto keeps the other axis", "ab\e[Ly1;c", "ab/  c" },
	{ "a bad goto is void", "\e[Lx3y;a\e[Lx5z;b", "ab/" },
	{ "goto off the screen drops text", "\e[Lx99999999999;a\e[Lx0y2;b\nc", "/c" },
	{ "cursor steps stop at the edges", "\e[Ll\e[Lra\e[Lx8;\e[Lr\e[Llb", " a     b/" },
	{ "kill keeps the cursor", "abcdef\e[Lx2;\e[Lkx", "abx/" },
	{ "shift turns the line as a ring", "ab\ncd\e[LR\e[LR", "  ab/  cd" },
	{ "one line hides the second", "a\nb\e[Ln", "a/" },
	{ "newline ends an escape", "a\e[Lx1\nb", "a/b" },
	{ "an unknown escape costs no text", "\e[Lzab\e7cd\e(Bef", "abcdef/" },
	{ "colours cost no text", "\e[1;32mOK \e[38;2;1;2;3m\e[Kgo\e[m", "OK go/" },
	{ "strings end at BEL or ST", "\e]0;t\xc3\xa9\aa\e]8;;u\e\\b\ePq\e\\c", "abc/" },
	{ "private sequences are dropped", "a\e[?2J\e[>1Hb\e[2 Jc\e[3Jd", "abcd/" },
	{ "position counts from one", "\e[2;3Ha\e[;2fb\e[99;99Hc", " b/  a    c" },
	{ "moves stop at the edges", "\e[9Ba\e[9A\e[2Cb\e[9Dc\e[7Gd", "c  b  d/a" },
	{ "erase to the end", "abcd\nefgh\e[1;3H\e[J", "ab/" },
	{ "erase from the start", "abcd\nefgh\e[2;2H\e[1J", "/  gh" },
	{ "erase in a row", "abcd\e[2G\e[1K\e[2Hefgh\e[2Kx", "  cd/    x" },
	{ "bytes are cells when raw", "\xc2\xb0x", "##x/" },
	{ "a character is one cell", "a°€😀b", "a###b/", HD44780_CHARSET_A00 },
	{ "bad UTF-8 is a cell a byte", "\xe0\x80x\xed\xa0\x80y", "##x###y/",
	  HD44780_CHARSET_A00 },
	{ "some characters take no cell", "\ufeffa\u200bb\ufe0f\xc2\x85z", "abz/",
	  HD44780_CHARSET_A00 },
	{ "a mark joins its letter", "ze\u0301z\n\u0301", "z#z/", HD44780_CHARSET_A00 },
	{ "a clipped letter keeps its mark", "abcdefgaa\u0301", "abcdefga/", HD44780_CHARSET_A00 },
	{ "wrap waits", "01234567\nab\n", "01234567/ab", .overflow = HD44780_OVERFLOW_WRAP },
	{ "wrap cycles", "0123456789abcdefXY", "XY234567/89abcdef",
	  .overflow = HD44780_OVERFLOW_WRAP },
	{ "wrap scrolls", "0123456789abcdefXY", "89abcdef/XY", 0, HD44780_OVERFLOW_WRAP, true },
	{ "scrolling waits", "a\nb\nc\r\n\e[K\e[J\b", "b/c", .scrolls = true },
	{ "a blank line scrolls", "a\nb\n\nc", "/c", .scrolls = true },
	{ "a column goto keeps the scroll", "a\nb\n\e[Lx3;c", "b/   c", .scrolls = true },
	{ "up counts the waiting row", "a\nb\n\e[2Ax", "x/b", .scrolls = true },
};

static void example_name(const struct example *example, char *name)
{
	strscpy(name, example->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(example, examples, example_name);

static void input_gives_view(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct hd44780_screen *screen = new_screen(test, 8, 2);

	screen->charset = example->charset;
	screen->overflow = example->overflow;
	screen->scrolls = example->scrolls;
	type(screen, example->input);
	KUNIT_EXPECT_STREQ(test, view_of(test, screen), example->view);
}

static void shift_carries_row_two_into_row_zero(struct kunit *test)
{
	struct hd44780_screen *screen = new_screen(test, 20, 4);

	type(screen, "ab\ncd\nef\ngh\e[LL");
	KUNIT_EXPECT_STREQ(test, view_of(test, screen),
			   "b                  e/d                  g/f                  a/h                  c");
}

static void one_line_hides_the_right_half_of_a_split_row(struct kunit *test)
{
	struct hd44780_screen *screen = new_screen(test, 8, 1);

	screen->geometry.split = true;
	type(screen, "abcdefgh\e[Ln");
	KUNIT_EXPECT_STREQ(test, view_of(test, screen), "abcd");
	type(screen, "\e[LN");
	KUNIT_EXPECT_STREQ(test, view_of(test, screen), "abcdefgh");
}

static void a_short_glyph_keeps_its_other_rows(struct kunit *test)
{
	struct hd44780_screen *screen = new_screen(test, 16, 2);

	type(screen, "\e[LG20102030405060708;\e[LG21f1e1;\e[LG81f;");
	KUNIT_EXPECT_MEMEQ(test, &screen->glyphs[16], "\x1f\x1e\3\4\5\6\7\x08", 8);
	KUNIT_EXPECT_EQ(test, screen->user_slots, BIT(2));
}

/* @start, then @length of "1", then @end. */
static const char *view_after_long(struct kunit *test, const char *start, int length,
				   const char *end)
{
	struct hd44780_screen *screen = new_screen(test, 8, 2);
	char *input = allocate(test, length + 16);

	memset(input + sprintf(input, "%s", start), '1', length);
	type(screen, strcat(input, end));
	return view_of(test, screen);
}

static void over_long_escapes_are_dropped(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, view_after_long(test, "\e[", 63, "Ba"), "/a");
	KUNIT_EXPECT_STREQ(test, view_after_long(test, "\e[", 64, "Ba"), "a/");
	KUNIT_EXPECT_STREQ(test, view_after_long(test, "\e[", 9000, "Ba"), "a/");
	KUNIT_EXPECT_STREQ(test, view_after_long(test, "\e[LG", 62, ";a"), "a/");
	KUNIT_EXPECT_STREQ(test, view_after_long(test, "\e[LG", 63, ";a"), ";a/");
	KUNIT_EXPECT_STREQ(test, view_after_long(test, "\e]", 4095, "\aa"), "a/");
	KUNIT_EXPECT_STREQ(test, view_after_long(test, "\e]", 4096, "a"), "a/");
}

static void a_marquee_keeps_its_place_while_its_length_stays(struct kunit *test)
{
	struct hd44780_screen *screen = new_screen(test, 8, 2);
	int i;

	screen->overflow = HD44780_OVERFLOW_MARQUEE;
	type(screen, "0123456789\nstill");
	KUNIT_EXPECT_TRUE(test, hd44780_marquee_settle(screen));
	for (i = 0; i < 8; i++)
		hd44780_marquee_step(screen);
	KUNIT_EXPECT_STREQ(test, view_of(test, screen), "89    01/still");

	type(screen, "\fabcdefghij");
	hd44780_marquee_settle(screen);
	KUNIT_EXPECT_STREQ(test, view_of(test, screen), "ij    ab/");
	type(screen, "k");
	hd44780_marquee_settle(screen);
	KUNIT_EXPECT_STREQ(test, view_of(test, screen), "abcdefgh/");
	type(screen, "\f01234567");
	KUNIT_EXPECT_FALSE(test, hd44780_marquee_settle(screen));
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE_PARAM(input_gives_view, example_gen_params),
	KUNIT_CASE(shift_carries_row_two_into_row_zero),
	KUNIT_CASE(one_line_hides_the_right_half_of_a_split_row),
	KUNIT_CASE(a_short_glyph_keeps_its_other_rows),
	KUNIT_CASE(over_long_escapes_are_dropped),
	KUNIT_CASE(a_marquee_keeps_its_place_while_its_length_stays),
	{ }
};

HD44780_SUITE(terminal);

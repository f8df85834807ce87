// SPDX-License-Identifier: GPL-2.0-only
/* Bytes in, rows of text out. */

#include "../screen/marquee.h"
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
	{ "a row by its number", "one\r\e[2dtwo\e[d!", "one!/two" },
	{ "next and previous row", "a\e[Eb\e[Fc\eEd", "c/d" },
	{ "save and restore", "a\e7\nb\e8c\e[s\n\e[ud", "acd/b" },
	{ "reset clears", "a\nb\e[4h\e(0\ecq", "q/" },
	{ "palette commands have no end", "\e]Ra\e]P1ff0000b", "ab/" },
	{ "repeat", "a\e[3bb\e[b", "aaaabb/" },
	{ "insert cells", "abcdefg\e[2G\e[2@x\e[8G\e[99@", "ax bcde/" },
	{ "delete cells", "abcdefgh\e[2G\e[2P\e[5G\e[99P", "adef/" },
	{ "erase cells", "abcdef\e[2G\e[3Xx", "ax  ef/" },
	{ "a repeat in insert mode", "abc\r\e[4hx\e[2by", "xxxyabc/" },
	{ "insert mode", "abc\r\e[4hxy\e[4lz", "xyzbc/" },
	{ "insert a row", "a\nb\e[H\e[1Lc", "c/a" },
	{ "insert a row, as tput does", "a\nb\e[H\e[L\rc", "c/a" },
	{ "delete a row", "a\nb\e[H\e[M", "b/" },
	{ "scroll both ways", "a\nb\e[Sc\e[T", "/b" },
	{ "index scrolls at the edges", "a\eDb\eDc\eM\eMd", "   d/ b" },
	{ "full screen: backspace only moves", "\e[1;2rabc\b\bx\a", "axc/" },
	{ "full screen: newline scrolls", "\e[1;2rabc\r\n\ndef\e[H\n", "/def" },
	{ "full screen: L is a whole escape", "\e[1;2ra\r\e[LDo", "Do/a" },
	{ "full screen: a region", "a\nb\e[2;2r\e[2Hc\nd", "a/d" },
	{ "full screen: the last column", "\e[1;2r\e[?7l\e[8Gz\by", "      yz/" },
	{ "full screen: out of view", "\e[1;24r0123456789\e[4Dx\e[3dy\e[Az", "012345x7/" },
	{ "form feed ends full screen", "\e[1;2r\fab\b", "a/" },
	{ "so does leaving its screen", "\e[1;24r\e[24H\e[?1049lab\b", "/a" },
	{ "line drawing", "\e(0q\e(Bq\e)0\x0eq\x0fq", "#q#q/", HD44780_CHARSET_A00 },
	{ "shifts take no cell", "a\016b\e[m\017c\r\017\n", "abc/", HD44780_CHARSET_A00 },
	{ "but do when raw", "a\x0e\x0f", "a##/" },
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

static const char *view_after_steps(struct kunit *test, struct hd44780_marquee *marquee,
				    struct hd44780_screen *screen, const char *input, int steps)
{
	type(screen, input);
	hd44780_marquee_settle(marquee, screen);
	while (steps--) {
		hd44780_marquee_step(marquee, HD44780_MARQUEE_REST_MS / 2);
		hd44780_marquee_settle(marquee, screen);
	}
	return view_of(test, screen);
}

static void a_marquee_keeps_its_place_while_its_text_mostly_stays(struct kunit *test)
{
	static const struct {
		const char *input;
		int steps;
		const char *view;
	} story[] = {
		{ "0123456789\nstill", 2, "01234567/still" },
		{ "", 8, "89    01/still" },
		{ "\fabcdefghij", 2, "abcdefgh/" },
		{ "", 3, "defghij/" },
		{ "k", 0, "defghijk/" },
		{ "\f", 1, "/" },
		{ "abcdefghi", 0, "defghi/" },
		{ "jk", 1, "efghijk/" },
		{ "\fABCDEFGHIJ", 1, "ABCDEFGH/" },
		{ "\f0123456789", 2, "01234567/" },
		{ "", 1, "12345678/" },
		{ "\f", 2, "/" },
		{ "0123456789", 0, "01234567/" },
		{ "\f01234567", 2, "01234567/" },
	};
	struct hd44780_marquee *marquee = allocate(test, sizeof(*marquee));
	struct hd44780_screen *screen = new_screen(test, 8, 2);
	int i;

	screen->overflow = HD44780_OVERFLOW_MARQUEE;
	for (i = 0; i < ARRAY_SIZE(story); i++)
		KUNIT_EXPECT_STREQ_MSG(test, view_after_steps(test, marquee, screen, story[i].input,
							      story[i].steps),
				       story[i].view, "step %d", i);
	hd44780_marquee_settle(marquee, screen);
	KUNIT_EXPECT_FALSE(test, hd44780_marquee_is_running(marquee));
}

/* After each byte, as if the writer had paused there. */
static void pauses_within_characters_change_nothing(struct kunit *test)
{
	static const u8 text[] =
		"0123456€e\u0301\xdfx😀ガ\xe2\x82.€€€€€€€€€\n°";
	struct hd44780_screen *whole = new_screen(test, 8, 2), *cut = new_screen(test, 8, 2);
	int mode, at;

	for (mode = 0; mode < 4 * HD44780_OVERFLOWS; mode++) {
		struct hd44780_terminal terminal = {};

		whole->charset = HD44780_CHARSET_A00;
		whole->overflow = mode / 4;
		whole->scrolls = mode & 1;
		whole->autoshift = mode & 2;
		type(whole, "\fold text\r");
		memcpy(cut, whole, sizeof(*cut));

		type(whole, text);
		for (at = 0; text[at]; at++) {
			hd44780_terminal_write(&terminal, cut, &text[at], 1);
			hd44780_terminal_show_unfinished(&terminal, cut);
		}
		KUNIT_EXPECT_STREQ_MSG(test, view_of(test, cut), view_of(test, whole), "%d", mode);
	}
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE_PARAM(input_gives_view, example_gen_params),
	KUNIT_CASE(shift_carries_row_two_into_row_zero),
	KUNIT_CASE(one_line_hides_the_right_half_of_a_split_row),
	KUNIT_CASE(a_short_glyph_keeps_its_other_rows),
	KUNIT_CASE(over_long_escapes_are_dropped),
	KUNIT_CASE(a_marquee_keeps_its_place_while_its_text_mostly_stays),
	KUNIT_CASE(pauses_within_characters_change_nothing),
	{ }
};

HD44780_SUITE(terminal);

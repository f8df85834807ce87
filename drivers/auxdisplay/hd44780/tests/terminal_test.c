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
} examples[] = {
	{ "text past the edge is dropped", "0123456789", "01234567/" },
	{ "newline blanks the rest", "abcdef\rxy\nz", "xy/z" },
	{ "newline cycles", "a\nb\nc", "c/b" },
	{ "CRLF keeps the row", "one\r\ntwo\r\r\n", "one/two" },
	{ "CRLF blanks the rest", "longer\e[Hab\r\n", "ab/" },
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
	{ "goto off the glass drops text", "\e[Lx99999999999;a\e[Lx0y2;b\nc", "/c" },
	{ "cursor steps stop at the edges", "\e[Ll\e[Lra\e[Lx8;\e[Lr\e[Llb", " a     b/" },
	{ "kill keeps the cursor", "abcdef\e[Lx2;\e[Lkx", "abx/" },
	{ "shift turns the line as a ring", "ab\ncd\e[LR\e[LR", "  ab/  cd" },
	{ "one line hides the second", "a\nb\e[Ln", "a/" },
	{ "newline ends an escape", "a\e[Lx1\nb", "a/b" },
	{ "an unknown escape costs no text", "\e[Lzab\e7cd\e(Bef", "abcdef/" },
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

static void a_short_glyph_keeps_its_other_rows(struct kunit *test)
{
	struct hd44780_screen *screen = new_screen(test, 16, 2);

	type(screen, "\e[LG20102030405060708;\e[LG21f1e1;\e[LG81f;");
	KUNIT_EXPECT_MEMEQ(test, &screen->glyphs[16], "\x1f\x1e\3\4\5\6\7\x08", 8);
	KUNIT_EXPECT_EQ(test, screen->user_slots, BIT(2));
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE_PARAM(input_gives_view, example_gen_params),
	KUNIT_CASE(shift_carries_row_two_into_row_zero),
	KUNIT_CASE(a_short_glyph_keeps_its_other_rows),
	{ }
};

HD44780_SUITE(terminal);

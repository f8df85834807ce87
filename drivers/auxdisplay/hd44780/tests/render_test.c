// SPDX-License-Identifier: GPL-2.0-only
/* Screens in, images out. */

#include "helpers.h"

static struct hd44780_image *rendered(struct kunit *test, u8 columns, u8 rows, const char *text)
{
	struct hd44780_screen *screen = new_screen(test, columns, rows);
	struct hd44780_image *image = allocate(test, sizeof(*image));

	type(screen, text);
	hd44780_render(image, screen, 0, true);
	return image;
}

static void four_rows_share_two_lines(struct kunit *test)
{
	struct hd44780_image *image = rendered(test, 16, 4, "a\nb\nc\nd\e[LC");

	KUNIT_EXPECT_EQ(test, image->ram[0], 'a');
	KUNIT_EXPECT_EQ(test, image->ram[40], 'b');
	KUNIT_EXPECT_EQ(test, image->ram[16], 'c');
	KUNIT_EXPECT_EQ(test, image->ram[56], 'd');
	KUNIT_EXPECT_EQ(test, image->counter, 57);
}

static void only_slots_in_use_matter(struct kunit *test)
{
	const u16 *cgram = &rendered(test, 16, 2, "\2\e[LG1ff;")->ram[HD44780_CGRAM_START];

	KUNIT_EXPECT_EQ(test, cgram[0], HD44780_UNKNOWN);
	KUNIT_EXPECT_EQ(test, cgram[8], 0x1f);
	KUNIT_EXPECT_EQ(test, cgram[16], 0);
}

static void the_counter_matters_only_under_a_cursor(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, rendered(test, 8, 2, "ab")->counter, HD44780_UNKNOWN);
	KUNIT_EXPECT_EQ(test, rendered(test, 8, 2, "ab\e[LB")->counter, 2);
	KUNIT_EXPECT_EQ(test, rendered(test, 8, 2, "0123456789\e[LC")->counter, 7);
}

static void the_tall_font_needs_one_line(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, rendered(test, 16, 1, "\e[LF")->function, 0x04);
	KUNIT_EXPECT_EQ(test, rendered(test, 16, 2, "\e[LF")->function, 0x08);
}

/* Render @text as the frame that follows the one in @image. */
static void render_next(struct hd44780_image *image, struct hd44780_screen *screen,
			const char *text)
{
	type(screen, "\f");
	type(screen, text);
	hd44780_render(image, screen, 0, false);
}

static void a_slot_goes_by_loss_then_to_its_holder_then_by_cells(struct kunit *test)
{
	static const struct {
		const char *before, *text;
		u16 winner;
	} cases[] = {
		{ "", "ąż", L'ą' },
		{ "", "ążż", L'ż' },
		{ "ż", "ąąż", L'ż' },
		{ "ż", "żż€", L'€' },
		{ "", "€żż", L'€' },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct hd44780_screen *screen = new_screen(test, 16, 2);
		struct hd44780_image *image = allocate(test, sizeof(*image));

		screen->charset = HD44780_CHARSET_A00;
		/* The second row shows the user's slots 1 to 7, which leaves only slot 0. */
		type(screen, "\n\1\2\3\4\5\6\7\e[H");
		type(screen, cases[i].before);
		hd44780_render(image, screen, 0, false);
		type(screen, "\r");
		type(screen, cases[i].text);
		hd44780_render(image, screen, 0, false);
		KUNIT_EXPECT_EQ_MSG(test, image->letters[0], cases[i].winner, "case %d", i);
	}
}

static void a_letter_keeps_its_slot_when_its_neighbours_go(struct kunit *test)
{
	/* The slots are free, and then they are the user's and can only be borrowed. */
	static const u8 user_slots[] = { 0, 0xff };
	int i;

	for (i = 0; i < ARRAY_SIZE(user_slots); i++) {
		struct hd44780_screen *screen = new_screen(test, 16, 2);
		struct hd44780_image *image = allocate(test, sizeof(*image));

		screen->charset = HD44780_CHARSET_A00;
		screen->user_slots = user_slots[i];
		render_next(image, screen, "ąćż");
		KUNIT_EXPECT_EQ(test, image->ram[2], 5);
		render_next(image, screen, "ż");
		KUNIT_EXPECT_EQ(test, image->ram[0], 5);
	}
}

static void a_new_letter_spares_the_slots_of_recent_ones(struct kunit *test)
{
	struct hd44780_screen *screen = new_screen(test, 16, 2);
	struct hd44780_image *image = allocate(test, sizeof(*image));

	screen->charset = HD44780_CHARSET_A00;
	render_next(image, screen, "ą");
	render_next(image, screen, "");
	render_next(image, screen, "żą");
	KUNIT_EXPECT_EQ(test, image->ram[0], 6);
	render_next(image, screen, "");
	render_next(image, screen, "ć");
	KUNIT_EXPECT_EQ(test, image->ram[0], 5);

	/* Once all slots have a letter, the first to go is one that the glass does not show. */
	render_next(image, screen, "ążćęłńóś");
	render_next(image, screen, "ąż");
	render_next(image, screen, "ź");
	KUNIT_EXPECT_EQ(test, image->ram[0], 5);
}

static struct kunit_case render_cases[] = {
	KUNIT_CASE(four_rows_share_two_lines),
	KUNIT_CASE(only_slots_in_use_matter),
	KUNIT_CASE(the_counter_matters_only_under_a_cursor),
	KUNIT_CASE(the_tall_font_needs_one_line),
	KUNIT_CASE(a_slot_goes_by_loss_then_to_its_holder_then_by_cells),
	KUNIT_CASE(a_letter_keeps_its_slot_when_its_neighbours_go),
	KUNIT_CASE(a_new_letter_spares_the_slots_of_recent_ones),
	{ }
};

HD44780_SUITE(render);

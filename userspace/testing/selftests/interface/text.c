// SPDX-License-Identifier: GPL-2.0-only
/* Unicode: the ROMs, our font, and the glyph slots between them. */

#include "kselftest_harness.h"
#include "rig.h"

#define POLISH	"ąćęłńóśźż"

RIG_FIXTURE(text);
RIG_PANEL(text, a00, A00);

/* The glass with each glyph as "#". */
static char *outline(void)
{
	char *text = glass(), *glyph;

	for (char *at = text; (glyph = strchr(at, '{')); at = glyph + 1) {
		char *end = strchr(glyph, '}');

		if (end - glyph > 3) {
			*glyph = '#';
			memmove(glyph + 1, end + 1, strlen(end));
		}
	}
	return text;
}

/* What one character looks like with all slots to itself. */
static char *shape_of(const char *character)
{
	put(format("\f%s", character));
	return strtok(glass(), "/");
}

TEST_F(text, a_degree_sign_is_one_cell_however_it_comes)
{
	int fd = open_lcd(O_WRONLY);

	send(fd, "30\xc2");
	ASSERT_GLASS("30/");
	send(fd, "\260C\n30\337C");
	ASSERT_GLASS("30{df}C/30{df}C");
	set("charset", "a02");
	ASSERT_GLASS("30{b0}C/30{df}C");

	put("\f\uf0df 30\xdf");
	ASSERT_GLASS("{df} 30{df}/");
	set("charset", "raw");
	put("\f°\\~");
	ASSERT_GLASS("{c2}{b0}\\~/");
}

TEST_F(text, backslash_and_tilde_are_drawn)
{
	put("C:\\~");
	ASSERT_STREQ("C:##/", outline());
	ASSERT_EQ(0, strncmp(glass(), "C:{0010080402010000}", 20));
	put("\f¥→");
	ASSERT_GLASS("\\~/");
}

TEST_F(text, each_rom_is_used_before_the_font)
{
	put("µμΩ\u2126АΟガ");
	ASSERT_GLASS("{e4}{e4}{f4}{f4}AO{b6}{de}/");
	set("charset", "cyrillic");
	put("\fПривет");
	ASSERT_GLASS("{a8}p{b8}{b3}e{bf}/");
	set("charset", "a02");
	put("\fe\u0301Ж");
	ASSERT_GLASS("{e9}{82}/");
}

TEST_F(text, our_letters_stand_on_the_roms_baseline)
{
	char *on_a00 = shape_of("ż");

	set("charset", "a02");
	ASSERT_STREQ(format("{00%.14s}", on_a00 + 1), shape_of("ż"));
	ASSERT_STREQ("{1f1f1f1f00000000}", shape_of("▀"));
}

TEST_F(text, nine_letters_get_eight_shapes_and_one_plain_letter)
{
	char *shapes = "";

	for (int i = 0; i < 8; i++)
		shapes = format("%s%s", shapes, shape_of(format("%.2s", POLISH + 2 * i)));
	put("\f" POLISH);
	ASSERT_STREQ("########z/", outline());
	ASSERT_GLASS(format("%sz/", shapes));

	/* The same letters keep their slots, and a sign with more to lose takes one. */
	put("\fżźśóńłęćą");
	ASSERT_STREQ("z########/", outline());
	put("\n♥😀");
	ASSERT_EQ(8, count_of("#", outline()));
	ASSERT_STREQ("/#?", strchr(outline(), '/'));
}

TEST_F(text, slots_whose_glyphs_are_in_view_are_never_lent)
{
	char *letter = shape_of("ż"), *full = "{1f1f1f1f1f1f1f00}";

	for (int slot = 0; slot < 6; slot++)
		set(format("glyph%d", slot), "1f1f1f1f1f1f1f00");
	put_bytes("\fż\6\5ą\n\0\1\2\3\4", 13);
	ASSERT_GLASS(format("%s{0000000000000000}%sa/%s%s%s%s%s", letter, full, full, full, full,
			    full, full));

	/* Taking the lent slot must not show the new glyph in the letter's cell. */
	control("film");
	set("glyph7", "1515151515151515");
	put("\7");
	ASSERT_STREQ("z##a/######", outline());
	ASSERT_EQ(0, count_of("|{15", film()));
}

TEST_F(text, idle_slots_are_borrowed_and_given_back)
{
	char *heart = "{000a1f1f0e040000}", *polish;

	put("Zażółć gęślą");
	polish = glass();
	for (int slot = 0; slot < 8; slot++)
		set(format("glyph%d", slot), "000a1f1f0e040000");
	ASSERT_GLASS(polish);
	ASSERT_STREQ("00 0a 1f 1f 0e 04 00 00", get("glyph7"));

	control("film");
	put("\n\7\6");
	ASSERT_STREQ(format("/%s%s", heart, heart), strchr(glass(), '/'));
	ASSERT_EQ(8, count_of("#", outline()));
	for (char *frame = strtok(film(), "|"); frame; frame = strtok(NULL, "|")) {
		char *second = strchr(frame, '/');

		ASSERT_EQ(count_of("{", second), count_of(heart, frame));
	}

	put("\fż");
	set("charset", "raw");
	ASSERT_GLASS("z/");
}

TEST_F(text, a_glyph_that_a_shift_brings_into_view_is_the_users)
{
	set("refresh_ms", "0");
	set("overflow", "keep");
	set("glyph7", "000a1f1f0e040000");
	put("ąćęłńóśź        \7");
	ASSERT_STREQ("########/", outline());
	set("shift", "16");
	ASSERT_GLASS("{000a1f1f0e040000}/");
}

TEST_F(text, marks_are_kept_or_cost_no_cell)
{
	char *circumflex = shape_of("ê");

	put("\fありがとう");
	ASSERT_GLASS("{b1}{d8}{b6}{de}{c4}{b3}/");
	put("\fשָׁלוֹם|\nสวัสดี|");
	ASSERT_GLASS("?\??\?|/?\??\?|");
	put("\fếệe\u0302\u0301e\u0323\u0302");
	ASSERT_GLASS(format("%1$s%1$s%1$s%1$s/", circumflex));
	put("\fǖǟ");
	ASSERT_GLASS("{f5}{e1}/");
}

TEST_F(text, players_weather_and_quadrants_are_drawn)
{
	put("⏹⏭⏮☀☁❄▖▚");
	ASSERT_STREQ("########/", outline());
	ASSERT_HAS("{000000001c1c1c1c}{1c1c1c1c03030303}/", glass());
}

TEST_F(text, slots_go_to_what_is_in_view)
{
	set("overflow", "keep");
	put("ąćęłńóśź        ĄĆĘŁŃÓŚŹ");
	ASSERT_STREQ("########/", outline());
	set("shift", "16");
	ASSERT_STREQ("########/", outline());
}

TEST_F(text, no_wrong_shape_when_all_slots_change_hands)
{
	char *old, *new, *frames;

	put("ąćęłńóśź");
	old = glass();
	control("film");
	put("\fБДЖЗИЛФЯ");
	new = glass();
	ASSERT_STREQ("########/", outline());

	frames = film();
	for (char *glyph = frames; (glyph = strchr(glyph, '{')); glyph++)
		ASSERT_LT(0, count_of(strndup(glyph, 18), format("%s%s", old, new)));
}

TEST_F(text, each_half_of_a_40x4_has_eight_slots)
{
	select_panel(1);
	add_panel(PANEL_40X4 " " A00);
	put("ąćęłńóśź\n\n\nĄĆĘŁŃÓŚŹ");
	ASSERT_STREQ("########///########", outline());
}

TEST_F(text, the_tall_font_has_four_slots)
{
	select_panel(1);
	add_panel("rows=1 " A00);
	put("\e[LFąćęłń");
	ASSERT_STREQ("####n", outline());
	ASSERT_EQ(4, count_of("000000}", glass()));
}

TEST_HARNESS_MAIN

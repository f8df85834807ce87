// SPDX-License-Identifier: GPL-2.0-only
/* The ROM maps, the font, stand-ins and composition. */

#include "../charset/charset.h"
#include "helpers.h"

#define RAW		HD44780_CHARSET_RAW
#define A00		HD44780_CHARSET_A00
#define A02		HD44780_CHARSET_A02
#define CYRILLIC	HD44780_CHARSET_CYRILLIC

/* The last of the alphabets that the font has. */
#define LAST_LETTER	0x04ff

static void expect_codes(struct kunit *test, int charset, const u16 *text, const char *codes)
{
	for (; *text; text++, codes++)
		KUNIT_EXPECT_EQ_MSG(test, hd44780_rom_code(charset, *text), (u8)*codes,
				    "U+%04X", *text);
}

static void expect_lacking(struct kunit *test, int charset, const u16 *text)
{
	for (; *text; text++)
		KUNIT_EXPECT_EQ_MSG(test, hd44780_rom_code(charset, *text), -ENOENT,
				    "U+%04X", *text);
}

static void a00_has_hitachis_codes(struct kunit *test)
{
	expect_codes(test, A00, L" A}¥→←°█", " A}\x5c\x7e\x7f\xdf\xff");
	expect_codes(test, A00, L"äöüñß÷π千円", "\xe1\xef\xf5\xee\xe2\xfd\xf7\xfa\xfc");
	expect_codes(test, A00, L"\x00b5\x03bc\x03a9\x2126", "\xe4\xe4\xf4\xf4");
	expect_codes(test, A00, L"。ｱアンー・", "\xa1\xb1\xb1\xdd\xb0\xa5");
	expect_codes(test, A00, L"゛ﾞ゜ﾟ", "\xde\xde\xdf\xdf");
	expect_lacking(test, A00, L"\\~\x7f£éБガ");
	KUNIT_EXPECT_EQ(test, hd44780_rom_character(A00, 0xdf), 0xb0);
}

static void a02_has_hitachis_codes(struct kunit *test)
{
	expect_codes(test, A02, L"▶▼\\~⌂°Àÿß", "\x10\x1f\\~\x7f\xb0\xc0\xff\xdf");
	expect_codes(test, A02, L"БЭЮЯГΓПΠЁ", "\x80\x8f\xac\xad\x92\x92\x87\x87\xcb");
	expect_codes(test, A02, L"\x00b5\x03bc\x03a9\x2126ω♥", "\xb5\xb5\x9a\x9a\xb8\x9d");
	/* Where A02 is not Latin-1 */
	expect_lacking(test, A02, L"¨¬¯´¸Ø");
	KUNIT_EXPECT_EQ(test, hd44780_rom_character(A02, 0xb0), 0xb0);
}

static void the_cyrillic_rom_has_all_of_russian(struct kunit *test)
{
	u16 letter;

	expect_codes(test, CYRILLIC, L"БЁЯбёя", "\xa0\xa2\xb1\xb2\xb5\xc7");
	expect_codes(test, CYRILLIC, L"Дщ№█", "\xe0\xe6\xcc\xff");
	expect_codes(test, CYRILLIC, L"ΓΠΦκË", "\xa1\xa8\xaa\xba\xa2");
	expect_lacking(test, CYRILLIC, L"\\{|}~°");
	for (letter = 0x0410; letter <= 0x044f; letter++)
		KUNIT_EXPECT_GE_MSG(test, hd44780_rom_code(CYRILLIC, letter), 0, "U+%04X", letter);
}

static void the_western_rom_has_its_codes(struct kunit *test)
{
	expect_codes(test, HD44780_CHARSET_ST7066_0B, L"±Çñ°αβß→Γ\x0413\\~",
		     "\x10\x80\x9b\xb2\xdf\xe0\xe0\xc7\xd4\xd4\\~");
	expect_lacking(test, HD44780_CHARSET_ST7066_0B, L"█ÀЯ");
}

static void a_raw_rom_is_only_ascii(struct kunit *test)
{
	int code;

	for (code = 0; code < 256; code++)
		KUNIT_EXPECT_EQ(test, hd44780_rom_character(RAW, code),
				code >= ' ' && code <= '~' ? code : 0);
}

static void what_looks_like_ascii_is_in_every_rom(struct kunit *test)
{
	int charset;

	for (charset = 0; charset < HD44780_CHARSETS; charset++) {
		expect_codes(test, charset, L"АВЕКМНОРСТХ", "ABEKMHOPCTX");
		expect_codes(test, charset, L"аеорсухіј", "aeopcyxij");
		expect_codes(test, charset, L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo");
		expect_codes(test, charset, L"\x00a0\x2009\x202f\x3000–—−", "    ---");
	}
}

static void every_name_leads_back_to_its_code(struct kunit *test)
{
	int charset, code;

	for (charset = 0; charset < HD44780_CHARSETS; charset++) {
		for (code = 0; code < 256; code++) {
			u16 name = hd44780_rom_character(charset, code);

			if (!name)
				continue;
			KUNIT_EXPECT_TRUE(test, name >= 0xa0 || (name >= ' ' && name <= '~'));
			KUNIT_EXPECT_EQ(test, hd44780_rom_code(charset, name), code);
		}
	}
}

static void full_width_katakana_are_all_in_a00(struct kunit *test)
{
	u16 kana;

	/* From the small A to RO; the few after it are not all in JIS X 0201. */
	for (kana = 0x30a1; kana <= 0x30ed; kana++) {
		u16 plain = kana;

		hd44780_split_voicing(&plain);
		KUNIT_EXPECT_GE_MSG(test, hd44780_rom_code(A00, plain), 0xa6, "U+%04X", kana);
	}
}

static void expect_shown(struct kunit *test, u16 character)
{
	int charset;

	if (hd44780_is_zero_width(character) || hd44780_font_glyph(character, NULL))
		return;
	for (charset = 0; charset < HD44780_CHARSETS; charset++)
		KUNIT_EXPECT_GE_MSG(test, hd44780_rom_code(charset, character), 0,
				    "U+%04X in charset %d", character, charset);
}

/* The tables are bisected, so this also fails if one is out of order. */
static void the_font_has_what_any_rom_lacks(struct kunit *test)
{
	static const u16 ranges[][2] = {
		{ 0x0020, 0x007e }, { 0x00a0, 0x017f }, { 0x0218, 0x021b }, { 0x0384, 0x038a },
		{ 0x038c, 0x038c }, { 0x038e, 0x03a1 }, { 0x03a3, 0x03ce }, { 0x0400, 0x045f },
		{ 0x0490, 0x0491 }, { 0x2190, 0x2199 }, { 0x2580, 0x259f },
	};
	static const u16 * const signs[] = {
		L"•…₩₪₫€₴₸₹₺₽₿℃№\x2126",
		L"⏹⏭⏮☀☁❄ƠơƯư",
		L"↵√∞≠≤≥■▲▶▼◀○●★☺♥♪♫✓✔✗❤",
	};
	const u16 *sign;
	u16 character;
	int i;

	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		for (character = ranges[i][0]; character <= ranges[i][1]; character++)
			expect_shown(test, character);
	for (i = 0; i < ARRAY_SIZE(signs); i++)
		for (sign = signs[i]; *sign; sign++)
			expect_shown(test, *sign);
	KUNIT_EXPECT_FALSE(test, hd44780_font_glyph(0, NULL));
	KUNIT_EXPECT_FALSE(test, hd44780_font_glyph(' ', NULL));
	KUNIT_EXPECT_FALSE(test, hd44780_font_glyph(0xffff, NULL));
}

static void no_two_letters_of_an_alphabet_share_a_picture(struct kunit *test)
{
	static const u16 alphabets[][2] = {
		/* Apart from the capital eth, which is the D with a stroke. */
		{ 0x00c0, 0x010f }, { 0x00d1, 0x021b }, { 0x0388, 0x03ce }, { 0x0400, 0x0491 },
	};
	u64 *pictures = allocate(test, (LAST_LETTER + 1) * sizeof(*pictures));
	int i, a, b;

	for (a = 0; a <= LAST_LETTER; a++)
		hd44780_font_glyph(a, (u8 *)&pictures[a]);
	for (i = 0; i < ARRAY_SIZE(alphabets); i++)
		for (a = alphabets[i][0]; a < alphabets[i][1]; a++)
			for (b = a + 1; pictures[a] && b <= alphabets[i][1]; b++)
				if (pictures[a] == pictures[b])
					KUNIT_FAIL(test, "U+%04X and U+%04X", a, b);
}

static void blocks_grow_a_step_at_a_time(struct kunit *test)
{
	static const u16 bars[] = L"▏▍▌▉█";
	u8 rows[HD44780_GLYPH_ROWS];
	int i, y;

	for (i = 0; bars[i]; i++) {
		KUNIT_ASSERT_TRUE(test, hd44780_font_glyph(bars[i], rows));
		for (y = 0; y < HD44780_GLYPH_ROWS; y++)
			KUNIT_EXPECT_EQ(test, rows[y], 0x1f & ~(0x0f >> i));
	}
	for (i = 0; i < HD44780_GLYPH_ROWS; i++) {
		KUNIT_ASSERT_TRUE(test, hd44780_font_glyph(0x2581 + i, rows));
		for (y = 0; y < HD44780_GLYPH_ROWS; y++)
			KUNIT_EXPECT_EQ(test, rows[y], y >= 7 - i ? 0x1f : 0);
	}
}

static void stand_ins_say_what_is_lost(struct kunit *test)
{
	static const struct {
		int charset;
		const u16 *text;
		const char *codes;
		enum hd44780_loss loss;
	} cases[] = {
		{ A00, L"‘’“”Ａ！", "''\"\"A!", HD44780_LOSS_NONE },
		{ A00, L"ąćęłńóśźżȘệ", "acelnoszzSe", HD44780_LOSS_ACCENT },
		{ A00, L"άόёїв", "\xe0oeiB", HD44780_LOSS_ACCENT },
		{ A02, L"бйѓώǖ", "\x80\x85\x92\xb8\xfc", HD44780_LOSS_ACCENT },
		{ CYRILLIC, L"ЎЃґ", "\xa9\xa1\xb4", HD44780_LOSS_ACCENT },
		{ A00, L"€\\＼~Йώあ▆", "E//-Uw\xb1\xff", HD44780_LOSS_SHAPE },
		{ CYRILLIC, L"{}°", "()o", HD44780_LOSS_SHAPE },
		{ A02, L"漢ア\xfffd", "???", HD44780_LOSS_ALL },
	};
	int i, at;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		for (at = 0; cases[i].text[at]; at++) {
			u16 character = cases[i].text[at];
			/* The result must not depend on what the caller's variable held. */
			enum hd44780_loss loss = HD44780_LOSS_ALL - cases[i].loss;
			u8 code = hd44780_stand_in(cases[i].charset, character, &loss);

			KUNIT_EXPECT_EQ_MSG(test, code, (u8)cases[i].codes[at],
					    "U+%04X", character);
			KUNIT_EXPECT_EQ_MSG(test, loss, cases[i].loss, "U+%04X", character);
		}
	}
}

static void every_stand_in_is_in_the_rom(struct kunit *test)
{
	enum hd44780_loss loss;
	int charset, character;

	for (charset = 0; charset < HD44780_CHARSETS; charset++) {
		for (character = 0; character <= 0xffff; character++) {
			/* No table has anything between the kanji of A00 and the wide forms. */
			if (character == 0x5400)
				character = 0xff00;
			if (!hd44780_rom_character(charset,
						   hd44780_stand_in(charset, character, &loss)))
				KUNIT_FAIL(test, "U+%04X in charset %d", character, charset);
		}
	}
}

static void no_letter_of_the_font_becomes_a_question_mark(struct kunit *test)
{
	enum hd44780_loss loss;
	u16 letter;

	for (letter = 0xc0; letter <= LAST_LETTER; letter++) {
		if (!hd44780_font_glyph(letter, NULL))
			continue;
		hd44780_stand_in(RAW, letter, &loss);
		KUNIT_EXPECT_NE_MSG(test, loss, HD44780_LOSS_ALL, "U+%04X", letter);
	}
}

static void marks_compose(struct kunit *test)
{
	/* The result, then its parts. */
	static const u16 * const cases[] = {
		L"àa\x0300", L"ée\x0301", L"ôo\x0302", L"ñn\x0303", L"ūu\x0304", L"йи\x0306",
		L"żz\x0307", L"ёе\x0308", L"ÅA\x030a", L"őo\x030b", L"řr\x030c", L"șs\x0326",
		L"çc\x0327", L"ąa\x0328", L"ώω\x0301", L"ΐι\x0308\x0301", L"ΰυ\x0344",
	};
	int i, at;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		u16 character = cases[i][1];

		for (at = 2; cases[i][at]; at++)
			character = hd44780_compose(character, cases[i][at]);
		KUNIT_EXPECT_EQ(test, character, cases[i][0]);
	}
	KUNIT_EXPECT_EQ(test, hd44780_compose('q', 0x0301), 0);
	KUNIT_EXPECT_EQ(test, hd44780_compose('L', 0), 0);
	KUNIT_EXPECT_EQ(test, hd44780_compose(0, 0x0301), 0);
	/* The mark needs its own cell, so KA and it stay two characters. */
	KUNIT_EXPECT_EQ(test, hd44780_compose(0x30ab, 0x3099), 0);
}

static void marks_and_joiners_take_no_cell(struct kunit *test)
{
	static const u32 none[] = { 0x80, 0x9f, 0xad, 0x300, 0x200d, 0xfe0f, 0xfeff, 0xe0100 };
	static const u32 one[] = { '~', 0xa0, 0x2ff, 0x370, 0x200a, 0x309b, 0x1f600, 0x10ffff };
	int i;

	for (i = 0; i < ARRAY_SIZE(none); i++)
		KUNIT_EXPECT_TRUE_MSG(test, hd44780_is_zero_width(none[i]), "U+%04X", none[i]);
	for (i = 0; i < ARRAY_SIZE(one); i++)
		KUNIT_EXPECT_FALSE_MSG(test, hd44780_is_zero_width(one[i]), "U+%04X", one[i]);
}

static void voicing_marks_split_off(struct kunit *test)
{
	/* What is written, what is left of it, and the mark. */
	static const u16 * const cases[] = {
		L"ガカ゛", L"ヴウ゛", L"ポホ゜", L"がか゛", L"ぱは゜", L"かか",
		L"\x3099\0゛", L"\x309a\0゜", L"カカ", L"゛゛",
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		u16 character = cases[i][0];

		KUNIT_EXPECT_EQ(test, hd44780_split_voicing(&character), cases[i][2]);
		KUNIT_EXPECT_EQ(test, character, cases[i][1]);
	}
}

static struct kunit_case charset_cases[] = {
	KUNIT_CASE(a00_has_hitachis_codes),
	KUNIT_CASE(a02_has_hitachis_codes),
	KUNIT_CASE(the_cyrillic_rom_has_all_of_russian),
	KUNIT_CASE(the_western_rom_has_its_codes),
	KUNIT_CASE(a_raw_rom_is_only_ascii),
	KUNIT_CASE(what_looks_like_ascii_is_in_every_rom),
	KUNIT_CASE(every_name_leads_back_to_its_code),
	KUNIT_CASE(full_width_katakana_are_all_in_a00),
	KUNIT_CASE(the_font_has_what_any_rom_lacks),
	KUNIT_CASE(no_two_letters_of_an_alphabet_share_a_picture),
	KUNIT_CASE(blocks_grow_a_step_at_a_time),
	KUNIT_CASE(stand_ins_say_what_is_lost),
	KUNIT_CASE(every_stand_in_is_in_the_rom),
	KUNIT_CASE(no_letter_of_the_font_becomes_a_question_mark),
	KUNIT_CASE(marks_compose),
	KUNIT_CASE(marks_and_joiners_take_no_cell),
	KUNIT_CASE(voicing_marks_split_off),
	{ }
};

HD44780_SUITE(charset);

// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file maps between Unicode characters and the codes of each character ROM.
 *
 * The tables are wide strings, which the kernel's -fshort-wchar makes arrays of u16. C11's u""
 * strings would need no flag, but sparse cannot read them.
 */

#include "charset.h"

#define ROM_ROWS	16
#define ROM_COLUMNS	16

/* Unicode's half-width katakana are in A00's order. */
#define ROM_KANA_FIRST	0xff61
#define ROM_KANA_LAST_ROW 0xd
#define ROM_KANA_OFFSET	(ROM_KANA_FIRST - 0xa1)

const char * const hd44780_charset_names[HD44780_CHARSETS] = {
	[HD44780_CHARSET_RAW] = "raw",
	[HD44780_CHARSET_A00] = "a00",
	[HD44780_CHARSET_A02] = "a02",
	[HD44780_CHARSET_CYRILLIC] = "cyrillic",
	[HD44780_CHARSET_ST7066_0B] = "st7066-0b",
};

/*
 * Each ROM has a row of 16 characters for each high nibble of the code. In a row that is left
 * out, codes 0x20 to 0x7e are ASCII and the others are unknown. A space marks a code that maps
 * to no character: a blank, a shape that Unicode lacks, or a second form of a letter.
 */
static const u16 *const rom_grids[HD44780_CHARSETS][ROM_ROWS] = {
	[HD44780_CHARSET_A00] = {
		/*        0123456789abcdef */
		[0x5] = L"PQRSTUVWXYZ[¥]^_",
		[0x7] = L"pqrstuvwxyz{|}→←",
		[0xa] = L" ｡｢｣､·ｦｧｨｩｪｫｬｭｮｯ",
		[0xb] = L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		[0xc] = L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		[0xd] = L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
		[0xe] = L"αäβεμσρ √  ˣ¢Ⱡñö",
		[0xf] = L"  θ∞ΩüΣπ  千万円÷ █",
	},
	/*
	 * At 0xd8 Latin-1 has an O with a stroke, but A02's stroke is upright, as in Cyrillic
	 * Ef.
	 */
	[HD44780_CHARSET_A02] = {
		/*        0123456789abcdef */
		[0x1] = L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
		[0x7] = L"pqrstuvwxyz{|}~⌂",
		[0x8] = L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = L"α♪ГπΣσ♬τ ΘΩδ∞♥ε∩",
		[0xa] = L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		[0xb] = L"°±²³₧µ¶·ω¹º»¼½¾¿",
		[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = L"ÐÑÒÓÔÕÖ×ФÙÚÛÜÝÞß",
		[0xe] = L"àáâãäåæçèéêëìíîï",
		[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
	},
	/* The ring at 0xef is as large as an o, so it cannot serve as a degree sign. */
	[HD44780_CHARSET_CYRILLIC] = {
		/*        0123456789abcdef */
		[0x5] = L"PQRSTUVWXYZ[¢]^_",
		[0x7] = L"pqrstuvwxyz   ↵ ",
		[0xa] = L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = L"ЮЯбвгёжзийклмнпт",
		[0xc] = L"чшъыьэюя«» ”№¿ƒ£",
		[0xd] = L"     ×   ↑↓    ·",
		[0xe] = L"ДЦЩдфцщ´¨˜éçĳ  ○",
		[0xf] = L"¼⅓½¾         §¶█",
	},
	/*
	 * This map has only the codes on which at least two sources agree, out of RPLCD,
	 * Marlin and luma.oled's bitmaps of the WS0010.
	 */
	[HD44780_CHARSET_ST7066_0B] = {
		/*        0123456789abcdef */
		[0x1] = L"±≡        ≈∫  ²³",
		[0x7] = L"pqrstuvwxyz{|}~ ",
		[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = L"áíóú¢£¥℞ƒ¡ÃãÕõØø",
		[0xb] = L"˙¨° ´½¼×÷≤≥«»≠√ ",
		[0xc] = L"⌠⌡∞ ↵↑↓→←┌┐└┘•®©",
		[0xd] = L"™†§¶ΓΔΘΛΞΠΣ ΦΨΩα",
		[0xe] = L"βγδεζηθικλμ ξπρσ",
		[0xf] = L"τυχψω▼▶◀        ",
	},
};

/*
 * Each string is a character and its twin, which looks the same in 5x8 dots. The strings are
 * sorted by their first character, for bsearch(). A pair is listed both ways round if some
 * ROMs have the one character and some the other.
 */
static const u16 *const rom_twins[] = {
	/* These twins are Latin, Greek and Cyrillic. */
	L"\x00a0 ", L"µμ", L"ËЁ", L"ßβ", L"ëё", L"ĐÐ", L"ĸк", L"ʼ'", L"˚°",
	L"\x037e;", L"΄´", L"\x0387·", L"ΑA", L"ΒB", L"ΓГ", L"ΕE", L"ΖZ", L"ΗH", L"ΙI",
	L"ΚK", L"ΜM", L"ΝN", L"ΟO", L"ΠП", L"ΡP", L"ΤT", L"ΥY", L"ΦФ", L"ΧX",
	L"ΪÏ", L"βß", L"κк", L"μµ", L"νv", L"οo", L"όó", L"ϕф", L"ϲc", L"ϳj",
	L"ϴΘ", L"ЀÈ", L"ЁË", L"ЅS", L"ІI", L"ЇÏ", L"ЈJ", L"АA", L"ВB", L"ГΓ", L"ЕE",
	L"КK", L"МM", L"НH", L"ОO", L"ПΠ", L"РP", L"СC", L"ТT", L"ФΦ",
	L"ХX", L"Ьb", L"аa",
	L"еe", L"оo", L"рp", L"сc", L"уy", L"хx", L"ѐè", L"ёë", L"ѕs", L"іi",
	L"їï", L"јj",
	/* These twins are spaces, dashes and signs. */
	L"\x2000 ", L"\x2001 ", L"\x2002 ", L"\x2003 ", L"\x2004 ", L"\x2005 ", L"\x2006 ",
	L"\x2007 ", L"\x2008 ", L"\x2009 ", L"\x200a ", L"‐-", L"‑-", L"‒-", L"–-", L"—-",
	L"―-", L"‖⏸", L"\x202f ", L"\x205f ", L"\x2126Ω", L"\x212aK", L"\x212bÅ", L"↲↵",
	L"∑Σ", L"−-", L"∙·", L"⋅·", L"⏎↵", L"►▶", L"◄◀", L"◦○",
	L"♫♬", L"❤♥",
	/* These twins are full-width Japanese. */
	L"\x3000 ", L"、､", L"。｡", L"「｢", L"」｣", L"゛ﾞ", L"゜°", L"ァｧ",
	L"アｱ", L"ィｨ", L"イｲ", L"ゥｩ", L"ウｳ", L"ェｪ", L"エｴ", L"ォｫ",
	L"オｵ", L"カｶ", L"キｷ", L"クｸ", L"ケｹ", L"コｺ", L"サｻ", L"シｼ",
	L"スｽ", L"セｾ", L"ソｿ", L"タﾀ", L"チﾁ", L"ッｯ", L"ツﾂ", L"テﾃ",
	L"トﾄ", L"ナﾅ", L"ニﾆ", L"ヌﾇ", L"ネﾈ", L"ノﾉ", L"ハﾊ", L"ヒﾋ",
	L"フﾌ", L"ヘﾍ", L"ホﾎ", L"マﾏ", L"ミﾐ", L"ムﾑ", L"メﾒ", L"モﾓ",
	L"ャｬ", L"ヤﾔ", L"ュｭ", L"ユﾕ", L"ョｮ", L"ヨﾖ", L"ラﾗ", L"リﾘ",
	L"ルﾙ", L"レﾚ", L"ロﾛ", L"ワﾜ", L"ヲｦ", L"ンﾝ", L"・·", L"ーｰ",
	L"･·", L"ﾟ°", L"￠¢", L"￡£", L"￥¥",
};

static int rom_compare_twin(const void *key, const void *twin)
{
	return *(const u16 *)key - **(const u16 *const *)twin;
}

static const u16 *rom_row(enum hd44780_charset charset, int high)
{
	if (charset != HD44780_CHARSET_A00_KANA)
		return rom_grids[charset][high];
	return high <= ROM_KANA_LAST_ROW ? rom_grids[HD44780_CHARSET_A00][high] : NULL;
}

u16 hd44780_rom_character(enum hd44780_charset charset, u8 code)
{
	const u16 *row = rom_row(charset, code / ROM_COLUMNS);

	if (!row)
		return code >= ' ' && code <= '~' ? code : 0;
	return row[code % ROM_COLUMNS] == ' ' ? 0 : row[code % ROM_COLUMNS];
}

/*
 * Find @character without a search, if its code follows from its Unicode number. That holds
 * for ASCII, for A02's Latin-1 and for A00's katakana. Return the code or -ENOENT.
 */
static int rom_find_in_place(enum hd44780_charset charset, u16 character)
{
	u8 code = character >= ROM_KANA_FIRST ? character - ROM_KANA_OFFSET : character;

	return hd44780_rom_character(charset, code) == character ? code : -ENOENT;
}

static int rom_search(enum hd44780_charset charset, u16 character)
{
	int high, low;

	for (high = 1; high < ROM_ROWS; high++) {
		const u16 *row = rom_row(charset, high);

		for (low = 0; row && low < ROM_COLUMNS; low++)
			if (row[low] == character)
				return high * ROM_COLUMNS + low;
	}
	return -ENOENT;
}

int hd44780_rom_code(enum hd44780_charset charset, u16 character)
{
	const u16 *const *twin;
	int code;

	if (character < ' ')
		return -ENOENT;
	code = rom_find_in_place(charset, character);
	if (code >= 0 || character <= '~')
		return code;

	twin = bsearch(&character, rom_twins, ARRAY_SIZE(rom_twins), sizeof(rom_twins[0]),
		       rom_compare_twin);
	if (twin) {
		code = rom_find_in_place(charset, (*twin)[1]);
		if (code < 0)
			code = rom_search(charset, (*twin)[1]);
		if (code >= 0)
			return code;
	}
	return rom_search(charset, character);
}
